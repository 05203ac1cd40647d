package edrsr.graph.cli;

import edrsr.graph.pipeline.CatalogFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The operator's additions to the catalog. */
final class CatalogOption {
    @Option(names = "--catalog", paramLabel = "FILE", description = "More acts: a table with the catalog's columns.")
    @Nullable
    Path file;

    CatalogFile read() throws IOException {
        return CatalogFile.read(file);
    }
}
