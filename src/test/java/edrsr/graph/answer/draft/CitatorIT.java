package edrsr.graph.answer.draft;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Harness;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.register.sample.SyntheticPrecedents;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.study.precedents.PrecedentStudy;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The citator's answers on the demo, against plain queries and against what was planted. */
class CitatorIT {
    private static final String DEPARTED =
            "MATCH (by)-[:CITES_PRECEDENT {treatment: 'departed'}]->(r)-[:PUBLISHED_AS]->(d) WHERE by.year > 0 AND r.reliedAfter > 5";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.uuuu");

    @Test
    void aDepartureIsToldWithItsDecisionAndThoseThatIgnoreIt() throws Exception {
        Served demo = Served.demo();
        JsonNode ruling = departed(demo);
        String number = "case=" + ruling.get("case").asText();
        JsonNode status = demo.query("precedent-status", number + "-ц", "date=" + DAY.format(day(ruling, "date")));
        assertThat(status).singleElement().satisfies(row -> {
            assertThat(row.get("status").asText()).isEqualTo("departed_from");
            assertThat(row.get("by")).isEqualTo(ruling.get("by"));
            assertThat(row.get("corpusUntil").asText()).isEqualTo("2026-06-30");
        });
        String relying = "MATCH (d)-[:CITES_PRECEDENT {treatment: 'relied'}]->(:Ruling {key: '"
                + ruling.get("key").asText() + "'}) WHERE d.year > 0 AND d.date > date('";
        String latest = "') RETURN d.docId AS id ORDER BY d.date DESC, id DESC LIMIT 20";
        assertThat(demo.query("relying-after-departure", number).findValues("docId"))
                .hasSizeGreaterThan(5)
                .isEqualTo(demo.cypher(relying + ruling.get("on").asText() + latest)
                        .findValues("id"));
        assertThat(demo.query("relying-decisions", number).findValues("docId"))
                .isEqualTo(demo.cypher(relying + "1900-01-01" + latest).findValues("id"));
        assertThat(demo.query("relying-after-departure"))
                .hasSize(20)
                .allMatch(row -> day(row, "date").isAfter(day(row, "departedOn")));
    }

    @Test
    void theSupremeCourtsListCountsForARulingThatTheCorpusLacks() throws Exception {
        JsonNode row =
                Served.demo().query("precedent-status", "case=265/3328/2018").get(0);

        assertThat(Stream.of("status", "date", "byCase", "departedOn", "listedAt")
                        .map(field -> row.get(field).asText()))
                .containsExactly(
                        "departed_from",
                        "2018-08-31",
                        "2040/8090/18",
                        "2019-11-22",
                        "https://lpd.court.gov.ua/legal-position/1999");
    }

