package edrsr.graph.answer.query;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.embed.Parts;
import edrsr.graph.graph.Commit;
import edrsr.graph.register.RegisterLinks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts, roles, courts and names: on the real decisions against {@code cite}, and on the demo against what was planted. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class QuestionsIT {
    private static final List<String> ROLES = List.of("reasoning", "operative", "basis", "heading", "retold");
    private static final String LATEST_FIRST =
            " RETURN DISTINCT d.docId AS docId, coalesce(CASE WHEN d.year > 0 THEN toString(d.date) END, '') AS day ORDER BY day DESC, docId DESC";

    @Test
    void eachEdgeHasThePartsAndTheStrongestRoleOfItsMentions() throws Exception {
        Map<String, String> lawKeys = new Commit(Workspace.open(Served.real().workspace())).lawKeys();
        Map<String, List<JsonNode>> cited = Cli.ok("cite", Shared.decisionsFile()).jsonLines().stream()
                .filter(line -> line.has("article"))
                .collect(groupingBy(line -> {
                    String act = StringUtils.substringBeforeLast(line.get("key").asText(), ":");
                    return line.get("doc_id") + " " + lawKeys.getOrDefault(act, act) + ":"
                            + line.get("article").asText();
                }));

        assertThat(
                        Served.real()
                                .cypher(
                                        "MATCH (d)-[c:CITES]->(a) RETURN d.docId + ' ' + a.key AS edge, coalesce(c.parts, []) + coalesce(c.otherParts, []) AS parts, c.role AS role"))
                .hasSize(cited.size())
                .allSatisfy(edge -> {
                    List<JsonNode> mentions = cited.get(edge.get("edge").asText());
                    assertThat(edge.get("parts").valueStream().map(JsonNode::asText))
                            .containsExactlyInAnyOrderElementsOf(mentions.stream()
                                    .flatMap(one -> Parts.each(one.path("part").asText(null)).stream())
                                    .collect(toSet()));
                    assertThat(edge.get("role").asText(null))
                            .isEqualTo(ROLES.stream()
                                    .filter(role -> mentions.stream()
                                            .anyMatch(one ->
                                                    one.path("role").asText().equals(role)))
                                    .findFirst()
                                    .orElse(null));
                });
    }

    @Test
    void theStoredCountsAreThoseOfTheEdges() throws Exception {
        for (Served served : List.of(Served.real(), Served.demo())) {
            assertThat(
                            served.cypher(
                                    "MATCH (a)-[c:CITED_IN]->(h) WHERE c.parts IS NOT NULL UNWIND range(0, size(c.parts) - 1) AS i RETURN a.key AS key, c.parts[i] AS part, h.year AS year, sum(c.partDecisions[i]) AS n ORDER BY key, part, year"))
                    .isNotEmpty()
                    .isEqualTo(
                            served.cypher(
                                    "MATCH (d)-[c:CITES]->(a) UNWIND [p IN coalesce(c.parts, []) | toString(p)] + coalesce(c.otherParts, []) AS part RETURN a.key AS key, part, d.year AS year, count(*) AS n ORDER BY key, part, year"));
        }
    }

    @Test
    void thePlantedPartsRolesAndHubsAreRecovered() throws Exception {
        Served demo = Served.demo();
        assertThat(demo.query("top-articles", "limit=1").at("/0/article").asText())
                .isEqualTo("КК 185");
        JsonNode fourth = demo.query("article-trend", "article=ч. 4 ст. 185 КК");
        assertThat(sum(fourth, row -> row.get("year").asInt() >= 2022, "decisions"))
                .isGreaterThan(20 * sum(fourth, row -> row.get("year").asInt() < 2022, "decisions") + 200);
        assertThat(demo.query("article-trend", "article=КК 185").findValues("year"))
                .hasSize(20)
                .allMatch(year -> year.asInt() >= 2007);
        JsonNode parts = demo.query("article-parts", "article=КК 185");
        assertThat(sum(
                        parts,
                        row -> row.get("part").asInt() == 4 && row.get("year").asInt() >= 2007,
                        "decisions"))
                .isEqualTo(sum(fourth, row -> true, "decisions"));
        assertThat(retoldShare("ЦК 23")).isBetween(0.85, 0.95);
        assertThat(retoldShare("ЦК 526")).isBetween(0.15, 0.25);
    }

    @ParameterizedTest
    @CsvSource({"КК 332, Закарпатська", "ГК 307, Одеській області"})
    void thePlantedRegionsAreRecovered(String article, String region) throws Exception {
        JsonNode all = Served.demo().query("citing-decisions", "article=" + article, "limit=1000");
        JsonNode there =
                Served.demo().query("citing-decisions", "article=" + article, "region=" + region, "limit=1000");

        assertThat(there)
                .containsExactlyElementsOf(all.valueStream()
                        .filter(row -> row.get("region").asText().startsWith(region.substring(0, 5)))
                        .toList());
        // It is one region of 25.
        assertThat(there.size()).isGreaterThan(all.size() / 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            part=                                | true
            part=2;role=retold                   | 2 IN c.parts AND c.role = 'retold'
            from=2015;to=01.03.2019              | d.year > 0 AND date('2015-01-01') <= d.date <= date('2019-03-01')
            instance=апеляційна                  | court.instance = 2
            instance=3;region=Львів              | court.instance = 3 AND court.region = 'Львівська область'
            court=Синтетичний Верховний Суд      | court.code = 9901
            """)
    void thePagesOfAHubAreAllItsDecisions(String filters, String plain) throws Exception {
        assertThat(allPages("citing-decisions", "article=КК 185;" + filters))
                .isNotEmpty()
                .isEqualTo(Served.demo()
                        .cypher("MATCH (court)<-[:DECIDED_BY]-(d)-[c:CITES]->(:Article {name: 'КК 185'}) WHERE " + plain
                                + LATEST_FIRST)
                        .findValues("docId"));
    }

    @Test
    void soAreThoseOfARuling() throws Exception {
        String number =
                Served.demo().query("top-precedents", "limit=1").at("/0/case").asText();
        String plain = "MATCH (court)<-[:DECIDED_BY]-(d)-[:CITES_PRECEDENT {treatment: 'relied'}]->(:Ruling {case: '"
                + number + "'})";
        String longYear = number.replaceFirst("/(\\d\\d)$", "/20$1");

        assertThat(allPages("relying-decisions", "case=справа № " + longYear))
                .hasSizeGreaterThan(200)
                .isEqualTo(Served.demo().cypher(plain + LATEST_FIRST).findValues("docId"));
        assertThat(allPages("relying-decisions", "instance=appeal;from=2015;case=" + number))
                .isNotEmpty()
                .isEqualTo(Served.demo()
                        .cypher(plain + " WHERE court.instance = 2 AND d.year >= 2015" + LATEST_FIRST)
                        .findValues("docId"));
    }

    @Test
    void everyPrintedNameOfASourceIsTaken() throws Exception {
        JsonNode sources = Served.real().query("top-sources", "limit=25");
        assertThat(sources)
                .allSatisfy(source -> assertThat(Served.real()
                                .query(
                                        "source-citers",
                                        "source=" + source.get("name").asText()))
                        .hasSize(source.get("citedBy").asInt()));
        assertThat(Served.real().query("source-citers", "source=Серявін та інші проти України"))
                .isNotEmpty()
                .isEqualTo(Served.real().query("source-citers", "source=серявін"));
        assertThat(Served.demo()
                        .query(
                                "source-citers",
                                "source=п. 11 Порядку, затвердженого постановою КМУ від 23.11.2011 № 1210"))
                .isEqualTo(Served.demo().query("source-citers", "source=КМУ 1210/2011 п. 11"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source-citers         | source=Сирявін проти України | The nearest are: Серявін
            case-citers           | case=100/1/08                | The nearest are: 100/1/07
            precedent-status      | case=100/1/07;date=2007-07-10 | The nearest are: 2007-07-09
            top-articles-of-court | court=Синтетичний            | More than one court
            citing-decisions      | region=Лвівська              | The nearest are: Львівська область
            citing-decisions      | role=reason                  | They are reasoning
            citing-decisions      | article=ч. 9 ст. 185 КК      | These parts are cited: 1, 2, 3, 4.
            article-trend         | article=ч. 1, 2 ст. 185 КК   | one at a time
            cited-with            | article=ЦКК 625              | ЦК 625
            decision-cites        | docId=99999999               | no decision 99999999
            domain-members        | domain=99                    | no domain
            top-sources           | type=echr                    | echr_case
            """)
    void aNameThatMeansNothingIsAnError(String query, String parameters, String error) throws Exception {
        Served.demo().run("query", query, options(parameters)).failed(2, error);
    }

    @Test
    void saysWhatItCannotHonourAndWhatIsNoLongerLaw() throws Exception {
        assertThat(Served.demo()
                        .run("query", "cited-with", "--param=article=ч. 4 ст. 185 КК")
                        .succeeded()
                        .err())
                .contains("not for its part 4");
        assertThat(Served.demo().query("suggest-articles", "articles=ЦПК (2004) 212"))
                .filteredOn(row -> row.get("article").asText().startsWith("ЦПК (2004)"))
                .isNotEmpty()
                .allMatch(row -> row.get("outOfForce").asText().equals("its act is out of force since 2017-12-15"));
    }

    @Test
    void aRealDecisionHasItsLinkAndASyntheticOneNone() throws Exception {
        JsonNode row = Served.real().query("citing-decisions").get(0);
        assertThat(row.get("link").asText())
                .isEqualTo(RegisterLinks.of(row.get("docId").asLong()));
        assertThat(Served.demo().query("latest-decisions").findValues("link"))
                .isNotEmpty()
                .allMatch(JsonNode::isNull);
    }

    /** Follows the hint that the command prints. */
    private static List<JsonNode> allPages(String query, String parameters) throws Exception {
        List<JsonNode> ids = new ArrayList<>();
        for (String after = "null"; !after.isEmpty(); ) {
            Cli page = Served.demo()
                    .run(
                            "query",
                            query,
                            "--format",
                            "json",
                            options(parameters + ";after=" + after + ";limit=" + (ids.isEmpty() ? 90 : 700)))
                    .succeeded();
            ids.addAll(page.json().findValues("docId"));
            after = StringUtils.substringBefore(StringUtils.substringAfter(page.err(), "after="), ".");
        }
        return ids;
    }

    private static List<String> options(String parameters) {
        return Arrays.stream(parameters.split(";", -1))
                .map(one -> "--param=" + one)
                .toList();
    }

    private static double retoldShare(String article) throws Exception {
        JsonNode years = Served.demo().query("article-roles", "article=" + article);
        return (double) sum(years, row -> true, "retold") / sum(years, row -> true, "decisions");
    }

    private static int sum(JsonNode rows, Predicate<JsonNode> which, String column) {
        return rows.valueStream()
                .filter(which)
                .mapToInt(row -> row.get(column).asInt())
                .sum();
    }
}
