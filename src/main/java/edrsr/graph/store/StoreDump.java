package edrsr.graph.store;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Writes the current store as a dump, which {@code neo4j-admin database load} and Neo4j Desktop take. */
public record StoreDump(Workspace workspace, ServerConf conf, Console console) {
    private static final String NAME = "neo4j.dump";

    /** Returns the file: the target itself, or in a folder {@code neo4j.dump}. Until it is whole, an older file stays as it is. */
    public Path write(Path target) throws IOException {
        Path file = (Files.isDirectory(target) || !target.toString().endsWith(".dump") ? target.resolve(NAME) : target)
                .toAbsolutePath();
        Stores stores = new Stores(workspace);
        Path home = stores.requireCurrent();
        try (Lock inUse = Stores.tryUse(home)
                .orElseThrow(
                        () -> new FailureException(
                                "Neo4j can dump only a store that is not running. Stop «serve» or the other command that uses this workspace, and try again."))) {
            Path partial = Files.createTempDirectory(Files.createDirectories(file.resolveSibling("")), ".dump");
            try {
                console.note("Dumping " + Numbers.bytes(Disk.size(home.resolve("data/databases/neo4j")))
                        + " with neo4j-admin.");
                Optional<String> complaint = dump(home, partial);
                if (complaint.isPresent()) {
                    // A store whose server was killed must be recovered first.
                    Server.start(home, stores, conf).close();
                    complaint = dump(home, partial);
                }
                if (complaint.isPresent()) {
                    throw new FailureException("neo4j-admin could not dump the store." + complaint.get());
                }
                return Files.move(partial.resolve(NAME), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Disk.delete(partial);
            }
        }
    }

    private Optional<String> dump(Path home, Path folder) throws IOException {
        List<String> arguments =
                List.of("admin", "database", "dump", "neo4j", "--to-path=" + folder, "--overwrite-destination=true");
        try (ChildProcess admin = new ChildProcess(
                ChildProcess.java(home, home.resolve("data/databases"), List.of("-XX:+UseParallelGC"), arguments),
                home,
                home,
                "dump.log")) {
            while (!admin.endsWithin(Duration.ofMinutes(1))) {
                console.note("Dumping: " + Numbers.bytes(Disk.size(folder)) + " so far.");
            }
            return admin.exitStatus() == 0 ? Optional.empty() : Optional.of(admin.complaint());
        }
    }
}
