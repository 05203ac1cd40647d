package edrsr.graph.graph;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.ScanFingerprint;
import edrsr.graph.extract.ShardStore;
import edrsr.graph.graph.change.Change;
import edrsr.graph.graph.change.Journal;
import edrsr.graph.graph.change.Row;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.file.FileSource;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Updates against fresh runs. A whole comparison of the CSVs is the oracle of the change that each notes. */
class FoldTest {
    private static final int FILES = 6;
    private static final String RECOUNT = "All is counted again";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void anySequenceOfUpdatesGivesTheBytesOfAFreshRunAndNotesJustWhatChanged(long seed) throws IOException {
        Random random = new Random(seed);
        Cli.ok(
                "generate",
                "--decisions",
                1200,
                "--seed",
                seed,
                "--short",
                "--with",
                "dirt,precedents,tail,hubs,parts,roles",
                "--to",
                folder.resolve("pool.jsonl"));
        List<String> unused = new ArrayList<>(Files.readAllLines(folder.resolve("pool.jsonl")));
        List<String> pool = List.copyOf(unused);
        Collections.shuffle(unused, random);
        List<List<String>> files = new ArrayList<>();
        for (int i = 0; i < FILES; i++) {
            files.add(new ArrayList<>(unused.subList(0, 150)));
            unused.subList(0, 150).clear();
        }
        // These flip votes on spellings, and the case of a decision that is linked to.
        List<String> voters = List.of(
                "ст. 2 Закону «Про бджільництво»",
                "ст. 2 Закону «Про бджільництво» № 1492-III",
                "ст. 2 Закону «Про бджільництво» № 77-V",
                "п. 3 Порядку № 1210",
                "п. 3 Порядку, затвердженого постановою КМУ від 23.11.2011 № 1210",
                "п. 3 Порядку, затвердженого постановою КМУ від 01.02.2015 № 1210");
        Cli.ok("extract", source(files), "-w", workspace());
        for (int round = 0; round < 12; round++) {
            for (int left = 1 + random.nextInt(12); left > 0; left--) {
                List<String> lines = files.get(random.nextInt(1 + round % FILES));
                int at = random.nextInt(lines.size());
                ObjectNode line = (ObjectNode) Json.MAPPER.readTree(lines.get(at));
                JsonNode other = Json.MAPPER.readTree(pool.get(random.nextInt(pool.size())));
                String field = List.of(
                                "full_text", "adjudication_date", "justice_kind", "court_code", "cause_num", "doc_id")
                        .get(random.nextInt(6));
                switch (random.nextInt(8)) {
                    case 0, 1 -> lines.add(at, unused.remove(0));
                    case 2 -> unused.add(lines.remove(at));
                    case 3 -> files.get(random.nextInt(FILES)).add(lines.remove(at));
                    case 4 ->
                        lines.set(
                                at,
                                line.put("full_text", voters.get(random.nextInt(voters.size())))
                                        .toString());
                    case 5 ->
                        files.get(random.nextInt(FILES))
                                .add(Records.line(
                                                round + 1,
                                                "2026-01-05",
                                                "Див. /Review/"
                                                        + Json.MAPPER
                                                                .readTree(unused.get(0))
                                                                .get("doc_id"))
                                        .strip());
                    default -> lines.set(at, line.set(field, other.get(field)).toString());
                }
            }
            source(files);
            assertThat(updateAndCompare().err()).doesNotContain(RECOUNT);
        }
    }

    @Test
    void countsAgainWhenTheReserveOfTheLatestIsUsedUp() throws IOException {
        List<String> lines = IntStream.range(0, 400)
                .mapToObj(i -> Records.line(
                                i + 1, LocalDate.of(2020, 1, 1).plusDays(i).toString(), "ст. 625 ЦК")
                        .strip())
                .toList();
        Cli.ok("extract", source(List.of(lines)), "-w", workspace());

        source(List.of(lines.subList(0, 350)));
        assertThat(updateAndCompare().err()).doesNotContain(RECOUNT);
        source(List.of(lines.subList(0, 300)));
        assertThat(updateAndCompare().err()).contains(RECOUNT, "many of the latest");
    }

