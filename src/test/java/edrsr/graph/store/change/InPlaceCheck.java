package edrsr.graph.store.change;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.FlakyLink;
import edrsr.graph.Harness;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import org.apache.commons.collections4.CollectionUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Updates over {@code --uri}, against the graph of a fresh extraction. */
@ResourceLock(Harness.GRAPH)
class InPlaceCheck {
    private static final int DECISIONS = 400;

    @TempDir
    Path folder;

    private List<String> pool;

    @BeforeEach
    void loadHalfOfARegister() throws IOException {
        Cli.ok(
                "generate",
                "--decisions",
                DECISIONS,
                "--short",
                "--with",
                "dirt,precedents,parts,roles",
                "--to",
                folder.resolve("pool.jsonl"));
        // An unknown law that gains a number keeps its key in an update, which a fresh run cannot know.
        // DirtyRegisterTest covers that.
        pool = Files.readAllLines(folder.resolve("pool.jsonl")).stream()
                .map(line -> line.replaceAll(" №\\D{1,3}6000-I\\b", ""))
                .toList();
        Cli.ok("extract", source(pool.subList(0, DECISIONS / 2)), "-w", workspace());
        Harness.load(workspace(), Schema.IMPORTED.toArray(GraphTable[]::new));
    }

    @Test
    void anySequenceOfUpdatesGivesTheGraphOfAFreshRun() throws IOException {
        Random random = new Random(7);
        List<String> lines = new ArrayList<>(pool.subList(0, DECISIONS / 2));
        List<String> unused = new ArrayList<>(pool.subList(DECISIONS / 2, pool.size()));
        unused.addAll(Files.readAllLines(Shared.decisionsFile()).subList(0, 40));
        Collections.shuffle(unused, random);
        for (int round = 0; round < 8; round++) {
            for (int left = 1 + random.nextInt(60); left > 0; left--) {
                int at = random.nextInt(lines.size());
                ObjectNode line = (ObjectNode) Json.MAPPER.readTree(lines.get(at));
                JsonNode other = Json.MAPPER.readTree(pool.get(random.nextInt(pool.size())));
                switch (random.nextInt(7)) {
                    case 0, 1, 2 ->
                        lines.add(
                                random.nextBoolean() ? at : lines.size(),
                                unused.isEmpty() ? other.toString() : unused.remove(0));
                    case 3 -> unused.add(lines.remove(at));
                    case 4 -> lines.add(lines.remove(at));
                    default -> {
                        String field = List.of(
                                        "full_text", "adjudication_date", "justice_kind", "court_code", "cause_num")
                                .get(random.nextInt(5));
                        lines.set(at, line.set(field, other.get(field)).toString());
                    }
                }
            }
            if (round % 4 == 3) {
                Cli.ok("extract", source(lines.subList(0, 50)), "-w", workspace());
            }
            assertThat(update(lines, Harness.uri()).succeeded().out()).contains("Updated the graph in place");
            assertIsFresh();
        }
        assertThat(Disk.list(workspace().resolve("changes"))).isEmpty();
    }

    @Test
    void theSameCommandFinishesAfterALostServerAndAfterAKill() throws Exception {
        List<String> before = stored();
        try (FlakyLink link = FlakyLink.stalling(Harness.uri(), "SET r = row[2]")) {
            Program killed = Program.start(
                    Map.of(), "update", source(pool), "-w", workspace(), "--uri", link.uri(), "--stop-after", "import");
            killed.awaitWhileAlive(
                    "the middle of its transaction", () -> link.waiting().isEmpty());
            killed.kill();
        }
        assertThat(stored()).isEqualTo(before);
        try (FlakyLink link = new FlakyLink(Harness.uri(), "SET n = row[2]")) {
            update(pool, link.uri()).succeeded();
            assertThat(link.waiting()).isEmpty();
        }
        assertIsFresh();
        assertThat(update(pool, Harness.uri()).succeeded().out()).contains("holds this extraction already");
    }

