package edrsr.graph.pipeline;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Json;
import edrsr.graph.embed.spark.Lake;
import edrsr.graph.embed.spark.Product;
import edrsr.graph.extract.ScannedChunk;
import edrsr.graph.register.file.FileSource;
import edrsr.graph.register.postgres.PostgresSource;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Scans chunks on an executor, for as long as it lives. Thread-safe. */
public final class ExecutorScans {
    private final Console console;
    private final Map<List<String>, AuthorityFinder> finders = new HashMap<>();

    public ExecutorScans(Console console) {
        this.console = console;
    }

    /** A database's connection is closed before it returns, so the tasks in flight bound the connections. */
    public Product.Scanned scan(String json, Lake lake) throws IOException {
        ScanTask task = Json.MAPPER.readValue(json, ScanTask.class);
        try {
            AuthorityFinder finder = finder(task.catalogs(), lake);
            if (task.ticket().file() != null) {
                return new Product.Scanned(
                        ScannedChunk.of(FileSource.chunk(task.ticket(), lake, task.options()), finder)
                                .shard()
                                .bytes(),
                        "");
            }
            Map<String, String> environment = new HashMap<>(System.getenv());
            environment.putAll(task.environment());
            try (PostgresSource source =
                    PostgresSource.again(PostgresUrl.parse(task.location(), environment), task.options(), console)) {
                return new Product.Scanned(
                        ScannedChunk.of(source.chunk(task.ticket()), finder)
                                .shard()
                                .bytes(),
                        "");
            }
        } catch (BadInputException e) {
            // What could not be reached or read this time may be on another executor, where Spark tries again.
            if (e.getCause() instanceof IOException || e.getCause() instanceof SQLException) {
                throw new IOException(e.getMessage());
            }
            return new Product.Scanned(new byte[0], String.valueOf(e.getMessage()));
        }
    }

    private synchronized AuthorityFinder finder(List<String> catalogs, Lake lake) throws IOException {
        if (!finders.containsKey(catalogs)) {
            finders.put(
                    catalogs,
                    new AuthorityFinder(
                            CatalogFile.read(catalogs.stream().map(lake::shared).toList(), console)
                                    .catalog()));
        }
        return requireNonNull(finders.get(catalogs));
    }
}
