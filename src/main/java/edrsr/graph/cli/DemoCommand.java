package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.sample.PlantedPattern;
import edrsr.graph.register.sample.SampleFile;
import edrsr.graph.register.sample.SyntheticRegister;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Generate a small synthetic register, and run it.")
final class DemoCommand extends Action {
    @Option(names = "--decisions", paramLabel = "N", description = "Its size (default: 20000).")
    long decisions = 20_000;

    @Mixin
    PipelineOptions options;

    @Override
    public Integer call() throws IOException {
        require(decisions >= 0, "--decisions cannot be negative.");
        options.extract.check();
        Workspace workspace = options.workspace.create();
        Path file = workspace.demoRegister();
        try (Lock lock = workspace.lock()) {
            console().note("Generating " + Numbers.count(decisions, "synthetic decision") + ".");
            SampleFile.write(
                    new SyntheticRegister(
                            decisions,
                            GenerateCommand.SEED,
                            EnumSet.complementOf(EnumSet.of(PlantedPattern.TAIL)),
                            false),
                    file,
                    new Workers(options.extract.threads),
                    console());
        }
        options.pipeline(console()).run(options.extract.request(file.toString(), Manifest.Settings.DEFAULT, null));
        String program = System.getProperty("edrsr.command", "edrsr-graph");
        String where = options.workspace.asOption();
        console()
                .print("\nAll of this is synthetic data. Next:\n  open "
                        + workspace.results().resolve("report.html") + "\n  " + program + " serve" + where
                        + "    Neo4j Browser, with a guide\n  " + program + " query" + where
                        + "    the questions that you can ask");
        return 0;
    }
}
