package edrsr.graph.register;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Decisions, cut into chunks that can be read independently and at the same time. */
public interface Source extends Closeable {

    /** What tells this source from others. It holds no password. */
    String identity();

    /** The path as it was given, with which the places in its tickets begin; or the URL without a password. */
    String location();

    Size size() throws IOException;

    /** The next chunk in a fixed order, or null after the last. For one thread at a time. */
    @Nullable
    Chunk next() throws IOException;

    /** The file or partition of the chunk that was given last. Files of one decision each are one part together. */
    String part();

    Lookups lookups() throws IOException;

    /**
     * Estimates, made before reading.
     *
     * @param weight in the unit of {@link Chunk.State#weight}
     */
    record Size(long weight, long decisions) {}
}
