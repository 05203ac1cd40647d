package edrsr.graph.store;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.csv.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads a workspace's CSVs into a new store with the real {@code neo4j-admin}, and checks what arrived. */
public final class Importer {
    private static final List<String> COMMAND = List.of("database", "import", "full", "@import.args");

    /** Work on the new graph before it takes the place of the old. */
    public interface Finishing {
        void on(Graph graph) throws IOException;
    }

    private final Workspace workspace;
    private final Stores stores;
    private final ServerConf conf;
    private final Console console;

    public Importer(Workspace workspace, ServerConf conf, Console console) {
        this.workspace = workspace;
        this.stores = new Stores(workspace);
        this.conf = conf;
        this.console = console;
    }

    /**
     * Imports, with the workspace's lock held. Until this returns, the graph before is the current one.
     *
     * @param installed the home of a Neo4j whose {@code neo4j-admin} is used in place of the built-in one
     */
    public void run(Manifest manifest, @Nullable Path installed, Finishing finishing) throws IOException {
        manifest.verify(workspace.csv());
        Path home = stores.create();
        long began = System.nanoTime();
        try (Lock inUse = Stores.tryUse(home).orElseThrow()) {
            console.note("Importing " + Numbers.bytes(Disk.size(workspace.csv())) + " of CSV with neo4j-admin.");
            load(home, installed);
            console.note("Starting Neo4j, and building the indexes.");
            Server server = Server.start(home, stores, conf);
            try (Graph graph = Graph.own(server.address(), server)) {
                finish(graph, manifest);
                console.print("Imported " + Numbers.count(manifest.loaded(), "decision") + " in "
                        + Numbers.timeSince(began) + "; the store's counts match the extraction's.");
                finishing.on(graph);
            }
            stores.makeCurrent(home, manifest.corpus());
            new Journal(workspace).hold(Journal.OWN, manifest.corpus());
        } finally {
            keepLogs(home);
            stores.sweep();
        }
    }

    /** Gives a freshly loaded graph its schema, and checks it against the extraction. */
    public static void finish(Graph graph, Manifest manifest) throws IOException {
        if (!graph.corpus().digest().equals(manifest.corpus())) {
            throw new FailureException(
                    "The database holds another extraction than this workspace's csv/. Load those files into it first.");
        }
        for (Cypher statement : Cypher.allIn("schema")) {
            graph.run(statement.name(), Map.of());
        }
        graph.run("admin/await-indexes", Map.of());
        Map<String, Long> stored = graph.counts();
        manifest.counts().forEach((name, expected) -> {
            long found = stored.getOrDefault(name, 0L);
            if (found != expected) {
                throw new FailureException("The store has " + Numbers.count(found) + " of " + name
                        + ", but the extraction " + Numbers.count(expected) + ". Import again.");
            }
        });
    }

    private void load(Path home, @Nullable Path installed) throws IOException {
        Disk.write(
                home.resolve("conf/neo4j.conf"),
                installed == null ? "db.tx_log.preallocate=false\n" : installedConf(home));
        List<String> arguments = new ArrayList<>(List.of(installed == null ? "admin" : adminOf(installed)));
        arguments.addAll(COMMAND);
        arguments.addAll(List.of("--format=aligned", "--report-file=" + home.resolve("logs/import.report")));
        ChildProcess.Launch launch = installed == null
                ? ChildProcess.java(
                        home, workspace.csv(), List.of("-XX:+UseParallelGC", "-XX:MaxRAMPercentage=12"), arguments)
                : ChildProcess.Launch.of(arguments);
        try (ChildProcess admin = new ChildProcess(launch, home, workspace.csv(), "import.log")) {
            long began = System.nanoTime();
            while (!admin.endsWithin(Duration.ofMinutes(1))) {
                console.note("Importing: " + Numbers.timeSince(began) + " so far; neo4j-admin's progress is in "
                        + admin.log() + ".");
            }
            if (admin.exitStatus() != 0) {
                throw new FailureException("neo4j-admin failed with status " + admin.exitStatus()
                        + ", and the graph is as it was. Its log is "
                        + workspace.neo4j().resolve("last-import/import.log") + "." + admin.complaint());
            }
        }
    }

    /** An installed {@code neo4j-admin} takes its own folder for home, so it is told to write here. */
    private static String installedConf(Path home) {
        String folder = home.toString().replace("\\", "\\\\");
        return "db.tx_log.preallocate=false\nserver.directories.data=" + folder + "/data\nserver.directories.logs="
                + folder + "/logs\n";
    }

    private static String adminOf(Path installed) {
        Path admin = installed.resolve("bin/neo4j-admin").toAbsolutePath();
        if (!Files.isExecutable(admin)) {
            throw new BadInputException(
                    "There is no " + admin + ". Give --neo4j-home the folder of a Neo4j 5 installation.");
        }
        return admin.toString();
    }

    /** A store that failed is deleted, so its logs are copied out first. */
    private void keepLogs(Path home) {
        try {
            Path kept = workspace.neo4j().resolve("last-import");
            Disk.delete(kept);
            for (Path log : Disk.list(home.resolve("logs"))) {
                Files.copy(log, Files.createDirectories(kept).resolve(log.getFileName()));
            }
        } catch (IOException e) {
            console.warn("The import's logs could not be kept: " + e.getMessage());
        }
    }
}
