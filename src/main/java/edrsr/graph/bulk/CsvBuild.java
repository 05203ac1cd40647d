package edrsr.graph.bulk;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.citation.Damage;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Recipe;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.Target;
import edrsr.graph.io.Console;
import edrsr.graph.io.Digest;
import edrsr.graph.io.Disk;
import edrsr.graph.io.Home;
import edrsr.graph.io.Json;
import edrsr.graph.io.Progress;
import edrsr.graph.io.Workers;
import edrsr.graph.io.Workspace;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Lookups;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds a workspace's {@code csv/} from its shards, in two passes: one for the ids, and one for lines and counts. */
public final class CsvBuild {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Workers workers;

    private final long[] damaged = new long[Damage.values().length];
    private final long[] forumCiters = new long[Batch.FORUMS.size()];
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
            Extraction.Result extraction, Lookups lookups, Recipe recipe, Manifest.Settings settings, Console console)
            throws IOException {
        Path folder = workspace.root().resolve("csv" + Disk.PARTIAL);
        Disk.delete(folder);
        Path scratch = Files.createDirectories(folder.resolve("scratch"));
        try {
            Manifest manifest;
            try (CsvFiles files = new CsvFiles(folder);
                    Cases cases = new Cases(scratch);
                    Progress progress = new Progress(
                            console, "Counting", extraction.shards().size())) {
                Counted counted = write(extraction.shards(), lookups, files, cases, scratch, progress);
                String corpus = Digest.of(files.facts());
                Lines node = new Lines();
                node.number(0).text(corpus).number(loaded).number(synthetic).end();
                files.append(CsvFile.CORPUS, node);
                long rejected = extraction.rejected().total();
                manifest = new Manifest(
                        Home.version(),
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
                        files.facts());
            }
            Disk.delete(scratch);
            copyImportFiles(folder);
            Disk.replace(workspace.csv(), folder);
            Json.write(workspace.manifest(), manifest);
            return manifest;
        } finally {
            Disk.delete(folder);
        }
    }

    private record Counted(Map<String, Long> citations, Manifest.Declined declined) {}

    private Counted write(
            List<Path> shards, Lookups lookups, CsvFiles files, Cases cases, Path scratch, Progress progress)
            throws IOException {
        Duplicates duplicates = new Duplicates();
        Legislation legislation = survey(shards, duplicates);
        Cohorts cohorts = new Cohorts(legislation);
        ArticleCounts articles = new ArticleCounts(legislation.articles().size());
        Courts courts = new Courts();
        LegislationFiles acts = new LegislationFiles(legislation, catalog);
        CoCitation pairs = new CoCitation(legislation.articles().size(), scratch, workers);

        List<Integer> lastFirst = IntStream.range(0, shards.size())
                .mapToObj(i -> shards.size() - 1 - i)
                .toList();
        workers.map(
                lastFirst, index -> new Batch(Shard.read(shards.get(index)), index, legislation, duplicates), batch -> {
                    for (Map.Entry<CsvFile, Lines> lines : batch.lines.entrySet()) {
                        files.append(lines.getKey(), lines.getValue());
                    }
                    for (Batch.Decision decision : batch.decisions) {
                        count(decision.row());
                        articles.add(decision, cohorts.add(decision));
                        courts.add(decision);
                        acts.add(decision);
                        cases.add(decision);
                        pairs.add(requireNonNullElse(decision.metadata().year(), 0), decision.articles());
                    }
                    progress.advance(1, batch.decisions.size());
                });

        cases.write(workers, files);
        pairs.finish(PairLines::new, block -> files.append(CsvFile.CO_CITED, block.lines));
        articles.writeCells(files);
        acts.write(articles, lookups.articleTitles(), files);
        cohorts.write(files);
        courts.write(lookups.courts(), files);
        writeForums(files);
        return new Counted(cohorts.mentionsByType(), acts.list(workspace.lists(), unclear));
    }

    private Legislation survey(List<Path> shards, Duplicates duplicates) throws IOException {
        Legislation.Builder cited = new Legislation.Builder();
        workers.map(shards, CsvBuild::withTargets, shard -> {
            duplicates.see(shard.docIds());
            cited.see(shard.targets());
        });
        duplicates.settle(shards);
        return cited.build(catalog);
    }

    /** Reads the targets while still on a worker. */
    private static Shard withTargets(Path file) throws IOException {
        Shard shard = Shard.read(file);
        shard.targets();
        return shard;
    }

    private void count(Outcome.Row row) {
        loaded++;
        synthetic += row.isSynthetic() ? 1 : 0;
        unclear += row.unclear();
        for (int flags = row.flags() & ((1 << damaged.length) - 1); flags != 0; flags &= flags - 1) {
            damaged[Integer.numberOfTrailingZeros(flags)]++;
        }
        for (Target target : row.targets()) {
            if (target.kind() == Target.Kind.FORUM) {
                forumCiters[Batch.FORUMS.indexOf(target.label())]++;
            }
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

    private void writeForums(CsvFiles files) throws IOException {
        Lines lines = new Lines();
        for (int id = 0; id < forumCiters.length; id++) {
            if (forumCiters[id] > 0) {
                lines.number(id)
                        .text(Batch.FORUMS.get(id))
                        .number(forumCiters[id])
                        .end();
            }
        }
        files.append(CsvFile.FORUMS, lines);
    }

    /** With these beside the data, the folder can be taken to any {@code neo4j-admin}. */
    private static void copyImportFiles(Path folder) throws IOException {
        Path from = Home.file("import");
        for (Path file : Stream.concat(Disk.list(from).stream(), Disk.list(from.resolve("headers")).stream())
                .filter(Files::isRegularFile)
                .toList()) {
            // Copied by content, so that a read-only installation does not make a read-only workspace.
            Disk.write(folder.resolve(from.relativize(file)), Files.readAllBytes(file));
        }
    }

    /** The lines of {@code CO_CITED}. Decisions without a year count in the weight, and stand in no year's. */
    private static final class PairLines implements CoCitation.Pairs {
        final Lines lines = new Lines();

        @Override
        public void accept(int first, int second, LongList years, LongList weights) {
            long weight = 0;
            for (int i = 0; i < weights.size(); i++) {
                weight += weights.getLong(i);
            }
            if (years.getLong(0) == 0) {
                years.removeLong(0);
                weights.removeLong(0);
            }
            lines.number(first)
                    .number(second)
                    .number(weight)
                    .numbers(years)
                    .numbers(weights)
                    .end();
        }
    }
}
