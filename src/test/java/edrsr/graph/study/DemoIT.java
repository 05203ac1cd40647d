package edrsr.graph.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Chromium;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.Served;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Language;
import edrsr.graph.register.sample.SampleArticle;
import edrsr.graph.register.sample.SyntheticCourts;
import edrsr.graph.register.sample.SyntheticRegister;
import edrsr.graph.study.analysis.Studies;
import edrsr.graph.study.bridges.Bridges;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.communities.Succession;
import edrsr.graph.study.courts.CourtStudy;
import edrsr.graph.study.overview.Overview;
import edrsr.graph.study.prediction.Prediction;
import edrsr.graph.study.regimes.Adoption;
import edrsr.graph.study.regimes.Regimes;
import edrsr.graph.study.report.Report;
import edrsr.graph.study.shock.Shock;
import edrsr.graph.study.similarity.Similarity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The demo's synthetic register: what was planted is recovered, and what is stored equals its plain definition. */
class DemoIT {
    private static Served demo;

    @BeforeAll
    static void runTheDemo() throws Exception {
        demo = Served.demo();
    }

    @Test
    void endsBySayingWhatToOpen() throws Exception {
        assertThat(Served.demoRun().out())
                .containsSubsequence("synthetic data", "report.html", "serve -w", "query -w")
                .doesNotContain("insufficient", "failed");
        assertThat(demo.run("status").out())
                .contains("Shards: whole", "CSVs: whole", "Store: current", "Results: current");
    }

    @Test
    void coCitationWeightsEqualThePlainDefinition() {
        assertSameRows(
                "MATCH (a)<-[:CITES]-(d)-[:CITES]->(b) WHERE a.key < b.key AND d.year > 0 RETURN a.key, b.key, d.year, count(*)",
                "MATCH (a)-[c:CO_CITED]-(b) WHERE a.key < b.key UNWIND range(0, size(coalesce(c.years, [])) - 1) AS i RETURN a.key, b.key, c.years[i], c.weights[i]");
        assertSameRows(
                "MATCH (a)<-[:CITES]-(d)-[:CITES]->(b) WHERE a.key < b.key RETURN a.key, b.key, count(*)",
                "MATCH (a)-[c:CO_CITED]-(b) WHERE a.key < b.key RETURN a.key, b.key, c.weight");
    }

    @Test
    void countsEqualThePlainDefinition() {
        assertSameRows(
                "MATCH (d)-[c:CITES]->(a) RETURN a.key, d.year, d.justiceKind, sum(c.count), count(d)",
                "MATCH (a)-[c:CITED_IN]->(h) RETURN a.key, h.year, h.justiceKind, c.citations, c.decisions");
        assertSameRows(
                "MATCH (d)-[c:CITES]->(a) RETURN a.key, sum(c.count), count(d)",
                "MATCH (a:Article) RETURN a.key, a.citations, a.decisions");
        assertSameRows(
                "MATCH (d)-[:CITES]->(a) WHERE d.year > 0 WITH a, d.date AS day, a.firstCited <= d.date <= a.lastCited AS within RETURN a.key, min(CASE WHEN within THEN day END), max(CASE WHEN within THEN day END), count(CASE WHEN NOT within THEN 1 END)",
                "MATCH (a:Article) WHERE a.firstCited IS NOT NULL RETURN a.key, a.firstCited, a.lastCited, coalesce(a.strays, 0)");
        assertSameRows(
                "MATCH (d)-[:CITES|CITES_ACT]->()-[:PART_OF*0..1]->(a:Act) RETURN a.key, count(DISTINCT d)",
                "MATCH (a:Act) RETURN a.key, a.decisions");
        assertSameRows(
                "MATCH (d)-[c:CITES]->() WHERE d.year > 0 RETURN d.year, d.date.month, sum(c.count)",
                "MATCH ()-[c:CITED_IN]->(h) UNWIND range(1, 12) AS month WITH h.year AS year, month, sum(c.months[month - 1]) AS n WHERE n > 0 RETURN year, month, n");
        assertSameRows(
                "MATCH (d:Decision) RETURN d.year, d.justiceKind, count(*), sum(COUNT { (d)-[:CITES_CASE]->() })",
                "MATCH (h:Cohort) RETURN h.year, h.justiceKind, h.decisions, h.case_reference");
        assertSameRows(
                "MATCH (c:Case) RETURN c.number, COUNT { (c)<-[:CITES_CASE]-() }",
                "MATCH (c:Case) RETURN c.number, c.citedBy");
        assertThat(demo.cypher("MATCH (d)-[:CITES_CASE]->(c)<-[:IN_CASE]-(d) RETURN d"))
                .isEmpty();
    }

