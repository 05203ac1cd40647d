package edrsr.graph.graph.citator;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.schema.GraphTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records that are too many to hold, spilled to 256 files so that each file is small enough to join in memory. */
final class Buckets {
    public static final int COUNT = GraphTable.Node.BUCKETS;
    public static final List<Integer> ALL = IntStream.range(0, COUNT).boxed().toList();

    private static final int BUFFER = 1 << 16;

    private final Path prefix;
    private final List<Bytes> buffers = Stream.generate(Bytes::new).limit(COUNT).toList();
    private final boolean[] hasFile = new boolean[COUNT];

    public Buckets(Path prefix) {
        this.prefix = prefix;
    }

    /** Where to write the next record with this hash. For one thread at a time. */
    public Bytes of(int hash) throws IOException {
        int bucket = hash & (COUNT - 1);
        Bytes buffer = buffers.get(bucket);
        if (buffer.length() >= BUFFER) {
            // Opened each time, since several sets of buckets would pass a usual limit of open files.
            try (OutputStream out =
                    Files.newOutputStream(file(bucket), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
                buffer.drainTo(out);
            }
            hasFile[bucket] = true;
        }
        return buffer;
    }

    /** The records of a bucket in the order in which they were written. It can be read once. */
    public Bytes.Cursor read(int bucket) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        if (hasFile[bucket]) {
            Files.copy(file(bucket), all);
            Files.delete(file(bucket));
        }
        buffers.get(bucket).drainTo(all);
        return new Bytes.Cursor(all.toByteArray());
    }

    private Path file(int bucket) {
        return Path.of(prefix + "-" + bucket);
    }
}
