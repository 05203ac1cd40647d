package edrsr.graph.pipeline;

import edrsr.graph.analysis.Studies;
import edrsr.graph.bulk.Manifest;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.console.Console;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.neo4j.Importer;
import edrsr.graph.neo4j.LocalGraph;
import edrsr.graph.neo4j.ServerConf;
import edrsr.graph.neo4j.Stores;
import edrsr.graph.storage.Lock;
import edrsr.graph.storage.Workspace;
import edrsr.graph.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The whole job, as {@code run}, {@code update} and {@code demo} do it. The studies are done on the new graph before it
 * takes the place of the old.
 *
 * @param installed the home of a Neo4j whose {@code neo4j-admin} imports
 * @param last the stage after which it stops
 */
public record Pipeline(
        Path root, ServerConf server, @Nullable Path installed, Stage last, Console console) {
    /** The stages, in order. */
    public enum Stage {
        EXTRACT,
        IMPORT,
        ANALYZE
    }

    /** Does every stage. */
    public void run(ExtractStage.Request request) throws IOException {
        run(request, false);
    }

    /** Extracts, and does a later stage only if what it made is stale. */
    public void update(ExtractStage.Request request) throws IOException {
        run(request, true);
    }

    private void run(ExtractStage.Request request, boolean onlyIfStale) throws IOException {
        try (ExtractStage extraction = new ExtractStage(request, console);
                Lock lock = Workspace.create(root).lock()) {
            Workspace workspace = Workspace.open(root);
            Manifest manifest = extraction.into(workspace);
            Map<String, RuntimeException> failures = last == Stage.EXTRACT
                    ? Map.of()
                    : importAndAnalyze(workspace, manifest, extraction.finder(), onlyIfStale);
            server.keepIn(workspace);
            AnalyzeStage.requireNone(failures);
        }
    }

    /** Returns the studies that failed. */
    private Map<String, RuntimeException> importAndAnalyze(
            Workspace workspace, Manifest manifest, CitationFinder finder, boolean onlyIfStale) throws IOException {
        AnalyzeStage analysis = new AnalyzeStage(workspace, finder, console);
        Map<String, RuntimeException> failures = Map.of();
        Freshness fresh = Freshness.of(workspace, manifest);
        boolean imports = !onlyIfStale || !fresh.graph();
        if (imports && last == Stage.ANALYZE) {
            failures = importWithStudies(workspace, manifest, analysis);
        } else if (imports) {
            new Importer(workspace, server, console).run(manifest, installed, graph -> {});
        } else if (last == Stage.ANALYZE && !fresh.staleStudies().isEmpty()) {
            try (Graph graph = new LocalGraph(workspace, console).open(server)) {
                failures = analysis.run(graph);
            }
        } else {
            console.print("Nothing has changed, and the graph stays as it is.");
        }
        new Stores(workspace)
                .addStudies(
                        last == Stage.ANALYZE
                                ? Studies.ALL.stream().map(Study::name).toList()
                                : List.of());
        return failures;
    }

    /** The new graph and its results take their places together. Only a first graph is taken with failed studies. */
    private Map<String, RuntimeException> importWithStudies(
            Workspace workspace, Manifest manifest, AnalyzeStage analysis) throws IOException {
        boolean replaces = new Stores(workspace).current().isPresent();
        PendingResults results = new PendingResults(workspace);
        Map<String, RuntimeException> failures = new LinkedHashMap<>();
        new Importer(workspace, server, console).run(manifest, installed, graph -> {
            failures.putAll(analysis.run(graph, results));
            if (replaces) {
                AnalyzeStage.requireNone(
                        failures,
                        "The graph and its results stay as they were, and the new results are in " + results.folder()
                                + ". To take the new graph without its studies, give --stop-after import.");
            }
        });
        analysis.announce(results.publish());
        return failures;
    }
}