    @Test
    @ResourceLock(Harness.GRAPH)
    void aReportedDepartureHasTheDayThatTheReportGives(@TempDir Path folder) throws Exception {
        Cli.ok("extract", Shared.file("faults/register/departures.jsonl"), "-w", folder.resolve("workspace"));
        Harness.load(
                folder.resolve("workspace"),
                Schema.IMPORTED.stream()
                        .sorted(Comparator.comparing(table -> !(table instanceof GraphTable.Node)))
                        .toArray(GraphTable[]::new));
        String draft =
                "Див. постанову ВС від 05.05.2020 у справі № 910/333/19.\nДив. постанову ВС від 03.04.2020 у справі № 910/222/2019.\nДив. постанову ВС від 04.04.2020 у справі № 910/222/19.";

        assertThat(Cli.withInput(
                                draft, "check", "-", "--uri", Harness.uri(), "--date", "2022-01-01", "--format", "json")
                        .json()
                        .valueStream()
                        .filter(row -> row.get("type").asText().equals("precedent"))
                        .map(row -> row.get("verdict").asText() + " "
                                + row.get("note").asText()))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("fault departed from on 2021-06-15"),
                        row -> assertThat(row).startsWith("fault departed from by decision 900002"),
                        row -> assertThat(row).startsWith("doubt").contains("slip", "departed from"));
    }

    @Test
    void aReinstatedJudgmentIsNotReversed() throws Exception {
        Served demo = Served.demo();
        JsonNode chain = demo.cypher("""
                MATCH (first)<-[:REVIEWS {outcome: 'reversed'}]-(appeal)<-[:REVIEWS {outcome: 'reversed'}]-(top)-[:REVIEWS {outcome: 'affirmed'}]->(first)-[:IN_CASE]->(c)
                RETURN c.number AS case, first.docId AS first, appeal.docId AS appeal, top.docId AS top ORDER BY first LIMIT 1""").get(0);
        String number = "case=№ " + chain.get("case").asText();
        Map<JsonNode, String> statuses = demo.query("precedent-status", number)
                .valueStream()
                .collect(toMap(row -> row.get("docId"), row -> row.get("status").asText() + " " + row.get("by")));
        assertThat(statuses)
                .containsEntry(chain.get("first"), "no_negative_treatment_found null")
                .containsEntry(chain.get("appeal"), "reversed " + chain.get("top"));
        assertThat(demo.query("case-history", number)
                        .valueStream()
                        .filter(row -> row.get("docId").equals(chain.get("top"))))
                .singleElement()
                .satisfies(row -> assertThat(row.get("reviews"))
                        .extracting(JsonNode::asText)
                        .containsExactly("affirmed " + chain.get("first"), "reversed " + chain.get("appeal")));
        demo.run("query", "precedent-status", "-p", "case=999/999/19").failed(2, "knows nothing of the case");
        demo.run("query", "precedent-status", "-p", "date=yesterday").failed(2, "date takes a day");
    }

    @Test
    void checkFlagsAPrecedentFromTheDayOfItsDeparture() throws Exception {
        Served demo = Served.demo();
        JsonNode ruling = departed(demo);
        String draft = "Див. постанову Верховного Суду від " + DAY.format(day(ruling, "date")) + " у справі № "
                + ruling.get("case").asText()
                + ". Також п. 12 Порядку № 1210, справа «Серявін проти України» і п. 18 Прикінцевих та перехідних положень ЦК України.";
        List<Object> check = List.of("check", "-", "-w", demo.workspace(), "--format", "json");

        Map<String, List<JsonNode>> rows = Cli.withInput(draft, check)
                .succeeded()
                .json()
                .valueStream()
                .collect(groupingBy(row -> row.get("type").asText()));
        assertThat(rows.get("precedent")).singleElement().satisfies(row -> {
            assertThat(row.get("note").asText())
                    .isEqualTo("departed from by decision " + ruling.get("by") + " of "
                            + ruling.get("on").asText());
            assertThat(row.get("inForce").toString()).isEqualTo("false");
        });
        assertThat(Stream.of("bylaw", "echr_case", "transitional_provision")
                        .flatMap(type -> rows.get(type).stream())
                        .map(row -> row.get("decisions")))
                .isEqualTo(demo.cypher("""
                        UNWIND ['КМУ 1210/2011', 'КМУ 1210/2011 п. 12', 'ЄСПЛ 4909/04', 'ЦК@2003 п. 18'] AS key
                        RETURN COUNT { ()-[:CITES_SOURCE]->(:Source {key: key}) } AS n""").findValues("n"));
        Cli.withInput(draft, check, "--strict")
                .failed(
                        1,
                        "Reversed or departed from: справа № "
                                + ruling.get("case").asText());
        Cli earlier = Cli.withInput(
                        draft, check, "--strict", "--date", day(ruling, "on").minusDays(1))
                .succeeded();
        assertThat(earlier.out())
                .contains("no negative treatment found by that day", "later it was departed from")
                .doesNotContain("valid");
    }

    @Test
    void leadingPrecedentsAreThoseOfThePlainQuery() throws Exception {
        Served demo = Served.demo();
        String hub = demo.query("top-articles", "limit=1").get(0).get("article").asText();
        assertThat(demo.query("leading-precedents", "article=" + hub)
                        .valueStream()
                        .map(row -> List.of(row.get("case"), row.get("decisions"))))
                .hasSize(20)
                .isEqualTo(demo.cypher(
                                "MATCH (:Article {name: '" + hub
                                        + "'})<-[:CITES]-()-[:CITES_PRECEDENT {treatment: 'relied'}]->(r) WITH r, count(*) AS n "
                                        + "RETURN r.case AS case, n ORDER BY 1.0 * n * n / COUNT { (r)<-[:CITES_PRECEDENT {treatment: 'relied'}]-() } DESC, r.key LIMIT 20")
                        .valueStream()
                        .map(row -> List.of(row.get("case"), row.get("n")))
                        .toList());
    }

    @Test
    void theStudyRecoversThePlantedRatesAndAgreesWithNaiveRanks() throws Exception {
        Served demo = Served.demo();
        PrecedentStudy.Found found = demo.result(new PrecedentStudy());
        assertThat(found.kinds())
                .hasSize(5)
                .allSatisfy(kind -> assertThat(SyntheticPrecedents.REVERSAL_RATES.get(kind.code() - 1))
                        .isBetween(kind.low(), kind.high()));
        assertThat(found.departures().stream()
                        .mapToLong(year -> year.departed() + year.reported())
                        .sum())
                .isBetween(18L, 20L);

        List<List<String>> edges = demo.cypher(
                        "MATCH (d)-[:CITES_PRECEDENT]->(r) RETURN coalesce([(own)-[:PUBLISHED_AS]->(d) | own.key][0], toString(d.docId)) AS a, r.key AS b")
                .valueStream()
                .map(edge -> List.of(edge.get("a").asText(), edge.get("b").asText()))
                .toList();
        Map<String, Long> degrees = edges.stream().collect(groupingBy(edge -> edge.get(0), counting()));
        Map<String, Double> inflow = Map.of();
        Map<String, Double> authority = edges.stream().collect(toMap(edge -> edge.get(1), edge -> 1.0, (a, b) -> a));
        for (int round = 0; round < 60; round++) {
            Map<String, Double> before = inflow;
            Map<String, Double> authorities = authority;
            inflow = summed(
                    edges, 1, edge -> 0.5 * (0.5 + before.getOrDefault(edge.get(0), 0.0)) / degrees.get(edge.get(0)));
            Map<String, Double> hubs = summed(edges, 0, edge -> authorities.get(edge.get(1)));
            Map<String, Double> raw = summed(edges, 1, edge -> hubs.get(edge.get(0)));
            double length = Math.sqrt(
                    raw.values().stream().mapToDouble(value -> value * value).sum());
            raw.replaceAll((key, value) -> value / length);
            authority = raw;
        }
        double total =
                inflow.values().stream().mapToDouble(value -> 0.5 + value).sum();
        assertThat(found.rulings()).hasSizeGreaterThanOrEqualTo(100);
        for (PrecedentStudy.Ranked ruling : found.rulings()) {
            assertThat(ruling.pagerank()).isCloseTo((0.5 + inflow.get(ruling.key())) / total, within(1e-7));
            assertThat(ruling.authority()).isCloseTo(authority.get(ruling.key()), within(1e-3));
        }
        assertThat(demo.cypher("MATCH (r:Ruling) WHERE r.ageRank IS NOT NULL RETURN max(r.ageRank) AS top")
                        .get(0)
                        .get("top")
                        .asDouble())
                .isGreaterThan(2);
    }

    private static Map<String, Double> summed(List<List<String>> edges, int end, ToDoubleFunction<List<String>> value) {
        return edges.stream().collect(groupingBy(edge -> edge.get(end), Collectors.summingDouble(value)));
    }

    private static JsonNode departed(Served demo) {
        return demo.cypher(
                        DEPARTED
                                + " RETURN r.key AS key, r.case AS case, r.date AS date, by.docId AS by, by.date AS on ORDER BY date DESC LIMIT 1")
                .get(0);
    }

    private static LocalDate day(JsonNode row, String field) {
        return LocalDate.parse(row.get(field).asText());
    }
}
