package edrsr.graph.study.analysis;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.base.stats.Information;
import edrsr.graph.base.storage.Json;
import edrsr.graph.study.Reported;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.chart.Chart;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.CollectionUtils;
import org.jspecify.annotations.Nullable;

/** How the results of a sweep's runs differ. */
public final class Comparisons implements Reported<Comparisons.Found> {
    static final String NAME = "sweep";

    /** The folder of the runs' own results. */
    static final String RUNS = "sweep.runs";

    private static final int TOP = 20;

    /** One study at one value, with its main figure. */
    public record Run(
            String study,
            String value,
            String status,
            String folder,
            @Nullable String headline,
            @Nullable Double figure) {}

    /**
     * One study at two values.
     *
     * @param shared how many things both runs have, on which {@code rho} and {@code nmi} are computed
     * @param topOverlap the share of the first twenty that both have
     */
    public record Compared(
            String study,
            String value,
            String otherValue,
            int shared,
            @Nullable Double rho,
            @Nullable Double topOverlap,
            @Nullable Double nmi) {}

    public record Found(String option, List<String> values, List<Run> runs, List<Compared> comparisons)
            implements Study.Result {
        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>(
                    List.of("The studies were run with " + option + " at " + String.join("; ", values) + "."));
            for (String study : studies()) {
                least(study, Compared::rho)
                        .ifPresent(rho -> sentences.add(
                                "The ranks of " + study + " agree at ρ = " + Numbers.decimal(rho, 2) + " or more."));
                least(study, Compared::topOverlap)
                        .ifPresent(share -> sentences.add(
                                "Any two tops of " + study + " share at least " + Numbers.percent(share) + "."));
                least(study, Compared::nmi)
                        .ifPresent(nmi -> sentences.add(
                                "The groups of " + study + " agree at NMI " + Numbers.decimal(nmi, 2) + " or more."));
            }
            runs.stream()
                    .filter(run -> !run.status.equals(StudyOutcome.Status.DONE.label()))
                    .forEach(run -> sentences.add("At " + run.value + ", " + run.study + " has no result."));
            return sentences;
        }

        List<String> studies() {
            return runs.stream().map(Run::study).distinct().toList();
        }

