package edrsr.graph.cli;

import edrsr.graph.io.BadInputException;
import edrsr.graph.io.TableInput;
import edrsr.graph.io.TextInput;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The operator's additions to the catalog. */
final class CatalogOption {
    @Option(names = "--catalog", paramLabel = "FILE", description = "More acts: a table with the catalog's columns.")
    @Nullable
    Path file;

    Catalog catalog() throws IOException {
        return catalog(rows(file), file);
    }

    static List<Map<String, String>> rows(@Nullable Path file) throws IOException {
        return file == null ? List.of() : TableInput.read(TextInput.open(file), "act");
    }

    static Catalog catalog(List<Map<String, String>> rows, @Nullable Object file) {
        try {
            return rows.isEmpty() ? Catalog.standard() : Catalog.standard().with(rows);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ", " + e.getMessage() + ".", e);
        }
    }
}
