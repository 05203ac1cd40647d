package edrsr.graph.graph.csv;

import edrsr.graph.schema.GraphTable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;

/** What becomes of a stretch of a table's old file: which bytes stay, which go, and the new lines between them. */
public final class Patch {
    public final CsvLines lines;

    /** In threes: bytes kept, bytes dropped after them, and where the lines that come then end. */
    private final LongArrayList steps = new LongArrayList();

    private long kept;
    private long dropped;
    private int written;

    public Patch(GraphTable table) {
        lines = new CsvLines(table);
    }

    public Patch keep(long bytes) {
        if (bytes > 0 && (dropped > 0 || lines.length() > written)) {
            endStep();
        }
        kept += bytes;
        return this;
    }

    public Patch drop(long bytes) {
        dropped += bytes;
        return this;
    }

    void applyTo(CsvFile file) throws IOException {
        endStep();
        int from = 0;
        for (int i = 0; i < steps.size(); ) {
            file.keep(steps.getLong(i++));
            file.drop(steps.getLong(i++));
            int to = (int) steps.getLong(i++);
            file.write(lines.bytes().array(), from, to);
            from = to;
        }
        file.count(lines.clear());
    }

    private void endStep() {
        written = lines.length();
        steps.add(kept);
        steps.add(dropped);
        steps.add(written);
        kept = 0;
        dropped = 0;
    }
}
