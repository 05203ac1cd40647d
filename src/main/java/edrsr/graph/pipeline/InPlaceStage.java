package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.EarlierCsvs;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.Graph;
import edrsr.graph.store.Stores;
import edrsr.graph.store.change.Change;
import edrsr.graph.store.change.ChangeWriter;
import edrsr.graph.store.change.NotInPlace;
import edrsr.graph.store.gds.Gds;
import java.io.IOException;
import java.util.Optional;

/** The stage from the CSVs to a running graph that holds an earlier extraction. */
record InPlaceStage(Workspace workspace, Manifest manifest, Workers workers, Console console) {
    /** An import is quicker for more than this share of the decisions, or of all nodes and relationships. */
    static final double SHARE_OF_DECISIONS = 0.25;

    private static final double SHARE_OF_ROWS = 0.05;

    /** So many rows take about a minute. */
    private static final long FEW_ROWS = 1_000_000;

    /** In bytes of the server's heap, for a transaction and its commit. */
    private static final int ROW = 2000;

    /** Before the CSVs are replaced: notes what the workspace's own store holds, which release 1.0.0 did not. */
    static void holdOwn(Workspace workspace) throws IOException {
        Optional<String> corpus =
                new Stores(workspace).current().map(Stores.Current::corpus).filter(digest -> !digest.isEmpty());
        if (corpus.isPresent()) {
            new EarlierCsvs(workspace).hold(EarlierCsvs.OWN, corpus.get());
        }
    }

    /** Declines what is plainly too large, before any server is started for it. */
    void requireWorthTrying() throws IOException {
        Stores.Current store = new Stores(workspace).current().orElseThrow();
        if (!store.corpus().isEmpty()) {
            Manifest before = earlier(store.corpus()).manifest();
            if (before.citator() == null) {
                throw new NotInPlace("release 1.0.0 made the graph, which lacks precedents");
            }
            requireFew(Math.abs(manifest.loaded() - before.loaded()), before);
        }
    }

    /** Whenever it is stopped, what the workspace has recorded lets the same command finish it. */
    void on(Graph graph, boolean isOwn) throws IOException {
        long began = System.nanoTime();
        String name = isOwn ? EarlierCsvs.OWN : graph.name();
        String held = graph.corpus().digest();
        if (held.equals(manifest.corpus())) {
            console.print("The graph holds this extraction already.");
        } else {
            long most = Math.min(
                    Gds.heapOf(graph.onLeader(), console) / ROW,
                    isOwn
                            ? Math.max(FEW_ROWS, (long) (SHARE_OF_ROWS
                                    * manifest.counts().values().stream()
                                            .mapToLong(Long::longValue)
                                            .sum()))
                            : Long.MAX_VALUE);
            EarlierCsvs.Csvs before = earlier(held);
            Change change = Change.between(before, new EarlierCsvs.Csvs(workspace.csv(), manifest), most, workers);
            if (isOwn) {
                requireFew(change.decisions(), before.manifest());
                new Stores(workspace).changed("");
            }
            new EarlierCsvs(workspace).hold(name, held, manifest.corpus());
            new EarlierCsvs(workspace).studied(name, "");
            console.note("Writing " + change.inWords() + ".");
            ChangeWriter.write(change, graph);
            console.print("Updated the graph in place in " + Numbers.timeSince(began) + ": " + change.inWords() + ".");
        }
        if (isOwn) {
            new Stores(workspace).changed(manifest.corpus());
        }
        new EarlierCsvs(workspace).hold(name, manifest.corpus());
    }

    private EarlierCsvs.Csvs earlier(String digest) throws IOException {
        return new EarlierCsvs(workspace)
                .of(digest)
                .orElseThrow(() -> new NotInPlace("the workspace no longer has the CSVs that the graph was made of"));
    }

    private static void requireFew(long decisions, Manifest before) {
        if (decisions > SHARE_OF_DECISIONS * before.loaded()) {
            throw new NotInPlace("it is large, with " + Numbers.count(decisions, "decision") + " against the graph's "
                    + Numbers.count(before.loaded()));
        }
    }
}
