package edrsr.graph.cli;

import edrsr.graph.base.storage.Lock;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.pipeline.ExtractStage;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "extract", description = "From decisions to the CSVs in the workspace's csv/. Resumes by itself.")
final class ExtractCommand extends Action {
    @Parameters(paramLabel = "SOURCE", description = RunCommand.SOURCE)
    String source;

    @Mixin
    WorkspaceOption workspace;

    @Mixin
    ExtractOptions options;

    @Override
    public Integer call() throws IOException {
        try (ExtractStage extractor =
                        new ExtractStage(options.request(source, Manifest.Settings.DEFAULT, cluster()), console());
                Lock lock = workspace.create().lock()) {
            extractor.into(workspace.open());
        }
        return 0;
    }
}
