package edrsr.graph.answer.export;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Served;
import edrsr.graph.base.storage.Json;
import edrsr.graph.study.ontology.Ontology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.QueryExecutionFactory;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.out.NodeFmtLib;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.FileDocumentSource;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;
import org.semanticweb.owlapi.vocab.OWL2Datatype;

@ResourceLock(Served.REAL)
class ExportIT {
    @TempDir
    Path folder;

    @Test
    void theOntologyParsesBackWithAnExpertsNamesThatSurviveARerun() throws Exception {
        Served served = Served.real();
        Path names = Records.write(
                folder.resolve("names.csv"), "article;name_en;name_uk\nст. 625 ЦК;\"Debts \"\"<b>\\\";Борги\n");
        served.run("export", "ontology", "--to", folder.resolve("named.ttl"), "--names", names)
                .succeeded();
        served.run("analyze", "communities", "ontology").succeeded();
        served.run("export", "ontology", "--to", folder.resolve("rerun.ttl")).succeeded();
        Model model = RDFParser.source(folder.resolve("rerun.ttl")).strict(true).toModel();

        assertThat(folder.resolve("rerun.ttl")).hasSameTextualContentAs(folder.resolve("named.ttl"));
        assertThat(select(model, """
                ?article rdfs:label "ЦК 625"@uk, "Article 625 of the Civil Code (2003)"@en ; :decisions 3 ; :lastCited "2024-10-18T00:00:00Z"^^xsd:dateTime ;
                  rdfs:seeAlso <https://zakon.rada.gov.ua/laws/show/435-15> ; a ?domain .
                ?domain a owl:Class ; rdfs:subClassOf :Article ; rdfs:label ?x""")).containsExactlyInAnyOrder("\"Debts \\\"<b>\\\\\"@en", "\"Борги\"@uk");
        assertThat(
                        select(
                                model,
                                "?pair :joins <urn:edrsr-graph:article/ЦК@2003:625>, <urn:edrsr-graph:article/ЦК@2003:526> ; :weight ?w BIND(str(?w) AS ?x)"))
                .containsExactly("3");
        assertThat(select(model, "?x :partOf ?act"))
                .hasSize(served.result(new Ontology()).individuals().size());
        assertThat(select(model, "?x a :DomainRelation"))
                .hasSize(served.result(new Ontology()).relations().size());
        assertThat(served.query("article-profile").get(0).get("domain").asText())
                .isEqualTo("Debts \"<b>\\");
        assertThat(served.workspace().resolve("results/report.html"))
                .content()
                .contains("Debts &quot;&lt;b&gt;")
                .doesNotContain("<b>");
    }

    @Test
    void theOntologyIsOwl2Dl() throws Exception {
        Path file = folder.resolve("law.ttl");
        Served.real().run("export", "ontology", "--to", file).succeeded();
        OWLOntology ontology = OWLManager.createOWLOntologyManager()
                .loadOntologyFromOntologyDocument(new FileDocumentSource(file.toFile(), new TurtleDocumentFormat()));

        assertThat(new OWL2DLProfile().checkOntology(ontology).getViolations()).isEmpty();
        assertThat(ontology.datatypesInSignature())
                .isNotEmpty()
                .allMatch(type -> OWL2Datatype.isBuiltIn(type.getIRI()));
        assertThat(ontology.getAxiomCount(AxiomType.DATA_PROPERTY_ASSERTION)).isPositive();
    }

    @Test
    void theVectorsAreThoseOfTheIndex() throws Exception {
        Served.real()
                .run("export", "vectors", "--to", folder.resolve("points.json"))
                .succeeded();
        Map<String, double[]> vectors = new HashMap<>();
        for (JsonNode point :
                Json.MAPPER.readTree(folder.resolve("points.json").toFile()).get("points")) {
            vectors.put(
                    point.at("/payload/name").asText(), Json.MAPPER.convertValue(point.get("vector"), double[].class));
        }
        double[] own = vectors.remove("ЦК 625");
        double best = vectors.values().stream()
                .mapToDouble(other -> MathArrays.cosAngle(own, other))
                .max()
                .orElseThrow();

        assertThat(own).hasSize(128);
        assertThat(Served.real().query("nearest-articles").get(0).get("cosine").asDouble())
                .isCloseTo(best, within(1e-4));
    }

    @Test
    void contextIsOneCompactLine() throws Exception {
        Cli run = Served.real()
                .run("export", "context", "--article", "ст. 328 КАС", "--limit", 2)
                .succeeded();
        JsonNode context = run.json();

        assertThat(run.out()).hasLineCount(1).doesNotContain("null");
        assertThat(context.at("/article/neighbours").findValuesAsText("article"))
                .isEqualTo(Served.real()
                        .query("cited-with", "article=КАС 328", "limit=2")
                        .findValuesAsText("article"));
        assertThat(context.at("/domain/hubs/0/article").asText()).isEqualTo("КАС 328");
        assertThat(context.at("/domain/bridges")).hasSize(2);
        assertThat(Served.real().run("export", "context").json().get("domains"))
                .hasSameSizeAs(Served.real().query("domains"));
        Served.real().run("export", "context", "--domain", 999).failed(2, "no domain 999");
    }

    private static List<String> select(Model model, String pattern) {
        String prefixes = model.getNsPrefixMap().entrySet().stream()
                .map(prefix -> "PREFIX " + prefix.getKey() + ": <" + prefix.getValue() + ">\n")
                .collect(joining());
        try (QueryExecution query = QueryExecutionFactory.create(prefixes + "SELECT ?x { " + pattern + " }", model)) {
            List<String> found = new ArrayList<>();
            query.execSelect()
                    .forEachRemaining(row -> found.add(
                            row.get("x").isLiteral()
                                            && !row.getLiteral("x")
                                                    .getLanguage()
                                                    .isEmpty()
                                    ? NodeFmtLib.strNT(row.get("x").asNode())
                                    : row.get("x").toString()));
            return found;
        }
    }
}
