package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.format.input.Years;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.pipeline.ExtractStage;
import edrsr.graph.register.SourceOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a source is extracted. */
final class ExtractOptions {

    @Option(names = "--threads", paramLabel = "N", description = "Workers (default: all cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--years", paramLabel = "A-B", description = "Only the decisions of these years.")
    @Nullable
    Years years;

    @Mixin
    ColumnOption column;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "In PostgreSQL, the table of texts (default: edrsr_fulltext).")
    @Nullable
    String table;

    @Option(
            names = "--documents-table",
            paramLabel = "NAME",
            description = "The table of metadata (default: edrsr_documents beside it, if there is one).")
    @Nullable
    String documentsTable;

    @Option(
            names = "--connections",
            paramLabel = "N",
            description = "The most connections to PostgreSQL (default: one a worker, up to 8).")
    @Nullable
    Integer connections;

    @Option(
            names = "--metadata",
            paramLabel = "PATH",
            description = "A zip or folder of the open data, for a folder of texts and for the names of courts.")
    List<Path> metadata = new ArrayList<>();

    @Mixin
    CatalogOption catalog;

    @Option(
            names = "--titles",
            paramLabel = "FILE",
            description = "Titles of articles: a table of rada_id, article and title.")
    @Nullable
    Path titles;

    @Option(
            names = "--max-rejected",
            paramLabel = "SHARE",
            description = "The share of malformed records that ends a run (default: 0.1).")
    @Nullable
    Double maxRejected;

    @Option(names = "--fresh", description = "Discard the workspace's shards, as a new source requires.")
    boolean fresh;

    void check() {
        require(threads >= 1 && threads <= 1024, "--threads must be from 1 to 1024.");
        require(connections == null || connections >= 1, "--connections must be at least 1.");
        require(
                maxRejected == null || (maxRejected >= 0 && maxRejected <= 1),
                "--max-rejected must be a share from 0 to 1.");
    }

    /** The extraction of a source with what was given, and for the rest what {@code earlier} has. */
    ExtractStage.Request request(String source, Manifest.Settings earlier, @Nullable Cluster cluster) {
        check();
        return new ExtractStage.Request(source, over(earlier), threads, fresh, cluster);
    }

    private Manifest.Settings over(Manifest.Settings earlier) {
        SourceOptions source = earlier.source();
        return new Manifest.Settings(
                new SourceOptions(
                        requireNonNullElse(years, source.years()),
                        column.columns.isEmpty() ? source.columns() : column.columns,
                        table != null ? table : source.table(),
                        documentsTable != null ? documentsTable : source.documentsTable(),
                        metadata.isEmpty()
                                ? source.metadata()
                                : metadata.stream()
                                        .map(ExtractOptions::absolute)
                                        .toList()),
                catalog.files.isEmpty() ? earlier.catalog() : absolute(catalog.files.get(0)),
                catalog.files.isEmpty()
                        ? earlier.moreCatalogs()
                        : catalog.files.stream()
                                .skip(1)
                                .map(ExtractOptions::absolute)
                                .toList(),
                titles != null ? absolute(titles) : earlier.titles(),
                connections != null ? connections : earlier.connections(),
                requireNonNullElse(maxRejected, earlier.maxRejected()));
    }

    private static String absolute(Path path) {
        return path.toAbsolutePath().normalize().toString();
    }
}
