package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The extraction that made a workspace's shards, finished or not. It guards them against a command that leaves out an
 * option by mistake.
 *
 * @param source the source's identity
 */
record LastExtraction(String source, Manifest.Settings settings) {

    /** None if there are no shards to guard. Release 1.0.0 recorded the options only in the manifest. */
    static Optional<LastExtraction> of(Workspace workspace) throws IOException {
        if (Disk.list(workspace.shards()).stream()
                .allMatch(file -> file.toString().endsWith(".json"))) {
            return Optional.empty();
        }
        Optional<LastExtraction> recorded = Json.read(workspace.lastExtraction(), LastExtraction.class);
        return recorded.isPresent()
                ? recorded
                : Manifest.of(workspace)
                        .map(last -> new LastExtraction(last.recipe().source(), last.settings()));
    }

    void record(Workspace workspace) throws IOException {
        Json.write(workspace.lastExtraction(), this);
    }

    /** Refuses the same source without an option that the shards depend on. Another value is no oversight. */
    void requireNothingLeftOut(LastExtraction next, Console console) {
        if (!source.equals(next.source)) {
            return;
        }
        List<String> missing = missingFrom(next.settings);
        BadInputException.require(
                missing.isEmpty(),
                "The workspace was extracted with " + String.join(" ", missing)
                        + ", which this command lacks, so its texts would be scanned again. Give that again, or give --fresh to go on without it.");
        if (settings.titles() != null && next.settings.titles() == null) {
            console.warn("The workspace was extracted with --titles " + settings.titles()
                    + ". Without it, the articles lose those titles.");
        }
    }

    private List<String> missingFrom(Manifest.Settings next) {
        List<String> missing = new ArrayList<>();
        List<Path> catalogs = next.catalogFiles();
        if (catalogs.size() < settings.catalogFiles().size()) {
            settings.catalogFiles().stream()
                    .filter(file -> !catalogs.contains(file))
                    .forEach(file -> missing.add("--catalog " + file));
        }
        SourceOptions before = settings.source();
        SourceOptions now = next.source();
        new TreeMap<>(before.columns()).forEach((field, column) -> {
            if (!now.columns().containsKey(field)) {
                missing.add("--column " + field + "=" + column);
            }
        });
        if (before.documentsTable() != null && now.documentsTable() == null) {
            missing.add("--documents-table " + before.documentsTable());
        }
        if (now.metadata().isEmpty()) {
            before.metadata().forEach(path -> missing.add("--metadata " + path));
        }
        return missing;
    }
}
