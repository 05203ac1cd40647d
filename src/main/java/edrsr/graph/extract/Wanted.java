package edrsr.graph.extract;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.citation.grammar.CaseNumber;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArraySet;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;

/**
 * The decisions that some rows point at, so that only those are joined with them.
 *
 * @param cases the {@linkplain #hash hashes} of the cases that are cited as precedents or decided on appeal
 * @param docIds the ids that are given with no case
 */
public record Wanted(IntSet cases, LongSet docIds) {
    /** All hashes together take 32 MB. */
    private static final int BITS = 28;

    /** The same for every spelling of a number. */
    public static int hash(String caseNumber) {
        return HashCommon.murmurHash3(CaseNumber.core(caseNumber).hashCode()) >>> (Integer.SIZE - BITS);
    }

    static Wanted by(List<Outcome.Row> rows) {
        Wanted wanted = new Wanted(new IntLinkedOpenHashSet(), new LongLinkedOpenHashSet());
        for (Outcome.Row row : rows) {
            String own = row.metadata().causeNumber();
            if (own != null && row.cited().outcome() != null) {
                wanted.cases.add(hash(own));
            }
            for (CitedRuling ruling : row.cited().rulings()) {
                if (ruling.caseNumber() != null) {
                    wanted.cases.add(hash(ruling.caseNumber()));
                } else {
                    wanted.docIds.add((long) requireNonNull(ruling.registerId()));
                }
            }
        }
        return wanted;
    }

    void write(Bytes out) {
        out.varint(cases.size());
        cases.forEach(out::varint);
        out.varint(docIds.size());
        docIds.forEach(out::varint);
    }

    static Wanted read(Bytes.Cursor in) {
        int[] cases = new int[in.count()];
        Arrays.setAll(cases, i -> in.count());
        long[] docIds = new long[in.count()];
        Arrays.setAll(docIds, i -> in.varint());
        return new Wanted(IntArraySet.ofUnchecked(cases), LongArraySet.ofUnchecked(docIds));
    }
}
