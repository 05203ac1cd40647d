package edrsr.graph.embed.spark;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** Spark's file systems. */
public interface Lake {
    /** One file, with its whole address. */
    record File(URI uri, long size, long modified) {}

    /** An open file. Several threads may read it. */
    interface Reader extends Closeable {
        /** As {@link java.nio.channels.FileChannel#read(ByteBuffer, long)}, into a buffer that has an array. */
        int read(ByteBuffer buffer, long place) throws IOException;
    }

    /** The whole address of a path, which without a scheme is in the default file system. */
    URI qualified(String location) throws IOException;

    /** The file itself, or all under a folder. */
    List<File> list(URI location) throws IOException;

    Reader open(URI file) throws IOException;

    /** This machine's copy of a {@linkplain Cluster#share shared} file. */
    Path shared(String name);
}