    @Test
    void recoversTheDomains() throws IOException {
        Communities.Found found = demo.result(new Communities());

        assertThat(ControlsIT.agreementWithPlanted(found)).isGreaterThanOrEqualTo(0.9);
        assertThat(found.clearStructure()).isTrue();
        assertThat(found.chance().z()).isGreaterThan(10);
        assertThat(found.justiceKindNmi()).isGreaterThan(0.8);
        assertThat(found.stability()).allMatch(step -> step.low() <= step.nmi() && step.nmi() <= step.high());
        assertThat(found.domains().subList(0, 5))
                .extracting(Domain::justiceKind)
                .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
        assertThat(found.stability()).hasSize(4).allMatch(Succession.Stability::stable);
        assertThat(found.periods()).extracting(Communities.Period::edges).doesNotHaveDuplicates();
    }

    @Test
    void recoversTheRegionalDifferences() throws IOException {
        CourtStudy.Found found = demo.result(new CourtStudy());

        assertThat(found.regions())
                .filteredOn(row -> row.low() != null && row.low() > 5)
                .extracting(CourtStudy.Difference::key)
                .containsExactlyInAnyOrderElementsOf(SyntheticCourts.DIFFERENCES.stream()
                        .map(planted -> planted.article().key())
                        .toList());
        CourtStudy.Difference first = found.regions().get(0);
        JsonNode plain = demo.cypher("""
                MATCH (d:Decision)-[:DECIDED_BY]->(c) WHERE d.year > 0 AND d.justiceKind IS NOT NULL AND c.region IS NOT NULL
                WITH d, toInteger(c.region = '%s') AS here, COUNT { (d)-[:CITES]->(:Article {key: '%s'}) } AS cites
                WITH d.year AS year, d.justiceKind AS kind, 1.0 * count(*) AS n, sum(here) AS own, sum(cites) AS citing, sum(here * cites) AS a
                RETURN sum(a) AS decisions, sum(citing * own / n) AS expected, sum(a * (n - own) / n) / sum((citing - a) * own / n) AS ratio""".formatted(first.place(), first.key())).get(0);
        assertThat(first.decisions()).isEqualTo(plain.get("decisions").asLong());
        assertThat(first.expected()).isCloseTo(plain.get("expected").asDouble(), within(1e-9));
        assertThat(first.ratio()).isCloseTo(plain.get("ratio").asDouble(), within(1e-9));
    }

    @Test
    void aSelectionEqualsItsPlainDefinition(@TempDir Path folder) throws IOException {
        Records.write(folder.resolve("pairs.cypher"), """
                // :graph co-citation
                CALL gds.graph.relationshipProperty.stream($graph, 'weight') YIELD sourceNodeId, targetNodeId, propertyValue
                RETURN gds.util.asNode(sourceNodeId).key AS a, gds.util.asNode(targetNodeId).key AS b, toInteger(propertyValue) AS n ORDER BY a, b""");
        demo.run(
                        "analyze",
                        "--experiment",
                        Records.write(
                                folder.resolve("selected.conf"),
                                "studies = overview, pairs.cypher\nroles = reasoning, basis\nregions = Одеська, Львівської\ninstances = first\nforms = 1,3\nyears = 2010-2024\nmin-decisions = 1\nmin-weight = 1\n"))
                .succeeded();
        Path results = demo.workspace().resolve("results/selected");
        String selected =
                "MATCH (d:Decision)-[:DECIDED_BY]->(c) WHERE 2010 <= d.year <= 2024 AND d.form IN [1, 3] AND c.instance = 3 AND c.region IN ['Одеська область', 'Львівська область'] ";

        assertThat(new Results(results).result(new Overview()).decisions())
                .isEqualTo(demo.cypher(selected + "RETURN count(d) AS n")
                        .at("/0/n")
                        .asLong());
        assertThat(Json.MAPPER.readTree(results.resolve("pairs.json").toFile()).get("rows"))
                .hasSizeGreaterThan(100)
                .isEqualTo(
                        demo.cypher(
                                selected
                                        + "MATCH (a)<-[x:CITES]-(d)-[y:CITES]->(b) WHERE x.role IN ['reasoning', 'basis'] AND y.role IN ['reasoning', 'basis'] RETURN a.key AS a, b.key AS b, count(*) AS n ORDER BY a, b"));
    }

