package edrsr.graph.register;

import edrsr.graph.base.parallel.Workers;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bounded part of a source: the unit of work, of resuming and of updating. */
public interface Chunk {

    /** Where it is, for messages: {@code edrsr_fulltext_p_2024, ids from 115998720}. */
    String place();

    /** What it holds now. This is cheap, and reads no text that is not in memory already. */
    State state() throws IOException;

    /** Hands over a result for each record, once and in a fixed order. The text of a record is read only if its result is not recalled. */
    <R> void read(Scanning<R> scan, Workers.Sink<R> results) throws IOException;

    /**
     * A chunk at one moment.
     *
     * @param fingerprint differs whenever a record in it does
     * @param weight its share of the work
     */
    record State(String fingerprint, long weight) {}

    /** Makes results from records. A stamp is a hash that differs whenever a record's text or metadata do. */
    interface Scanning<R> {
        /** For each stamp the result that is known already, or null. The list is the caller's to fill. */
        List<@Nullable R> recall(long[] stamps) throws IOException;

        R scan(long stamp, Entry entry);
    }

    /** By which it can be read again. */
    Ticket ticket();

    /** Whether another machine can read it by its ticket. */
    default boolean isShared() {
        return false;
    }

    /**
     * A chunk's place in its source.
     *
     * @param part the name of its partition, or the place of its file
     * @param first its first id, its first row of Parquet, or its first byte of JSON Lines; in any other file, its first record
     * @param file the address of a Parquet file, which has {@code size} bytes
     * @param documents for files of one decision each, the place of each
     */
    record Ticket(String part, long first, @Nullable URI file, long size, List<String> documents) {
        public Ticket(String part, long first) {
            this(part, first, null, 0, List.of());
        }
    }
}
