package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.graph.count.Decision;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.csv.Patch;
import edrsr.graph.graph.naming.Ranks;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.register.Lookups;
import edrsr.graph.schema.GraphTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;

/**
 * Cases, rulings and appeals, of which there are too many to hold. Each decision's records are spilled by the hash of their case, and
 * each bucket is then added to its stored self. So memory follows one bucket, and the work follows the cases that were touched.
 */
public final class Cases {
    /** The tables that it patches. */
    public static final List<GraphTable> TABLES = CaseGroup.TABLES;

    private static final String FILE = "cases";

    private record Stored(int bucket, Bytes.Cursor old) {}

    private final CountsFolder folder;
    private final Buckets changes;
    private final CourtList courts;
    private final BitSet touched = new BitSet();
    private final Bytes scratch = new Bytes();

    public Cases(CountsFolder folder, Path scratch, Lookups lookups) {
        this.folder = folder;
        this.changes = new Buckets(scratch.resolve(FILE));
        this.courts = new CourtList(lookups);
    }

    public void add(Decision decision) throws IOException {
        CaseRecord.write(
                decision,
                decision.rulings().isEmpty()
                        ? 0
                        : courts.instanceOf(decision.metadata().courtCode()),
                scratch,
                (number, record) -> {
                    int group = CaseGroup.of(number);
                    touched.set(group);
                    changes.of(group)
                            .varint(group)
                            .varint(decision.sign() > 0 ? 1 : 0)
                            .section(record);
                });
    }

    public Manifest.Citator write(Ranks ranks, Workers workers, CsvFiles files) throws IOException {
        List<Manifest.Citator> counts = new ArrayList<>();
        LeadingRulings leading = new LeadingRulings(folder, ruling -> !touched.get(CaseGroup.ofNode(ruling)));
        Iterator<Integer> buckets = Buckets.ALL.iterator();
        try (BlockFile.Reader in = folder.reader(FILE);
                BlockFile.Writer out = folder.writer(FILE)) {
            workers.map(
                    () -> buckets.hasNext()
                            ? new Stored(buckets.next(), requireNonNullElse(in.next(), new Bytes.Cursor(new byte[0])))
                            : null,
                    stored -> new CaseBucket(stored.old, changes.read(stored.bucket), courts),
                    bucket -> {
                        for (Patch patch : bucket.patches.values()) {
                            files.apply(patch);
                        }
                        out.write(bucket.stored);
                        bucket.leads.forEach(leading::offer);
                        counts.add(bucket.counts);
                    });
        }
        leading.write(ranks, files);
        return counts.stream().reduce(Manifest.Citator.NONE, Manifest.Citator::plus);
    }
}
