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
            if (last != Stage.EXTRACT) {
                importAndAnalyze(workspace, manifest, extraction.finder(), onlyIfStale);
            }
        }
    }

    private void importAndAnalyze(Workspace workspace, Manifest manifest, CitationFinder finder, boolean onlyIfStale)
            throws IOException {
        AnalyzeStage analysis = new AnalyzeStage(workspace, finder, console);
        Map<String, RuntimeException> failures = new LinkedHashMap<>();
        Stores stores = new Stores(workspace);
        Importer.Finishing studies = graph -> {
            failures.putAll(last == Stage.ANALYZE ? analysis.run(graph) : Map.of());
            if (!failures.isEmpty() && stores.current().isPresent()) {
                console.note(
                        "The graph stays as it was. To take the new one without its studies, give --stop-after import.");
                AnalyzeStage.requireNone(failures);
            }
        };
        Freshness fresh = Freshness.of(workspace, manifest);
        if (!onlyIfStale || !fresh.graph()) {
            new Importer(workspace, server, console).run(manifest, installed, studies);
        } else if (last == Stage.ANALYZE && !fresh.staleStudies().isEmpty()) {
            try (Graph graph = new LocalGraph(workspace, console).open(server)) {
                studies.on(graph);
            }
        } else {
            console.print("Nothing has changed, and the graph stays as it is.");
        }
        stores.addStudies(
                last == Stage.ANALYZE ? Studies.ALL.stream().map(Study::name).toList() : List.of());
        AnalyzeStage.requireNone(failures);
    }
}
