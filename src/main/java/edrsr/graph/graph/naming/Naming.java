package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.extract.CitedCodec;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.SourceName;
import edrsr.graph.extract.Target;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which node each name means in one extraction. A node's id is made from its key, so it is the same in every extraction. */
public final class Naming {
    private static final String FILE = "naming";

    /** Of 300,000 keys, one pair has the same hash in every other corpus. The later key then takes the next free id. */
    private static final long IDS = 100_000_000_000L;

    /** For each key that the finder gave to a law which the catalog lacks, its key in the graph. */
    private final Map<String, String> lawKeys = new TreeMap<>();

    private final Object2LongOpenHashMap<SourceName> sourceIds = new Object2LongOpenHashMap<>();
    private final Object2LongOpenHashMap<String> displaced = new Object2LongOpenHashMap<>();
    private final Map<Long, String> linkedCases = new HashMap<>();
    private final LongSet links = new LongOpenHashSet();

    /** That of the last extraction. */
    public Naming(CountsFolder folder) throws IOException {
        try (BlockFile.Reader in = folder.reader(FILE)) {
            CitedNames.read(in.next(), sourceIds, CitedCodec::source);
            CitedNames.read(in.next(), displaced, Naming::text);
            for (Bytes.Cursor laws = in.next(); laws != null && laws.hasMore(); ) {
                lawKeys.put(text(laws), text(laws));
            }
            in.forEachRecord(link -> addLink(link.varint(), link.string()));
        }
    }

    /** @param caseOf the case of a decision that is linked to, or null */
    public Naming(
            CitedNames names,
            CitedLegislation legislation,
            JoinedSources sources,
            Function<Long, @Nullable String> caseOf) {
        lawKeys.putAll(legislation.lawKeys);
        LongSet taken = new LongOpenHashSet();
        Stream.of(
                        legislation.keys(),
                        sources.byKey.keySet().stream(),
                        names.named().stream().map(Target::label))
                .flatMap(keys -> keys)
                .forEach(key -> {
                    long id = hash(key);
                    while (!taken.add(id)) {
                        displaced.put(key, ++id);
                    }
                });
        sources.byKey.forEach((key, source) -> source.spellings.keySet().forEach(name -> sourceIds.put(name, id(key))));
        names.linkRows.keySet().forEach(docId -> addLink(docId, caseOf.apply(docId)));
    }

    public long id(String key) {
        return displaced.isEmpty() ? hash(key) : displaced.getOrDefault(key, hash(key));
    }

    public long actId(Target.ActName act) {
        return id(keyOf(act));
    }

    public long articleId(Target target) {
        return id(CitedLegislation.key(keyOf(requireNonNull(target.act())), target.label()));
    }

    public long sourceId(SourceName name) {
        return sourceIds.getLong(name);
    }

    /** Null if the corpus lacks that decision, or its case. */
    public @Nullable String caseOf(long linkedDocId) {
        return linkedCases.get(linkedDocId);
    }

    public Map<String, String> lawKeys() {
        return lawKeys;
    }

    /** The names that meant another node in an earlier naming. */
    public Flipped flippedFrom(Naming earlier) {
        if (earlier.displaced.keySet().stream().anyMatch(key -> id(key) != earlier.id(key))
                || displaced.keySet().stream().anyMatch(key -> id(key) != earlier.id(key))) {
            throw new Recount("a new key has the hash of another");
        }
        return new Flipped(
                lawKeys.keySet().stream()
                        .filter(key -> earlier.lawKeys.containsKey(key)
                                && !Objects.equals(lawKeys.get(key), earlier.lawKeys.get(key)))
                        .collect(toSet()),
                sourceIds.keySet().stream()
                        .filter(name -> earlier.sourceIds.getOrDefault(name, sourceId(name)) != sourceId(name))
                        .collect(toSet()),
                links.longStream()
                        .filter(docId ->
                                earlier.links.contains(docId) && !Objects.equals(caseOf(docId), earlier.caseOf(docId)))
                        .boxed()
                        .collect(toSet()));
    }

    /** The keys of acts, the sources and the linked decisions that now mean another node. */
    public record Flipped(Set<String> acts, Set<SourceName> sources, Set<Long> links) {
        public static final Flipped NONE = new Flipped(Set.of(), Set.of(), Set.of());

        public boolean isIn(Shard shard) {
            return (!acts.isEmpty() && shard.acts().keySet().stream().anyMatch(act -> acts.contains(act.key())))
                    || (!sources.isEmpty() && shard.sources().keySet().stream().anyMatch(sources::contains))
                    || (!links.isEmpty() && shard.links().keySet().stream().anyMatch(links::contains));
        }

        public boolean isIn(Outcome.Row row) {
            return (!acts.isEmpty()
                            && Stream.of(row.targets())
                                    .anyMatch(target -> target.act() != null
                                            && acts.contains(target.act().key())))
                    || (!sources.isEmpty()
                            && row.cited().sources().keySet().stream().anyMatch(sources::contains))
                    || (!links.isEmpty()
                            && row.cited().rulings().stream()
                                    .anyMatch(
                                            cited -> cited.caseNumber() == null && links.contains(cited.registerId())));
        }
    }

    public void store(CountsFolder folder) throws IOException {
        try (BlockFile.Writer out = folder.writer(FILE)) {
            out.write(CitedNames.written(sourceIds, CitedCodec::write));
            out.write(CitedNames.written(displaced, (key, bytes) -> bytes.string(key)));
            Bytes laws = new Bytes();
            lawKeys.forEach((found, key) -> laws.string(found).string(key));
            out.write(laws);
            for (long docId : links.toLongArray()) {
                out.record().varint(docId).string(caseOf(docId));
            }
        }
    }

    private void addLink(long docId, @Nullable String number) {
        links.add(docId);
        if (number != null) {
            linkedCases.put(docId, number);
        }
    }

    private String keyOf(Target.ActName act) {
        return lawKeys.getOrDefault(act.key(), act.key());
    }

    private static long hash(String key) {
        return Math.floorMod(Digest.stamp(key), IDS);
    }

    private static String text(Bytes.Cursor in) {
        return requireNonNull(in.string());
    }
}
