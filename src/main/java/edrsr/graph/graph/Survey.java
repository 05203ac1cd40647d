package edrsr.graph.graph;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.graph.count.Decision;
import edrsr.graph.graph.count.Resolving;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.count.ShardBatch;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.graph.naming.CitedNames;
import edrsr.graph.graph.naming.JoinedSources;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.naming.Ranks;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import edrsr.graph.register.ImpossibleDate;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a fold has to do: the names and their nodes, which shards stay as they were counted, and which rows of the others only
 * moved. A shard that is still there is counted again if it loses or regains a row, a name of its has flipped, or a date has come true.
 */
final class Survey {
    /** The most rows of changed shards that are matched in memory. Beyond it, counting from nothing is no slower. */
    private static final long MOST_MATCHED = 1 << 23;

    /** A shard of this extraction, with its account if it stays as it was counted. */
    record Planned(
            Extraction.Stored shard,
            Set<Integer> superseded,
            @Nullable ShardAccount kept) {}

    final CitedNames names;
    final CitedLegislation legislation;
    final JoinedSources sources;
    final Naming naming;
    final Ranks ranks;

    /** In the order of their lines. */
    final List<Planned> plan = new ArrayList<>();

    /** The old shards that do not stay. */
    final Set<ShardAccount> leaving = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Fold.Given given;
    private final Ledger earlier;
    private final Naming earlierNaming;
    private final Naming.Flipped flipped;

    /** The rows that stand both in a shard which leaves and in one which comes. */
    private final LongSet moved = new LongOpenHashSet();

    Survey(Fold.Given given, Ledger earlier, CountsFolder folder) throws IOException {
        this.given = given;
        this.earlier = earlier;
        List<Extraction.Stored> shards = given.extraction().shards();
        Map<Integer, ShardAccount> same = match(shards);
        names = new CitedNames(folder);
        workers().map(List.copyOf(leaving), gone -> new CitedNames.OfShard(read(gone)), gone -> names.add(-1, gone));
        workers()
                .map(
                        IntStream.range(0, shards.size())
                                .filter(i -> !same.containsKey(i))
                                .mapToObj(shards::get)
                                .toList(),
                        added -> new CitedNames.OfShard(Shard.read(added.file())),
                        added -> names.add(1, added));
        Winners winners = new Winners(given.extraction(), names.links(), workers());
        legislation = new CitedLegislation(names, given.catalog(), given.lawKeys());
        sources = new JoinedSources(names, legislation, given.catalog());
        naming = new Naming(names, legislation, sources, winners::caseOf);
        ranks = new Ranks(legislation, naming);
        earlierNaming = new Naming(folder);
        flipped = folder.earlier() == null ? Naming.Flipped.NONE : naming.flippedFrom(earlierNaming);
        workers()
                .map(
                        IntStream.range(0, shards.size())
                                .mapToObj(i -> shards.size() - 1 - i)
                                .toList(),
                        i -> new Planned(
                                shards.get(i),
                                winners.superseded(i),
                                stays(same.get(i), winners.superseded(i)) ? same.get(i) : null),
                        plan::add);
        leaving.addAll(earlier.shards());
        plan.forEach(planned -> leaving.remove(planned.kept));
        findMoved();
    }

    /** The decisions of an old shard that are to be taken away, as they were counted. */
    List<Decision> gone(ShardAccount account) throws IOException {
        Resolving resolving = new Resolving(earlierNaming, ranks, earlier.today());
        List<Outcome.Row> rows = read(account).rows();
        return IntStream.range(0, rows.size())
                .filter(row -> !account.superseded().contains(row))
                .mapToObj(rows::get)
                .filter(row -> !isCounted(row))
                .map(row -> resolving.decision(-1, row))
                .toList();
    }

    ShardBatch batch(Planned planned) throws IOException {
        return new ShardBatch(
                planned.shard, planned.superseded, new Resolving(naming, ranks, given.today()), this::isCounted);
    }

    /** Whether the stored counts have a row just as this extraction would count it. */
    private boolean isCounted(Outcome.Row row) {
        return moved.contains(identity(row.docId(), row.stamp()))
                && !flipped.isIn(row)
                && ImpossibleDate.of(row.metadata(), earlier.today())
                        == ImpossibleDate.of(row.metadata(), given.today());
    }

    /** Pairs the shards with their old selves, as far as those are in the same order. The other old ones leave. */
    private Map<Integer, ShardAccount> match(List<Extraction.Stored> shards) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, earlier.shards().size())
                .forEach(i -> places.put(
                        earlier.shards().get(i).file() + earlier.shards().get(i).checksum(), i));
        Map<Integer, ShardAccount> same = new HashMap<>();
        int last = -1;
        for (int i = shards.size() - 1; i >= 0; i--) {
            int place = places.getOrDefault(
                    String.valueOf(shards.get(i).file().getFileName())
                            + shards.get(i).checksum(),
                    -1);
            if (place > last) {
                same.put(i, earlier.shards().get(place));
                last = place;
            }
        }
        leaving.addAll(earlier.shards());
        same.values().forEach(leaving::remove);
        requireFew();
        return same;
    }

    private boolean stays(@Nullable ShardAccount account, Set<Integer> superseded) throws IOException {
        return account != null
                && account.superseded().equals(superseded)
                && (account.due() == null || account.due().isAfter(given.today()))
                && (flipped.equals(Naming.Flipped.NONE) || !flipped.isIn(read(account)));
    }

    private void findMoved() throws IOException {
        requireFew();
        LongSet left = new LongOpenHashSet();
        workers().map(List.copyOf(leaving), account -> identities(read(account), account.superseded()), left::addAll);
        workers()
                .map(
                        plan.stream()
                                .filter(planned -> planned.kept == null && !left.isEmpty())
                                .toList(),
                        planned -> identities(Shard.read(planned.shard.file()), planned.superseded),
                        come -> come.longStream().filter(left::contains).forEach(moved::add));
    }

    private void requireFew() {
        if (leaving.stream().mapToLong(ShardAccount::loaded).sum() > MOST_MATCHED) {
            throw new Recount("many chunks have changed");
        }
    }

    private static LongList identities(Shard shard, Set<Integer> superseded) {
        long[] stamps = shard.stamps();
        return LongArrayList.wrap(IntStream.range(0, stamps.length)
                .filter(row -> !superseded.contains(row))
                .mapToLong(row -> identity(shard.docIds()[row], stamps[row]))
                .toArray());
    }

    private static long identity(long docId, long stamp) {
        return Digest.combine(stamp, docId);
    }

    private Shard read(ShardAccount account) throws IOException {
        return Shard.tryRead(given.workspace().shards().resolve(account.file()))
                .filter(shard -> shard.checksum() == account.checksum())
                .orElseThrow(() -> new Recount("a shard of the last extraction is gone"));
    }

    private Workers workers() {
        return given.workers();
    }
}
