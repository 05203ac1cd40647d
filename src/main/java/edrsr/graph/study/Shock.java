package edrsr.graph.study;

import edrsr.graph.io.Figures;
import edrsr.graph.io.Years;
import edrsr.graph.stats.Information;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happened to the courts around one year. */
public final class Shock implements Study<Shock.Found> {

    /** The entropy is in bits, over the shares of articles in the year's citations. */
    public record OfYear(
            int year,
            String coverage,
            long decisions,
            long articles,
            @Nullable Double entropy) {}

    public record NewArticle(String article, String key, int firstYear, long citations) {}

    /** The drop is the change into the year and the recovery the change out of it, each only between whole years. */
    public record Found(
            int year,
            @Nullable Double drop,
            @Nullable Double recovery,
            @Nullable Double entropyBefore,
            @Nullable Double entropyAfter,
            List<OfYear> years,
            List<NewArticle> newArticles)
            implements Result {
        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add(
                    drop == null
                            ? "The years " + (year - 1) + " and " + year
                                    + " are not both whole, so no drop is computed."
                            : "Decisions changed by " + Figures.change(drop) + " in " + year
                                    + (recovery == null
                                            ? "."
                                            : ", and by " + Figures.change(recovery) + " in the year after."));
            if (entropyBefore != null && entropyAfter != null) {
                sentences.add("The entropy of citations went from " + Figures.decimal(entropyBefore, 2) + " to "
                        + Figures.decimal(entropyAfter, 2) + " bits.");
            }
            sentences.add(
                    newArticles.isEmpty()
                            ? "No article is both new since then and often cited."
                            : "New since then and often cited: " + Figures.count(newArticles.size(), "article")
                                    + ", led by " + newArticles.get(0).article() + ".");
            return sentences;
        }
    }

    @Override
    public String name() {
        return "shock";
    }

    @Override
    public String title() {
        return "The shock";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public Found run(Lab lab) {
        Calendar calendar = lab.calendar();
        List<Integer> span = calendar.requireYears();
        int year = lab.parameters().shockYear();
        int last = span.get(span.size() - 1);
        if (year <= span.get(0) || year > last) {
            throw new NotEnoughData(
                    "It needs decisions both before " + year + " and from then on, and the corpus spans "
                            + new Years(span.get(0), last) + ". Choose the year with --shock-year.");
        }
        List<OfYear> years = span.stream()
                .map(y -> {
                    List<Long> counts = lab.histories().stream()
                            .map(h -> h.total(y, y))
                            .filter(count -> count > 0)
                            .toList();
                    return new OfYear(
                            y,
                            calendar.coverage(y).label(),
                            calendar.decisions(y),
                            counts.size(),
                            counts.isEmpty() ? null : Information.entropy(counts));
                })
                .toList();
        List<NewArticle> fresh = lab.histories().stream()
                .filter(h -> h.years().get(0) >= year && h.total(year, last) >= lab.threshold(Threshold.NEW_CITATIONS))
                .map(h -> new NewArticle(h.name(), h.key(), h.years().get(0), h.total(year, last)))
                .sorted(Comparator.comparingLong(NewArticle::citations).reversed())
                .toList();
        int index = span.indexOf(year);
        return new Found(
                year,
                change(calendar, year),
                change(calendar, year + 1),
                years.get(index - 1).entropy(),
                years.get(index).entropy(),
                years,
                fresh);
    }

    private static @Nullable Double change(Calendar calendar, int year) {
        return calendar.isComparable(year)
                ? (double) calendar.decisions(year) / calendar.decisions(year - 1) - 1
                : null;
    }
}