    @Test
    void recoversTheBridges() throws IOException {
        assertThat(demo.result(new Bridges()).bridges())
                .filteredOn(Bridges.Bridge::strict)
                .extracting(Bridges.Bridge::key)
                .containsExactlyInAnyOrderElementsOf(SyntheticRegister.BRIDGES.stream()
                        .map(SampleArticle::key)
                        .toList());
    }

    @Test
    void recoversTheChangesOfEdition() throws IOException {
        Regimes.Found found = demo.result(new Regimes());
        List<String> planted = List.of("КПК 2013", "ЦПК 2018", "ГПК 2018", "КАС 2018");

        assertThat(found.flagged())
                .filteredOn(Regimes.ActYear::flaggedPerDecision)
                .extracting(year -> year.act() + " " + year.year())
                .containsExactlyInAnyOrderElementsOf(planted);
        assertThat(found.editionChanges())
                .extracting(change -> change.act() + " " + change.year())
                .containsExactlyInAnyOrderElementsOf(planted);
        assertThat(found.years())
                .filteredOn(year -> year.year() == 2026)
                .allMatch(year -> year.coverage().equals("partial") && year.change() == null);
        assertThat(found.adoption())
                .extracting(Adoption::subject)
                .contains("КК 111-1")
                .noneMatch(subject -> subject.matches("(ЦПК|КПК|ГПК|КАС).*"));
    }

    @Test
    void recoversTheFallAndItsNewArticles() throws IOException {
        Shock.Found found = demo.result(new Shock());

        assertThat(found.drop()).isLessThan(-0.3);
        assertThat(found.recovery()).isGreaterThan(0.3);
        assertThat(found.newArticles())
                .extracting(Shock.NewArticle::key)
                .containsExactlyInAnyOrderElementsOf(SyntheticRegister.WARTIME.stream()
                        .map(SampleArticle::key)
                        .toList());
        assertThat(demo.result(new Prediction()).risers())
                .extracting(Prediction.Riser::article)
                .contains("КК 111-1");
    }

    @Test
    void anExperimentHasItsOwnFolderAndLeavesTheGraph(@TempDir Path folder) throws IOException {
        Path file = Records.write(
                folder.resolve("criminal-2019.conf"),
                "# Only crime\nstudies = centrality, similarity\nyears = 2019-2020\njustice-kinds = 2\ndamping = 0.5\nmin-weight = 2\nslice-year = 2019\nshared = 4\n");
        String scores = "MATCH (a:Article) RETURN sum(a.pagerank * a.decisions), count(a.pagerank)";
        JsonNode before = demo.cypher(scores);
        Path own = demo.workspace().resolve("results/criminal-2019");

        demo.run("analyze", "--experiment", file, "--damping", 0.6).succeeded();
        String first = Files.readString(own.resolve("centrality.json"));
        demo.run("analyze", "centrality", "--experiment", file, "--damping", 0.6)
                .succeeded();

        assertThat(own.resolve("centrality.json")).hasContent(first);
        assertThat(first)
                .contains(
                        "\"damping\" : 0.6",
                        "\"min-weight\" : 2",
                        "\"years\" : \"2019-2020\"",
                        "\"gds\" : \"2.13",
                        "\"synthetic\" : 19")
                .doesNotContain("ЦПК@");
        assertThat(demo.cypher(scores)).isEqualTo(before);
        assertThat(
                        demo.cypher(
                                "CALL gds.graph.list() YIELD graphName WHERE NOT graphName IN ['articles', 'domains'] RETURN graphName"))
                .isEmpty();
        assertThat(new Results(own)
                        .result(new Similarity()).decisionPairs().stream().limit(5))
                .isNotEmpty()
                .allSatisfy(pair -> assertThat(pair.shared())
                        .isGreaterThanOrEqualTo(4)
                        .isEqualTo(demo.cypher(
                                        "MATCH (:Decision {docId: %d})-[:CITES]->(a)<-[:CITES]-(:Decision {docId: %d}) RETURN a.key"
                                                .formatted(pair.docId(), pair.otherDocId()))
                                .size()));
    }

