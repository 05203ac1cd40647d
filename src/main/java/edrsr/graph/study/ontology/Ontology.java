package edrsr.graph.study.ontology;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.store.gds.WeightedGraph;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.Domain;
import edrsr.graph.study.Domains;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** The domains as classes and the articles as their individuals, each with a vector of its neighbourhood. */
public final class Ontology implements Study<Ontology.Found> {

    public record Individual(
            String article,
            String key,
            int domain,
            long citations,
            long decisions,
            @Nullable String firstCited,
            @Nullable String lastCited) {}

    public record Relation(String first, String second, long weight) {}

    public record Found(
            int vectors, int dimensions, List<Domain> classes, List<Relation> relations, List<Individual> individuals)
            implements Result {
        @Override
        public List<String> findings() {
            return List.of(
                    "The ontology has " + Numbers.count(individuals.size(), "article") + " in "
                            + Numbers.count(classes.size(), "domain") + ", with "
                            + Numbers.count(relations.size(), "relation") + " between domains.",
                    Numbers.count(vectors, "article") + " have a vector of " + dimensions
                            + " dimensions; «export» writes both out.");
        }
    }

    private record Dates(
            String key,
            @Nullable String firstCited,
            @Nullable String lastCited) {}

    private record Embedded(int node, List<Double> vector) {}

    private record Written(String key, List<Double> vector) {}

    @Override
    public String name() {
        return "ontology";
    }

    @Override
    public String title() {
        return "The ontology";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public Found run(StudyContext context) {
        context.clear("write/clear-vectors");
        Domains domains = context.domains();
        List<CitedArticle> articles = domains.graph().nodes();
        // An article without neighbours gets the zero vector, which has no direction.
        List<Written> vectors = domains
                .graph()
                .projection()
                .list(
                        "gds/fastrp",
                        Map.of("dimensions", WeightedGraph.DIMENSIONS, "seed", context.get(StudyParameters.SEED)),
                        Embedded.class)
                .stream()
                .filter(embedded -> embedded.vector().stream().anyMatch(x -> x != 0))
                .map(embedded -> new Written(articles.get(embedded.node()).key(), embedded.vector()))
                .toList();
        context.write("write/vectors", vectors);
        Map<String, Dates> dates = context.query("study/article-dates", Map.of(), Dates.class).stream()
                .collect(toMap(Dates::key, row -> row));
        List<Individual> individuals = articles.stream()
                .filter(a -> domains.members().containsKey(a.key()))
                .sorted(CitedArticle.MOST_CITED_FIRST)
                .map(a -> new Individual(
                        a.name(),
                        a.key(),
                        domains.members().getOrDefault(a.key(), 0),
                        a.citations(),
                        a.decisions(),
                        requireNonNull(dates.get(a.key())).firstCited(),
                        requireNonNull(dates.get(a.key())).lastCited()))
                .toList();
        List<Relation> relations = domains.relations().stream()
                .map(r -> new Relation(domains.nameOf(r.first()), domains.nameOf(r.second()), r.weight()))
                .sorted(Comparator.comparingLong(Relation::weight).reversed())
                .toList();
        return new Found(vectors.size(), WeightedGraph.DIMENSIONS, domains.domains(), relations, individuals);
    }
}
