package edrsr.graph.answer.mcp;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Release;
import edrsr.graph.Served;
import edrsr.graph.answer.query.Library;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class McpIT {
    @Test
    void findsAndChecksWithNoWorkspace() throws Exception {
        try (TypeScriptClient client = new TypeScriptClient()) {
            assertThat(client.ask("listTools", Map.of()).get("tools"))
                    .hasSize(11)
                    .allMatch(tool -> tool.get("description").asText().length() <= 2048)
                    .allMatch(tool -> tool.at("/annotations/readOnlyHint").asBoolean() && tool.has("outputSchema"));
            String text = "ст. 175 ЦПК, п. 12 Порядку № 1210 і постанова ВС від 03.02.2021 у справі № 200/11/20";
            assertThat(client.call("find_citations", Map.of("text", text, "date", "2010-01-01"))
                            .get("rows"))
                    .containsExactlyElementsOf(Cli.withInput(text, "cite", "--all", "--date", "2010-01-01")
                            .jsonLines());
            JsonNode checked = client.call(
                    "check_citations",
                    Map.of(
                            "text",
                            "ст.ст. 1-40, "
                                    + IntStream.range(41, 700)
                                            .mapToObj(n -> n + " ЦК, ст. ")
                                            .collect(joining()) + "368-2 КК"));
            assertThat(checked.get("truncated").asBoolean()).isTrue();
            assertThat(checked.get("notes").toString()).contains("catalog alone", "is cut after");
            assertThat(checked.get("rows").findValuesAsText("note")).contains("void since 2019-02-26, 1-р/2019");
            assertThat(client.refusal("find_citations", Map.of("text", "", "date", "yesterday")))
                    .contains("date takes a day such as");
            assertThat(client.call("find_citations", Map.of("text", text, "all", NullNode.getInstance()))
                            .get("rows"))
                    .hasSizeGreaterThan(2);
            assertThat(client.refusal("run_query", Map.of("name", "top-article")))
                    .contains("top-articles", "describe_graph")
                    .doesNotContain("--");
            assertThat(client.call("describe_graph", Map.of("what", "queries")).get("rows"))
                    .hasSameSizeAs(Library.queries());
            assertThat(client.call("describe_graph", Map.of("what", "schema"))
                            .at("/rows/0/schema")
                            .asText())
                    .contains("CITES_PRECEDENT");
            assertThat(client.refusal("find_citations", Map.of("txt", ""))).contains("text");
            assertThat(client.refusal("precedent_status", Map.of("case", "200/11/20")))
                    .contains("workspace");
            assertThat(client.processes()).hasSize(1);
        }
    }

    @Test
    void answersFromTheGraphAsTheCommandsDo() throws Exception {
        Served demo = Served.demo();
        try (TypeScriptClient client = new TypeScriptClient("-w", demo.workspace())) {
            String number = demo.cypher(
                            "MATCH (r:Ruling {status: 'departed_from'}) WHERE r.date IS NOT NULL RETURN r.case AS case ORDER BY case LIMIT 1")
                    .get(0)
                    .get("case")
                    .asText();
            JsonNode status = client.call("precedent_status", Map.of("case", number));
            assertThat(status.findValuesAsText("sentence")).anyMatch(sentence -> sentence.matches("(?siu).*відступ.*"));
            status.get("rows").forEach(row -> ((ObjectNode) row).remove("sentence"));
            assertThat(status.get("rows")).isEqualTo(demo.query("precedent-status", "case=" + number));
            assertThat(status.toString()).contains("departed_from", "synthetic", "up to 2026-06-30");
            assertThat(client.call("check_citations", Map.of("text", "ст. 19 Конституції"))
                            .at("/rows/0/decisions"))
                    .isEqualTo(demo.query("article-profile", "article=Конституція 19")
                            .at("/0/decisions"));
            assertThat(client.call("article_context", Map.of("article", "ст. 19 Конституції", "limit", 3))
                            .at("/rows/0/article/neighbours")
                            .findValues("article"))
                    .isEqualTo(demo.query("cited-with", "article=Конституція 19", "limit=3")
                            .findValues("article"));
            assertThat(client.call("suggest_articles", Map.of("articles", List.of("ст. 19 Конституції")))
                            .get("rows")
                            .findValues("key"))
                    .hasSize(10)
                    .isEqualTo(demo.query("suggest-articles", "articles=Конституція 19")
                            .findValues("key"));
            assertThat(client.call("run_query", Map.of("name", "top-articles", "parameters", Map.of("year", 2024)))
                            .get("rows"))
                    .isEqualTo(demo.query("top-articles", "year=2024"));
            assertThat(client.refusal("run_query", Map.of("name", "top-articles", "parameters", Map.of("yr", 1))))
                    .contains("no parameter «yr»", "year");
            assertThat(client.refusal("article_context", Map.of("article", "мед")))
                    .contains("Write it like");
            JsonNode many = client.call(
                    "read_cypher",
                    Map.of("query", "UNWIND range($from, 2000000000) AS n RETURN n", "parameters", Map.of("from", 7)));
            assertThat(many.get("rows")).hasSize(Answer.MOST_ROWS).first().hasToString("{\"n\":7}");
            assertThat(many.get("truncated").asBoolean()).isTrue();
            assertThat(client.call("read_cypher", Map.of("query", "RETURN range(1, 100000) AS wide"))
                            .toString())
                    .contains("cut after 0 rows");
            assertThat(client.refusal(
                            "read_cypher",
                            Map.of("query", "WITH 1 AS x LOAD CSV FROM 'file:///a.csv' AS row RETURN row")))
                    .contains("no file or URL");
            assertThat(client.call("read_cypher", Map.of("query", "RETURN range(1, 30000000) AS huge"))
                            .get("truncated")
                            .asBoolean())
                    .isTrue();
            assertThat(client.call(
                                    "read_cypher",
                                    Map.of("query", "CYPHER 5 WITH [1, 2, 3] AS l, 3 AS n RETURN l[0..(n-1)] AS `a-b`"))
                            .at("/rows/0/a-b"))
                    .hasSize(2);
            assertThat(client.call("read_cypher", Map.of("query", "EXPLAIN MATCH (d:Decision) RETURN d"))
                            .toString())
                    .contains("NodeByLabelScan");
            assertThat(client.refusal("read_cypher", Map.of("query", "MATCH (a RETURN a")))
                    .contains("Invalid input");
            assertThat(client.ask("readResource", Map.of("uri", "edrsr://schema"))
                            .at("/contents/0/text")
                            .asText())
                    .contains("`CITES_PRECEDENT`");
        }
    }

    @Test
    void startsNeo4jWhenNeededYieldsItToAnotherCommandAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
        Path workspace = Release.storedWorkspace("1.0.0", folder);
        Map<String, String> count = Map.of("query", "MATCH (d:Decision) RETURN count(d) AS n");
        List<ProcessHandle> processes;
        try (TypeScriptClient client = new TypeScriptClient("-w", workspace, "--timeout", 8)) {
            client.call("find_citations", Map.of("text", "ст. 1 ЦК"));
            assertThat(client.processes()).hasSize(1);
            Program.await(
                    "Neo4j",
                    () -> !client.ask("callTool", Map.of("name", "read_cypher", "arguments", count))
                            .path("isError")
                            .asBoolean());
            processes = client.processes();
            assertThat(processes).hasSize(2);
            assertThat(client.refusal(
                            "read_cypher", Map.of("query", "MATCH p = (:Decision)-[*]-() RETURN max(length(p))")))
                    .contains("stopped at the limit");
            try (Served served = Served.of(workspace)) {
                assertThat(client.call("read_cypher", count).at("/rows/0/n").asInt())
                        .isEqualTo(40);
                Program.await("the end of its server", () -> client.processes().size() == 1);
            }
        }
        Program.await("the end of its processes", () -> processes.stream().noneMatch(ProcessHandle::isAlive));
    }
}
