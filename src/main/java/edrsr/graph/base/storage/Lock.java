package edrsr.graph.base.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * A lock on a file, which the system gives up when the process ends, however it ends.
 *
 * <p>The only way to learn whether a byte is locked is to lock it. So a holder locks two: the one that decides who has the
 * lock, and a sign for those who only ask. Asking can delay a taker for an instant, and can never make it fail.
 */
public final class Lock implements Closeable {
    private static final long DECIDING_BYTE = 0;
    private static final long SIGN_BYTE = 1;

    /** Closing any channel to a file drops the process's lock on it, so a file that is held is not opened again. */
    private static final Set<Path> HELD = new HashSet<>();

    private final Path file;
    private final FileChannel channel;

    private Lock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** The lock, unless someone has it. */
    public static Optional<Lock> tryOn(Path path) throws IOException {
        Path file = path.toAbsolutePath().normalize();
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return Optional.empty();
            }
            FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (channel.tryLock(DECIDING_BYTE, 1, false) == null) {
                    return Optional.empty();
                }
                channel.lock(SIGN_BYTE, 1, false);
                HELD.add(file);
                return Optional.of(new Lock(file, channel));
            } finally {
                if (!HELD.contains(file)) {
                    channel.close();
                }
            }
        }
    }

    /** Needs only the right to read the file. */
    public static boolean isHeld(Path path) throws IOException {
        Path file = path.toAbsolutePath().normalize();
        synchronized (HELD) {
            if (HELD.contains(file)) {
                return true;
            }
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                return channel.tryLock(SIGN_BYTE, 1, true) == null;
            } catch (NoSuchFileException e) {
                return false;
            }
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (HELD) {
            if (channel.isOpen()) {
                HELD.remove(file);
                channel.close();
            }
        }
    }
}
