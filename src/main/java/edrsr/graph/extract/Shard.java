package edrsr.graph.extract;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes of one chunk, as an immutable file of sections. Numbers, strings and sections are as {@link Bytes} writes them:
 *
 * <pre>
 * rejects   each: place, optional doc id, reason, whether it needs a text
 * ids       count, then each row's doc id
 * stamps    each row's
 * metadata  each row's, as a section: optional day since 0001-01-01, filed year, justice kind, form, category and court; own case
 * acts      each: as {@link CitedCodec} has it, and how many rows name it
 * sources   the same
 * links     each id that a row gives with no case
 * targets   each: index of its type, optional index of its act, label
 * bodies    each row's: hashes of its text and of the rest; flags; unclear lists; count of impossible numbers, then each: index of its act, numbers;
 *           count of targets, then each: index, mentions; count of uses, then each as {@link Use} has it;
 *           what else it cites, as {@link CitedCodec} has it
 * </pre>
 *
 * Four bytes of CRC-32C end it. A section is read only when it is asked for. For one thread at a time.
 */
public final class Shard {
    enum Section {
        REJECTS,
        IDS,
        STAMPS,
        METADATA,
        ACTS,
        SOURCES,
        LINKS,
        TARGETS,
        BODIES
    }

    private final byte[] bytes;
    private long @Nullable [] docIds;

    Shard(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The shard in a file, unless that is missing or damaged. */
    public static Optional<Shard> tryRead(Path file) throws IOException {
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

    /** Those of its file, which are not to be changed. */
    public byte[] bytes() {
        return bytes;
    }

    public int checksum() {
        return ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES);
    }

    public List<Entry.Rejected> rejects() {
        List<Entry.Rejected> rejects = new ArrayList<>();
        for (Bytes.Cursor in = open(Section.REJECTS); in.hasMore(); ) {
            String place = text(in);
            long docId = in.varint();
            rejects.add(new Entry.Rejected(place, docId == 0 ? null : docId - 1, text(in), in.count() == 1));
        }
        return rejects;
    }

    public long[] docIds() {
        if (docIds == null) {
            Bytes.Cursor in = open(Section.IDS);
            docIds = numbers(in, in.count());
        }
        return docIds;
    }

    public long[] stamps() {
        return numbers(open(Section.STAMPS), docIds().length);
    }

    /** By their row, the metadata of some decisions. */
    public Map<Integer, Metadata> metadata(LongPredicate isWanted) {
        Map<Integer, Metadata> found = new LinkedHashMap<>();
        Bytes.Cursor in = open(Section.METADATA);
        long[] ids = docIds();
        for (int row = 0; row < ids.length; row++) {
            Bytes.Cursor own = in.section();
            if (isWanted.test(ids[row])) {
                found.put(row, metadata(own));
            }
        }
        return found;
    }

    /** Every act that a row names, with how many rows cite it under that name. */
    public Map<Target.ActName, Integer> acts() {
        return counted(Section.ACTS, CitedCodec::act);
    }

    /** Every other source that a row names, with how many rows do. */
    public Map<SourceName, Integer> sources() {
        return counted(Section.SOURCES, CitedCodec::source);
    }

    /** The ids of the decisions that rows cite with no case. */
    public Map<Long, Integer> links() {
        return counted(Section.LINKS, Bytes.Cursor::varint);
    }

    /** Every target that a row has. */
    public List<Target> targets() {
        return targets(List.copyOf(acts().keySet()));
    }

    /** Rows that cite one target or source share its object. */
    public List<Outcome.Row> rows() {
        List<Target.ActName> acts = List.copyOf(acts().keySet());
        List<Target> all = targets(acts);
        List<SourceName> names = List.copyOf(sources().keySet());
        long[] stamps = stamps();
        Bytes.Cursor metadata = open(Section.METADATA);
        Bytes.Cursor in = open(Section.BODIES);
        List<Outcome.Row> rows = new ArrayList<>(stamps.length);
        for (int i = 0; i < stamps.length; i++) {
            long text = in.varint();
            int given = in.count();
            int flags = in.count();
            int unclear = in.count();
            List<Target.Impossible> impossible = new ArrayList<>(0);
            for (int left = in.count(); left > 0; left--) {
                impossible.add(new Target.Impossible(acts.get(in.count()), text(in)));
            }
            Target[] cited = new Target[in.count()];
            int[] mentions = new int[cited.length];
            for (int t = 0; t < cited.length; t++) {
                cited[t] = all.get(in.count());
                mentions[t] = in.count();
            }
            Use[] uses = new Use[in.count()];
            Arrays.setAll(uses, place -> Use.read(in));
            rows.add(new Outcome.Row(
                    stamps[i],
                    text,
                    given,
                    docIds()[i],
                    metadata(metadata.section()),
                    flags,
                    unclear,
                    impossible,
                    cited,
                    mentions,
                    Arrays.asList(uses),
                    CitedCodec.cited(in, names)));
        }
        return rows;
    }

    private List<Target> targets(List<Target.ActName> acts) {
        List<Target> targets = new ArrayList<>();
        for (Bytes.Cursor in = open(Section.TARGETS); in.hasMore(); ) {
            TargetType type = Schema.TARGET_TYPES.get(in.count());
            Integer act = in.optional();
            targets.add(new Target(type, act == null ? null : acts.get(act), text(in)));
        }
        return targets;
    }

    private <T> Map<T, Integer> counted(Section section, Function<Bytes.Cursor, T> reader) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        for (Bytes.Cursor in = open(section); in.hasMore(); ) {
            counts.put(reader.apply(in), in.count());
        }
        return counts;
    }

    private Bytes.Cursor open(Section section) {
        Bytes.Cursor in = new Bytes.Cursor(bytes);
        for (int before = 0; before < section.ordinal(); before++) {
            in.section();
        }
        return in.section();
    }

    static Bytes write(Metadata metadata, Bytes out) {
        return CitedCodec.write(metadata.date(), out)
                .optional(metadata.filedYear())
                .optional(metadata.justiceKind())
                .optional(metadata.form())
                .optional(metadata.categoryCode())
                .optional(metadata.courtCode())
                .string(metadata.causeNumber());
    }

    private static Metadata metadata(Bytes.Cursor in) {
        return new Metadata(
                CitedCodec.day(in),
                in.optional(),
                in.optional(),
                in.optional(),
                in.optional(),
                in.optional(),
                in.string());
    }

    private static long[] numbers(Bytes.Cursor in, int count) {
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = in.varint();
        }
        return numbers;
    }

    private static String text(Bytes.Cursor in) {
        return requireNonNull(in.string());
    }

    static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
