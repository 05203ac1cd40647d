package edrsr.graph.cli;

import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.ServerConf;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings of the workspace's own server. */
final class ConfOption {
    @Option(
            names = "--neo4j-conf",
            paramLabel = "FILE",
            description =
                    "Settings for the workspace's server, such as its heap (default: those last given to run, update or import).")
    @Nullable
    Path file;

    ServerConf conf(WorkspaceOption option) throws IOException {
        return new ServerConf(file, new Workspace(option.root));
    }
}