    @Test
    void theReportOpensInABrowserWithNothingElse(@TempDir Path folder) throws IOException {
        Path alone = Files.copy(demo.workspace().resolve("results/report.html"), folder.resolve("report.html"));
        try (Chromium chromium = Chromium.start()) {
            chromium.driver().get(alone.toUri().toString());
            chromium.screenshot("report");

            assertThat(chromium.driver()
                            .findElement(By.cssSelector("body > :first-child"))
                            .getText())
                    .startsWith("Synthetic data");
            assertThat(chromium.driver().findElements(By.tagName("section"))).hasSameSizeAs(Studies.ALL);
            assertThat(chromium.driver().findElements(By.cssSelector("figure svg")))
                    .hasSizeGreaterThanOrEqualTo(20)
                    .hasSameSizeAs(Disk.list(demo.workspace().resolve("results/figures")))
                    .allMatch(svg -> svg.getSize().getHeight() > 100);
            assertThat(chromium.driver().executeScript("return performance.getEntriesByType('resource').length"))
                    .isEqualTo(0L);
            chromium.driver().executeScript("document.querySelector('#communities').scrollIntoView()");
            chromium.screenshot("report-domains");
        }
    }

    @Test
    void theUkrainianReportHasNoEnglishWords(@TempDir Path folder) throws Exception {
        for (Path workspace :
                List.of(demo.workspace(), Release.sharedDecisions().workspace())) {
            Results copy = new Results(Files.createTempDirectory(folder, ""));
            for (Study<?> study : Studies.ALL) {
                Files.copy(
                        workspace.resolve("results/" + study.name() + ".json"),
                        copy.folder().resolve(study.name() + ".json"));
            }
            org.jsoup.nodes.Document report = Jsoup.parse(new Report(copy, Language.UK, Cli.silent())
                    .write(
                            Studies.ALL,
                            copy.outcome(new Overview()).orElseThrow().corpus())
                    .file());
            report.select("pre, small a, header p").remove();

            assertThat(report.text()
                            .replaceAll("«[a-z-]+»|[a-z.]*[-._][a-z.-]+|[A-Z]\\w+|popularity|vectors|xmin", " "))
                    .doesNotContainPattern("[a-z]{3,}");
        }
    }

    @Test
    void aTableShowsWhatItsTextIsAbout() throws IOException {
        org.jsoup.nodes.Document report = Jsoup.parse(demo.workspace().resolve("results/report.html"));
        List<Set<String>> pairs = report.select("#similarity tr:has(td)").stream()
                .map(row -> Set.of(row.child(0).text(), row.child(1).text()))
                .toList();

        assertThat(report.select("#shock .block td:first-child").eachText()).contains("2021", "2022", "2023");
        assertThat(report.select("#regimes .block td:first-child").eachText())
                .containsExactlyInAnyOrder("КПК", "ЦПК", "ГПК", "КАС");
        assertThat(pairs).hasSize(15).doesNotHaveDuplicates();
        assertThat(report.select("aside li")).hasSameSizeAs(Studies.ALL);
        assertThat(report.select("#precedents td").eachText()).noneMatch(cell -> cell.matches("4,8\\d\\d"));
    }

    private static void assertSameRows(String plain, String stored) {
        List<List<String>> both = Stream.of(plain, stored)
                .map(cypher -> demo.run("query", "--cypher", cypher, "--format", "csv")
                        .succeeded()
                        .out()
                        .lines()
                        .skip(1)
                        .sorted()
                        .toList())
                .toList();

        assertThat(both.get(1).equals(both.get(0))).as(stored).isTrue();
        assertThat(both.get(0)).hasSizeGreaterThan(50);
    }
}
