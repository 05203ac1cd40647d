package edrsr.graph.study.centrality;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.Agreement;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Which articles are central rather than merely frequent. */
public final class Centrality implements Study<Centrality.Found> {
    private static final Parameter<Double> DAMPING = Parameter.decimal("damping", "X", "PageRank's", 0.85)
            .where(x -> x > 0 && x < 1, "must lie between 0 and 1");

    private static final int DIVERGENT = 25;

    /** Ranks count from 1 for the highest, with ties averaged. */
    public record Ranked(
            String article,
            String key,
            long degree,
            double pagerank,
            double eigenvector,
            double authority,
            double degreeRank,
            double pagerankRank,
            double eigenvectorRank,
            double authorityRank) {}

    public record Correlation(String first, String second, double rho, double p) {}

    public record Convergence(String measure, String method, int iterations, boolean converged) {}

    public record Divergent(String article, double degreeRank, double pagerankRank, double placesGained) {}

    public record Hub(long docId, double hub) {}

    public record Found(
            int nodes,
            long edges,
            List<Convergence> convergence,
            List<Correlation> correlations,
            List<Divergent> divergent,
            List<Hub> hubs,
            List<Ranked> scores)
            implements Result {
        @Override
        public Map<String, List<?>> shown() {
            return Map.of("scores", scores, "correlations", correlations);
        }

        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add("In the co-citation graph of " + Numbers.count(nodes, "article") + " and "
                    + Numbers.count(edges, "edge") + ", " + scores.get(0).article() + " has the highest PageRank.");
            correlations.stream()
                    .filter(pair -> pair.first().equals("degree"))
                    .forEach(pair -> sentences.add("Degree and " + pair.second().replace("pagerank", "PageRank")
                            + " agree at ρ = " + Numbers.decimal(pair.rho(), 2) + "."));
            convergence.stream()
                    .filter(run -> !run.converged())
                    .forEach(run -> sentences.add("The " + run.measure() + " did not converge in " + run.iterations()
                            + " iterations, so its scores are approximate."));
            return sentences;
        }

        @Override
        public Map<String, Double> ranking() {
            return scores.stream().collect(toMap(Ranked::key, Ranked::pagerank));
        }

