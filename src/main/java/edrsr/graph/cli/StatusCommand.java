package edrsr.graph.cli;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.extract.Recipe;
import edrsr.graph.extract.ShardStore;
import edrsr.graph.io.Console;
import edrsr.graph.io.Disk;
import edrsr.graph.io.FailureException;
import edrsr.graph.io.Figures;
import edrsr.graph.io.Lock;
import edrsr.graph.io.Workspace;
import edrsr.graph.neo4j.LocalGraph;
import edrsr.graph.neo4j.Stores;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Show what a workspace holds, and what in it is stale.")
final class StatusCommand extends Action {
    @Mixin
    WorkspaceOption option;

    @Override
    public Integer call() throws IOException {
        Workspace workspace = option.open();
        Console console = console();
        console.print("Workspace: " + workspace.root() + ", format " + Workspace.FORMAT
                + (Lock.isHeld(workspace.lockFile()) ? "; a command is at work in it." : "."));
        Manifest manifest = Manifest.of(workspace).orElse(null);
        if (manifest == null) {
            console.print("Extraction: none has finished. «extract SOURCE» goes on from the finished chunks.");
            return 0;
        }
        console.print("Source: " + manifest.recipe().source() + ", extracted "
                + manifest.finished().truncatedTo(ChronoUnit.SECONDS) + ".");
        Summary.of(manifest, workspace).forEach(console::print);
        List<String> faults = ShardStore.faults(workspace);
        console.print("Shards: "
                + (!faults.isEmpty()
                        ? "damaged or missing: " + String.join(", ", faults) + ". «update» makes them again."
                        : manifest.recipe().extractor().equals(Recipe.currentExtractor())
                                ? "whole."
                                : "stale, made by another extractor. «update» scans every text again."));
        console.print("CSVs: " + csvs(manifest, workspace));
        Freshness fresh = Freshness.of(workspace, manifest);
        console.print("Store: "
                + new Stores(workspace)
                        .current()
                        .map(store -> fresh.graph()
                                ? "current, imported " + store.imported().truncatedTo(ChronoUnit.SECONDS) + "."
                                : "stale, of an earlier extraction. Run «import».")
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
        return 0;
    }

    private static String csvs(Manifest manifest, Workspace workspace) throws IOException {
        try {
            manifest.verify(workspace.csv());
            return "whole, " + Figures.bytes(Disk.size(workspace.csv())) + ".";
        } catch (FailureException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
