package edrsr.graph.graph;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.count.ShardBatch;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Patch;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.law.Departures;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Lookups;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One run of the counting: the stored counts, less the rows that are gone, plus the new ones. A first run is that from nothing. */
final class Fold {
    /**
     * What is counted, and with what.
     *
     * @param lawKeys the keys that laws outside the catalog had before
     * @param lists the folder for the lists for review
     */
    record Given(
            Workspace workspace,
            Extraction.Result extraction,
            Catalog catalog,
            Departures departures,
            Lookups lookups,
            Map<String, String> lawKeys,
            LocalDate today,
            Path lists,
            Workers workers,
            Console console) {}

    private record Step(Survey.Planned planned, @Nullable ShardBatch batch) {}

    final Survey survey;
    final List<ShardAccount> accounts = new ArrayList<>();

    private final Given given;
    private final CountsFolder folder;
    private final Deque<ShardAccount> oldLines;

    Fold(Given given, Ledger earlier, CountsFolder folder) throws IOException {
        this.given = given;
        this.folder = folder;
        this.survey = new Survey(given, earlier, folder);
        this.oldLines = new ArrayDeque<>(earlier.shards());
    }

    /** Writes every table but that of the corpus. Call it once. */
    Counters.Totals run(CsvFiles files, Path scratch) throws IOException {
        try (Counters counters = new Counters(given, survey, folder, scratch);
                Progress progress = new Progress(given.console(), "Counting", survey.plan.size())) {
            given.workers().map(List.copyOf(survey.leaving), survey::gone, counters::add);
            given.workers()
                    .map(
                            survey.plan,
                            planned -> new Step(planned, planned.kept() == null ? survey.batch(planned) : null),
                            step -> {
                                dropLeaving(files);
                                if (step.batch == null) {
                                    patch(oldLines.element(), Patch::keep, files);
                                    accounts.add(oldLines.remove()
                                            .of(step.planned.shard().part()));
                                } else {
                                    counters.add(step.batch.toCount);
                                    for (CsvLines lines : step.batch.lines.values()) {
                                        files.append(lines);
                                    }
                                    accounts.add(step.batch.account);
                                }
                                progress.advance(
                                        1, accounts.get(accounts.size() - 1).loaded());
                            });
            dropLeaving(files);
            survey.names.store(folder);
            survey.naming.store(folder);
            return counters.write(files);
        }
    }

    private void dropLeaving(CsvFiles files) throws IOException {
        while (!oldLines.isEmpty() && survey.leaving.contains(oldLines.element())) {
            patch(oldLines.remove(), Patch::drop, files);
        }
    }

    private static void patch(ShardAccount account, BiFunction<Patch, Integer, Patch> how, CsvFiles files)
            throws IOException {
        for (int i = 0; i < ShardBatch.TABLES.size(); i++) {
            files.apply(how.apply(
                    new Patch(ShardBatch.TABLES.get(i)), account.lengths().get(i)));
        }
    }
}
