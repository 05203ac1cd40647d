package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.change.Change;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.change.NotInPlace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.Graph;
import edrsr.graph.store.Stores;
import edrsr.graph.store.change.ChangeWriter;
import edrsr.graph.store.gds.Gds;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stage from the CSVs to a running graph that holds an earlier extraction. */
final class InPlaceStage {
    /** An import is quicker for more than this share of the decisions, or of all nodes and relationships. */
    static final double SHARE_OF_DECISIONS = 0.25;

    private static final double SHARE_OF_ROWS = 0.05;

    /** So many rows take about a minute. */
    private static final long FEW_ROWS = 1_000_000;

    /** In bytes of the server's heap, for a transaction and its commit. */
    private static final int ROW = 2000;

    final Workspace workspace;
    final Manifest manifest;
    private final Console console;
    private @Nullable Change known;

    InPlaceStage(Workspace workspace, Manifest manifest, Console console) {
        this.workspace = workspace;
        this.manifest = manifest;
        this.console = console;
    }

    /** Before the CSVs are replaced: notes what the workspace's own store holds, which release 1.0.0 did not. */
    static void holdOwn(Workspace workspace) throws IOException {
        Optional<String> corpus =
                new Stores(workspace).current().map(Stores.Current::corpus).filter(digest -> !digest.isEmpty());
        if (corpus.isPresent()) {
            new Journal(workspace).hold(Journal.OWN, corpus.get());
        }
    }

    /** Declines what is plainly too large, before any server is started for it. */
    void requireWorthTrying() throws IOException {
        Stores.Current store = new Stores(workspace).current().orElseThrow();
        if (!store.corpus().isEmpty()) {
            requireFew(changeFrom(store.corpus()));
        }
    }

    /** Whenever it is stopped, what the workspace has recorded lets the same command finish it. */
    void on(Graph graph, boolean isOwn) throws IOException {
        long began = System.nanoTime();
        String name = isOwn ? Journal.OWN : graph.name();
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
            Change change = changeFrom(held);
            if (change.size() > most) {
                throw new NotInPlace("more than " + Numbers.count(most) + " nodes and relationships differ");
            }
            if (isOwn) {
                requireFew(change);
                new Stores(workspace).changed("");
            }
            new Journal(workspace).hold(name, held, manifest.corpus());
            new Journal(workspace).studied(name, "");
            console.note("Writing " + change.inWords() + ".");
            ChangeWriter.write(change, manifest, graph);
            console.print("Updated the graph in place in " + Numbers.timeSince(began) + ": " + change.inWords() + ".");
        }
        if (isOwn) {
            new Stores(workspace).changed(manifest.corpus());
        }
        new Journal(workspace).hold(name, manifest.corpus());
    }

    private Change changeFrom(String digest) throws IOException {
        known = known != null && known.from.equals(digest)
                ? known
                : new Journal(workspace).between(digest, manifest.corpus());
        return known;
    }

    private static void requireFew(Change change) {
        long decisions = change.decisions();
        if (decisions > SHARE_OF_DECISIONS * change.decisionsBefore) {
            throw new NotInPlace("it is large, with " + Numbers.count(decisions, "decision") + " against the graph's "
                    + Numbers.count(change.decisionsBefore));
        }
    }
}
