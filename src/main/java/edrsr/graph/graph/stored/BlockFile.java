package edrsr.graph.graph.stored;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Disk;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A file of blocks, each with four bytes of its length before it and four of its CRC-32C after. A length of -1 ends the file. */
public final class BlockFile {
    /** In bytes, a good size for a block. */
    private static final int ENOUGH = 1 << 20;

    private static final int END = -1;

    private BlockFile() {}

    /** Writes a new file. */
    public static final class Writer implements Closeable {
        private final DataOutputStream out;
        private final Bytes open = new Bytes();

        public Writer(Path file) throws IOException {
            out = new DataOutputStream(Disk.create(file));
        }

        public void write(Bytes block) throws IOException {
            out.writeInt(block.length());
            out.write(block.array(), 0, block.length());
            out.writeInt(crc(block.array(), block.length()));
        }

        /** Where to write the next of many small records, which are put into blocks as they come. */
        public Bytes record() throws IOException {
            if (open.length() >= ENOUGH) {
                flush();
            }
            return open;
        }

        @Override
        public void close() throws IOException {
            try (out) {
                flush();
                out.writeInt(END);
            }
        }

        private void flush() throws IOException {
            if (open.length() > 0) {
                write(open);
                open.clear();
            }
        }
    }

    /** Throws {@link Recount} at a file that is missing or damaged. */
    public static final class Reader implements Closeable {
        private final @Nullable Path file;
        private final DataInputStream in;

        /** Without a file it has no blocks. */
        public Reader(@Nullable Path file) throws IOException {
            this.file = file;
            if (file != null && !Files.isRegularFile(file)) {
                throw damaged();
            }
            this.in = new DataInputStream(file == null ? InputStream.nullInputStream() : Files.newInputStream(file));
        }

        /** The next block, or null after the last. */
        public Bytes.@Nullable Cursor next() throws IOException {
            try {
                int length = file == null ? END : in.readInt();
                if (file == null || length == END) {
                    return null;
                }
                if (length < 0 || length > Files.size(file)) {
                    throw damaged();
                }
                byte[] block = new byte[length];
                in.readFully(block);
                if (in.readInt() != crc(block, length)) {
                    throw damaged();
                }
                return new Bytes.Cursor(block);
            } catch (EOFException e) {
                throw damaged();
            }
        }

        /** Gives all that is left to a reader of one {@linkplain Writer#record record}, again and again. */
        public void forEachRecord(Consumer<Bytes.Cursor> reader) throws IOException {
            for (Bytes.Cursor block = next(); block != null; block = next()) {
                while (block.hasMore()) {
                    reader.accept(block);
                }
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }

        private Recount damaged() {
            return new Recount(file + " is damaged or missing");
        }
    }

    private static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
