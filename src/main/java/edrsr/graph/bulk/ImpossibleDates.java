package edrsr.graph.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.output.RowWriter;
import edrsr.graph.register.ImpossibleDate;
import edrsr.graph.register.Metadata;
import edrsr.graph.storage.Disk;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Lists the decisions whose dates cannot be true, as they come. */
final class ImpossibleDates implements Closeable {
    private final Writer out;
    private final RowWriter rows;
    private long count;

    ImpossibleDates(Path folder) throws IOException {
        out = new OutputStreamWriter(Disk.create(folder.resolve("impossible-dates.csv")), UTF_8);
        rows = RowWriter.Format.CSV.open(List.of("doc_id", "date", "cause_num", "reason"), out);
    }

    void add(ShardBatch.Decision decision) throws IOException {
        ImpossibleDate fault = decision.fault();
        if (fault != null) {
            Metadata given = decision.row().metadata();
            rows.write(Arrays.asList(decision.row().docId(), given.date(), given.causeNumber(), fault.reason()));
            count++;
        }
    }

    long count() {
        return count;
    }

    @Override
    public void close() throws IOException {
        try (out) {
            rows.close();
        }
    }
}
