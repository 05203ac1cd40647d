package edrsr.graph.cli;

import static edrsr.graph.error.BadInputException.require;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.error.BadInputException;
import edrsr.graph.input.Years;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Take in what is new, changed or withdrawn since the last extraction, with its options.")
final class UpdateCommand extends Action {
    @Parameters(paramLabel = "SOURCE", description = RunCommand.SOURCE)
    String source;

    @Mixin
    PipelineOptions options;

    @Override
    public Integer call() throws IOException {
        Manifest earlier = Manifest.of(options.workspace.open())
                .orElseThrow(() -> new BadInputException(
                        "The workspace has no finished extraction to update. «run SOURCE» makes or finishes one."));
        Years years = options.extract.years;
        require(
                years == null || years.covers(earlier.settings().source().years()),
                "--years " + years
                        + " would drop the workspace's other years, and an update finds what changed by itself. Leave it out, or use «run» to narrow the workspace.");
        options.pipeline(console()).update(options.extract.request(source, earlier.settings()));
        return 0;
    }
}
