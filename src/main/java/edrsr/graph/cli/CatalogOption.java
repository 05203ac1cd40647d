package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.pipeline.CatalogFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The operator's additions to the catalog. */
final class CatalogOption {
    @Option(
            names = "--catalog",
            paramLabel = "FILE",
            description =
                    "More acts, a history or titles of articles, departures, the Rada's doc.txt, doc.zip or doc-dates.txt, or a folder of editions. Give it once for each.")
    List<Path> files = new ArrayList<>();

    CatalogFile read(Console console) throws IOException {
        return CatalogFile.read(files, console);
    }

    /** These files over those of {@code EDRSR_CATALOG}, and over those that a workspace was extracted with, if there is one. */
    CatalogFile over(WorkspaceOption workspace, @Nullable Path titles, Console console) throws IOException {
        List<Path> all = new ArrayList<>(CatalogFile.filesOf(workspace.root));
        CatalogFile.titlesOf(workspace.root).ifPresent(all::add);
        Arrays.stream(StringUtils.split(Objects.toString(System.getenv("EDRSR_CATALOG"), ""), File.pathSeparator))
                .map(Path::of)
                .forEach(all::add);
        all.addAll(files);
        Optional.ofNullable(titles).ifPresent(all::add);
        return CatalogFile.read(all, console);
    }
}
