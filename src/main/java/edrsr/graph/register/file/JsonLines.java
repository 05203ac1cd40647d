package edrsr.graph.register.file;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.input.Utf8;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a file of JSON Lines into chunks. It only finds the ends of lines; the workers parse them. */
final class JsonLines implements ChunkReader {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** In bytes. The JDK reads a file through a buffer of the size that is asked for, and this one stays in the processor's cache. */
    private static final int PIECE = 1 << 17;

    private final TextInput input;
    private final InputStream bytes;
    private final JsonRecord parser;
    private final Years years;
    private byte[] carried = new byte[0];
    private long nextLine = 1;
    private long position;

    /** How many bytes of the text have been read. */
    private long offset;

    private boolean atEnd;
    private boolean afterReturn;

    JsonLines(TextInput input, Reading reading) throws IOException {
        this.input = input;
        this.bytes = input.utf8();
        this.parser = new JsonRecord(reading.columns());
        this.years = reading.years();
        JsonRecord.namesIn(input.head()).ifPresent(names -> reading.check(names, input.name()));
    }

    /** Whether a text begins with an object; RTF begins with a brace too. */
    static boolean begin(String head) {
        return Pattern.compile("\\s*\\{\\s*\"").matcher(head).lookingAt();
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        if (atEnd && carried.length == 0) {
            return null;
        }
        Chunk.Ticket ticket = new Chunk.Ticket(input.name(), offset - carried.length);
        byte[] buffer = Arrays.copyOf(carried, carried.length + CHUNK);
        int length = fill(buffer, carried.length);
        int firstEnd = endOfLine(buffer, 0, length);
        while (firstEnd == length && !atEnd && length <= Entry.LARGEST_IN_HEAP) {
            buffer = Arrays.copyOf(buffer, length + CHUNK);
            length = fill(buffer, length);
            firstEnd = endOfLine(buffer, firstEnd, length);
        }
        if (firstEnd > Entry.LARGEST_IN_HEAP) {
            return oversized(ticket, buffer, firstEnd, length);
        }
        IntArrayList bounds = new IntArrayList();
        long firstLine = nextLine;
        int start = afterReturn && length > 0 && buffer[0] == '\n' ? 1 : 0;
        for (int end = endOfLine(buffer, start, length);
                end < length || (atEnd && start < length);
                end = endOfLine(buffer, start, length)) {
            bounds.add(start);
            bounds.add(end);
            nextLine++;
            afterReturn = end + 1 == length && buffer[end] == '\r';
            start = Math.min(
                    length, end + (end + 1 < length && buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1));
        }
        carried = Arrays.copyOfRange(buffer, start, length);
        return new Lines(ticket, buffer, bounds, firstLine, advance());
    }

    @Override
    public @Nullable Chunk from(long first) throws IOException {
        try {
            bytes.skipNBytes(first);
        } catch (EOFException e) {
            return null;
        }
        offset = first;
        return next();
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Passes over the rest of a line that is too long to hold. */
    private Chunk oversized(Chunk.Ticket ticket, byte[] buffer, int firstEnd, int filled) {
        int length = filled;
        int end = firstEnd;
        long size = end;
        while (end == length && !atEnd) {
            length = fill(buffer, 0);
            end = endOfLine(buffer, 0, length);
            size += end;
        }
        afterReturn = end < length && buffer[end] == '\r';
        carried = Arrays.copyOfRange(buffer, Math.min(length, end + 1), length);
        String place = input.name() + ", line " + nextLine++;
        Entry reject = Entry.Rejected.ofSize(place, size);
        return new ListedChunk(place, ticket, new long[] {Digest.stamp(place)}, advance(), index -> reject);
    }

    private int fill(byte[] buffer, int from) {
        try {
            int length = from;
            for (int read = PIECE; read == PIECE; length += read) {
                read = bytes.readNBytes(buffer, length, Math.min(PIECE, buffer.length - length));
            }
            offset += length - from;
            atEnd = length < buffer.length;
            return length;
        } catch (IOException e) {
            throw Content.unreadable(input.name(), e);
        }
    }

    private long advance() {
        long before = position;
        position = input.position();
        return position - before;
    }

    /** The next line feed or carriage return, or {@code to}. Tests eight bytes at once for any below 14. */
    private static int endOfLine(byte[] buffer, int from, int to) {
        int i = from;
        while (i < to) {
            for (; i + Long.BYTES <= to; i += Long.BYTES) {
                long eight = (long) LONGS.get(buffer, i);
                if (((eight - 0x0e0e0e0e0e0e0e0eL) & ~eight & 0x8080808080808080L) != 0) {
                    break;
                }
            }
            for (int stop = Math.min(to, i + Long.BYTES); i < stop; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    return i;
                }
            }
        }
        return to;
    }

    /** Whole lines. Their stamps are computed by the worker that asks first. */
    private final class Lines implements Chunk {
        private final Ticket ticket;
        private final byte[] buffer;
        private final IntArrayList bounds;
        private final long firstLine;
        private final long weight;
        private final Utf8 decoder = new Utf8();
        private @Nullable ListedChunk listed;

        Lines(Ticket ticket, byte[] buffer, IntArrayList bounds, long firstLine, long weight) {
            this.ticket = ticket;
            this.buffer = buffer;
            this.bounds = bounds;
            this.firstLine = firstLine;
            this.weight = weight;
        }

        @Override
        public String place() {
            return input.name() + ", line " + firstLine;
        }

        @Override
        public Ticket ticket() {
            return ticket;
        }

        @Override
        public State state() {
            State state = listed().state();
            return new State(state.fingerprint() + " " + bounds.size() + " " + years, weight);
        }

        @Override
        public <R> void read(Scanning<R> scan, Workers.Sink<R> results) throws IOException {
            listed().read(scan, results);
        }

        private ListedChunk listed() {
            if (listed == null) {
                int[] lines = IntStream.range(0, bounds.size() / 2)
                        .filter(this::isWanted)
                        .toArray();
                long[] stamps = Arrays.stream(lines)
                        .mapToLong(line -> Digest.stamp(buffer, start(line), end(line)))
                        .toArray();
                listed = new ListedChunk(place(), ticket, stamps, weight, index -> entry(lines[index]));
            }
            return listed;
        }

        private boolean isWanted(int line) {
            int first = start(line);
            while (first < end(line) && (buffer[first] & 0xff) <= ' ') {
                first++;
            }
            return first < end(line)
                    && (years.equals(Years.ALL) || parser.isWithin(years, buffer, start(line), end(line), decoder));
        }

        private Entry entry(int line) {
            return parser.entry(buffer, start(line), end(line), input.name() + ", line " + (firstLine + line), decoder);
        }

        private int start(int line) {
            return bounds.getInt(2 * line);
        }

        private int end(int line) {
            return bounds.getInt(2 * line + 1);
        }
    }
}
