package edrsr.graph.study.overview;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Cohort;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.YearCoverage;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the corpus holds, and what each type of citation adds to the graph. */
public final class Overview implements Study<Overview.Found> {
    private static final int TOP_ARTICLES = 25;

    public record Spread(double mean, double median, long maximum) {}

    public record OfType(String type, long citations, double share) {}

    public record OfYear(int year, String coverage, long decisions, long citations) {}

    public record OfYearAndType(int year, String type, long citations) {}

    public record TopArticle(
            String article, String key, @Nullable String title, long citations, long decisions) {}

    public record Ablation(
            String type,
            long edges,
            long targets,
            double meanDegree,
            double medianDegree,
            long maximumDegree,
            @Nullable Long largestComponentWithout) {}

    /** The ablation is always of the whole graph, whatever years and justice kinds are selected. */
    public record Found(
            long decisions,
            long undated,
            double shareCiting,
            long citations,
            long articles,
            Spread perDecision,
            @Nullable Long largestComponent,
            @Nullable String componentsLacking,
            List<OfType> types,
            List<OfYear> years,
            List<OfYearAndType> typesByYear,
            List<TopArticle> topArticles,
            List<Ablation> ablation)
            implements Result {
        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add(Numbers.count(decisions, "decision") + " hold " + Numbers.count(citations, "citation")
                    + " and cite " + Numbers.count(articles, "article") + "; " + Numbers.percent(shareCiting)
                    + " cite anything.");
            sentences.add("A decision has " + Numbers.decimal(perDecision.mean(), 1)
                    + " citations on average; the median is " + Numbers.decimal(perDecision.median(), 0)
                    + " and the most " + Numbers.count(perDecision.maximum()) + ".");

            if (componentsLacking != null) {
                sentences.add("Components were not computed. " + componentsLacking);
            }
            return sentences;
        }
    }

    private record Degree(long degree, long targets) {}

    @Override
    public String name() {
        return "overview";
    }

    @Override
    public String title() {
        return "The corpus";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Figure> figures(Found found) {
        return OverviewFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        if (context.decisions() == 0) {
            throw new NotEnoughData("There are no decisions to study.");
        }
        NavigableMap<Long, Long> sizes = new TreeMap<>();
        context.cohorts()
                .forEach(cohort -> IntStream.range(0, cohort.sizes().size())
                        .forEach(i -> sizes.merge(
                                cohort.sizes().get(i), cohort.sizeCounts().get(i), Long::sum)));
        Map<String, Long> byType = citations(context.cohorts());
        long total = sum(byType.values());
        List<OfYear> years = new ArrayList<>();
        List<OfYearAndType> typesByYear = new ArrayList<>();
        YearCoverage calendar = context.coverage();
        for (Integer year : calendar.years()) {
            Map<String, Long> citations = citations(context.cohorts().stream()
                    .filter(cohort -> year.equals(cohort.year()))
                    .toList());
            years.add(new OfYear(
                    year, calendar.coverage(year).label(), calendar.decisions(year), sum(citations.values())));
            citations.forEach((type, count) -> typesByYear.add(new OfYearAndType(year, type, count)));
        }
        Map<String, NavigableMap<Long, Long>> degrees = new HashMap<>();
        for (TargetType type : Schema.TARGET_TYPES) {
            Cypher query = Cypher.named("study/degrees").relabelled(Schema.CASE.label(), type.nodeLabel());
            context.graph()
                    .list(query, Map.of("degree", type.degree().property()), Degree.class)
                    .forEach(row -> degrees.computeIfAbsent(type.label(), label -> new TreeMap<>())
                            .put(row.degree(), row.targets()));
        }
        List<TargetType> present = Schema.TARGET_TYPES.stream()
                .filter(type -> degrees.containsKey(type.label()))
                .toList();
        Map<String, Long> components = Map.of();
        String lacking = null;
        try {
            components = largestComponents(context, present);
        } catch (Gds.Shortfall e) {
            lacking = e.getMessage();
        }
        return new Found(
                context.decisions(),
                context.decisions()
                        - years.stream().mapToLong(OfYear::decisions).sum(),
                (double) context.cohorts().stream().mapToLong(Cohort::citing).sum() / context.decisions(),
                total,
                context.articles().size(),
                spread(sizes),
                components.get(""),
                lacking,
                byType.entrySet().stream()
                        .map(type -> new OfType(
                                type.getKey(), type.getValue(), (double) type.getValue() / Math.max(1, total)))
                        .toList(),
                years,
                typesByYear,
                context.articles().stream()
                        .sorted(CitedArticle.MOST_CITED_FIRST)
                        .limit(TOP_ARTICLES)
                        .map(a -> new TopArticle(a.name(), a.key(), a.title(), a.citations(), a.decisions()))
                        .toList(),
                ablation(present, degrees, components));
    }

    private static List<Ablation> ablation(
            List<TargetType> types, Map<String, NavigableMap<Long, Long>> degrees, Map<String, Long> components) {
        return types.stream()
                .map(TargetType::label)
                .map(type -> {
                    NavigableMap<Long, Long> counts = requireNonNull(degrees.get(type));
                    Spread spread = spread(counts);
                    return new Ablation(
                            type,
                            weighted(counts),
                            sum(counts.values()),
                            spread.mean(),
                            spread.median(),
                            spread.maximum(),
                            components.get(type));
                })
                .toList();
    }

    /** The nodes in the largest component without each type, and under the empty name with all. */
    private static Map<String, Long> largestComponents(StudyContext context, List<TargetType> types) {
        Map<String, Long> largest = new HashMap<>();
        if (types.isEmpty()) {
            return largest;
        }
        try (Projection all = context.gds().project(labels(types), relationships(types))) {
            Function<List<TargetType>, Long> of = kept -> kept.isEmpty()
                    ? 1L
                    : all.one(
                            "gds/largest-component",
                            Map.of(
                                    "labels",
                                    labelsToKeep(kept, types),
                                    "types",
                                    relationships(kept),
                                    "threads",
                                    Gds.THREADS),
                            Long.class);
            largest.put("", of.apply(types));
            types.forEach(left -> largest.put(
                    left.label(),
                    of.apply(types.stream().filter(type -> !type.equals(left)).toList())));
        }
        return largest;
    }

    /** Filtering by label makes GDS several times as slow, so nodes that no kept relationship reaches may stay. */
    private static List<String> labelsToKeep(List<TargetType> kept, List<TargetType> all) {
        return labels(all.stream()
                .filter(type -> kept.contains(type)
                        || !relationships(kept).contains(type.edge().label()))
                .toList());
    }

    private static List<String> labels(List<TargetType> types) {
        return Stream.concat(Stream.of(Schema.DECISION.label()), types.stream().map(TargetType::nodeLabel))
                .toList();
    }

    private static List<String> relationships(List<TargetType> types) {
        return types.stream().map(type -> type.edge().label()).distinct().toList();
    }

    private static Map<String, Long> citations(List<Cohort> cohorts) {
        Map<String, Long> byType = new LinkedHashMap<>();
        Schema.TARGET_TYPES.forEach(type -> byType.put(
                type.label(),
                cohorts.stream()
                        .mapToLong(cohort -> cohort.citations().get(type.index()))
                        .sum()));
        return byType;
    }

    /** Of values with how often each occurs. */
    static Spread spread(NavigableMap<Long, Long> counts) {
        long total = sum(counts.values());
        return new Spread(
                (double) weighted(counts) / total,
                (valueAt(counts, (total - 1) / 2) + valueAt(counts, total / 2)) / 2.0,
                counts.lastKey());
    }

    private static long valueAt(NavigableMap<Long, Long> counts, long rank) {
        long seen = 0;
        for (Map.Entry<Long, Long> entry : counts.entrySet()) {
            seen += entry.getValue();
            if (seen > rank) {
                return entry.getKey();
            }
        }
        throw new IndexOutOfBoundsException(rank);
    }

    private static long weighted(Map<Long, Long> counts) {
        return counts.entrySet().stream()
                .mapToLong(entry -> entry.getKey() * entry.getValue())
                .sum();
    }

    private static long sum(Collection<Long> counts) {
        return counts.stream().mapToLong(Long::longValue).sum();
    }
}
