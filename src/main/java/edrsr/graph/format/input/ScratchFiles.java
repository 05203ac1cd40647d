package edrsr.graph.format.input;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.function.LongSupplier;
import org.apache.commons.io.input.ProxyInputStream;

/** Files in the system's temporary folder. Each is unlinked when it is opened, so even {@code kill -9} leaves none. */
public final class ScratchFiles {
    /** Court texts pack about five to one, and RTF up to fifty. */
    private static final int LARGEST_EXPANSION = 1000;

    /** In bytes. So little may have packed as well as it likes. */
    static final int HARMLESS_SIZE = 1 << 20;

    private ScratchFiles() {}

    public static FileChannel create() throws IOException {
        return FileChannel.open(
                Files.createTempFile("edrsr-graph", null),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    static FileChannel copyOf(String name, InputStream in) throws IOException {
        FileChannel copy = create();
        try {
            OutputStream out = Channels.newOutputStream(copy);
            byte[] buffer = new byte[1 << 18];
            for (int read = read(name, in, buffer); read > 0; read = read(name, in, buffer)) {
                out.write(buffer, 0, read);
            }
            return copy.position(0);
        } catch (IOException e) {
            copy.close();
            throw new FailureException(
                    name + " must be unpacked, and " + System.getProperty("java.io.tmpdir") + " cannot take it ("
                            + e.getMessage()
                            + "). Unpack it yourself, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        } catch (BadInputException e) {
            copy.close();
            throw e;
        }
    }

    /** Refuses what unfolds too far, as it is read. {@code packed} tells how many bytes that has taken. */
    static InputStream modest(String name, InputStream unpacked, LongSupplier packed) {
        return new ProxyInputStream(unpacked) {
            private long count;

            @Override
            protected void afterRead(int read) {
                count += Math.max(0, read);
                requireModest(name, count - 4L * HARMLESS_SIZE, packed.getAsLong());
            }
        };
    }

    static void requireModest(String name, long unpacked, long packed) {
        if (unpacked / LARGEST_EXPANSION > packed) {
            throw new BadInputException(name + " unpacks to more than " + LARGEST_EXPANSION
                    + " times its size, which no texts do. Unpack it yourself if you trust it.");
        }
    }

    private static int read(String name, InputStream in, byte[] buffer) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw Content.unreadable(name, e);
        }
    }
}
