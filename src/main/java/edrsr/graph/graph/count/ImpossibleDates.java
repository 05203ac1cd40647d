package edrsr.graph.graph.count;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.register.ImpossibleDate;
import edrsr.graph.register.Metadata;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Lists the decisions whose dates cannot be true, as they come. */
public final class ImpossibleDates implements Closeable {
    private final Writer out;
    private final RowWriter rows;
    private long count;

    public ImpossibleDates(Path folder) throws IOException {
        out = new OutputStreamWriter(Disk.create(folder.resolve("impossible-dates.csv")), UTF_8);
        rows = RowWriter.Format.CSV.open(List.of("doc_id", "date", "cause_num", "reason"), out);
    }

    public void add(ShardBatch.Decision decision) throws IOException {
        ImpossibleDate fault = decision.fault();
        if (fault != null) {
            Metadata given = decision.row().metadata();
            rows.write(Arrays.asList(decision.row().docId(), given.date(), given.causeNumber(), fault.reason()));
            count++;
        }
    }

    public long count() {
        return count;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            rows.close();
        }
    }
}
