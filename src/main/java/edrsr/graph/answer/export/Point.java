package edrsr.graph.answer.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An article as a Qdrant point.
 *
 * @param id made from its key, so that a later export replaces it
 */
public record Point(UUID id, List<Double> vector, Map<String, Object> payload) {
    static final String SOURCE = "edrsr-graph";

    private record Row(String key, List<Double> vector, Map<String, @Nullable Object> payload) {}

    public static List<Point> all(Graph graph) {
        Graph.Corpus corpus = graph.corpus();
        List<Row> rows = graph.list("ontology/vectors", Map.of(), Row.class);
        if (rows.isEmpty()) {
            throw new BadInputException("The graph has no vectors. Run «analyze ontology» first.");
        }
        String export = Digest.of(corpus.digest(), rows.stream().map(Row::key).toList());
        return rows.stream()
                .map(row -> {
                    Map<String, Object> payload = new TreeMap<>(
                            Map.of("source", SOURCE, "export", export, "synthetic", corpus.synthetic() > 0));
                    row.payload().forEach((name, value) -> payload.compute(name, (key, old) -> value));
                    return new Point(
                            UUID.nameUUIDFromBytes((SOURCE + ":" + row.key()).getBytes(UTF_8)), row.vector(), payload);
                })
                .toList();
    }

    /** Writes the body of Qdrant's request to upsert them. */
    public static void write(List<Point> points, Path file) throws IOException {
        Disk.write(file, out -> Json.MAPPER.writeValue(out, Map.of("points", points)));
    }
}
