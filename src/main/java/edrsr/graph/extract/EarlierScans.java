package edrsr.graph.extract;

import static java.util.stream.Collectors.toCollection;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows that earlier runs scanned, wherever they stand in the source now. It keeps a sample of the stamps of
 * every shard: a chunk that shares a run of records with a shard shares one of them. That is about a byte a decision.
 */
final class EarlierScans {
    /** One stamp in this many is kept, beside each shard's first and last. */
    private static final int SAMPLING = 32;

    private final List<Path> shards;
    private final Predicate<Path> isReadAlike;
    private @Nullable Long2IntOpenHashMap shardBySample;

    /** @param isReadAlike whether a shard was made by the code that reads the source now */
    EarlierScans(List<Path> shards, Predicate<Path> isReadAlike) {
        this.isReadAlike = isReadAlike;
        this.shards = shards;
    }

    /** For each stamp its row, or null. A row that other code has read goes to {@code toConfirm} by its content. */
    List<@Nullable Outcome> recall(long[] stamps, Map<Long, Outcome.Row> toConfirm) throws IOException {
        Long2IntOpenHashMap samples = samples();
        IntSet read = new IntOpenHashSet();
        Long2ObjectOpenHashMap<Outcome> rows = new Long2ObjectOpenHashMap<>();
        LongSet wanted = samples.isEmpty() ? LongSet.of() : new LongOpenHashSet(stamps);
        for (long stamp : stamps) {
            int shard = samples.getOrDefault(stamp, -1);
            if (shard >= 0 && read.add(shard)) {
                for (Outcome.Row row :
                        Shard.tryRead(shards.get(shard)).map(Shard::rows).orElse(List.of())) {
                    if (wanted.contains(row.stamp()) && isReadAlike.test(shards.get(shard))) {
                        rows.put(row.stamp(), row);
                    } else if (wanted.contains(row.stamp())) {
                        toConfirm.put(row.content(), row);
                    }
                }
            }
        }
        return Arrays.stream(stamps).<@Nullable Outcome>mapToObj(rows::get).collect(toCollection(ArrayList::new));
    }

    /** Read when the first chunk turns out to have changed. */
    private synchronized Long2IntOpenHashMap samples() throws IOException {
        if (shardBySample == null) {
            Long2IntOpenHashMap samples = new Long2IntOpenHashMap();
            for (int shard = 0; shard < shards.size(); shard++) {
                long[] stamps =
                        Shard.tryRead(shards.get(shard)).map(Shard::stamps).orElse(new long[0]);
                for (int i = 0; i < stamps.length; i++) {
                    if (stamps[i] % SAMPLING == 0
                            || i == 0
                            || i == stamps.length - 1
                            || stamps.length <= 4 * SAMPLING) {
                        samples.put(stamps[i], shard);
                    }
                }
            }
            shardBySample = samples;
        }
        return shardBySample;
    }
}