    @Test
    void aGraphThatSomeoneChangedIsLeftAsItIs() throws IOException {
        Harness.execute("MATCH ()-[c:CITES]->() WITH c LIMIT 1 DELETE c", Map.of());
        List<String> before = stored();
        update(pool, Harness.uri()).failed(1, "someone has added or removed CITES", "That graph is as it was");
        assertThat(stored()).isEqualTo(before);
        Files.writeString(Disk.list(workspace().resolve("changes")).get(0), "1,100\n");
        update(pool, Harness.uri()).failed(1, "is damaged or missing", "That graph is as it was");
    }

    @Test
    void aReaderThatRanAcrossAnUpdateReadsAgain() throws IOException {
        List<Long> seen = new ArrayList<>();
        try (Graph graph = Harness.graph()) {
            long counted = graph.steadily(steady -> {
                seen.add(steady.corpus().decisions());
                update(pool, Harness.uri()).succeeded();
                return seen.get(seen.size() - 1);
            });
            assertThat(seen).hasSize(2).isSorted().doesNotHaveDuplicates();
            assertThat(counted).isEqualTo(Records.manifest(workspace()).loaded());
        }
    }

    @Test
    void aKilledStudyLeavesItsLastResultsWholeAndNoProjection() throws Exception {
        List<Object> analyze = List.of("analyze", "similarity", "-w", workspace(), "--uri");
        Cli.ok(analyze, Harness.uri());
        List<String> before = stored();
        try (FlakyLink link = FlakyLink.stalling(Harness.uri(), "row.score")) {
            Program killed = Program.start(Map.of(), analyze, link.uri());
            killed.awaitWhileAlive(
                    "the middle of its writing", () -> link.waiting().isEmpty());
            killed.kill();
        }
        assertThat(stored()).isEqualTo(before).anyMatch(line -> line.contains("SIMILAR"));
        List<Object> projections = List.of(
                "query",
                "--cypher",
                "CALL gds.graph.list() YIELD graphName RETURN graphName",
                "--format",
                "json",
                "--uri",
                Harness.uri());
        assertThat(Cli.ok(projections).json()).isNotEmpty();
        Cli.ok(analyze, Harness.uri());
        assertThat(Cli.ok(projections).json()).isEmpty();
    }

    private void assertIsFresh() throws IOException {
        Path fresh = folder.resolve("fresh");
        Disk.delete(fresh);

        Cli.ok("extract", folder.resolve("source.jsonl"), "-w", fresh);
        List<String> updated = stored();
        Harness.load(fresh, Schema.IMPORTED.toArray(GraphTable[]::new));
        assertThat(new TreeSet<>(CollectionUtils.disjunction(updated, stored())))
                .isEmpty();
    }

    private static List<String> stored() throws IOException {
        String name = "head(COLLECT { UNWIND labels(%s) AS l RETURN l ORDER BY l }) + ' '"
                + " + coalesce(toString(coalesce(%<s.docId, %<s.key, %<s.number, %<s.code, %<s.name)), coalesce(toString(%<s.year), '') + '/' + coalesce(toString(%<s.justiceKind), ''))";
        return Cli.ok(
                        "query",
                        "--format",
                        "csv",
                        "--uri",
                        Harness.uri(),
                        "--cypher",
                        "MATCH (a) RETURN " + name.formatted("a")
                                + " AS a, toString(size(labels(a))) AS type, '' AS b, a AS properties UNION ALL MATCH (a)-[r]->(b) RETURN "
                                + name.formatted("a") + " AS a, type(r) AS type, " + name.formatted("b")
                                + " AS b, r AS properties")
                .out()
                .lines()
                .sorted()
                .toList();
    }

    private Cli update(List<String> lines, String uri) throws IOException {
        return Cli.run(
                "update",
                source(lines),
                "-w",
                workspace(),
                "--uri",
                uri,
                "--stop-after",
                "import",
                "--allow-withdrawals");
    }

    private Path source(List<String> lines) throws IOException {
        return Files.write(folder.resolve("source.jsonl"), lines);
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
