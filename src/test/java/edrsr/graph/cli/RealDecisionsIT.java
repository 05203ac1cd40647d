package edrsr.graph.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Docs;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.study.Results;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.overview.Overview;
import edrsr.graph.study.prediction.Prediction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The graph of the shared decisions, under a running server. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
@ResourceLock(Postgres.SERVER)
class RealDecisionsIT {
    @TempDir
    Path folder;

    @Test
    void articlesHaveScoresAndTitles() throws Exception {
        JsonNode article = Served.real()
                .cypher("MATCH (a:Article {act: 'КАС', number: '328'}) RETURN a")
                .get(0)
                .get("a");

        assertThat(List.of(
                        article.get("pagerank"),
                        article.get("authority"),
                        article.get("eigenvector"),
                        article.get("community")))
                .allMatch(score -> score.asDouble() > 0);
        assertThat(article.get("title").asText()).isEqualTo("Право на касаційне оскарження");
        assertThat(Served.real()
                        .cypher("MATCH (a:Article) RETURN sum(a.pagerank) AS sum")
                        .get(0)
                        .get("sum")
                        .asDouble())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void eachLargestComponentIsThatOfTheCitationsOfTheOtherTypes() throws Exception {
        JsonNode edges = Served.real().cypher("""
                MATCH (d:Decision)-[r:CITES|CITES_CASE|CITES_ACT|CITES_RULING]->(t)
                RETURN elementId(d) AS source, elementId(t) AS target, CASE type(r) WHEN 'CITES' THEN t.type
                  WHEN 'CITES_CASE' THEN 'case_reference' WHEN 'CITES_ACT' THEN 'law_by_number' ELSE 'supreme_court_ruling' END AS type""");

        assertThat(Served.real().result(new Overview()).ablation())
                .hasSize(7)
                .allSatisfy(row -> assertThat(row.largestComponentWithout())
                        .as(row.type())
                        .isEqualTo(largestComponent(edges, row.type())));
    }

    private static long largestComponent(JsonNode edges, String without) {
        Map<String, Set<String>> components = new HashMap<>();
        for (JsonNode edge : edges) {
            if (!edge.get("type").asText().equals(without)) {
                Set<String> joined = new HashSet<>();
                for (String node :
                        List.of(edge.get("source").asText(), edge.get("target").asText())) {
                    joined.addAll(components.getOrDefault(node, Set.of(node)));
                }
                joined.forEach(node -> components.put(node, joined));
            }
        }
        return components.values().stream().mapToLong(Set::size).max().orElseThrow();
    }

    /** The import also goes through an installation's {@code neo4j-admin}, started as the stock script starts it. */
    @Test
    void postgresInAUtcSessionGivesTheSameGraph() throws Exception {
        Postgres database = Postgres.withSchema();
        database.insert(Shared.decisions());
        Path installed = folder.resolve("installed");
        Files.setPosixFilePermissions(
                Records.write(
                        installed.resolve("bin/neo4j-admin"),
                        "#!/bin/sh\nNEO4J_HOME='%s' exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s/*' org.neo4j.cli.AdminTool \"$@\"\n"
                                .formatted(installed, System.getProperty("java.home"), Installation.libraries())),
                PosixFilePermissions.fromString("rwx------"));
        Path workspace = folder.resolve("workspace");
        Cli.ok(
                "run",
                database.url(),
                "-w",
                workspace,
                "--titles",
                Shared.file("legislation/articles.tsv"),
                "--neo4j-home",
                installed,
                "--stop-after",
                "import");
        String everything = """
                MATCH (a) WHERE NOT a:Domain AND NOT a:Corpus
                OPTIONAL MATCH (a)-[r]->(b) WHERE NOT type(r) IN ['SIMILAR', 'IN_DOMAIN']
                RETURN labels(a), [k IN keys(a) WHERE NOT k IN ['pagerank', 'eigenvector', 'authority', 'community', 'embedding', 'ageRank'] | [k, a[k]]], type(r), r,
                       coalesce(b.key, b.number, b.name, b.code, [b.year, b.justiceKind])""";

        List<String> fromPostgres = Cli.ok("query", "--cypher", everything, "--format", "csv", "-w", workspace)
                .out()
                .lines()
                .sorted()
                .toList();

        assertThat(TimeZone.getDefault().getRawOffset()).isZero();
        assertThat(fromPostgres)
                .hasSizeGreaterThan(6000)
                .isEqualTo(Served.real()
                        .run("query", "--cypher", everything, "--format", "csv")
                        .out()
                        .lines()
                        .sorted()
                        .toList());
        assertThat(installed.resolve("data")).doesNotExist();
    }

    @Test
    void theServerIsClosedToOthers() throws Exception {
        Served served = Served.real();
        JsonNode settings = served.cypher(
                "SHOW SETTINGS 'server.bolt.listen_address', 'server.http.listen_address', 'dbms.usage_report.enabled', 'client.allow_telemetry' YIELD value");

        assertThat(settings.findValuesAsText("value"))
                .containsExactlyInAnyOrder(
                        "127.0.0.1:" + served.boltPort(), "127.0.0.1:" + served.httpPort(), "false", "false");
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(served.workspace().resolve("neo4j/password"))))
                .isEqualTo("rw-------");
        assertThat(served.program().output()
                        + served.program().children().stream()
                                .map(child -> child.info().commandLine().orElseThrow())
                                .toList())
                .contains("neo4j/password")
                .doesNotContain(served.password());
        Cli.run("query", "top-cases", "--uri", "bolt://127.0.0.1:" + served.boltPort())
                .failed(2, "refused the user neo4j", "NEO4J_PASSWORD");
        assertThat(Program.start(
                                Map.of("NEO4J_PASSWORD", served.password()),
                                "query",
                                "top-cases",
                                "--uri",
                                "neo4j://127.0.0.1:" + served.boltPort())
                        .end()
                        .succeeded()
                        .out())
                .contains("citedBy");
        served.run("serve").failed(1, "being served already");
    }

    @Test
    void queryReadsOnlyAndKeepsTextAsText() throws Exception {
        Served served = Served.real();
        Path file = Files.write(
                folder.resolve("mine.cypher"),
                "// :param {n: 1}\r\nRETURN $n + 1 AS n, $text AS text, 'ї' AS letter;"
                        .getBytes(StandardCharsets.UTF_16));

        served.run("query", "--cypher", "MATCH (n) DETACH DELETE n").failed(2, "--write");
        served.run("query", "--cypher", "MATCH (").failed(2, "Invalid input");
        assertThat(served.run("query", file, "--param", "text==1' OR '1", "--format", "csv")
                        .succeeded()
                        .out())
                .isEqualTo("n,text,letter\n2,'=1' OR '1,ї\n");
        served.run("query", "cited-with", "--param", "article=ГПК 86")
                .failed(2, "No decision in this corpus cites ГПК@2017:86", "ГПК (1991) 86");
    }

    @Test
    void checkTellsWhatDoesNotExistFromWhatIsNotCited() throws Exception {
        Object workspace = Served.real().workspace();
        JsonNode rows = Cli.withInput(
                        "ст. 625 ЦК України, ст. 447 КК, ст. 175 ЦПК 2004 року, ст. 3 Закону «Про мед», у справі № 240/4946/18",
                        "check",
                        "-",
                        "--date",
                        "2024-03-01",
                        "--format",
                        "json",
                        "-w",
                        workspace)
                .succeeded()
                .json();

        assertThat(rows)
                .extracting(
                        row -> row.get("citation").asText(),
                        row -> row.get("exists").asText(),
                        row -> row.get("inForce").asText(),
                        row -> row.get("decisions").asInt())
                .containsExactly(
                        tuple("ЦК (2003) 625", "yes", "true", 3),
                        tuple("КК (2001) 447", "yes", "true", 0),
                        tuple("ЦПК (2004) 175", "yes", "false", 0),
                        tuple("Про мед 3", "unknown", "null", 0),
                        tuple("справа № 240/4946/18", "unknown", "null", 2));
        assertThat(rows.get(0).get("usuallyWith")).extracting(JsonNode::asText).contains("ЦК 526 (100%)");
        assertThat(rows.get(0).get("lastCited").asText()).isEqualTo("2024-10-18");
        assertThat(rows.get(1).get("note").asText()).isEqualTo("never cited in this corpus");
        Cli.withInput("ст. 999 КК України", "check", "-", "-w", workspace).failed(1, "No such article: КК (2001) 999");
    }

    @Test
    void everyCypherExampleInTheDocsGivesTheAnswerThatIsShown() throws Exception {
        List<String> examples = Docs.blocks("cypher");

        assertThat(examples).hasSizeGreaterThan(2);
        for (String example : examples) {
            String shown = example.lines()
                    .filter(line -> line.startsWith("// → "))
                    .map(line -> line.substring(5) + "\n")
                    .collect(joining());
            assertThat(Served.real()
                            .run("query", "--cypher", example, "--format", "csv")
                            .succeeded()
                            .out())
                    .as(example)
                    .endsWith("\n" + shown)
                    .hasLineCount((int) shown.lines().count() + 1);
        }
    }

    @Test
    void aStudyOfSoFewDecisionsSaysSo() throws Exception {
        Results results = new Results(Served.real().workspace().resolve("results"));

        assertThat(results.outcome(new Prediction()).orElseThrow().status())
                .isEqualTo(StudyOutcome.Status.INSUFFICIENT_DATA);
        assertThat(results.outcome(new Communities()).orElseThrow().findings())
                .anyMatch(sentence -> sentence.contains("only 85 decisions"));
    }

    @Test
    void findsALawOutsideTheCatalogByASpellingThatWasJoined() throws Exception {
        JsonNode row = Cli.withInput(
                        "ст. 1 Закону «"
                                + Served.demo()
                                        .cypher("MATCH (a:Act {key: '6000-I'}) RETURN a.name AS name")
                                        .get(0)
                                        .get("name")
                                        .asText()
                                + "»",
                        "check",
                        "-",
                        "--format",
                        "json",
                        "-w",
                        Served.demo().workspace())
                .succeeded()
                .json()
                .get(0);

        assertThat(row.get("decisions").asInt()).isPositive();
    }
}
