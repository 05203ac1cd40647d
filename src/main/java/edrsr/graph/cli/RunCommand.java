package edrsr.graph.cli;

import edrsr.graph.graph.csv.Manifest;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Extract, import, analyze and report: the main job.")
final class RunCommand extends Action {
    static final String SOURCE = "A postgresql:// or jdbc:postgresql:// URL, a file or a folder.";

    @Parameters(paramLabel = "SOURCE", description = SOURCE)
    String source;

    @Mixin
    PipelineOptions options;

    @Override
    public Integer call() throws IOException {
        options.pipeline(console()).run(options.extract.request(source, Manifest.Settings.DEFAULT, cluster()));
        return 0;
    }
}
