package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.extract.ShardStore;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.LocalGraph;
import edrsr.graph.store.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** What a workspace holds, and what in it is stale. */
public final class WorkspaceStatus {
    private WorkspaceStatus() {}

    public static void print(Workspace workspace, Console console) throws IOException {
        console.print("Workspace: " + workspace.root() + ", format " + Workspace.FORMAT
                + (Lock.isHeld(workspace.lockFile()) ? "; a command is at work in it." : "."));
        Manifest manifest = Manifest.of(workspace).orElse(null);
        if (manifest == null) {
            console.print("Extraction: none has finished. «extract SOURCE» goes on from the finished chunks.");
            return;
        }
        console.print("Source: " + manifest.recipe().source() + ", extracted "
                + manifest.finished().truncatedTo(ChronoUnit.SECONDS) + ".");
        Summary.of(manifest, workspace).forEach(console::print);
        List<String> faults = ShardStore.faults(workspace);
        console.print("Shards: "
                + (!faults.isEmpty()
                        ? "damaged or missing: " + String.join(", ", faults) + ". «update» makes them again."
                        : manifest.recipe().extractor().equals(ScanFingerprint.currentExtractor())
                                ? "whole."
                                : "stale, made by another extractor. «update» scans every text again."));
        console.print("CSVs: " + csvs(manifest, workspace));
        if (!Disk.list(workspace.changes()).isEmpty()) {
            console.print("Changes: " + Numbers.bytes(Disk.size(workspace.changes())) + ", kept for a graph in "
                    + workspace.held() + " that is not updated yet.");
        }
        Freshness fresh = Freshness.of(workspace, manifest);
        console.print("Store: "
                + new Stores(workspace)
                        .current()
                        .map(store -> fresh.graph()
                                ? "current, imported " + store.imported().truncatedTo(ChronoUnit.SECONDS) + "."
                                : store.corpus().isEmpty()
                                        ? "an update in place has not ended. Run «update»."
                                        : "stale, of an earlier extraction. Run «import», or «update».")
                        .orElse("none. Run «import»."));
        console.print("Results: "
                + (fresh.staleStudies().isEmpty()
                        ? "current."
                        : "stale or missing: " + String.join(", ", fresh.staleStudies()) + ". Run «analyze»."));
        console.print("Server: "
                + new LocalGraph(workspace, console)
                        .serving()
                        .map(server -> "running, at http://localhost:" + server.httpPort() + " and bolt://localhost:"
                                + server.boltPort() + ".")
                        .orElse("not running."));
        if (Files.exists(workspace.serverSettings())) {
            console.print("Server's settings: " + workspace.serverSettings() + ", kept from --neo4j-conf.");
        }
    }

    private static String csvs(Manifest manifest, Workspace workspace) throws IOException {
        try {
            manifest.verify(workspace.csv());
            return "whole, " + Numbers.bytes(Disk.size(workspace.csv())) + ".";
        } catch (FailureException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
