package edrsr.graph.extract;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of one chunk, as an immutable file. Numbers and strings are as {@link Bytes} writes them:
 *
 * <pre>
 * rejects  count, then each: place, optional doc id, reason, whether it needs a text
 * heads    count, then each row's: stamp, doc id
 * acts     count, then each: key, name, number, how many rows name it
 * targets  count, then each: index of its type, optional index of its act, label
 * sources  count, then each: as {@link CitedCodec} has it, and how many rows name it
 * wanted   count and hashes of cases, count and ids of decisions
 * bodies   each row's: optional day since 0001-01-01, filed year, justice kind, form, category and court;
 *          own case; flags; unclear lists; count of impossible numbers, then each: index of its act, numbers;
 *          count of targets, then each: index, mentions; what else it cites, as {@link CitedCodec} has it
 * </pre>
 *
 * Four bytes of CRC-32C end it. Sections are read in order and only as far as they are asked for.
 */
public final class Shard {

    private final Bytes.Cursor in;
    private final List<Entry.Rejected> rejects = new ArrayList<>();
    private final long[] stamps;
    private final long[] docIds;
    private final List<Target.ActName> acts = new ArrayList<>();
    private final Map<Target.ActName, Integer> rowsNaming = new LinkedHashMap<>();
    private @Nullable List<Target> targets;
    private final Map<SourceName, Integer> sources = new LinkedHashMap<>();
    private @Nullable Wanted wanted;

    private Shard(byte[] bytes) {
        in = new Bytes.Cursor(bytes);
        for (int left = in.count(); left > 0; left--) {
            String place = text();
            long docId = in.varint();
            rejects.add(new Entry.Rejected(place, docId == 0 ? null : docId - 1, text(), in.count() == 1));
        }
        stamps = new long[in.count()];
        docIds = new long[stamps.length];
        for (int i = 0; i < stamps.length; i++) {
            stamps[i] = in.varint();
            docIds[i] = in.varint();
        }
    }

    /** The shard in a file, unless that is missing or damaged. */
    static Optional<Shard> tryRead(Path file) throws IOException {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        int length = bytes.length - Integer.BYTES;
        return length > 0 && crc(bytes, length) == ByteBuffer.wrap(bytes).getInt(length)
                ? Optional.of(new Shard(bytes))
                : Optional.empty();
    }

    public static Shard read(Path file) throws IOException {
        return tryRead(file)
                .orElseThrow(() -> new FailureException(
                        "The shard " + file + " is damaged or missing. The same command makes it again."));
    }

    static byte[] encode(List<Entry.Rejected> rejects, List<Outcome.Row> rows) {
        Bytes out = new Bytes().varint(rejects.size());
        rejects.forEach(reject -> out.string(reject.place())
                .optional(reject.docId())
                .string(reject.reason())
                .varint(reject.needsText() ? 1 : 0));
        out.varint(rows.size());
        rows.forEach(row -> out.varint(row.stamp()).varint(row.docId()));
        Object2IntLinkedOpenHashMap<Target> targets = new Object2IntLinkedOpenHashMap<>();
        Object2IntLinkedOpenHashMap<Target.ActName> acts = new Object2IntLinkedOpenHashMap<>();
        Bytes bodies = new Bytes();
        Object2IntLinkedOpenHashMap<SourceName> names = new Object2IntLinkedOpenHashMap<>();
        Map<SourceName, Integer> rowsCiting = new HashMap<>();
        for (Outcome.Row row : rows) {
            writeBody(row, targets, acts, bodies);
            CitedCodec.write(row.cited(), name -> indexOf(name, names), bodies);
            row.cited().sources().keySet().forEach(name -> rowsCiting.merge(name, 1, Integer::sum));
        }
        Bytes sources = new Bytes().varint(names.size());
        for (SourceName name : names.keySet()) {
            CitedCodec.write(name, name.act() == null ? null : indexOf(name.act(), acts), sources);
            sources.varint(rowsCiting.getOrDefault(name, 0));
        }
        writeTargets(targets.keySet(), acts, rowsNaming(rows), out);
        Wanted.by(rows).write(out.raw(sources.array(), 0, sources.length()));
        out.raw(bodies.array(), 0, bodies.length());
        out.raw(
                ByteBuffer.allocate(Integer.BYTES)
                        .putInt(crc(out.array(), out.length()))
                        .array(),
                0,
                Integer.BYTES);
        return Arrays.copyOf(out.array(), out.length());
    }

    public List<Entry.Rejected> rejects() {
        return rejects;
    }

    long[] stamps() {
        return stamps;
    }

    public long[] docIds() {
        return docIds;
    }

