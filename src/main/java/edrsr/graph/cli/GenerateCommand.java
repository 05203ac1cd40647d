package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.register.postgres.PostgresUrl;
import edrsr.graph.register.sample.PlantedPattern;
import edrsr.graph.register.sample.SampleDatabase;
import edrsr.graph.register.sample.SampleFile;
import edrsr.graph.register.sample.SyntheticRegister;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write a seeded synthetic register.")
final class GenerateCommand extends Action {
    static final long SEED = 1;

    @Option(names = "--decisions", required = true, paramLabel = "N", description = "How many.")
    long decisions;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE|URL",
            description = "A file of JSON Lines (.gz to pack it), or an empty PostgreSQL database.")
    String to = "";

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same register (default: 1).")
    long seed = SEED;

    @Option(names = "--short", description = "Texts of little more than their citations, for large graphs.")
    boolean shortTexts;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PLANT",
            description = "Make a control without domains, bridges, editions or shock.")
    List<PlantedPattern> without = new ArrayList<>();

    @Option(
            names = "--with",
            split = ",",
            paramLabel = "PLANT",
            description =
                    "Also plant dirt (wrong dates, duplicates, damaged texts, misspelt laws), precedents (appeals, departures, by-laws), tail (many rare articles), hubs (the real ones), parts, roles, courts (with instances and regions) or regions (that differ).")
    List<PlantedPattern> with = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        require(decisions >= 0, "--decisions cannot be negative.");
        Set<PlantedPattern> plants = PlantedPattern.standard();
        plants.addAll(with);
        without.forEach(plants::remove);
        SyntheticRegister register = new SyntheticRegister(decisions, seed, plants, shortTexts);
        Workers workers = new Workers(Runtime.getRuntime().availableProcessors());
        PostgresUrl url = PostgresUrl.isOne(to) ? PostgresUrl.parse(to) : null;
        if (url != null) {
            SampleDatabase.write(register, url, workers, console());
        } else {
            SampleFile.write(register, Path.of(to), workers, console());
        }
        console()
                .note("Wrote " + Numbers.count(decisions, "synthetic decision") + " to " + (url != null ? url : to)
                        + ".");
        return 0;
    }
}
