package edrsr.graph.graph.change;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.Recount;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which extraction each graph holds, and the changes that lead from those to the last one. A change is deleted when every graph has it.
 *
 * <p>A change is a {@link BlockFile} that is named by the digest which it starts from. Its first block has the digest that it leads
 * to, the count of decisions before, and the reason if it cannot be made in place. Each record after that is a table's name and a {@link Row}.
 */
public record Journal(Workspace workspace) {
    /** The name of the workspace's own graph among the addresses of servers. */
    public static final String OWN = "own";

    /** For each graph, the digests that it may hold: two while a change is being committed. For a server, also the digest that was last studied there. */
    private record Held(Map<String, List<String>> graphs, Map<String, String> studied) {}

    private record Head(
            String to, long decisionsBefore, @Nullable String refusal) {}

    /** Records what a graph may hold, and deletes what none needs. */
    public void hold(String graph, String... digests) throws IOException {
        Map<String, List<String>> graphs = new TreeMap<>(read().graphs());
        graphs.put(graph, List.of(digests));
        Json.write(workspace.held(), new Held(graphs, read().studied()));
        Set<String> needed = needed();
        for (Path file : Disk.list(workspace.changes())) {
            if (!needed.contains(String.valueOf(file.getFileName()))) {
                Disk.delete(file);
            }
        }
    }

    /** Adds to what a graph may hold. One look at it proves no more, since a killed run's commit may still be ending. */
    public void holdToo(String graph, String digest) throws IOException {
        hold(
                graph,
                Stream.concat(read().graphs().getOrDefault(graph, List.of()).stream(), Stream.of(digest))
                        .distinct()
                        .toArray(String[]::new));
    }

    public boolean wasStudied(String server, String digest) throws IOException {
        return digest.equals(read().studied().get(server));
    }

    public void studied(String server, String digest) throws IOException {
        Map<String, String> studied = new TreeMap<>(read().studied());
        studied.put(server, digest);
        Json.write(workspace.held(), new Held(read().graphs(), studied));
    }

    /** Whether some graph will need the change that starts from this extraction. */
    public boolean isNeeded(String digest) throws IOException {
        return needed().contains(digest);
    }

    public void add(Change change, String to) throws IOException {
        write(change, new Head(to, change.decisionsBefore, null));
    }

    /** Records why there is no change from one extraction to the next. */
    public void refuse(Manifest before, String to, String why) throws IOException {
        write(new Change(before.corpus(), before.loaded()), new Head(to, before.loaded(), why));
    }

    /**
     * All changes from one extraction to a later one, as one.
     *
     * @throws NotInPlace if any is lacking
     */
    public Change between(String from, String to) throws IOException {
        Map<String, GraphTable> tables = Schema.IMPORTED.stream().collect(toMap(GraphTable::name, table -> table));
        Set<String> passed = new HashSet<>();
        Change change = null;
        for (String digest = from; change == null || !digest.equals(to); ) {
            if (!passed.add(digest) || fileOf(digest).isEmpty()) {
                throw new NotInPlace("the workspace has no record of what has changed since the graph was made");
            }
            try (BlockFile.Reader in = new BlockFile.Reader(fileOf(digest).orElseThrow())) {
                Head head = head(in);
                if (head.refusal() != null) {
                    throw new NotInPlace(head.refusal());
                }
                Change all = change != null ? change : new Change(from, head.decisionsBefore());
                in.forEachRecord(row -> all.add(
                        tableOf(row, tables),
                        new Row(
                                requireNonNull(row.string()),
                                requireNonNull(row.string()),
                                row.string(),
                                row.string())));
                if (2 * all.size() > CsvFiles.mostDifferences()) {
                    throw new NotInPlace(tooMany());
                }
                change = all;
                digest = head.to();
            } catch (Recount e) {
                throw new NotInPlace(String.valueOf(e.getMessage()), e);
            }
        }
        return change;
    }

    /** The reason for a change that this heap cannot hold. */
    public static String tooMany() {
        return "more than " + Numbers.count(CsvFiles.mostDifferences() / 2) + " nodes and relationships differ";
    }

    private static GraphTable tableOf(Bytes.Cursor row, Map<String, GraphTable> tables) {
        GraphTable table = tables.get(row.string());
        if (table == null) {
            throw new NotInPlace("an earlier release noted the change, with other properties");
        }
        return table;
    }

    private void write(Change change, Head head) throws IOException {
        Path file = Files.createDirectories(workspace.changes()).resolve(change.from);
        try (BlockFile.Writer out = new BlockFile.Writer(Disk.partial(file))) {
            out.write(
                    new Bytes().string(head.to()).varint(head.decisionsBefore()).string(head.refusal()));
            for (GraphTable table : Schema.IMPORTED) {
                for (Row row : change.rows(table)) {
                    out.record()
                            .string(table.name())
                            .string(row.key())
                            .string(row.end())
                            .string(row.before())
                            .string(row.after());
                }
            }
        }
        Files.move(Disk.partial(file), file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** The extractions that a graph holds, or must pass through. */
    private Set<String> needed() throws IOException {
        Set<String> needed = new HashSet<>();
        for (String held :
                read().graphs().values().stream().flatMap(List::stream).toList()) {
            for (String digest = held; digest != null && needed.add(digest); ) {
                digest = after(digest);
            }
        }
        return needed;
    }

    private @Nullable String after(String digest) throws IOException {
        try (BlockFile.Reader in = new BlockFile.Reader(fileOf(digest).orElse(null))) {
            Head head = head(in);
            return head.refusal() == null ? head.to() : null;
        } catch (Recount e) {
            return null;
        }
    }

    /** A digest may come from a server, so it is never taken for a path. */
    private Optional<Path> fileOf(String digest) throws IOException {
        return Disk.list(workspace.changes()).stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(digest))
                .findFirst();
    }

    private static Head head(BlockFile.Reader in) throws IOException {
        Bytes.Cursor first = in.next();
        if (first == null) {
            throw new Recount("a change is missing");
        }
        return new Head(requireNonNull(first.string()), first.varint(), first.string());
    }

    private Held read() throws IOException {
        return Json.read(workspace.held(), Held.class).orElse(new Held(Map.of(), Map.of()));
    }
}
