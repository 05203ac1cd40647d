package edrsr.graph.graph.csv;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The CSVs of earlier extractions that some graph may still hold. An update in place needs them to learn what changed.
 * They are moved aside when an extraction replaces them, and deleted when every graph has moved on.
 */
public record EarlierCsvs(Workspace workspace) {
    /** The name of the workspace's own graph among the addresses of servers. */
    public static final String OWN = "own";

    /** A folder of CSVs with its account. */
    public record Csvs(Path folder, Manifest manifest) {}

    /** For each graph, the digests that it may hold: two while a change is being committed. For a server, also the digest that was last studied there. */
    private record Held(Map<String, List<String>> graphs, Map<String, String> studied) {}

    /** Records what a graph may hold, and deletes what none does. */
    public void hold(String graph, String... digests) throws IOException {
        Map<String, List<String>> graphs = new TreeMap<>(held());
        graphs.put(graph, List.of(digests));
        Json.write(workspace.held(), new Held(graphs, read().studied()));
        for (Path folder : Disk.list(workspace.earlierCsvs())) {
            if (!isHeld(String.valueOf(folder.getFileName()))) {
                Disk.delete(folder);
            }
        }
    }

    /** Adds to what a graph may hold. One look at it proves no more, since a killed run's commit may still be ending. */
    public void holdToo(String graph, String digest) throws IOException {
        hold(
                graph,
                Stream.concat(held().getOrDefault(graph, List.of()).stream(), Stream.of(digest))
                        .distinct()
                        .toArray(String[]::new));
    }

    public boolean wasStudied(String server, String digest) throws IOException {
        return digest.equals(read().studied().get(server));
    }

    public void studied(String server, String digest) throws IOException {
        Map<String, String> studied = new TreeMap<>(read().studied());
        studied.put(server, digest);
        Json.write(workspace.held(), new Held(held(), studied));
    }

    public Optional<Csvs> of(String digest) throws IOException {
        for (Path folder : Disk.list(workspace.earlierCsvs())) {
            if (String.valueOf(folder.getFileName()).equals(digest)) {
                return Json.read(folder.resolve("manifest.json"), Manifest.class)
                        .map(manifest -> new Csvs(folder, manifest));
            }
        }
        return Optional.empty();
    }

    /** Call it just before {@code csv/} is replaced by the files of a {@code next} digest. */
    public void keepIfHeld(String next) throws IOException {
        Manifest last = Manifest.of(workspace).orElse(null);
        if (last != null
                && !last.corpus().equals(next)
                && isHeld(last.corpus())
                && Files.isDirectory(workspace.csv())
                && of(last.corpus()).isEmpty()) {
            Json.write(workspace.csv().resolve("manifest.json"), last);
            Files.move(
                    workspace.csv(),
                    Files.createDirectories(workspace.earlierCsvs()).resolve(last.corpus()));
        }
    }

    private boolean isHeld(String digest) throws IOException {
        return held().values().stream().anyMatch(digests -> digests.contains(digest));
    }

    private Map<String, List<String>> held() throws IOException {
        return read().graphs();
    }

    private Held read() throws IOException {
        return Json.read(workspace.held(), Held.class).orElse(new Held(Map.of(), Map.of()));
    }
}
