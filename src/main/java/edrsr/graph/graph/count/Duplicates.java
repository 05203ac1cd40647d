package edrsr.graph.graph.count;

import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.register.Metadata;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/**
 * Picks one of the records that share an id: the latest by date, then by filed year, then by place in the source. Ids are
 * kept in a compressed bitmap, some 17 MB for the whole register; beyond that, memory follows the duplicates.
 */
public final class Duplicates {
    private static final Comparator<Metadata> BY_DATE = Comparator.comparing(
                    (Metadata metadata) -> metadata.dayOfLaw(),
                    Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(Metadata::filedYear, Comparator.nullsFirst(Comparator.naturalOrder()));

    private record Candidate(long place, Metadata metadata) {}

    private final Roaring64NavigableMap seen = new Roaring64NavigableMap(false, false);
    private final LongSet repeated = new LongOpenHashSet();
    private final Long2LongOpenHashMap winners = new Long2LongOpenHashMap();

    public void see(long[] docIds) {
        for (long docId : docIds) {
            if (seen.contains(docId)) {
                repeated.add(docId);
            } else {
                seen.addLong(docId);
            }
        }
    }

    /** After all ids were seen, reads again the shards that hold a repeated one. */
    public void settle(List<Path> shards) throws IOException {
        Long2ObjectOpenHashMap<Candidate> best = new Long2ObjectOpenHashMap<>();
        for (int index = 0; index < shards.size() && !repeated.isEmpty(); index++) {
            Shard shard = Shard.read(shards.get(index));
            List<Outcome.Row> rows =
                    Arrays.stream(shard.docIds()).anyMatch(repeated::contains) ? shard.rows() : List.of();
            for (int row = 0; row < rows.size(); row++) {
                if (repeated.contains(rows.get(row).docId())) {
                    best.merge(
                            rows.get(row).docId(),
                            new Candidate(place(index, row), rows.get(row).metadata()),
                            (earlier, later) ->
                                    BY_DATE.compare(earlier.metadata(), later.metadata()) > 0 ? earlier : later);
                }
            }
        }
        best.long2ObjectEntrySet()
                .forEach(entry ->
                        winners.put(entry.getLongKey(), entry.getValue().place()));
    }

    boolean isLoaded(long docId, int shard, int row) {
        return winners.getOrDefault(docId, place(shard, row)) == place(shard, row);
    }

    private static long place(int shard, int row) {
        return (long) shard << 32 | row;
    }
}
