package edrsr.graph.extract;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Brings a store's shards up to date with a source. A first run, a resumed one and an update are all this. */
public final class Extraction {

    /** The records that are not loaded, by cause. */
    public record Rejected(long malformed, long overloadPages, long withoutText) {
        public long total() {
            return malformed + overloadPages + withoutText;
        }
    }

    /**
     * A finished extraction.
     *
     * @param shards in the order of the source
     * @param scanned how many records had to be read this time
     */
    public record Result(List<Path> shards, long read, long scanned, Rejected rejected) {
        /** With the records that were read elsewhere. */
        public Result plus(long more) {
            return new Result(shards, read, scanned + more, rejected);
        }
    }

    private record Done(Path shard, int rows, List<Entry.Rejected> rejects, long scanned) {}

    private final ShardStore store;
    private final EarlierScans earlierScans;
    private final DecisionScanner scanner;
    private final Console console;

    public Extraction(ShardStore store, AuthorityFinder finder, Console console) {
        this.store = store;
        this.earlierScans = store.earlierScans();
        this.scanner = new DecisionScanner(finder);
        this.console = console;
    }

    /**
     * Reads the source.
     *
     * @param lists the folder for the lists of rejects
     * @param largestShare the share of malformed records beyond which the run ends
     */
    public Result run(Source source, long weight, Workers workers, Path lists, double largestShare) throws IOException {
        List<Path> shards = new ArrayList<>();
        AtomicLong scanned = new AtomicLong();
        try (Rejects rejects = new Rejects(lists, largestShare, console);
                Progress progress = new Progress(console, "Extracting", weight)) {
            workers.map(source::next, chunk -> bringUpToDate(chunk, progress), done -> {
                shards.add(done.shard());
                scanned.addAndGet(done.scanned());
                rejects.add(done.rows(), done.rejects());
            });
            rejects.judge();
            rejects.requireAnyText();
            if (rejects.read() == 0) {
                console.warn("The source gave no records, so nothing was looked for in it.");
            }

            return new Result(shards, rejects.read(), scanned.get(), rejects.counts());
        }
    }

    private Done bringUpToDate(Chunk chunk, Progress progress) throws IOException {
        Chunk.State state = chunk.state();
        Path file = store.fileOf(chunk, state);
        Shard shard = Shard.tryRead(file).orElse(null);
        if (shard == null && (Files.exists(file) || store.wasPromised(file))) {
            console.warn("The shard " + file + " of " + chunk.place() + " is "
                    + (Files.exists(file) ? "damaged" : "missing") + ", and is made again.");
        }
        // A file that could not be read may be readable now, with no other change. The good rows are recalled.
        boolean isSettled = shard != null && shard.rejects().stream().noneMatch(Entry.Rejected::mayPass);
        Done done = shard == null || !isSettled
                ? scan(chunk, file)
                : new Done(file, shard.docIds().length, shard.rejects(), 0);
        progress.advance(state.weight(), done.rows() + (long) done.rejects().size());
        return done;
    }

    private Done scan(Chunk chunk, Path file) throws IOException {
        ScannedChunk done = ScannedChunk.of(chunk, scanner, earlierScans);
        Disk.write(file, done.shard());
        return new Done(file, done.rows().size(), done.rejects(), done.scanned());
    }
}
