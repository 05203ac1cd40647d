package edrsr.graph.graph;

import static edrsr.graph.schema.Schema.CORPUS;
import static edrsr.graph.schema.Schema.CO_CITED;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Progress;
import edrsr.graph.base.parallel.BackgroundSink;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.stats.Recency;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.Damage;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.extract.Shard;
import edrsr.graph.format.input.Days;
import edrsr.graph.graph.citator.Rulings;
import edrsr.graph.graph.count.ArticleCounts;
import edrsr.graph.graph.count.Cases;
import edrsr.graph.graph.count.CoCitation;
import edrsr.graph.graph.count.Cohorts;
import edrsr.graph.graph.count.Companions;
import edrsr.graph.graph.count.Courts;
import edrsr.graph.graph.count.Duplicates;
import edrsr.graph.graph.count.ImpossibleDates;
import edrsr.graph.graph.count.LegislationFiles;
import edrsr.graph.graph.count.NamedTargets;
import edrsr.graph.graph.count.ShardBatch;
import edrsr.graph.graph.count.SourceNodes;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.EarlierCsvs;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Lookups;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a workspace's {@code csv/} from its shards, in two passes: one for the ids, and one for lines and counts. */
public final class CsvBuild {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Workers workers;

    private final long[] damaged = new long[Damage.values().length];

    private final LocalDate today = Days.today();
    private Map<String, String> lawKeys = Map.of();
    private @Nullable LocalDate lastDay;
    private long loaded;
    private long synthetic;
    private long unclear;

    public CsvBuild(Workspace workspace, Catalog catalog, Workers workers) {
        this.workspace = workspace;
        this.catalog = catalog;
        this.workers = workers;
    }

    /** Builds beside the old files, which are replaced only when the new ones are whole. Call it once. */
    public Manifest run(
            Extraction.Result extraction,
            Lookups lookups,
            ScanFingerprint recipe,
            Manifest.Settings settings,
            Console console)
            throws IOException {
        Path folder = workspace.root().resolve("csv" + Disk.PARTIAL);
        Disk.delete(folder);
        Path scratch = Files.createDirectories(folder.resolve("scratch"));
        try {
            Manifest manifest;
            try (CsvFiles files = new CsvFiles(folder);
                    ImpossibleDates dates = new ImpossibleDates(workspace.lists());
                    Progress progress = new Progress(
                            console, "Counting", extraction.shards().size())) {
                Counted counted = write(extraction.shards(), lookups, files, dates, scratch, progress);
                String corpus = Digest.of(files.facts());
                CsvLines node = new CsvLines(CORPUS);
                node.set(CORPUS.id, 0)
                        .set(CORPUS.digest, corpus)
                        .set(CORPUS.decisions, loaded)
                        .set(CORPUS.synthetic, synthetic)
                        .set(CORPUS.impossibleDates, dates.count())
                        .set(CORPUS.lastDay, lastDay)
                        .set(CORPUS.precedents, counted.citator().precedents())
                        .set(CORPUS.linked, counted.citator().linked())
                        .end();
                files.append(node);
                long rejected = extraction.rejected().total();
                manifest = new Manifest(
                        Installation.version(),
                        Instant.now(),
                        recipe,
                        settings,
                        corpus,
                        extraction.read(),
                        loaded,
                        extraction.read() - rejected - loaded,
                        rejected,
                        extraction.rejected(),
                        extraction.scanned(),
                        synthetic,
                        damage(extraction.rejected()),
                        counted.citations(),
                        counted.declined(),
                        files.facts(),
                        counted.citator());
            }
            Disk.delete(scratch);
            copyImportFiles(folder);
            new EarlierCsvs(workspace).keepIfHeld(manifest.corpus());
            Disk.replace(workspace.csv(), folder);
            Json.write(workspace.lawKeys(), new LawKeys(lawKeys));
            Json.write(workspace.manifest(), manifest);
            return manifest;
        } finally {
            Disk.delete(folder);
        }
    }

    private record LawKeys(Map<String, String> keys) {}

    private record Counted(Map<String, Long> citations, Manifest.Declined declined, Manifest.Citator citator) {}

