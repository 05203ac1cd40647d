package edrsr.graph.register.file;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.SourceOptions;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a chunk of files again by its ticket. It opens only the one file, or the archive that holds it. */
public final class FileTickets implements Closeable {
    private final FileListing members = new FileListing();
    private final String rootThen;
    private final Path root;
    private final Reading reading;

    /**
     * @param rootThen the source's path as the tickets have it
     * @param root where the source is now
     */
    public FileTickets(String rootThen, Path root, SourceOptions options) {
        this.rootThen = rootThen;
        this.root = root;
        this.reading = new Reading(new Columns(options.columns()), Years.ALL, warning -> {});
    }

    /** Gives the chunk to a search, and if that finds nothing, the next one too, since its end may have moved. */
    public <R> Optional<R> search(Chunk.Ticket ticket, long docId, Workers.Step<Chunk, Optional<R>> search)
            throws IOException {
        if (!ticket.documents().isEmpty()) {
            List<SourceFile> files = new ArrayList<>();
            for (String place : ticket.documents()) {
                if (DocumentFiles.idOf(place, rootThen) == docId) {
                    files.add(file(place));
                }
            }
            Chunk chunk = new DocumentFiles(files, root.toString(), new Dump(), reading).next();
            return chunk == null ? Optional.empty() : search.apply(chunk);
        }
        SourceFile file = file(ticket.part());
        RecordFormat format = file.look(content -> RecordFormat.of(content, reading.columns()))
                .or(() -> RecordFormat.named(file))
                .orElse(RecordFormat.DELIMITED);
        try (ChunkReader reader = format.open(file, reading)) {
            Chunk chunk = reader.from(ticket.first());
            Optional<R> found = chunk == null ? Optional.empty() : search.apply(chunk);
            Chunk next = found.isPresent() ? null : reader.next();
            return next == null ? found : search.apply(next);
        }
    }

    @Override
    public void close() throws IOException {
        members.close();
    }

    private SourceFile file(String placeThen) throws IOException {
        String place = root + placeThen.substring(rootThen.length());
        Path holder = Path.of(place);
        while (holder != null && !Files.exists(holder)) {
            holder = holder.getParent();
        }
        List<SourceFile> inside =
                holder != null && Files.isRegularFile(holder) ? members.member(SourceFile.of(holder), 0) : List.of();
        return inside.stream()
                .filter(file -> file.place().equals(place))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The source is gone: there is no file " + place
                        + ". The graph holds no texts. If the source has moved, name it with --source."));
    }
}
