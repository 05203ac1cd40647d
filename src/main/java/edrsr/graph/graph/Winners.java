package edrsr.graph.graph;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Shard;
import edrsr.graph.register.Metadata;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks one of the records that share an id: the latest by date, then by filed year, then by place in the source. It also finds the
 * case of each decision that is linked to by its id. Memory follows those two kinds of id.
 */
final class Winners {
    private static final Comparator<Metadata> BY_DATE = Comparator.comparing(
                    (Metadata metadata) -> metadata.dayOfLaw(),
                    Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(Metadata::filedYear, Comparator.nullsFirst(Comparator.naturalOrder()));

    private record Candidate(long docId, int shard, int row, Metadata metadata) {}

    private final Long2ObjectOpenHashMap<Candidate> best = new Long2ObjectOpenHashMap<>();
    private final Map<Integer, Set<Integer>> superseded = new HashMap<>();

    Winners(Extraction.Result extraction, LongSet linked, Workers workers) throws IOException {
        LongSet wanted = new LongOpenHashSet(linked);
        wanted.addAll(extraction.ids().repeated());
        workers.map(
                IntStream.range(0, wanted.isEmpty() ? 0 : extraction.shards().size())
                        .boxed()
                        .toList(),
                index -> {
                    Shard shard = Shard.read(extraction.shards().get(index).file());
                    return shard.metadata(wanted::contains).entrySet().stream()
                            .map(row ->
                                    new Candidate(shard.docIds()[row.getKey()], index, row.getKey(), row.getValue()))
                            .toList();
                },
                candidates -> candidates.forEach(this::add));
    }

    /** The rows of a shard that have lost. */
    Set<Integer> superseded(int shard) {
        return superseded.getOrDefault(shard, Set.of());
    }

    @Nullable
    String caseOf(long linked) {
        Candidate winner = best.get(linked);
        return winner == null ? null : winner.metadata.causeNumber();
    }

    private void add(Candidate later) {
        Candidate earlier = best.putIfAbsent(later.docId, later);
        if (earlier != null) {
            boolean stays = BY_DATE.compare(earlier.metadata, later.metadata) > 0;
            Candidate loser = stays ? later : earlier;
            best.put(later.docId, stays ? earlier : later);
            superseded.computeIfAbsent(loser.shard, shard -> new TreeSet<>()).add(loser.row);
        }
    }
}
