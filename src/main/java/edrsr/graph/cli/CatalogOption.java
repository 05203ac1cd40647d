package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.pipeline.CatalogFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The operator's additions to the catalog. */
final class CatalogOption {
    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description =
                    "More acts: a table with the catalog's columns, a history of articles, or the Rada's doc.txt, doc.zip or doc-dates.txt. Give it once for each file.")
    List<Path> files = new ArrayList<>();

    CatalogFile read(Console console) throws IOException {
        return CatalogFile.read(files, console);
    }

    /** These files over those that a workspace was extracted with, if there is one. */
    CatalogFile over(WorkspaceOption workspace, Console console) throws IOException {
        List<Path> all = new ArrayList<>(CatalogFile.filesOf(workspace.root));
        all.addAll(files);
        return CatalogFile.read(all, console);
    }
}
