package edrsr.graph.answer.decision;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.graph.Whereabouts;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.file.FileTickets;
import edrsr.graph.register.postgres.PostgresSource;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A decision of a workspace, read again from its source.
 *
 * @param decision with the text that the source has now, and the metadata that was extracted
 * @param isChanged whether that is another text than was extracted
 */
public record Rereading(Entry.Decision decision, boolean isChanged) {
    /** Reads it. {@code elsewhere} is the source's path or URL, if that has moved since the extraction. */
    public static Rereading of(long docId, Workspace workspace, @Nullable String elsewhere, Console console)
            throws IOException {
        Manifest manifest = Manifest.of(workspace)
                .orElseThrow(() -> new BadInputException("Nothing has been extracted yet. Run «extract» first."));
        require(
                manifest.recipe().extractor().equals(ScanFingerprint.currentExtractor()),
                "Another release extracted this workspace, so this one cannot tell where its decisions stand. Run «update» first.");
        Whereabouts known = Whereabouts.of(docId, workspace)
                .orElseThrow(() -> new BadInputException("This corpus has no decision " + docId
                        + ". If its record was rejected, " + workspace.lists().resolve("rejects.csv") + " says why."));
        Entry.Decision now = read(known, manifest, elsewhere, console)
                .orElseThrow(() -> new FailureException(
                        "The source has changed: decision " + docId + " is no longer where it stood in "
                                + known.ticket().part() + ". «update» finds it again, if it is still there."));
        return new Rereading(
                new Entry.Decision(now.place(), docId, now.text(), known.row().metadata()),
                !known.row().isOf(now.text()));
    }

    private static Optional<Entry.Decision> read(
            Whereabouts known, Manifest manifest, @Nullable String elsewhere, Console console) throws IOException {
        boolean isDatabase = PostgresUrl.isOne(known.location());
        require(
                elsewhere == null || PostgresUrl.isOne(elsewhere) == isDatabase,
                "The workspace was extracted from " + manifest.recipe().source() + ", so --source must name "
                        + (isDatabase ? "a database." : "a file or a folder."));
        SourceOptions options = manifest.settings().source();
        if (isDatabase) {
            try (PostgresSource source = new PostgresSource(
                    PostgresUrl.parse(requireNonNullElse(elsewhere, known.location())), options, 1, console)) {
                return find(source.chunk(known.ticket()), known.row());
            }
        }
        String root = requireNonNullElse(elsewhere, manifest.recipe().source());
        require(
                !root.contains("://"),
                "Only Spark can read " + root + ". Name a copy of it on this machine with --source.");
        try (FileTickets files = new FileTickets(known.location(), Path.of(root), options)) {
            return files.search(known.ticket(), known.row().docId(), chunk -> find(chunk, known.row()));
        }
    }

    /** Reads only the record with the row's stamp. If none has it, the others are searched for the same text, and then for the id. */
    private static Optional<Entry.Decision> find(Chunk chunk, Outcome.Row row) throws IOException {
        List<Entry.Decision> found = withId(chunk, row.docId(), stamp -> stamp == row.stamp());
        return (found.isEmpty() ? withId(chunk, row.docId(), stamp -> true) : found)
                .stream().max(Comparator.comparing(one -> row.isOf(one.text())));
    }

    private static List<Entry.Decision> withId(Chunk chunk, long docId, LongPredicate isRead) throws IOException {
        List<Entry.Decision> found = new ArrayList<>();
        chunk.read(
                new Chunk.Scanning<List<Entry.Decision>>() {
                    @Override
                    public List<@Nullable List<Entry.Decision>> recall(long[] stamps) {
                        return Arrays.stream(stamps)
                                .<@Nullable List<Entry.Decision>>mapToObj(
                                        stamp -> isRead.test(stamp) ? null : List.of())
                                .collect(toCollection(ArrayList::new));
                    }

                    @Override
                    public List<Entry.Decision> scan(long stamp, Entry entry) {
                        return entry instanceof Entry.Decision decision && decision.docId() == docId
                                ? List.of(decision)
                                : List.of();
                    }
                },
                found::addAll);
        return found;
    }
}
