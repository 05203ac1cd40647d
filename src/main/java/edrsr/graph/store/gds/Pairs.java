package edrsr.graph.store.gds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Undirected weighted pairs among nodes that are numbered from 0, each once. It takes 12 bytes a pair. */
public final class Pairs {
    /** Takes one pair. */
    public interface Taker {
        void accept(int first, int second, int weight);
    }

    private final int nodes;
    private final IntArrayList triples = new IntArrayList();

    public Pairs(int nodes) {
        this.nodes = nodes;
    }

    public void add(int first, int second, int weight) {
        triples.add(first);
        triples.add(second);
        triples.add(weight);
    }

    public long size() {
        return triples.size() / 3;
    }

    /** In the order in which they were added. */
    public void forEach(Taker taker) {
        int[] all = triples.elements();
        for (int i = 0; i < triples.size(); i += 3) {
            taker.accept(all[i], all[i + 1], all[i + 2]);
        }
    }

    /** The matrix of the weights times a vector. */
    double[] times(double[] vector) {
        double[] product = new double[nodes];
        forEach((first, second, weight) -> {
            product[first] += weight * vector[second];
            product[second] += weight * vector[first];
        });
        return product;
    }

    /** As the query {@code project-pairs} takes them. */
    Map<String, Object> parameters() {
        List<StringBuilder> rows =
                Stream.generate(() -> new StringBuilder(0)).limit(nodes).toList();
        forEach((first, second, weight) ->
                rows.get(first).append(rows.get(first).isEmpty() ? "" : " ").append((long) weight * nodes + second));
        return new HashMap<>(Map.of(
                "nodes",
                nodes,
                "rows",
                rows.stream().map(StringBuilder::toString).toList()));
    }
}
