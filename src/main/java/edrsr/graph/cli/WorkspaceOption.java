package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.pipeline.CatalogFile;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the state is. */
final class WorkspaceOption {
    @Option(
            names = {"-w", "--workspace"},
            paramLabel = "DIR",
            description = "The folder of all state (default: workspace).")
    Path root = Path.of("workspace");

    Workspace open() throws IOException {
        return Workspace.open(root);
    }

    Workspace create() throws IOException {
        return Workspace.create(root);
    }

    /** The catalog that the workspace was extracted with. */
    CatalogFile catalog(Console console) throws IOException {
        return CatalogFile.read(CatalogFile.filesOf(root), console);
    }

    CitationFinder finder(Console console) throws IOException {
        return catalog(console).finder();
    }

    /** What a printed command needs to mean this workspace. */
    String asOption() {
        return root.equals(Path.of("workspace"))
                ? ""
                : " -w '" + root.toString().replace("'", "'\\''") + "'";
    }
}
