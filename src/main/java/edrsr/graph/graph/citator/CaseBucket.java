package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.csv.Patch;
import edrsr.graph.schema.GraphTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings one bucket of cases up to date. A group that no decision has touched is copied, with its lines, and the others are joined again.
 *
 * <p>The stored bucket has, for each group in rising order: the group; the length of its lines in each of {@link CaseGroup#TABLES};
 * its precedents, linked and ambiguous ones, reviews and linked ones; and a section with a section for each {@link CaseRecord}.
 */
final class CaseBucket {
    private record Step(int group, int sign, CaseRecord record) {}

    final Bytes stored = new Bytes();
    final IdentityHashMap<GraphTable, Patch> patches = new IdentityHashMap<>();
    final List<LeadingRulings.Lead> leads = new ArrayList<>();
    Manifest.Citator counts = Manifest.Citator.NONE;

    private final Patch[] inOrder = CaseGroup.TABLES.stream().map(Patch::new).toArray(Patch[]::new);
    private final CourtList courts;
    private final Bytes scratch = new Bytes();

    /** @param changes each a group, 1 for a record that is added or 0, and the record as a section */
    CaseBucket(Bytes.Cursor old, Bytes.Cursor changes, CourtList courts) {
        this.courts = courts;
        IntStream.range(0, inOrder.length).forEach(i -> patches.put(CaseGroup.TABLES.get(i), inOrder[i]));
        List<Step> steps = new ArrayList<>();
        while (changes.hasMore()) {
            steps.add(new Step(
                    changes.count(),
                    2 * changes.count() - 1,
                    new CaseRecord(changes.section().rest())));
        }
        steps.sort(Comparator.comparingInt(Step::group));
        int known = nextGroup(old);
        for (int from = 0, to = 0; from < steps.size(); from = to) {
            int group = steps.get(from).group;
            while (to < steps.size() && steps.get(to).group == group) {
                to++;
            }
            for (; known < group; known = nextGroup(old)) {
                keep(known, old);
            }
            join(group, known == group ? drop(old) : new ArrayList<>(), steps.subList(from, to));
            known = known == group ? nextGroup(old) : known;
        }
        for (; known != Integer.MAX_VALUE; known = nextGroup(old)) {
            keep(known, old);
        }
    }

    private static int nextGroup(Bytes.Cursor old) {
        return old.hasMore() ? old.count() : Integer.MAX_VALUE;
    }

    private void keep(int group, Bytes.Cursor old) {
        stored.varint(group);
        for (Patch patch : inOrder) {
            long length = old.varint();
            patch.keep(length);
            stored.varint(length);
        }
        add(countsIn(old));
        old.section().copyTo(stored);
    }

    /** Returns its records. */
    private List<CaseRecord> drop(Bytes.Cursor old) {
        for (Patch patch : inOrder) {
            patch.drop(old.varint());
        }
        countsIn(old);
        List<CaseRecord> records = new ArrayList<>();
        for (Bytes.Cursor in = old.section(); in.hasMore(); ) {
            records.add(new CaseRecord(in.section().rest()));
        }
        return records;
    }

    private void join(int group, List<CaseRecord> records, List<Step> steps) {
        if (!records.isEmpty()) {
            records.removeAll(steps.stream()
                    .filter(step -> step.sign < 0)
                    .map(Step::record)
                    .collect(toSet()));
        }
        for (Step step : steps) {
            if (step.sign > 0) {
                records.add(step.record);
            }
        }
        if (records.isEmpty()) {
            return;
        }
        Collections.sort(records);
        CaseGroup cases = new CaseGroup(group, table -> requireNonNull(patches.get(table)).lines);
        scratch.clear();
        for (CaseRecord record : records) {
            record.addTo(cases, courts);
            scratch.section(record.bytes);
        }
        int[] before = new int[inOrder.length];
        Arrays.setAll(before, i -> inOrder[i].lines.length());
        Manifest.Citator own = cases.write(leads);
        stored.varint(group);
        for (int i = 0; i < inOrder.length; i++) {
            stored.varint(inOrder[i].lines.length() - (long) before[i]);
        }
        add(own);
        stored.section(scratch);
    }

    private void add(Manifest.Citator own) {
        stored.varint(own.precedents())
                .varint(own.linked())
                .varint(own.ambiguous())
                .varint(own.reviews())
                .varint(own.linkedReviews());
        counts = counts.plus(own);
    }

    private static Manifest.Citator countsIn(Bytes.Cursor old) {
        return new Manifest.Citator(old.varint(), old.varint(), old.varint(), 0, old.varint(), old.varint());
    }
}