    @Test
    void countsAgainWhenTheReserveOfLeadingRulingsIsUsedUp() throws IOException {
        List<String> lines = IntStream.range(100, 200)
                .mapToObj(i -> Records.line(
                                i,
                                "2024-01-01",
                                "За ст. 625 ЦК див. постанову Верховного Суду від 03.02.2021 у справі № 200/" + i
                                        + "/20.")
                        .strip())
                .toList();
        Cli.ok("extract", source(List.of(lines)), "-w", workspace());

        source(List.of(lines.subList(30, 100)));
        assertThat(updateAndCompare().err()).doesNotContain(RECOUNT);
        source(List.of(lines.subList(50, 100)));
        assertThat(updateAndCompare().err()).contains(RECOUNT, "rulings that led");
    }

    @ParameterizedTest
    @ValueSource(strings = {"names", "naming", "articles", "cases", "leads", "ledger"})
    void aDamagedFileOfCountsCostsOnlyARecount(String name) throws IOException {
        Cli.ok("extract", source(List.of(List.of(line(1), line(2)))), "-w", workspace());
        Files.writeString(workspace().resolve("counts").resolve(name), "damaged");
        source(List.of(List.of(line(1), line(3))));

        assertThat(updateAndCompare().out()).contains("scanning 1 record;");
    }

    @Test
    void theNextCommandFinishesARenamingThatWasStopped() throws IOException {
        Cli.ok("extract", source(List.of(List.of(line(1)))), "-w", workspace());
        Path next = folder.resolve("next");
        FileUtils.copyDirectory(workspace().toFile(), next.toFile());
        Cli.ok("extract", source(List.of(List.of(line(1), line(2)))), "-w", next);
        FileUtils.copyDirectory(
                next.resolve("shards").toFile(), workspace().resolve("shards").toFile());
        Files.move(next.resolve("counts"), workspace().resolve("counts.partial"));
        Files.move(workspace().resolve("csv"), workspace().resolve("csv.old"));
        Files.move(next.resolve("csv"), workspace().resolve("csv.partial"));

        Cli run = Cli.ok("update", folder.resolve("source"), "-w", workspace(), "--stop-after", "extract");

        assertThat(run.err()).doesNotContain(RECOUNT);
        assertThat(Records.citations(workspace())).hasSize(2);
        assertThat(Disk.list(workspace())).noneMatch(path -> path.toString().matches(".*\\.(old|partial)"));
    }

