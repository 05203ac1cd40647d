package edrsr.graph.answer.draft.page;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.store.Graph;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How often an article is cited in each year, as a small line and in words. */
record Trend(String points, String words) {
    private static final int WIDTH = 90;
    private static final int HEIGHT = 20;

    private record Year(@Nullable Integer year, double perThousandDecisions) {}

    /** Years with next to no decisions are left out, since one stray citation would be their peak. */
    static Optional<Trend> of(Graph graph, String article, List<Integer> years, Phrasebook words) {
        if (years.size() < 2) {
            return Optional.empty();
        }
        Map<Integer, Double> rates =
                graph.list("library/article-trend", Map.of("article", article, "part", ""), Year.class).stream()
                        .filter(row -> years.contains(row.year()))
                        .collect(toMap(Year::year, Year::perThousandDecisions));
        double top =
                rates.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        if (top == 0) {
            return Optional.empty();
        }
        int first = years.get(0);
        int last = years.get(years.size() - 1);
        String points = years.stream()
                .map(year -> WIDTH * (year - first) / (last - first) + ","
                        + Math.round(HEIGHT * (1 - rates.getOrDefault(year, 0.0) / top)))
                .collect(joining(" "));
        int peak = Collections.max(years, Comparator.comparingDouble(year -> rates.getOrDefault(year, 0.0)));
        return Optional.of(new Trend(
                points,
                words.say("Per 1,000 decisions: " + rate(rates, last) + " in " + last + ", at most " + rate(rates, peak)
                        + " in " + peak)));
    }

    private static String rate(Map<Integer, Double> rates, int year) {
        return Numbers.decimal(rates.getOrDefault(year, 0.0), 1).replace(",", "");
    }
}