        private Optional<Double> least(String study, Function<Compared, @Nullable Double> measure) {
            return comparisons.stream()
                    .filter(pair -> pair.study.equals(study))
                    .flatMap(pair -> Stream.ofNullable(measure.apply(pair)))
                    .min(Comparator.naturalOrder());
        }
    }

    /** Takes the runs of each study, in the order of the values. */
    static Found of(Sweep sweep, Map<String, List<Analysis.Done>> byStudy) {
        List<Run> runs = new ArrayList<>();
        List<Compared> comparisons = new ArrayList<>();
        byStudy.forEach((study, all) -> {
            List<Study.Result> results = all.stream()
                    .flatMap(done -> Stream.ofNullable(done.result()))
                    .toList();
            for (int i = 0; i < all.size(); i++) {
                Study.Result result = all.get(i).result();
                String value = sweep.values().get(i);
                Map.Entry<String, Double> headline = result == null
                        ? null
                        : result.headline()
                                .or(() -> firstNumber(result, results))
                                .orElse(null);
                runs.add(new Run(
                        study,
                        value,
                        all.get(i).status().label(),
                        sweep.folderOf(value),
                        headline == null ? null : headline.getKey(),
                        headline == null ? null : headline.getValue()));
                for (int k = i + 1; k < all.size() && result != null; k++) {
                    Study.Result other = all.get(k).result();
                    if (other != null
                            && !(result.ranking().isEmpty()
                                    && result.partition().isEmpty())) {
                        comparisons.add(compared(study, value, sweep.values().get(k), result, other));
                    }
                }
            }
        });
        return new Found(sweep.option(), sweep.values(), runs, comparisons);
    }

    private static Compared compared(
            String study, String value, String otherValue, Study.Result one, Study.Result other) {
        Map<String, Double> scores = one.ranking();
        Map<String, Double> otherScores = other.ranking();
        Map<String, ?> groups = one.partition();
        Map<String, ?> otherGroups = other.partition();
        List<String> ranked = inBoth(scores, otherScores);
        List<String> grouped = inBoth(groups, otherGroups);
        int top = Math.min(TOP, Math.min(scores.size(), otherScores.size()));
        return new Compared(
                study,
                value,
                otherValue,
                Math.max(ranked.size(), grouped.size()),
                Agreement.spearman(
                                ranked.stream().mapToDouble(scores::get).toArray(),
                                ranked.stream().mapToDouble(otherScores::get).toArray())
                        .map(Agreement.Correlation::rho)
                        .orElse(null),
                top == 0
                        ? null
                        : (double) CollectionUtils.intersection(top(scores, top), top(otherScores, top))
                                        .size()
                                / top,
                grouped.isEmpty()
                        ? null
                        : Information.nmi(
                                grouped.stream().map(groups::get).toList(),
                                grouped.stream().map(otherGroups::get).toList()));
    }

    private static List<String> inBoth(Map<String, ?> one, Map<String, ?> other) {
        return one.keySet().stream().filter(other::containsKey).sorted().toList();
    }

    private static List<String> top(Map<String, Double> scores, int size) {
        return scores.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(size)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The first of its numbers that differs between the runs, or else the first of all. */
    private static Optional<Map.Entry<String, Double>> firstNumber(Study.Result result, List<Study.Result> all) {
        List<JsonNode> fields =
                all.stream().<JsonNode>map(Json.MAPPER::valueToTree).toList();
        return Json.MAPPER
                .<JsonNode>valueToTree(result)
                .propertyStream()
                .filter(field -> fields.stream()
                        .allMatch(other -> other.path(field.getKey()).isNumber()))
                .min(Comparator.comparing(field -> fields.stream()
                        .allMatch(other -> other.path(field.getKey()).equals(field.getValue()))))
                .map(field -> Map.entry(field.getKey(), field.getValue().asDouble()));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return "Sweep";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Figure> figures(Found found) {
        List<Figure> figures = new ArrayList<>();
        String first = found.values.get(0);
        for (String study : found.studies()) {
            List<Run> runs = found.runs.stream()
                    .filter(run -> run.study.equals(study) && run.figure != null)
                    .toList();
            List<Compared> pairs = found.comparisons.stream()
                    .filter(pair -> pair.study.equals(study) && pair.value.equals(first))
                    .toList();
            if (!runs.isEmpty()) {
                figures.add(new Figure(
                        "sweep-" + study,
                        "The main figure of " + study + " at each value of " + found.option + ".",
                        "runs",
                        () -> {
                            Chart.Bars bars = new Chart.Bars(String.valueOf(runs.get(0).headline));
                            runs.forEach(run -> bars.add(study, run.value, requireNonNull(run.figure)));
                            return bars.rows(false);
                        }));
            }
            if (!pairs.isEmpty()) {
                figures.add(new Figure(
                        "sweep-agreement-" + study,
                        "How far " + study + " at each other value agrees with that at " + first
                                + ". Full agreement is 1.",
                        "comparisons",
                        () -> {
                            Chart.Bars bars = new Chart.Bars("agreement with " + found.option + " at " + first);
                            for (Compared pair : pairs) {
                                Optional.ofNullable(pair.rho)
                                        .ifPresent(rho -> bars.add("ranks, ρ", pair.otherValue, rho));
                                Optional.ofNullable(pair.topOverlap)
                                        .ifPresent(share -> bars.add("share of the top", pair.otherValue, share));
                                Optional.ofNullable(pair.nmi)
                                        .ifPresent(nmi -> bars.add("groups, NMI", pair.otherValue, nmi));
                            }
                            return bars.rows(false);
                        }));
            }
        }
        return figures;
    }
}
