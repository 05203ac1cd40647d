package edrsr.graph.extract;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.extract.Shard.Section;
import edrsr.graph.register.Entry;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the outcomes of a chunk into a {@link Shard} one by one, so that none of them lives long. */
final class ShardEncoder {
    private final Map<Section, Bytes> sections = new EnumMap<>(Section.class);
    private final Numbered<Target> targets = new Numbered<>();
    private final IntArrayList actOfTarget = new IntArrayList();
    private final Numbered<Target.ActName> acts = new Numbered<>();
    private final Numbered<SourceName> sources = new Numbered<>();
    private final Numbered<Long> links = new Numbered<>();
    private final Bytes ids = new Bytes();
    private final Bytes scratch = new Bytes();
    private int rows;

    private Bytes of(Section section) {
        return sections.computeIfAbsent(section, absent -> new Bytes());
    }

    void add(Outcome outcome) {
        if (outcome instanceof Outcome.Row row) {
            addRow(row);
        } else if (outcome instanceof Outcome.Reject reject) {
            Entry.Rejected entry = reject.entry();
            of(Section.REJECTS)
                    .string(entry.place())
                    .optional(entry.docId())
                    .string(entry.reason())
                    .varint(entry.needsText() ? 1 : 0);
        }
    }

    private void addRow(Outcome.Row row) {
        ids.varint(row.docId());
        of(Section.STAMPS).varint(row.stamp());
        of(Section.METADATA).section(Shard.write(row.metadata(), scratch.clear()));
        Bytes out = of(Section.BODIES)
                .varint(row.text())
                .varint(row.given())
                .varint(row.flags())
                .varint(row.unclear())
                .varint(row.impossible().size());
        row.impossible()
                .forEach(number -> out.varint(acts.indexOf(number.act())).string(number.numbers()));
        out.varint(row.targets().length);
        for (int i = 0; i < row.targets().length; i++) {
            out.varint(indexOf(row.targets()[i])).varint(row.mentions()[i]);
        }
        out.varint(row.uses().size());
        row.uses().forEach(use -> use.write(out));
        CitedCodec.write(row.cited(), name -> sources.count(sources.indexOf(name), rows), out);
        for (CitedRuling ruling : row.cited().rulings()) {
            if (ruling.caseNumber() == null) {
                links.count(links.indexOf(requireNonNull(ruling.registerId())), rows);
            }
        }
        rows++;
    }

    private int indexOf(Target target) {
        int index = targets.indexOf(target);
        if (index == actOfTarget.size()) {
            Integer act = target.act() == null ? null : acts.indexOf(target.act());
            actOfTarget.add(act == null ? -1 : act);
            of(Section.TARGETS).varint(target.type().index()).optional(act).string(target.label());
        }
        if (target.act() != null) {
            acts.count(actOfTarget.getInt(index), rows);
        }
        return index;
    }

    Shard done() {
        of(Section.IDS).varint(rows).raw(ids.array(), 0, ids.length());
        sources.indexes.keySet().stream()
                .flatMap(name -> Stream.ofNullable(name.act()))
                .forEach(acts::indexOf);
        acts.write(act -> CitedCodec.write(act, of(Section.ACTS)));
        sources.write(name -> CitedCodec.write(name, of(Section.SOURCES)));
        links.write(of(Section.LINKS)::varint);
        Bytes out = new Bytes();
        Stream.of(Section.values()).forEach(section -> out.section(of(section)));
        return new Shard(ByteBuffer.allocate(out.length() + Integer.BYTES)
                .put(out.array(), 0, out.length())
                .putInt(Shard.crc(out.array(), out.length()))
                .array());
    }

    /** Numbers the things that rows name, in the order of their first mention, and counts the rows. */
    private static final class Numbered<K> {
        final Object2IntLinkedOpenHashMap<K> indexes = new Object2IntLinkedOpenHashMap<>();
        final IntArrayList rows = new IntArrayList();
        private final IntArrayList lastRow = new IntArrayList();

        int indexOf(K key) {
            int index = indexes.getOrDefault(key, -1);
            if (index < 0) {
                index = indexes.size();
                indexes.put(key, index);
                rows.add(0);
                lastRow.add(-1);
            }
            return index;
        }

        int count(int index, int row) {
            rows.elements()[index] += lastRow.set(index, row) == row ? 0 : 1;
            return index;
        }

        void write(Function<K, Bytes> writer) {
            int index = 0;
            for (K key : indexes.keySet()) {
                writer.apply(key).varint(rows.getInt(index++));
            }
        }
    }
}
