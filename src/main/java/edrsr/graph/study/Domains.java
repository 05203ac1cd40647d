package edrsr.graph.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import edrsr.graph.store.gds.WeightedGraph;
import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The communities of one co-citation graph.
 *
 * @param members each connected article's domain, by key in order
 */
public record Domains(
        WeightedGraph<CitedArticle> graph,
        double modularity,
        List<Domain> domains,
        NavigableMap<String, Integer> members) {

    private record Member(String key, int domain) {}

    /** Louvain has no resolution, so with another than 1 it is Leiden. */
    public record Method(double resolution, long seed) {
        public WeightedGraph.Partition apply(WeightedGraph<?> graph) {
            return resolution == 1 ? graph.louvain() : graph.leiden(seed, resolution);
        }
    }

    public static Method method(StudyContext context) {
        double resolution = context.get(StudyParameters.RESOLUTION);
        return new Method(resolution, resolution == 1 ? 0 : context.get(StudyParameters.SEED));
    }

    public static Domains of(WeightedGraph<CitedArticle> graph, StudyContext context) {
        WeightedGraph.Partition partition = method(context).apply(graph);
        List<List<CitedArticle>> groups = Arrays.stream(graph.connected())
                .boxed()
                .collect(groupingBy(
                        partition.communities()::get,
                        LinkedHashMap::new,
                        mapping(graph.nodes()::get, Collectors.toList())))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(group ->
                        -group.stream().mapToLong(CitedArticle::citations).sum()))
                .toList();
        List<Domain> domains = new ArrayList<>();
        NavigableMap<String, Integer> members = new TreeMap<>();
        for (List<CitedArticle> group : groups) {
            domains.add(Domain.of(domains.size() + 1, group));
            group.forEach(article -> members.put(article.key(), domains.size()));
        }
        return new Domains(graph, partition.modularity(), context.names().applyTo(domains, members), members);
    }

    public List<Domain.Relation> relations() {
        List<Integer> groups = graph.nodes().stream()
                .map(article -> members.getOrDefault(article.key(), 0))
                .toList();
        Long2LongAVLTreeMap weights = new Long2LongAVLTreeMap();
        graph.pairs().forEach((first, second, weight) -> {
            int one = groups.get(first);
            int other = groups.get(second);
            if (one != other) {
                weights.addTo((long) Math.min(one, other) << Integer.SIZE | Math.max(one, other), weight);
            }
        });
        return weights.long2LongEntrySet().stream()
                .map(pair -> new Domain.Relation(
                        (int) (pair.getLongKey() >> Integer.SIZE), (int) pair.getLongKey(), pair.getLongValue()))
                .toList();
    }

    public String nameOf(int id) {
        return domains.get(id - 1).name();
    }

    void writeTo(StudyContext context) {
        context.write("write/domains", domains);
        context.write(
                "write/members",
                members.entrySet().stream()
                        .map(member -> new Member(member.getKey(), member.getValue()))
                        .toList());
        context.write("write/relations", relations());
    }
}
