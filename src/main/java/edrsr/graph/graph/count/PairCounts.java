package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CO_CITED;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.LineReader;
import edrsr.graph.graph.naming.Ranks;
import java.io.IOException;
import java.nio.file.Path;

/** The pairs of articles that decisions cite together, and each article's strongest companions among them. */
public final class PairCounts {
    private final Ranks ranks;
    private final CoCitation changes;

    public PairCounts(Ranks ranks, Path scratch, Workers workers) {
        this.ranks = ranks;
        this.changes = new CoCitation(ranks.size(), scratch, workers);
    }

    public void add(Decision decision) throws IOException {
        changes.add(decision.sign(), requireNonNullElse(decision.metadata().year(), 0), decision.ranks());
    }

    public void write(CsvFiles files) throws IOException {
        Companions companions = new Companions(ranks);
        Workers.Sink<PairLines> sink = block -> {
            files.apply(block.patch);
            companions.add(block.recent);
        };
        try (LineReader old = files.oldLines(CO_CITED)) {
            changes.finish(first -> new PairLines(ranks, linesBefore(first + CoCitation.BLOCK, old)), sink);
            // There is no block if no article is left.
            PairLines rest = new PairLines(ranks, linesBefore(Integer.MAX_VALUE, old));
            rest.end();
            sink.accept(rest);
        }
        companions.write(files);
    }

    private Bytes linesBefore(int rank, LineReader old) throws IOException {
        Bytes lines = new Bytes();
        for (; old.hasLine() && ranks.of(old.id()) < rank; old.pass()) {
            old.copyTo(lines);
        }
        return lines;
    }
}
