package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.embed.spark.Product;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.ShardStore;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Source;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Has a cluster make the shards that a workspace lacks. Each comes back to the driver and is stored at once, so the
 * executors need no disk of the driver's, and a stopped job loses only the chunks in flight. Spark places and retries them.
 */
record ClusterScans(Cluster cluster, ExtractStage.Request request, Console console) {

    private record Lacking(String place, long weight, Chunk.Ticket ticket, Path shard) {}

    /**
     * Returns how many records were scanned. It closes the source before that begins, so that the executors have all of the
     * {@code connections}.
     */
    long run(Source source, ShardStore store, int connections) throws IOException {
        List<Lacking> lacking = new ArrayList<>();
        AtomicLong others = new AtomicLong();
        try (source) {
            new Workers(request.threads())
                    .map(
                            source::next,
                            chunk -> {
                                Chunk.State state = chunk.state();
                                Optional<Path> shard = store.lacking(chunk, state);
                                others.addAndGet(shard.isPresent() && !chunk.isShared() ? 1 : 0);
                                return shard.filter(file -> chunk.isShared())
                                        .map(file -> new Lacking(chunk.place(), state.weight(), chunk.ticket(), file));
                            },
                            found -> found.ifPresent(lacking::add));
        }
        if (others.get() > 0) {
            console.warn("The driver scans " + Numbers.count(others.get(), "chunk")
                    + " itself, since executors read only PostgreSQL and plain Parquet files.");
        }
        console.note("Spark scans " + Numbers.count(lacking.size(), "chunk") + ".");
        if (lacking.isEmpty()) {
            return 0;
        }
        boolean isDatabase = PostgresUrl.isOne(request.location());
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.keySet().removeIf(name -> !isDatabase || !name.startsWith("PG"));
        List<String> catalogs = request.settings().catalogFiles().stream()
                .filter(file -> !Files.isDirectory(file))
                .map(cluster::share)
                .toList();
        AtomicLong scanned = new AtomicLong();
        try (Progress progress = new Progress(
                console,
                "Scanning on Spark",
                lacking.stream().mapToLong(Lacking::weight).sum())) {
            new Workers(Math.min(lacking.size(), isDatabase ? connections : cluster.chunksAtOnce()))
                    .map(
                            lacking,
                            chunk -> {
                                long records = scan(
                                        chunk,
                                        new ScanTask(
                                                request.location(),
                                                request.settings().source(),
                                                environment,
                                                catalogs,
                                                chunk.ticket()));
                                progress.advance(chunk.weight(), records);
                                return records;
                            },
                            scanned::addAndGet);
        }
        return scanned.get();
    }

    private long scan(Lacking chunk, ScanTask task) throws IOException {
        Product.Scanned done;
        try {
            done = cluster.scan(chunk.place(), Json.MAPPER.writeValueAsString(task));
        } catch (IllegalStateException e) {
            throw new FailureException(
                    "Spark could not scan " + chunk.place() + ", and finished chunks are kept. " + e.getMessage(), e);
        }
        BadInputException.require(done.refusal().isEmpty(), done.refusal());
        Disk.write(chunk.shard(), done.shard());
        Shard shard = Shard.read(chunk.shard());
        return (long) shard.docIds().length + shard.rejects().size();
    }
}