        @Override
        public Optional<Map.Entry<String, Double>> headline() {
            return correlations.stream()
                    .filter(pair -> pair.second().equals("pagerank"))
                    .findFirst()
                    .map(pair -> Map.entry("ρ of degree and PageRank", pair.rho()));
        }
    }

    private record Written(
            String key, @Nullable Double pagerank, @Nullable Double eigenvector, double authority) {}

    @Override
    public String name() {
        return "centrality";
    }

    @Override
    public String title() {
        return "Centrality";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DAMPING);
    }

    @Override
    public List<Figure> figures(Found found) {
        return CentralityFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        context.clear("write/clear-centrality");
        Hits.expect(context);
        WeightedGraph<CitedArticle> graph = context.coCitation();
        // The longest goes first.
        AtomicReference<Hits> found = new AtomicReference<>();
        List<WeightedGraph.Scores> runs = Gds.sideBySide(
                List.<Supplier<WeightedGraph.Scores>>of(
                        () -> {
                            found.set(context.once(Hits.class, Hits.class, () -> Hits.of(context)));
                            return requireNonNull(found.get()).authorities();
                        },
                        () -> context.once("eigenvector", WeightedGraph.Scores.class, () -> graph.eigenvector(id -> 0)),
                        () -> graph.pageRank(context.get(DAMPING))),
                Supplier::get);
        Hits hits = requireNonNull(found.get());
        WeightedGraph.Scores eigenvector = runs.get(1);
        WeightedGraph.Scores pageRank = runs.get(2);
        Map<String, Double> authorities = IntStream.range(0, context.articles().size())
                .boxed()
                .collect(toMap(
                        id -> context.articles().get(id).key(),
                        id -> hits.authorities().values()[id]));

        int[] ids = graph.connected();
        Map<String, double[]> measures = new LinkedHashMap<>();
        measures.put(
                "degree",
                Arrays.stream(ids)
                        .mapToDouble(id -> graph.nodes().get(id).decisions())
                        .toArray());
        measures.put(
                "pagerank",
                Arrays.stream(ids).mapToDouble(id -> pageRank.values()[id]).toArray());
        measures.put(
                "eigenvector",
                Arrays.stream(ids).mapToDouble(id -> eigenvector.values()[id]).toArray());
        measures.put(
                "authority",
                Arrays.stream(ids)
                        .mapToDouble(id ->
                                authorities.getOrDefault(graph.nodes().get(id).key(), 0.0))
                        .toArray());
        List<Ranked> ranked =
                ranked(Arrays.stream(ids).mapToObj(graph.nodes()::get).toList(), List.copyOf(measures.values()));

        Map<String, Written> written = new TreeMap<>();
        authorities.forEach((key, authority) -> written.put(key, new Written(key, null, null, authority)));
        ranked.forEach(r -> written.put(r.key(), new Written(r.key(), r.pagerank(), r.eigenvector(), r.authority())));
        context.write("write/centrality", List.copyOf(written.values()));

        List<Convergence> convergence = List.of(
                ending("PageRank", "gds.pageRank", pageRank),
                ending("eigenvector centrality", "gds.eigenvector", eigenvector),
                ending("authority", hits.method(), hits.authorities()));
        return new Found(
                ids.length, graph.edges(), convergence, correlations(measures), divergent(ranked), hits.hubs(), ranked);
    }

    private static Convergence ending(String measure, String method, WeightedGraph.Scores scores) {
        return new Convergence(
                measure, method, scores.run().iterations(), scores.run().converged());
    }

    private static List<Ranked> ranked(List<CitedArticle> articles, List<double[]> measures) {
        List<double[]> ranks = measures.stream()
                .map(values -> Agreement.ranks(
                        Arrays.stream(values).map(value -> -value).toArray()))
                .toList();
        return IntStream.range(0, articles.size())
                .mapToObj(i -> new Ranked(
                        articles.get(i).name(),
                        articles.get(i).key(),
                        articles.get(i).decisions(),
                        measures.get(1)[i],
                        measures.get(2)[i],
                        measures.get(3)[i],
                        ranks.get(0)[i],
                        ranks.get(1)[i],
                        ranks.get(2)[i],
                        ranks.get(3)[i]))
                .sorted(Comparator.comparingDouble(Ranked::pagerankRank))
                .toList();
    }

    private static List<Correlation> correlations(Map<String, double[]> measures) {
        List<Map.Entry<String, double[]>> all = List.copyOf(measures.entrySet());
        List<Correlation> pairs = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Map.Entry<String, double[]> first = all.get(i);
            for (Map.Entry<String, double[]> second : all.subList(i + 1, all.size())) {
                Agreement.spearman(first.getValue(), second.getValue())
                        .ifPresent(found ->
                                pairs.add(new Correlation(first.getKey(), second.getKey(), found.rho(), found.p())));
            }
        }
        return pairs;
    }

    /** In the top tenth of either ranking, and by the ratio of the ranks: from 42nd to 3rd is news, and from 8,000th to 7,000th is not. */
    private static List<Divergent> divergent(List<Ranked> ranked) {
        return ranked.stream()
                .filter(r -> r.degreeRank() != r.pagerankRank()
                        && Math.min(r.degreeRank(), r.pagerankRank()) <= Math.max(2 * DIVERGENT, ranked.size() / 10))
                .sorted(Comparator.comparingDouble(r -> -Math.abs(Math.log(r.degreeRank() / r.pagerankRank()))))
                .limit(DIVERGENT)
                .map(r ->
                        new Divergent(r.article(), r.degreeRank(), r.pagerankRank(), r.degreeRank() - r.pagerankRank()))
                .toList();
    }
}
