package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.Commit;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.Graph;
import edrsr.graph.store.Importer;
import edrsr.graph.store.ServerConf;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "import",
        description = {
            "Load the CSVs with neo4j-admin, add the schema, and check the counts.",
            "With --uri, only the last two, for a server that you loaded yourself."
        })
final class ImportCommand extends Action {
    @Mixin
    GraphOptions graph;

    @Option(names = "--neo4j-home", paramLabel = "DIR", description = "Import with the neo4j-admin of this Neo4j 5.")
    @Nullable
    Path installed;

    @Override
    public Integer call() throws IOException {
        require(
                !graph.isRemote() || installed == null,
                "--neo4j-home loads the workspace's own graph, so it does not go with --uri.");
        Workspace workspace = graph.workspace.open();
        try (Lock lock = workspace.lock()) {
            new Commit(workspace).finish();
            Manifest manifest = Manifest.of(workspace)
                    .orElseThrow(
                            () -> new BadInputException("The workspace has no CSVs yet. Run «extract SOURCE» first."));
            if (!graph.isRemote()) {
                ServerConf conf = graph.conf.conf(graph.workspace);
                new Importer(workspace, conf, console()).run(manifest, installed, imported -> {});
                conf.keepIn(workspace);
            } else {
                try (Graph remote = graph.open(console())) {
                    Importer.finish(remote, manifest);
                    new Journal(workspace).hold(remote.name(), manifest.corpus());
                    console().print("The schema is in place, and the counts match the extraction's.");
                }
            }
        }
        return 0;
    }
}
