package edrsr.graph.pipeline;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.error.BadInputException;
import edrsr.graph.input.TableInput;
import edrsr.graph.input.TextInput;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.storage.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The operator's additions to the catalog, as a file gives them. */
public record CatalogFile(Catalog catalog, List<Map<String, String>> rows) {
    /** Without a file it is the standard catalog. */
    public static CatalogFile read(@Nullable Path file) throws IOException {
        List<Map<String, String>> rows = file == null ? List.of() : TableInput.read(TextInput.open(file), "act");
        try {
            return new CatalogFile(
                    rows.isEmpty() ? Catalog.standard() : Catalog.standard().with(rows), rows);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ", " + e.getMessage() + ".", e);
        }
    }

    static CatalogFile of(Manifest.Settings settings) throws IOException {
        return read(settings.catalog() == null ? null : Path.of(settings.catalog()));
    }

    /** The one that a workspace was extracted with, or the standard one if there is no workspace or extraction. */
    public static CatalogFile ofWorkspace(Path root) throws IOException {
        Optional<Manifest> last = Workspace.exists(root) ? Manifest.of(Workspace.open(root)) : Optional.empty();
        return of(last.map(Manifest::settings).orElse(Manifest.Settings.DEFAULT));
    }

    public CitationFinder finder() {
        return rows.isEmpty() ? CitationFinder.standard() : new CitationFinder(catalog);
    }
}
