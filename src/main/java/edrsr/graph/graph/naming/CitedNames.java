package edrsr.graph.graph.naming;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.extract.CitedCodec;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.SourceName;
import edrsr.graph.extract.Target;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every name that the shards use for an act, an article, a source or a linked decision, with counts that add. */
public final class CitedNames {
    private static final String FILE = "names";

    /** The rows that cite an act under a name. */
    final Object2LongOpenHashMap<Target.ActName> actRows = new Object2LongOpenHashMap<>();

    /** The shards that have a target. An act stands here as the target that cites it by number. Cases are too many, and are left out. */
    final Object2LongOpenHashMap<Target> targets = new Object2LongOpenHashMap<>();

    final Object2LongOpenHashMap<SourceName> sourceRows = new Object2LongOpenHashMap<>();
    final Object2LongOpenHashMap<Long> linkRows = new Object2LongOpenHashMap<>();

    /** The names of one shard, which a worker can read. */
    public record OfShard(
            Map<Target.ActName, Integer> acts,
            List<Target> targets,
            Map<SourceName, Integer> sources,
            Map<Long, Integer> links) {
        public OfShard(Shard shard) {
            this(shard.acts(), shard.targets(), shard.sources(), shard.links());
        }
    }

    public CitedNames(CountsFolder folder) throws IOException {
        try (BlockFile.Reader in = folder.reader(FILE)) {
            read(in.next(), actRows, CitedCodec::act);
            read(in.next(), targets, CitedNames::target);
            read(in.next(), sourceRows, CitedCodec::source);
            read(in.next(), linkRows, Bytes.Cursor::varint);
        }
    }

    public void add(int sign, OfShard shard) {
        shard.acts.forEach((act, rows) -> {
            add(actRows, act, sign * (long) rows);
            add(targets, new Target(Schema.LAW_BY_NUMBER, act, ""), sign);
        });
        for (Target target : shard.targets) {
            TargetType.Family family = target.type().family();
            if (family == TargetType.Family.ARTICLE || family == TargetType.Family.NAMED) {
                add(targets, target, sign);
            }
        }
        shard.sources.forEach((name, rows) -> add(sourceRows, name, sign * (long) rows));
        shard.links.forEach((docId, rows) -> add(linkRows, docId, sign * (long) rows));
    }

    /** The ids of the decisions that are cited with no case. */
    public LongSet links() {
        return new LongOpenHashSet(linkRows.keySet());
    }

    /** The targets that have nothing but a name, in the order of those. */
    public List<Target> named() {
        return targets.keySet().stream()
                .filter(target -> target.type().family() == TargetType.Family.NAMED)
                .sorted(Comparator.comparing(Target::label)
                        .thenComparing(target -> target.type().index()))
                .toList();
    }

    public void store(CountsFolder folder) throws IOException {
        try (BlockFile.Writer out = folder.writer(FILE)) {
            out.write(written(actRows, CitedCodec::write));
            out.write(written(targets, CitedNames::write));
            out.write(written(sourceRows, CitedCodec::write));
            out.write(written(linkRows, (docId, bytes) -> bytes.varint(docId)));
        }
    }

    private static <K> void add(Object2LongOpenHashMap<K> counts, K key, long amount) {
        if (counts.addTo(key, amount) == -amount) {
            counts.removeLong(key);
        }
    }

    static <K> void read(Bytes.@Nullable Cursor in, Object2LongOpenHashMap<K> counts, Function<Bytes.Cursor, K> key) {
        counts.ensureCapacity(in == null ? 0 : in.count());
        while (in != null && in.hasMore()) {
            counts.put(key.apply(in), in.varint());
        }
    }

    static <K> Bytes written(Object2LongOpenHashMap<K> counts, BiConsumer<K, Bytes> key) {
        Bytes out = new Bytes().varint(counts.size());
        counts.object2LongEntrySet().fastForEach(count -> {
            key.accept(count.getKey(), out);
            out.varint(count.getLongValue());
        });
        return out;
    }

    private static void write(Target target, Bytes out) {
        out.varint(target.type().index()).varint(target.act() == null ? 0 : 1);
        (target.act() == null ? out : CitedCodec.write(target.act(), out)).string(target.label());
    }

    private static Target target(Bytes.Cursor in) {
        return new Target(
                Schema.TARGET_TYPES.get(in.count()),
                in.count() == 0 ? null : CitedCodec.act(in),
                requireNonNull(in.string()));
    }
}
