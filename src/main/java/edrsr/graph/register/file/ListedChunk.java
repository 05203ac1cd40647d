package edrsr.graph.register.file;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chunk whose records are at hand, and can be read by their index. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ListedChunk(String place, Ticket ticket, long[] stamps, long weight, Workers.Step<Integer, Entry> reader)
        implements Chunk {

    @Override
    public State state() {
        return new State(
                stamps.length + ":" + Long.toHexString(Arrays.stream(stamps).reduce(0, Digest::combine)), weight);
    }

    @Override
    public <R> void read(Scanning<R> scan, Workers.Sink<R> results) throws IOException {
        List<@Nullable R> known = scan.recall(stamps);
        for (int i = 0; i < stamps.length; i++) {
            R result = known.get(i);
            results.accept(result != null ? result : scan.scan(stamps[i], reader.apply(i)));
        }
    }
}
