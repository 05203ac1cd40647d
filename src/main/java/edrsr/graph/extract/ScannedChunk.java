package edrsr.graph.extract;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What became of a chunk's records.
 *
 * @param scanned how many had to be scanned, and were not recalled
 */
public record ScannedChunk(List<Outcome.Row> rows, List<Entry.Rejected> rejects, long scanned) {

    /** Reads every record, as on a machine that has no earlier shards. */
    public static ScannedChunk of(Chunk chunk, AuthorityFinder finder) throws IOException {
        return of(chunk, new DecisionScanner(finder), new EarlierScans(List.of(), file -> true));
    }

    static ScannedChunk of(Chunk chunk, DecisionScanner scanner, EarlierScans earlierScans) throws IOException {
        Set<Outcome> recalled = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
        Map<Long, Outcome.Row> toConfirm = new ConcurrentHashMap<>();
        Map<Target, Target> targets = new ConcurrentHashMap<>();
        List<Outcome> outcomes = chunk.read(new Chunk.Scanning<>() {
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
                Outcome outcome = scanner.scan(stamp, entry);
                if (outcome instanceof Outcome.Row row) {
                    // Rows live until their chunk ends. With shared targets the collector has far less to copy.
                    Arrays.setAll(row.targets(), i -> targets.computeIfAbsent(row.targets()[i], first -> first));
                }
                return outcome;
            }
        });
        List<Outcome.Row> rows = new ArrayList<>(outcomes.size());
        List<Entry.Rejected> rejects = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Row row) {
                rows.add(row);
            } else if (outcome instanceof Outcome.Reject reject) {
                rejects.add(reject.entry());
            }
        }

        return new ScannedChunk(
                rows,
                rejects,
                outcomes.stream().filter(outcome -> !recalled.contains(outcome)).count());
    }

    public Shard shard() {
        return Shard.of(rejects, rows);
    }
}
