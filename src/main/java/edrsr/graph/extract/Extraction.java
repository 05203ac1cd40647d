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
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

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
     * @param location that of its {@linkplain Source#location source}
     * @param shards in the order of the source
     * @param scanned how many records had to be scanned this time
     */
    public record Result(
            String location, List<Stored> shards, SeenIds ids, long read, long scanned, Rejected rejected) {
        /** With the records that were read elsewhere. */
        public Result plus(long more) {
            return new Result(location, shards, ids, read, scanned + more, rejected);
        }
    }

    /** A shard's file, with the {@linkplain Source#part part} of the source that it is of, and the range of its ids. */
    public record Stored(Path file, int checksum, String part, Chunk.Ticket ticket, long leastId, long greatestId) {}

    private record Listed(Chunk chunk, String part) {}

    private record Done(Stored stored, Shard shard, List<Entry.Rejected> rejects, long scanned) {}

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
        List<Stored> shards = new ArrayList<>();
        SeenIds ids = new SeenIds();
        AtomicLong scanned = new AtomicLong();
        try (Rejects rejects = new Rejects(lists, largestShare, console);
                Progress progress = new Progress(console, "Extracting", weight)) {
            workers.map(() -> next(source), listed -> bringUpToDate(listed, progress), done -> {
                shards.add(done.stored());
                ids.add(done.shard().docIds());
                scanned.addAndGet(done.scanned());
                rejects.add(done.shard().docIds().length, done.rejects());
            });
            rejects.judge();
            rejects.requireAnyText();
            if (rejects.read() == 0) {
                console.warn("The source gave no records, so nothing was looked for in it.");
            }

            return new Result(source.location(), shards, ids, rejects.read(), scanned.get(), rejects.counts());
        }
    }

    private static @Nullable Listed next(Source source) throws IOException {
        Chunk chunk = source.next();
        return chunk == null ? null : new Listed(chunk, source.part());
    }

    private Done bringUpToDate(Listed listed, Progress progress) throws IOException {
        Chunk chunk = listed.chunk();
        Chunk.State state = chunk.state();
        Path file = store.fileOf(chunk, state);
        Shard shard = Shard.tryRead(file).orElse(null);
        if (shard == null && (Files.exists(file) || store.wasPromised(file))) {
            console.warn("The shard " + file + " of " + chunk.place() + " is "
                    + (Files.exists(file) ? "damaged" : "missing") + ", and is made again.");
        }
        // A file that could not be read may be readable now, with no other change. The good rows are recalled.
        long scanned = 0;
        if (shard == null || shard.rejects().stream().anyMatch(Entry.Rejected::mayPass)) {
            ScannedChunk done = ScannedChunk.of(chunk, scanner, earlierScans);
            shard = done.shard();
            scanned = done.scanned();
            Disk.write(file, shard.bytes());
        }
        List<Entry.Rejected> rejects = shard.rejects();
        progress.advance(state.weight(), shard.docIds().length + (long) rejects.size());
        LongSummaryStatistics ids = Arrays.stream(shard.docIds()).summaryStatistics();
        return new Done(
                new Stored(file, shard.checksum(), listed.part(), chunk.ticket(), ids.getMin(), ids.getMax()),
                shard,
                rejects,
                scanned);
    }
}
