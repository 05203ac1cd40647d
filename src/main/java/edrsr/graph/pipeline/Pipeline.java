package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.change.NotInPlace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.Graph;
import edrsr.graph.store.Importer;
import edrsr.graph.store.LocalGraph;
import edrsr.graph.store.ServerConf;
import edrsr.graph.store.Stores;
import edrsr.graph.study.Study;
import edrsr.graph.study.analysis.Studies;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.DatabaseException;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * The whole job, as {@code run}, {@code update} and {@code demo} do it. After an import, the studies are done on the new graph before it takes the place of the old.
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
        run(request, true, () -> {}, this::imported);
    }

    /** Extracts, and does a later stage only if what it made is stale. A small change goes into the graph in place. */
    public void update(ExtractStage.Request request, boolean mayWithdraw) throws IOException {
        boolean mayNeedGraph = last != Stage.EXTRACT
                && new Stores(Workspace.open(root)).current().isPresent();
        try (EarlyGraph own = new EarlyGraph(() -> new LocalGraph(Workspace.open(root), console).open(server))) {
            run(
                    request,
                    mayWithdraw,
                    mayNeedGraph ? own::begin : () -> {},
                    (workspace, manifest, analysis) ->
                            updated(new InPlaceStage(workspace, manifest, console), own, analysis));
        }
    }

    /** The same for another server, which can only be updated in place. */
    public void update(ExtractStage.Request request, boolean mayWithdraw, Graph remote) throws IOException {
        Workspace held = Workspace.open(root);
        try (Lock lock = held.lock()) {
            new Journal(held).holdToo(remote.name(), remote.corpus().digest());
        }
        run(request, mayWithdraw, () -> {}, (workspace, manifest, analysis) -> {
            try {
                new InPlaceStage(workspace, manifest, console).on(remote, false);
            } catch (NotInPlace e) {
                throw new FailureException(
                        "The change cannot go into " + remote.name() + " in place: " + e.getMessage()
                                + ". That graph is as it was. Load " + workspace.csv()
                                + " into it with neo4j-admin, as docs/operations.md shows.",
                        e);
            } catch (DatabaseException e) {
                throw new FailureException(
                        "Neo4j at " + remote.name() + " could not write the change: " + e.getMessage()
                                + " The usual cause is that its disk is full. That graph has all of the change or none. Mend the server, start it again, and run the same command.",
                        e);
            }
            Journal graphs = new Journal(workspace);
            if (last != Stage.ANALYZE
                    || (graphs.wasStudied(remote.name(), manifest.corpus())
                            && Freshness.withoutResult(workspace, manifest).isEmpty())) {
                return Map.of();
            }
            Map<String, RuntimeException> failures = analysis.run(remote);
            graphs.studied(remote.name(), manifest.corpus());
            return failures;
        });
    }

    /** The stages after the extraction. It returns the studies that failed. */
    private interface Later {
        Map<String, RuntimeException> on(Workspace workspace, Manifest manifest, AnalyzeStage analysis)
                throws IOException;
    }

    private void run(ExtractStage.Request request, boolean mayWithdraw, Runnable onSmallChange, Later later)
            throws IOException {
        try (ExtractStage extraction = new ExtractStage(request, console);
                Lock lock = Workspace.create(root).lock()) {
            Workspace workspace = Workspace.open(root);
            Manifest manifest = extraction.into(workspace, mayWithdraw, onSmallChange);
            Map<String, RuntimeException> failures = last == Stage.EXTRACT
                    ? Map.of()
                    : later.on(workspace, manifest, new AnalyzeStage(workspace, extraction.finder(), console));
            server.keepIn(workspace);
            AnalyzeStage.requireNone(failures);
        }
    }

    /** Only what is stale is done. */
    private Map<String, RuntimeException> updated(InPlaceStage inPlace, EarlyGraph own, AnalyzeStage analysis)
            throws IOException {
        Workspace workspace = inPlace.workspace;
        Freshness fresh = Freshness.of(workspace, inPlace.manifest);
        if (fresh.graph() && (last != Stage.ANALYZE || fresh.staleStudies().isEmpty())) {
            console.print("Nothing has changed, and the graph stays as it is.");
            return Map.of();
        }
        if (new Stores(workspace).current().isPresent()) {
            try {
                if (!fresh.graph()) {
                    inPlace.requireWorthTrying();
                }
                try (Graph graph = own.take()) {
                    if (!fresh.graph()) {
                        inPlace.on(graph, true);
                    }
                    return last == Stage.ANALYZE ? studied(workspace, analysis.run(graph)) : Map.of();
                }
            } catch (NotInPlace e) {
                console.print(
                        "The change is not made in place: " + e.getMessage() + ". Falling back to a full import.");
            } catch (Neo4jException e) {
                throw new Stores(workspace).fullDisk(e).orElseThrow(() -> e);
            }
        }
        own.close();
        return imported(workspace, inPlace.manifest, analysis);
    }

    private Map<String, RuntimeException> imported(Workspace workspace, Manifest manifest, AnalyzeStage analysis)
            throws IOException {
        if (last == Stage.ANALYZE) {
            return studied(workspace, importWithStudies(workspace, manifest, analysis));
        }
        new Importer(workspace, server, console).run(manifest, installed, graph -> {});
        return Map.of();
    }

    private static Map<String, RuntimeException> studied(Workspace workspace, Map<String, RuntimeException> failures)
            throws IOException {
        new Stores(workspace).addStudies(Studies.ALL.stream().map(Study::name).toList());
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
