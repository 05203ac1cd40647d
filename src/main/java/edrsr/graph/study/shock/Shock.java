package edrsr.graph.study.shock;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Information;
import edrsr.graph.format.input.Years;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.Threshold;
import edrsr.graph.study.YearCoverage;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** What happened to the courts around one year. */
public final class Shock implements Study<Shock.Found> {
    /** With fewer in a year, its entropy mostly measures how few they are, and a change in them is chance. */
    private static final int LEAST_DECISIONS = 100;

    private static final Parameter<Integer> YEAR = Parameter.whole("shock-year", "YEAR", "The year of the shock", 2022);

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
        public Map<String, List<?>> shown() {
            return Map.of("new-articles", newArticles);
        }

        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add(
                    drop == null
                            ? "The years " + (year - 1) + " and " + year
                                    + " are not both whole and large enough, so no drop is computed."
                            : "Decisions changed by " + Numbers.change(drop) + " in " + year
                                    + (recovery == null
                                            ? "."
                                            : ", and by " + Numbers.change(recovery) + " in the year after."));
            if (entropyBefore != null && entropyAfter != null) {
                sentences.add("The entropy of citations went from " + Numbers.decimal(entropyBefore, 2) + " to "
                        + Numbers.decimal(entropyAfter, 2) + " bits.");
            }
            sentences.add(
                    newArticles.isEmpty()
                            ? "No article is both new since then and often cited."
                            : "New since then and often cited: " + Numbers.count(newArticles.size(), "article")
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
    public List<Parameter<?>> parameters() {
        return List.of(YEAR);
    }

    @Override
    public List<Figure> figures(Found found) {
        return ShockFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        YearCoverage calendar = context.coverage();
        List<Integer> span = calendar.requireYears();
        int year = context.get(YEAR);
        int last = span.get(span.size() - 1);
        if (year <= span.get(0) || year > last) {
            throw new NotEnoughData(
                    "It needs decisions both before " + year + " and from then on, and the corpus spans "
                            + new Years(span.get(0), last) + ". Choose the year with --shock-year.");
        }
        long before = calendar.decisions(new Years(span.get(0), year - 1));
        if (before < LEAST_DECISIONS) {
            throw new NotEnoughData("It needs " + LEAST_DECISIONS + " decisions before " + year
                    + " to tell what is new, and there are " + before + ".");
        }
        List<OfYear> years = span.stream()
                .map(y -> {
                    List<Long> counts = context.histories().stream()
                            .map(h -> h.total(y, y))
                            .filter(count -> count > 0)
                            .toList();
                    return new OfYear(
                            y,
                            calendar.coverage(y).label(),
                            calendar.decisions(y),
                            counts.size(),
                            counts.isEmpty() || calendar.decisions(y) < LEAST_DECISIONS
                                    ? null
                                    : Information.entropy(counts));
                })
                .toList();
        List<NewArticle> fresh = context.histories().stream()
                .filter(h ->
                        h.years().get(0) >= year && h.total(year, last) >= context.threshold(Threshold.NEW_CITATIONS))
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

    private static @Nullable Double change(YearCoverage calendar, int year) {
        return calendar.isComparable(year) && calendar.decisions(year - 1) >= LEAST_DECISIONS
                ? (double) calendar.decisions(year) / calendar.decisions(year - 1) - 1
                : null;
    }
}
