package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.Years;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.pipeline.ExtractStage;
import edrsr.graph.store.Graph;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Take in what is new, changed or withdrawn since the last extraction, with its options.")
final class UpdateCommand extends Action {
    @Parameters(paramLabel = "SOURCE", description = RunCommand.SOURCE)
    String source;

    @Mixin
    PipelineOptions options;

    @Mixin
    ServerOptions server;

    @Option(
            names = "--gds-uri",
            paramLabel = "URI",
            description = "With --uri, the cluster's member that has GDS: bolt:// or bolt+s://.")
    @Nullable
    String gdsUri;

    @Option(
            names = "--allow-withdrawals",
            description = "Go on even if more decisions are gone than on an ordinary night.")
    boolean allowWithdrawals;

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
        ExtractStage.Request request = options.extract.request(source, earlier.settings(), cluster());
        try (Graph remote = server.open(gdsUri).orElse(null)) {
            if (remote == null) {
                options.pipeline(console()).update(request, allowWithdrawals);
            } else {
                options.pipeline(console()).update(request, allowWithdrawals, remote);
            }
        }
        return 0;
    }
}
