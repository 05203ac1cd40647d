package edrsr.graph.cli;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.io.Figures;
import edrsr.graph.io.Lock;
import edrsr.graph.io.Workers;
import edrsr.graph.io.Workspace;
import edrsr.graph.sample.Plant;
import edrsr.graph.sample.SampleFile;
import edrsr.graph.sample.SyntheticRegister;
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
    Pipeline pipeline;

    @Override
    public Integer call() throws IOException {
        require(decisions >= 0, "--decisions cannot be negative.");
        pipeline.extract.check();
        Workspace workspace = pipeline.workspace.create();
        Path file = workspace.demoRegister();
        try (Lock lock = workspace.lock()) {
            console().note("Generating " + Figures.count(decisions, "synthetic decision") + ".");
            SampleFile.write(
                    new SyntheticRegister(decisions, GenerateCommand.SEED, EnumSet.allOf(Plant.class), false),
                    file,
                    new Workers(pipeline.extract.threads),
                    console());
        }
        pipeline.run(file.toString(), Manifest.Settings.DEFAULT, false, console());
        String program = System.getProperty("edrsr.command", "edrsr-graph");
        String where = pipeline.workspace.asOption();
        console()
                .print("\nAll of this is synthetic data. Next:\n  open "
                        + workspace.results().resolve("report.html") + "\n  " + program + " serve" + where
                        + "    Neo4j Browser, with a guide\n  " + program + " query" + where
                        + "    the questions that you can ask");
        return 0;
    }
}
