package edrsr.graph.register;

import edrsr.graph.io.Console;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decisions, cut into chunks that can be read independently and at the same time. */
public sealed interface Source extends Closeable permits PostgresSource, FileSource {

    /** Opens a {@code postgresql://} or {@code jdbc:postgresql://} URL, a file or a folder. */
    static Source open(String location, SourceOptions options, int connections, Console console) throws IOException {
        return PostgresUrl.isOne(location)
                ? new PostgresSource(PostgresUrl.parse(location), options, connections, console)
                : FileSource.open(location, options, console);
    }

    /** What tells this source from others. It holds no password. */
    String identity();

    Size size() throws IOException;

    /** The next chunk in a fixed order, or null after the last. For one thread at a time. */
    @Nullable
    Chunk next() throws IOException;

    Lookups lookups() throws IOException;

    /**
     * Estimates, made before reading.
     *
     * @param weight in the unit of {@link Chunk.State#weight}
     */
    record Size(long weight, long decisions) {}
}
