package edrsr.graph.extract;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.mutable.MutableLong;
import org.jspecify.annotations.Nullable;

/**
 * What became of a chunk's records.
 *
 * @param scanned how many had to be scanned, and were not recalled
 */
public record ScannedChunk(Shard shard, long scanned) {

    /** Reads every record, as on a machine that has no earlier shards. */
    public static ScannedChunk of(Chunk chunk, AuthorityFinder finder) throws IOException {
        return of(chunk, new DecisionScanner(finder), new EarlierScans(List.of(), file -> true));
    }

    static ScannedChunk of(Chunk chunk, DecisionScanner scanner, EarlierScans earlierScans) throws IOException {
        Set<Outcome> recalled = new ReferenceOpenHashSet<>();
        Map<Long, Outcome.Row> toConfirm = new HashMap<>();
        Chunk.Scanning<Outcome> scanning = new Chunk.Scanning<>() {
            @Override
            public List<@Nullable Outcome> recall(long[] stamps) throws IOException {
                List<@Nullable Outcome> known = earlierScans.recall(stamps, toConfirm);
                known.stream().filter(Objects::nonNull).forEach(recalled::add);
                return known;
            }

            @Override
            public Outcome scan(long stamp, Entry entry) {
                Outcome.Row same = !toConfirm.isEmpty() && entry instanceof Entry.Decision decision
                        ? toConfirm.get(DecisionScanner.contentOf(decision))
                        : null;
                if (same != null) {
                    Outcome confirmed = same.stamped(stamp);
                    recalled.add(confirmed);
                    return confirmed;
                }
                return scanner.scan(stamp, entry);
            }
        };
        ShardEncoder encoder = new ShardEncoder();
        MutableLong scanned = new MutableLong();
        chunk.read(scanning, outcome -> {
            encoder.add(outcome);
            scanned.add(recalled.isEmpty() || !recalled.contains(outcome) ? 1 : 0);
        });
        return new ScannedChunk(encoder.done(), scanned.longValue());
    }
}