    /** Every target that a row has. Rows refer to these very objects. */
    public List<Target> targets() {
        if (targets == null) {
            for (int left = in.count(); left > 0; left--) {
                Target.ActName act = new Target.ActName(text(), text(), in.string());
                acts.add(act);
                rowsNaming.put(act, in.count());
            }
            targets = new ArrayList<>();
            for (int left = in.count(); left > 0; left--) {
                TargetType type = Schema.TARGET_TYPES.get(in.count());
                Integer act = in.optional();
                targets.add(new Target(type, act == null ? null : acts.get(act), text()));
            }
            for (int left = in.count(); left > 0; left--) {
                sources.put(CitedCodec.source(in, acts), in.count());
            }
            wanted = Wanted.read(in);
        }
        return targets;
    }

    /** Every act that a row names, with how many rows cite it under that name. */
    public Map<Target.ActName, Integer> acts() {
        targets();
        return rowsNaming;
    }

    /** Every other source that a row names, with how many rows do. Rows refer to these very objects. */
    public Map<SourceName, Integer> sources() {
        targets();
        return sources;
    }

    public Wanted wanted() {
        targets();
        return requireNonNull(wanted);
    }

    /** The rows. They can be read once. */
    public List<Outcome.Row> rows() {
        List<Target> all = targets();
        List<SourceName> names = List.copyOf(sources.keySet());
        List<Outcome.Row> rows = new ArrayList<>(stamps.length);
        for (int i = 0; i < stamps.length; i++) {

            Metadata metadata = new Metadata(
                    CitedCodec.day(in),
                    in.optional(),
                    in.optional(),
                    in.optional(),
                    in.optional(),
                    in.optional(),
                    in.string());
            int flags = in.count();
            int unclear = in.count();
            List<Target.Impossible> impossible = new ArrayList<>(0);
            for (int left = in.count(); left > 0; left--) {
                impossible.add(new Target.Impossible(acts.get(in.count()), text()));
            }
            Target[] cited = new Target[in.count()];
            int[] mentions = new int[cited.length];
            for (int t = 0; t < cited.length; t++) {
                cited[t] = all.get(in.count());
                mentions[t] = in.count();
            }
            rows.add(new Outcome.Row(
                    stamps[i],
                    docIds[i],
                    metadata,
                    flags,
                    unclear,
                    impossible,
                    cited,
                    mentions,
                    CitedCodec.cited(in, names)));
        }
        return rows;
    }

    private static void writeBody(
            Outcome.Row row,
            Object2IntLinkedOpenHashMap<Target> targets,
            Object2IntLinkedOpenHashMap<Target.ActName> acts,
            Bytes out) {
        Metadata metadata = row.metadata();
        CitedCodec.write(metadata.date(), out)
                .optional(metadata.filedYear())
                .optional(metadata.justiceKind())
                .optional(metadata.form())
                .optional(metadata.categoryCode())
                .optional(metadata.courtCode())
                .string(metadata.causeNumber());
        out.varint(row.flags()).varint(row.unclear()).varint(row.impossible().size());
        row.impossible()
                .forEach(number -> out.varint(indexOf(number.act(), acts)).string(number.numbers()));
        out.varint(row.targets().length);
        for (int i = 0; i < row.targets().length; i++) {
            out.varint(indexOf(row.targets()[i], targets)).varint(row.mentions()[i]);
        }
    }

    private static void writeTargets(
            Set<Target> targets,
            Object2IntLinkedOpenHashMap<Target.ActName> acts,
            Map<Target.ActName, Integer> rowsNaming,
            Bytes out) {
        Bytes section = new Bytes().varint(targets.size());
        for (Target target : targets) {
            Target.ActName act = target.act();
            section.varint(target.type().index())
                    .optional(act == null ? null : indexOf(act, acts))
                    .string(target.label());
        }
        out.varint(acts.size());
        acts.keySet()
                .forEach(act -> out.string(act.key())
                        .string(act.name())
                        .string(act.number())
                        .varint(rowsNaming.getOrDefault(act, 0)));
        out.raw(section.array(), 0, section.length());
    }

    private static Map<Target.ActName, Integer> rowsNaming(List<Outcome.Row> rows) {
        Map<Target.ActName, Integer> counts = new HashMap<>();
        List<Target.ActName> seen = new ArrayList<>();
        for (Outcome.Row row : rows) {
            seen.clear();
            for (Target target : row.targets()) {
                Target.ActName act = target.act();
                if (act != null && !seen.contains(act)) {
                    seen.add(act);
                    counts.merge(act, 1, Integer::sum);
                }
            }
        }
        return counts;
    }

    private static <K> int indexOf(K key, Object2IntLinkedOpenHashMap<K> indexes) {
        int index = indexes.getOrDefault(key, -1);
        if (index < 0) {
            index = indexes.size();
            indexes.put(key, index);
        }
        return index;
    }

    private String text() {
        return requireNonNull(in.string());
    }

    private static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
