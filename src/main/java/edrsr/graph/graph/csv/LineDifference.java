package edrsr.graph.graph.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Of the lines that a file drops and writes, those that do not cancel. Both come in nearly the same order, so a line is held only
 * until its twin turns up. Memory follows the change, and any order gives the right answer.
 */
public final class LineDifference implements Closeable {
    private final Set<String> gone = new LinkedHashSet<>();
    private final Set<String> added = new LinkedHashSet<>();

    /** In pairs, where each stretch that is not compared yet begins, and its length. */
    private final LongArrayFIFOQueue dropped = new LongArrayFIFOQueue();

    private final FileChannel file;
    private final LineReader old = new LineReader(new Dropped());
    private final AtomicLong room;
    private boolean isGivenUp;

    /** @param room how many more lines the files may hold together */
    LineDifference(Path oldFile, AtomicLong room) throws IOException {
        this.file = FileChannel.open(oldFile);
        this.room = room;
    }

    public Set<String> gone() {
        return gone;
    }

    public Set<String> added() {
        return added;
    }

    /** Whether too many differed to be held. */
    boolean isGivenUp() {
        return isGivenUp;
    }

    void drop(long position, long length) {
        dropped.enqueue(position);
        dropped.enqueue(length);
    }

    void add(byte[] lines, int first, int end) throws IOException {
        for (int from = first; from < end && hasRoom(); ) {
            boolean hasOld = old.hasLine();
            int same = hasOld ? old.passSame(lines, from, end) : 0;
            from += same > 0 ? same : takeDifferent(hasOld ? old.line() : null, lines, from);
        }
    }

    void finish() throws IOException {
        for (; hasRoom() && old.hasLine(); old.pass()) {
            String line = old.line();
            room.addAndGet(added.remove(line) ? 1 : gone.add(line) ? -1 : 0);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Moves on in the old lines, in the new, or in both. Returns how many bytes of the new it took. */
    private int takeDifferent(@Nullable String before, byte[] lines, int from) {
        if (before != null && added.remove(before)) {
            room.incrementAndGet();
            old.pass();
            return 0;
        }
        int length = ArrayUtils.indexOf(lines, (byte) '\n', from) - from;
        String now = new String(lines, from, length, UTF_8);
        if (gone.remove(now)) {
            room.incrementAndGet();
            return length + 1;
        }
        added.add(now);
        room.addAndGet(before == null ? -1 : -2);
        if (before != null) {
            gone.add(before);
            old.pass();
        }
        return length + 1;
    }

    private boolean hasRoom() {
        if (!isGivenUp && room.get() < 0) {
            isGivenUp = true;
            gone.clear();
            added.clear();
        }
        return !isGivenUp;
    }

    /** The dropped stretches, one after another. After its end it goes on when more are dropped. */
    private final class Dropped extends InputStream {
        private long position;
        private long left;

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            while (left == 0) {
                if (dropped.isEmpty()) {
                    return -1;
                }
                position = dropped.dequeueLong();
                left = dropped.dequeueLong();
            }
            int read = file.read(ByteBuffer.wrap(into, from, (int) Math.min(most, left)), position);
            position += read;
            left -= read;
            return read;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }
    }
}
