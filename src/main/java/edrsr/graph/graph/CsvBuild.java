package edrsr.graph.graph;

import static edrsr.graph.schema.Schema.CORPUS;
import static edrsr.graph.schema.Schema.DECISION;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.change.KeyedLines;
import edrsr.graph.graph.change.NotInPlace;
import edrsr.graph.graph.count.ShardAccount;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import edrsr.graph.law.LawRecord;
import edrsr.graph.register.Lookups;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings a workspace's {@code csv/} and {@code counts/} up to date with its shards, and notes for its graphs what has changed. */
public final class CsvBuild {
    /** The code on which the stored counts depend, beside the extractor's. */
    private static final List<String> CODE = List.of("graph/", "schema/", "base/");

    private final Workspace workspace;
    private final Extraction.Result extraction;
    private final LocalDate today;
    private final Path lists;
    private final Console console;
    private final @Nullable Manifest last;
    private final @Nullable Ledger ledger;

    /** Null unless the last extraction's files are as it left them. */
    private final CsvFiles.@Nullable Earlier earlier;

    /** The new lists are made in their {@linkplain Disk#partial partial} folder, which has those of the extraction already. */
    public CsvBuild(Workspace workspace, Extraction.Result extraction, LocalDate today, Console console)
            throws IOException {
        this.today = today;
        this.workspace = workspace;
        this.extraction = extraction;
        this.lists = Disk.partial(workspace.lists());
        this.console = console;
        this.last = Manifest.of(workspace).orElse(null);
        this.earlier = last == null || last.firstChanged(workspace.csv()).isPresent()
                ? null
                : new CsvFiles.Earlier(workspace.csv(), last);
        this.ledger = last == null ? null : Ledger.of(workspace, last).orElse(null);
    }

    /** Lists them in {@code withdrawn.csv} among the new lists, and changes nothing else. */
    public Withdrawals withdrawals(Manifest since) throws IOException {
        return Withdrawals.of(
                since,
                earlier == null ? null : workspace.csv().resolve(DECISION.fileName()),
                ledger == null ? List.of() : ledger.shards(),
                extraction.ids(),
                lists.resolve("withdrawn.csv"));
    }

    /**
     * Builds beside the old files, which are replaced only when the new ones are whole.
     *
     * @param fresh whether to forget the stored counts and the keys of laws
     */
    public Manifest run(
            LawRecord law,
            Lookups lookups,
            ScanFingerprint recipe,
            Manifest.Settings settings,
            boolean fresh,
            Workers workers)
            throws IOException {
        Commit commit = new Commit(workspace);
        Fold.Given given = new Fold.Given(
                workspace,
                extraction,
                law.catalog(),
                law.departures(),
                lookups,
                fresh ? Map.of() : commit.lawKeys(),
                today,
                lists,
                workers,
                console);
        String basis = Digest.of(
                Installation.digestOfCode(name -> CODE.stream().anyMatch(name::startsWith)),
                recipe,
                new TreeMap<>(lookups.courts()),
                new TreeMap<>(lookups.instances()));
        try {
            if (!fresh
                    && earlier != null
                    && ledger != null
                    && ledger.basis().equals(basis)
                    && !given.today().isBefore(ledger.today())) {
                try {
                    return fold(given, ledger, recipe, settings);
                } catch (Recount e) {
                    console.note("All is counted again from the shards, since " + e.getMessage() + ".");
                }
            }
            return fold(given, new Ledger(basis, "", given.today(), List.of()), recipe, settings);
        } finally {
            commit.abandon();
        }
    }

