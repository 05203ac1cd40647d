package edrsr.graph.answer.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Served;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.store.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Session;
import org.neo4j.driver.summary.ProfiledPlan;

/** Each query of the library against a plain one that walks the citations and uses no stored count. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class LibraryIT {
    /** Query, parameters, the columns that are compared, and the plain query. */
    private static final String CASES = """
            decision-cites | docId=38972911 | mentions | MATCH (:Decision {docId: 38972911})-[c]->() WHERE type(c) IN ['CITES', 'CITES_ACT', 'CITES_CASE', 'CITES_RULING'] RETURN c.count AS n ORDER BY n DESC
            decision-sources | docId=133055475 | mentions | MATCH (:Decision {docId: 133055475})-[c]->(t) WHERE t:Ruling OR t:Source RETURN c.count AS n ORDER BY n DESC
            top-precedents | limit=9 | case citedBy | MATCH ()-[:CITES_PRECEDENT]->(r) WITH r, count(*) AS n RETURN r.case, n ORDER BY n DESC, r.key LIMIT 9
            top-sources | type=echr_case;limit=4 | key citedBy | MATCH ()-[:CITES_SOURCE]->(s:EchrCase) WITH s, count(*) AS n RETURN s.key, n ORDER BY n DESC, s.key LIMIT 4
            source-citers | source=КМУ 103/2018 | docId | MATCH (d)-[:CITES_SOURCE]->(:Bylaw {number: '103'}) RETURN d.docId ORDER BY d.date DESC, d.docId DESC
            article-profile | article=ст. 328 КАС | decisions citations lastCited | MATCH (d)-[c:CITES]->({key: 'КАС@2017:328'}) RETURN count(d), sum(c.count), max(d.date)
            article-trend | article=Конституція 19 | year decisions | MATCH (d)-[:CITES]->({key: 'Конституція:19'}) RETURN d.year AS year, count(*) ORDER BY year
            article-editions | article=КАС 2 | key decisions | MATCH ()-[:CITES]->(a {act: 'КАС', number: '2'}) RETURN a.key AS key, count(*) ORDER BY key
            latest-decisions | article=КАС 328;limit=5 | docId | MATCH (d)-[:CITES]->({key: 'КАС@2017:328'}) RETURN d.docId ORDER BY d.date DESC, d.docId DESC LIMIT 5
            cited-with | article=ЦК 625;limit=7 | article decisions | MATCH ({key: 'ЦК@2003:625'})<-[:CITES]-()-[:CITES]->(b) WITH b, count(*) AS n RETURN b.name, n ORDER BY n DESC, b.key LIMIT 7
            article-picture | article=КАС 328 | d/docId | MATCH (d)-[:CITES]->({key: 'КАС@2017:328'}) RETURN d.docId ORDER BY d.date DESC, d.docId DESC LIMIT 4
            suggest-articles | articles=ст. 625 ЦК;limit=5 | key | MATCH ({key: 'ЦК@2003:625'})<-[:CITES]-(d)-[:CITES]->(b) WITH b, sum(round(2 ^ ((d.year - 1990) / 2.0))) AS n RETURN b.key ORDER BY n DESC, b.key LIMIT 5
            neighbourhood | limit=1 | other/name | MATCH ({key: 'ЦК@2003:625'})<-[:CITES]-()-[:CITES]->(b) WITH b, count(*) AS n RETURN b.name ORDER BY n DESC, b.key LIMIT 1
            similar-decisions | docId=121785378;k=4 | docId shared | MATCH (:Decision {docId: 121785378})-[:CITES]->(a)<-[:CITES]-(o) WITH o, count(a) AS n, sum(log(85.0 / COUNT { (a)<-[:CITES]-() })) AS score WHERE n >= 4 RETURN o.docId, n ORDER BY round(score, 3) DESC, o.docId DESC
            case-citers | case=240/4946/18 | docId | MATCH (d)-[:CITES_CASE]->({number: '240/4946/18'}) RETURN d.docId ORDER BY d.date DESC, d.docId DESC
            top-cases | limit=15 | citedBy | MATCH ()-[:CITES_CASE]->(c) WITH c, count(*) AS n RETURN n ORDER BY n DESC LIMIT 15
            top-articles | limit=5 | article decisions | MATCH ()-[:CITES]->(a) WITH a, count(*) AS n RETURN a.name, n ORDER BY n DESC, a.key LIMIT 5
            top-articles | year=2024;justiceKind=1 | article decisions | MATCH ({year: 2024, justiceKind: 1})-[:CITES]->(a) WITH a, count(*) AS n RETURN a.name, n ORDER BY n DESC, a.key LIMIT 20
            domains | | domain articles | MATCH (a:Article) WHERE a.community > 0 RETURN a.community AS id, count(*) ORDER BY id
            domain-members | domain=2;limit=4 | article decisions | MATCH ()-[:CITES]->(a {community: 2}) WITH a, count(*) AS n RETURN a.name, n ORDER BY n DESC, a.key LIMIT 4
            domain-bridges | otherDomain=3;candidates=500;limit=4 | article weight | MATCH (a)<-[:CITES]-()-[:CITES]->(b) WHERE [a.community, b.community] IN [[1, 3], [3, 1]] WITH a, count(*) AS n RETURN a.name, n ORDER BY n DESC, a.key LIMIT 4
            new-articles | year=2025;limit=4 | article | MATCH (d)-[:CITES]->(a) WITH a, count(*) AS n, min(d.year) AS first WHERE first >= 2025 RETURN a.name ORDER BY n DESC, a.key LIMIT 4
            fading-articles | fromYear=2006;limit=1 | article | MATCH ({year: 2006})-[:CITES]->(a) WITH a, count(*) AS n RETURN a.name ORDER BY n DESC, a.key LIMIT 1
            co-citation-path | otherArticle=ЦПК 200;limit=1 | articles/1 | MATCH ({key: 'ЦК@2003:625'})-[x:CO_CITED]-(m)-[y:CO_CITED]-({key: 'ЦПК@2017:200'}) RETURN m.name ORDER BY CASE WHEN x.weight < y.weight THEN x.weight ELSE y.weight END DESC, m.name LIMIT 1
            article-parts | article=КАС 328 | part year decisions | MATCH (d)-[c:CITES]->({key: 'КАС@2017:328'}) UNWIND c.parts AS part RETURN toString(part) AS name, d.year AS year, count(*) ORDER BY name, year
            article-roles | article=КАС 328 | year reasoning basis | MATCH (d)-[c:CITES]->({key: 'КАС@2017:328'}) RETURN d.year AS year, count(CASE c.role WHEN 'reasoning' THEN 1 END), count(CASE c.role WHEN 'basis' THEN 1 END) ORDER BY year
            find-acts | words=СУДОВ збір | number | RETURN '3674-VI'
            """;

    /** Those that other tests check, since they need courts, the vectors or a similarity computed by hand. */
    private static final List<String> ELSEWHERE = List.of(
            "citing-decisions",
            "find-courts",
            "regions",
            "top-articles-of-court",
            "nearest-articles",
            "similar-articles",
            "precedent-status",
            "case-history",
            "relying-decisions",
            "relying-after-departure",
            "leading-precedents");

    static Stream<Arguments> cases() {
        return CASES.lines()
                .map(line -> line.split(" ?\\| ", 4))
                .map(cells -> Arguments.of(cells[0], cells[1], cells[2], cells[3]));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void agreesWithThePlainQuery(String name, String parameters, String columns, String plain) throws Exception {
        JsonNode answer = Served.real().query(name, parameters.isEmpty() ? new String[0] : parameters.split(";", -1));

        assertThat(answer.valueStream()
                        .map(row -> Arrays.stream(columns.split(" ", -1))
                                .map(column -> row.at("/" + column))
                                .toList())
                        .toList())
                .isNotEmpty()
                .isEqualTo(Served.real()
                        .cypher(plain)
                        .valueStream()
                        .map(row -> row.valueStream().toList())
                        .toList());
    }

    @Test
    void everyQueryIsListedAndChecked() {
        List<String> checked = Stream.concat(
                        cases().map(arguments -> (String) arguments.get()[0]), ELSEWHERE.stream())
                .distinct()
                .toList();
        JsonNode listed = Cli.ok("query", "--format", "json").json();

        assertThat(listed.findValuesAsText("name")).containsExactlyInAnyOrderElementsOf(checked);
        assertThat(listed.findValuesAsText("question")).allMatch(question -> question.endsWith("?"));
    }

    @Test
    void similarArticlesAreThoseWithTheHighestWeightedJaccard() throws Exception {
        Map<String, Map<String, Double>> weights = new HashMap<>();
        Served.real()
                .cypher(
                        "MATCH (a)-[c:CO_CITED]-(b) WHERE a.decisions >= 2 AND b.decisions >= 2 RETURN a.name AS a, b.name AS b, c.weight AS w")
                .forEach(edge -> weights.computeIfAbsent(edge.get("a").asText(), a -> new HashMap<>())
                        .put(edge.get("b").asText(), edge.get("w").asDouble()));
        Map<String, Double> own = weights.remove("ЦК 625");
        ToDoubleFunction<Map<String, Double>> jaccard = other -> {
            double shared = own.keySet().stream()
                    .mapToDouble(key -> Math.min(own.get(key), other.getOrDefault(key, 0.0)))
                    .sum();
            return shared
                    / (Stream.concat(own.values().stream(), other.values().stream())
                                    .mapToDouble(w -> w)
                                    .sum()
                            - shared);
        };

        assertThat(Served.real()
                        .query("similar-articles")
                        .get(0)
                        .get("similarity")
                        .asDouble())
                .isCloseTo(weights.values().stream().mapToDouble(jaccard).max().orElseThrow(), within(1e-9));
    }

    @Test
    void storedListsOfHubsAndCourtsAreRight() throws Exception {
        Served demo = Served.demo();
        String hub = demo.query("top-cases", "limit=1").get(0).get("case").asText();

        assertThat(demo.query("top-articles-of-court", "court=123").findValues("decisions"))
                .isNotEmpty()
                .isEqualTo(demo.cypher(
                                "MATCH ({code: 123})<-[:DECIDED_BY]-()-[:CITES]->(a) WITH a, count(*) AS n RETURN n ORDER BY n DESC LIMIT 20")
                        .findValues("n"));
        assertThat(demo.query("find-courts", "words=апеляц полтав").findValuesAsText("court"))
                .containsExactly("4815");
        assertThat(demo.query("regions").findValues("courts")).hasSize(26);
        assertThat(demo.query("case-citers", "case=" + hub, "limit=100").findValues("docId"))
                .hasSize(100)
                .isEqualTo(demo.cypher(
                                "MATCH (d)-[:CITES_CASE]->(:Case {number: '" + hub
                                        + "'}) RETURN d.docId AS id ORDER BY d.year IS NULL, CASE WHEN d.year > 0 THEN d.date END DESC, id DESC LIMIT 100")
                        .findValues("id"));
        assertThat(
                        demo.cypher(
                                "MATCH (a:Article) WHERE a.latest <> COLLECT { MATCH (d)-[:CITES]->(a) RETURN d.docId ORDER BY d.year IS NULL, CASE WHEN d.year > 0 THEN d.date END DESC, d.docId DESC LIMIT 100 } RETURN a.key"))
                .isEmpty();
    }

    /** On the largest hub, no step of a plan reads as many citations or decisions as the hub has. */
    @Test
    void noPlanWalksAHub() throws Exception {
        Served demo = Served.demo();
        long hub = demo.query("top-articles", "limit=1").get(0).get("decisions").asLong();
        try (Graph graph = demo.graph();
                Driver driver = GraphDatabase.driver(
                        "bolt://127.0.0.1:" + demo.boltPort(), AuthTokens.basic("neo4j", demo.password()));
                Session session = driver.session()) {
            List<Guide.Example> examples = new Guide(graph, Language.EN).examples();
            Function<String, Long> walked = cypher ->
                    mostDecisionsRead(session.run("PROFILE " + cypher).consume().profile());

            assertThat(walked.apply("MATCH (d:Decision)-[:CITES]->(:Article {name: '"
                            + examples.get(0).values().get("article") + "'}) RETURN d.docId ORDER BY d.date LIMIT 20"))
                    .isGreaterThanOrEqualTo(hub);
            assertThat(examples).extracting(Guide.Example::query).containsAll(Library.queries());
            for (Guide.Example example : examples.stream()
                    .filter(one -> one.query().name().startsWith("library/"))
                    .toList()) {
                example.values().replace("candidates", 5);
                assertThat(walked.apply(SlideQuery.of(
                                example.query(), example.values(), new Phrasebook(Language.EN, Guide.class))))
                        .as(example.query().name())
                        .isLessThan(hub / 2);
            }
        }
    }

    private static long mostDecisionsRead(ProfiledPlan step) {
        String details = step.operatorType() + " " + step.arguments().get("Details");
        boolean readsDecisions = details.matches(
                "(?s)(AllNodesScan.*|\\w*Scan.*:Decision.*|.*(Expand|Scan).*:(CITES|DECIDED_BY|IN_CASE).*)");
        return Math.max(
                readsDecisions ? step.records() : 0,
                step.children().stream()
                        .mapToLong(LibraryIT::mostDecisionsRead)
                        .max()
                        .orElse(0));
    }
}
