package edrsr.graph.cli;

import edrsr.graph.pipeline.WorkspaceStatus;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Show what a workspace holds, and what in it is stale.")
final class StatusCommand extends Action {
    @Mixin
    WorkspaceOption option;

    @Override
    public Integer call() throws IOException {
        WorkspaceStatus.print(option.open(), console());
        return 0;
    }
}