    private Manifest fold(Fold.Given given, Ledger from, ScanFingerprint recipe, Manifest.Settings settings)
            throws IOException {
        Commit commit = new Commit(workspace);
        commit.abandon();
        boolean goesOn = !from.corpus().isEmpty();
        CountsFolder counts = new CountsFolder(
                goesOn ? workspace.counts() : null, Files.createDirectories(Disk.partial(workspace.counts())));
        Path folder = Disk.partial(workspace.csv());
        Path scratch = Files.createDirectories(folder.resolve("scratch"));
        Fold fold = new Fold(given, from, counts);
        Journal journal = new Journal(workspace);
        boolean isNeeded = last != null && journal.isNeeded(last.corpus());
        Manifest manifest;
        try (CsvFiles files = new CsvFiles(
                folder,
                earlier,
                goesOn ? Counters.PATCHED : Set.of(),
                isNeeded && obstacle().isEmpty())) {
            manifest = finish(fold.run(files, scratch), fold, files, recipe, settings);
            if (last != null && isNeeded && !manifest.corpus().equals(last.corpus())) {
                note(files, last, manifest.corpus(), journal);
            }
        }
        Disk.delete(scratch);
        copyImportFiles(folder);
        new Ledger(from.basis(), manifest.corpus(), given.today(), fold.accounts).store(counts);
        Whereabouts.store(extraction.location(), fold.survey.plan, counts);
        commit.make(manifest, fold.survey.naming.lawKeys());
        return manifest;
    }

    private Manifest finish(
            Counters.Totals totals, Fold fold, CsvFiles files, ScanFingerprint recipe, Manifest.Settings settings)
            throws IOException {
        Accounts accounts = new Accounts(fold.accounts);
        Manifest.Declined declined = accounts.list(lists, totals.unknownLaws(), fold.survey.legislation.joined);
        Map<String, Manifest.FileFacts> facts = new LinkedHashMap<>();
        for (GraphTable table : Schema.IMPORTED) {
            facts.put(
                    table.name(),
                    table.equals(CORPUS) ? new Manifest.FileFacts(table.fileName(), 0, "") : files.finish(table));
        }
        long loaded = accounts.sum(ShardAccount::loaded);
        long synthetic = accounts.sum(ShardAccount::synthetic);
        String corpus = Digest.of(facts, synthetic);
        CsvLines node = new CsvLines(CORPUS);
        node.set(CORPUS.id, 0)
                .set(CORPUS.digest, corpus)
                .set(CORPUS.decisions, loaded)
                .set(CORPUS.synthetic, synthetic)
                .set(CORPUS.impossibleDates, declined.impossibleDates())
                .set(CORPUS.lastDay, accounts.lastDay())
                .set(CORPUS.precedents, totals.citator().precedents())
                .set(CORPUS.linked, totals.citator().linked())
                .set(CORPUS.hasParts, true)
                .end();
        files.append(node);
        facts.put(CORPUS.name(), files.finish(CORPUS));
        long rejected = extraction.rejected().total();
        return new Manifest(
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
                accounts.damage(extraction.rejected()),
                totals.citations(),
                declined,
                facts,
                totals.citator().plus(new Manifest.Citator(0, 0, 0, accounts.sum(ShardAccount::strayLinks), 0, 0)));
    }

    private void note(CsvFiles files, Manifest before, String corpus, Journal journal) throws IOException {
        try {
            if (files.differences().isEmpty()) {
                throw new NotInPlace(obstacle().orElse(Journal.tooMany()));
            }
            journal.add(KeyedLines.of(files.differences(), before, Disk.partial(workspace.csv())), corpus);
        } catch (NotInPlace e) {
            journal.refuse(before, corpus, String.valueOf(e.getMessage()));
        }
    }

    /** Why the last extraction's lines cannot be held against the new ones. */
    private Optional<String> obstacle() throws IOException {
        if (earlier == null) {
            return Optional.of("a file in " + workspace.csv() + " was missing or differed from what was extracted");
        }
        for (GraphTable table : Schema.IMPORTED) {
            Path header = workspace.csv().resolve("headers").resolve(table.fileName());
            if (!Files.exists(header) || !Files.readString(header).strip().equals(table.header())) {
                return Optional.of(
                        "the graph was made by release " + earlier.manifest().version() + ", with other properties");
            }
        }
        return Optional.empty();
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
}