    private Counted write(
            List<Path> shards, Lookups lookups, CsvFiles files, ImpossibleDates dates, Path scratch, Progress progress)
            throws IOException {
        Duplicates duplicates = new Duplicates();
        NamedTargets named = new NamedTargets();
        Cases cases = new Cases(scratch);
        Rulings rulings = new Rulings(scratch, lookups);
        SourceNodes sources = new SourceNodes(catalog);
        CitedLegislation legislation = survey(shards, named, duplicates, shard -> {
            rulings.see(shard.wanted());
            sources.see(shard.sources());
        });
        sources.settle(legislation);
        Cohorts cohorts = new Cohorts();
        ArticleCounts articles = new ArticleCounts(legislation.articles().size());
        Courts courts = new Courts();
        LegislationFiles acts = new LegislationFiles(legislation, catalog);
        CoCitation pairs = new CoCitation(legislation.articles().size(), scratch, workers);

        List<Integer> lastFirst = IntStream.range(0, shards.size())
                .mapToObj(i -> shards.size() - 1 - i)
                .toList();
        // The counters take decisions in order, so they are shared between two threads.
        try (BackgroundSink<ShardBatch> second = new BackgroundSink<>(workers, batch -> {
            for (CsvLines lines : batch.lines.values()) {
                files.append(lines);
            }
            for (ShardBatch.Decision decision : batch.decisions) {
                acts.add(decision);
                cases.add(decision);
                named.add(decision);
                rulings.add(decision);
                sources.add(decision);
                dates.add(decision);
                pairs.add(requireNonNullElse(decision.metadata().year(), 0), decision.articles());
            }
        })) {
            workers.map(
                    lastFirst,
                    index -> new ShardBatch(
                            Shard.read(shards.get(index)), index, legislation, named, sources, duplicates, today),
                    batch -> {
                        second.accept(batch);
                        for (ShardBatch.Decision decision : batch.decisions) {
                            count(decision);
                            articles.add(decision, cohorts.add(decision));
                            courts.add(decision);
                        }
                        progress.advance(1, batch.decisions.size());
                    });
            second.finish();
        }

        cases.write(workers, files);
        Manifest.Citator citator = rulings.write(workers, files);
        Companions companions = new Companions(legislation.articles().size());
        pairs.finish(PairLines::new, block -> {
            files.append(block.lines);
            companions.add(block.recent);
        });
        companions.write(files);
        articles.writeCells(files);
        acts.write(articles, lookups.articleTitles(), sources.write(legislation, files, workspace.lists()), files);
        cohorts.write(files);
        courts.write(lookups, files);
        named.write(files);
        return new Counted(cohorts.mentionsByType(), acts.list(workspace.lists(), unclear, dates.count()), citator);
    }

    private CitedLegislation survey(
            List<Path> shards, NamedTargets named, Duplicates duplicates, Consumer<Shard> others) throws IOException {
        CitedLegislation.Builder cited = new CitedLegislation.Builder();
        workers.map(shards, CsvBuild::withTargets, shard -> {
            duplicates.see(shard.docIds());
            cited.see(shard);
            named.see(shard.targets());
            others.accept(shard);
        });
        duplicates.settle(shards);
        named.settle();
        CitedLegislation legislation = cited.build(
                catalog,
                Json.read(workspace.lawKeys(), LawKeys.class).map(LawKeys::keys).orElse(Map.of()));
        lawKeys = legislation.lawKeys;
        return legislation;
    }

    /** Reads the targets while still on a worker. */
    private static Shard withTargets(Path file) throws IOException {
        Shard shard = Shard.read(file);
        shard.targets();
        return shard;
    }

    private void count(ShardBatch.Decision decision) {
        Outcome.Row row = decision.row();
        LocalDate date = decision.metadata().date();
        lastDay = date != null && (lastDay == null || date.isAfter(lastDay)) ? date : lastDay;
        loaded++;
        synthetic += row.isSynthetic() ? 1 : 0;
        unclear += row.unclear();
        for (int flags = row.flags() & ((1 << damaged.length) - 1); flags != 0; flags &= flags - 1) {
            damaged[Integer.numberOfTrailingZeros(flags)]++;
        }
    }

    private Map<String, Long> damage(Extraction.Rejected rejected) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (Damage kind : Damage.values()) {
            counts.put(
                    kind.name().toLowerCase(Locale.ROOT),
                    kind == Damage.OVERLOAD_PAGE ? rejected.overloadPages() : damaged[kind.ordinal()]);
        }
        return counts;
    }

    /** With these beside the data, the folder can be taken to any {@code neo4j-admin}. */
    private static void copyImportFiles(Path folder) throws IOException {
        Path from = Installation.file("import");
        for (Path file : Stream.concat(Disk.list(from).stream(), Disk.list(from.resolve("headers")).stream())
                .filter(Files::isRegularFile)
                .toList()) {
            // Copied by content, so that a read-only installation does not make a read-only workspace.
            Disk.write(folder.resolve(from.relativize(file)), Files.readAllBytes(file));
        }
    }

    /** The lines of {@code CO_CITED}. Decisions without a year count in the weight, and stand in no year's. */
    private static final class PairLines implements CoCitation.Pairs {
        final CsvLines lines = new CsvLines(CO_CITED);
        final LongList recent = new LongArrayList();

        @Override
        public void accept(int first, int second, LongList years, LongList weights) {
            long weight = 0;
            long lately = 0;
            for (int i = 0; i < weights.size(); i++) {
                weight += weights.getLong(i);
                lately += weights.getLong(i) * Recency.of((int) years.getLong(i));
            }
            recent.add(first);
            recent.add(second);
            recent.add(lately);
            if (years.getLong(0) == 0) {
                years.removeLong(0);
                weights.removeLong(0);
            }
            lines.between(CO_CITED, first, second)
                    .set(CO_CITED.weight, weight)
                    .set(CO_CITED.years, years)
                    .set(CO_CITED.weights, weights)
                    .end();
        }
    }
}