    @Test
    void aDateOrAYearThatWasInTheFutureComesTrue() throws IOException {
        Path source = source(List.of(List.of(
                line(1),
                Records.line(2, "2024-03-05", "ст. 1 КК").strip(),
                "{\"doc_id\": 3, \"adj_year\": 2025, \"full_text\": \"ст. 1 КК\"}",
                "{\"doc_id\": 4, \"adj_year\": 1899, \"full_text\": \"ст. 1 ЦК\"}")));

        assertThat(countOn("2024-03-04", source).declined().impossibleDates()).isEqualTo(3);
        assertThat(countOn("2024-03-05", source).declined().impossibleDates()).isEqualTo(2);
        assertThat(workspace().resolve("lists/impossible-dates.csv"))
                .content()
                .contains("3,2025,,it is in the future", "4,1899,,it is before");
        assertThat(countOn("2025-01-01", source).declined().impossibleDates()).isOne();
        Cli.ok("extract", source, "-w", folder.resolve("fresh"));
        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(folder.resolve("fresh")));
    }

    private Manifest countOn(String today, Path files) throws IOException {
        Workspace workspace = Workspace.create(workspace());
        try (Source source = FileSource.open(files.toString(), SourceOptions.DEFAULT, Cli.silent())) {
            ScanFingerprint recipe = ScanFingerprint.of(source, Catalog.standard(), SourceOptions.DEFAULT);
            Extraction.Result extraction = new Extraction(
                            ShardStore.open(workspace, recipe, null, false, Cli.silent()),
                            AuthorityFinder.standard(),
                            Cli.silent())
                    .run(source, 1, new Workers(1), Disk.partial(workspace.lists()), 0);
            return new CsvBuild(workspace, extraction, LocalDate.parse(today), Cli.silent())
                    .run(
                            LawRecord.of(Catalog.standard()),
                            source.lookups(),
                            recipe,
                            Manifest.Settings.DEFAULT,
                            false,
                            new Workers(1));
        }
    }

    /** The fresh run is given the keys of laws, since those are meant to depend on the past. */
    private Cli updateAndCompare() throws IOException {
        String before = Records.manifest(workspace()).corpus();
        Journal journal = new Journal(Workspace.open(workspace()));
        journal.hold("a graph", before);
        Set<String> graph = graphOf(workspace());
        Path fresh = folder.resolve("fresh");
        Disk.delete(fresh);
        Files.copy(workspace().resolve("law-keys.json"), Workspace.create(fresh).lawKeys());

        Cli update = Cli.ok(
                "update",
                folder.resolve("source"),
                "-w",
                workspace(),
                "--stop-after",
                "extract",
                "--allow-withdrawals");

        Cli.ok("extract", folder.resolve("source"), "-w", fresh);
        assertThat(Records.csvDigests(workspace())).isEqualTo(Records.csvDigests(fresh));
        assertThat(Records.manifest(workspace()))
                .usingRecursiveComparison()
                .ignoringFields("finished", "scanned")
                .isEqualTo(Records.manifest(fresh));
        for (Path list : Disk.list(fresh.resolve("lists"))) {
            assertThat(workspace().resolve("lists").resolve(list.getFileName())).hasSameBinaryContentAs(list);
        }
        String after = Records.manifest(fresh).corpus();
        if (!after.equals(before)) {
            Change change = journal.between(before, after);
            for (GraphTable table : Schema.IMPORTED) {
                for (Row row : change.rows(table)) {
                    assertThat(row.before()).isNotEqualTo(row.after());
                    assertThat(row.before() == null || graph.remove(fact(table, row.key(), row.end(), row.before())))
                            .isTrue();
                    assertThat(row.after() == null || graph.add(fact(table, row.key(), row.end(), row.after())))
                            .isTrue();
                }
            }
        }
        assertThat(CollectionUtils.disjunction(graph, graphOf(fresh))).isEmpty();
        return update;
    }

    /** Every line, with keys in the place of ids. */
    private static Set<String> graphOf(Path workspace) throws IOException {
        Set<String> facts = new HashSet<>();
        Map<String, String> keys = new HashMap<>();
        for (GraphTable table : Schema.IMPORTED) {
            for (String line : Files.readAllLines(workspace.resolve("csv").resolve(table.fileName()))) {
                String[] cells = line.split(",", table instanceof GraphTable.Node ? 2 : 3);
                if (table instanceof GraphTable.Node node) {
                    String key = node.id.property().isEmpty()
                            ? cells[1].substring(
                                    0,
                                    CsvLines.endOfFields(cells[1], 0, node.key().size()))
                            : cells[0];
                    keys.put(table + cells[0], key);
                    facts.add(fact(table, key, "", cells[1]));
                } else if (table instanceof GraphTable.Relationship edge) {
                    facts.add(fact(
                            table,
                            requireNonNull(keys.get(edge.from() + cells[0])),
                            requireNonNull(keys.get(edge.to() + cells[1])),
                            cells.length > 2 ? cells[2] : ""));
                }
            }
        }
        return facts;
    }

    private static String fact(GraphTable table, String key, String end, String values) {
        return String.join(" ", table.name(), key, end, values);
    }

    private static String line(int docId) {
        return Records.line(docId, "2024-03-01", "ст. 625 ЦК").strip();
    }

    private Path source(List<List<String>> files) throws IOException {
        Path source = Files.createDirectories(folder.resolve("source"));
        for (int i = 0; i < files.size(); i++) {
            Files.write(source.resolve(i + ".jsonl"), files.get(i));
        }
        return source;
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
