package edrsr.graph.outside;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.answer.query.Guide;
import edrsr.graph.answer.query.Library;
import edrsr.graph.answer.query.SlideQuery;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.BoltAddress;
import edrsr.graph.store.Graph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever works on the bundled server must work on a real Neo4j 2026. {@code .ci/outside} runs this. */
class Neo4j2026Check {
    @Test
    void importsUpdatesStudiesAndAnswersInEitherLanguage(@TempDir Path folder) throws Exception {
        Path whole = folder.resolve("whole.jsonl");
        Path source = folder.resolve("source.jsonl");
        Path workspace = folder.resolve("workspace");
        Cli.ok("generate", "--decisions", 4000, "--short", "--with", "precedents,parts,roles,regions", "--to", whole);
        List<String> lines = Files.readAllLines(whole);
        Files.write(source, lines.subList(0, 3800));
        Cli.ok("extract", source, "--metadata", whole + ".courts.csv", "-w", workspace);
        Neo4j2026 neo4j = new Neo4j2026(folder.resolve("neo4j"));
        neo4j.admin(workspace.resolve("csv"), "database", "import", "full", "neo4j", "@import.args");
        List<?> there = List.of("-w", workspace, "--uri", neo4j.uri());

        try (Program server = neo4j.start();
                Graph graph = Graph.at(new BoltAddress(neo4j.uri(), "neo4j", null, null))) {
            Cli.ok("import", there);
            for (int language : List.of(25, 5)) {
                Cli.ok(
                        "query",
                        "--write",
                        "--cypher",
                        "ALTER DATABASE neo4j SET DEFAULT LANGUAGE CYPHER " + language,
                        there);
                Program.await(
                        "the language",
                        () -> (Cli.run("query", "--cypher", "LET one = 1 RETURN one", there)
                                                .status()
                                        == 0)
                                == (language == 25));
                Files.write(source, lines.subList(language == 25 ? 0 : 5, language == 25 ? 3900 : 4000));

                assertThat(Cli.ok("update", source, there).out()).doesNotContain("failed", "insufficient");
                assertThat(graph.corpus().digest())
                        .isEqualTo(Records.manifest(workspace).corpus());
                assertThat(workspace.resolve("results/communities.json"))
                        .content()
                        .contains("\"neo4j\" : \"2026.01", "\"gds\" : \"2.26");
                Cli.ok(
                        "analyze",
                        "overview",
                        "similarity",
                        "--roles",
                        "reasoning",
                        "--slice-year",
                        2020,
                        Disk.list(Installation.file("cypher/examples")),
                        there);
                List<Guide.Example> examples = new Guide(graph, Language.EN).examples();
                assertThat(examples).extracting(Guide.Example::query).containsAll(Library.queries());
                for (Guide.Example example : examples) {
                    assertThat(Cli.ok(
                                            "query",
                                            "--cypher",
                                            SlideQuery.of(
                                                    example.query(),
                                                    example.values(),
                                                    new Phrasebook(Language.EN, Guide.class)),
                                            there)
                                    .out())
                            .doesNotContain("has nothing");
                }
                assertThat(Cli.ok(
                                        "query",
                                        "--cypher",
                                        "RETURN edrsr.article('ст. 625 ЦК'), edrsr.cite('ст. 19 Конституції')[0].key",
                                        there)
                                .out())
                        .contains("ЦК@2003:625", "Конституція:19");
                assertThat(Cli.withInput(
                                        "ст. 625 ЦК, постанова ВС від 03.02.2021 у справі № 200/11/20",
                                        "check",
                                        "-",
                                        "--format",
                                        "json",
                                        there)
                                .succeeded()
                                .json()
                                .at("/0/decisions")
                                .isNumber())
                        .isTrue();
            }
        }
    }

    @Test
    void loadsADump(@TempDir Path folder) throws Exception {
        Path workspace = folder.resolve("workspace");
        Cli.ok("run", Shared.decisionsFile(), "-w", workspace, "--stop-after", "import");
        Cli.ok("export", "dump", "--to", folder.resolve("dump"), "-w", workspace);
        Neo4j2026 neo4j = new Neo4j2026(folder.resolve("neo4j"));

        neo4j.admin(folder, "database", "load", "neo4j", "--from-path=dump");

        try (Program server = neo4j.start()) {
            assertThat(Cli.ok(
                                    "query",
                                    "--cypher",
                                    "MATCH ()-[c:CITES]->() RETURN count(c) AS n",
                                    "--uri",
                                    neo4j.uri(),
                                    "--format",
                                    "json")
                            .json()
                            .at("/0/n")
                            .asInt())
                    .isEqualTo(Records.rows(workspace, Schema.CITES).size());
            assertThat(Cli.ok("query", "cited-with", "--uri", neo4j.uri()).out())
                    .contains("ЦК 526");
        }
    }
}
