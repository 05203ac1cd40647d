package edrsr.graph.register.file;

import edrsr.graph.register.Chunk;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts one file of many decisions, or a list of files, into chunks. */
interface ChunkReader extends Closeable {
    /** In bytes, how much text a chunk has. */
    int CHUNK = 8 << 20;

    /** The next chunk, or null after the last. */
    @Nullable
    Chunk next() throws IOException;

    /** In place of the first call of {@link #next}: the chunk whose {@linkplain Chunk.Ticket ticket} begins there, or the one after. */
    default @Nullable Chunk from(long first) throws IOException {
        Chunk chunk = next();
        while (chunk != null && chunk.ticket().first() < first) {
            chunk = next();
        }
        return chunk;
    }

    /** Whether it must stay open until its chunks have been read. */
    default boolean isNeededByChunks() {
        return false;
    }
}
