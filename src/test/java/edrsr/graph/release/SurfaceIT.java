package edrsr.graph.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.Served;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Schema;
import edrsr.graph.store.Cypher;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

/** The part of the released surface that takes a graph, or the built jar. */
@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class SurfaceIT {
    @Test
    void keepsEveryLabelRelationshipAndProperty() throws Exception {
        List<String> lines = graph();
        Served.real()
                .cypher("SHOW INDEXES YIELD name, type WHERE type <> 'LOOKUP' RETURN name")
                .forEach(index -> lines.add("index " + index.get("name").asText()));

        Served.real()
                .cypher("SHOW FUNCTIONS YIELD name, signature WHERE name STARTS WITH 'edrsr.' RETURN signature")
                .forEach(function ->
                        lines.add("function " + function.get("signature").asText()));

        Released.assertKept("graph", lines);
    }

    @Test
    void keepsEveryQueryWithItsParametersAndColumns() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Cypher query : Library.queries()) {
            query.defaults()
                    .forEach((name, value) -> lines.add(query.shortName() + " parameter " + name + " " + value));
            String noRows = Served.real()
                    .run("query", "--cypher", "EXPLAIN " + query.body(), "--format", "csv")
                    .succeeded()
                    .out();
            Released.columns(query.shortName(), noRows).forEach(lines::add);
        }

        Released.assertKept("queries", lines);
    }

    @Test
    void keepsEveryResultFileAndExportedField(@TempDir Path folder) throws Exception {
        Served real = Served.real();
        Path results = Served.demo().workspace().resolve("results");
        List<Stream<String>> lines = new ArrayList<>();
        for (Path file : Disk.list(results)) {
            String name = file.getFileName().toString();
            if (name.endsWith(".csv")) {
                lines.add(Released.columns(name, Files.readString(file)));
            } else if (name.endsWith(".json")) {
                ObjectNode result = (ObjectNode) Json.MAPPER.readTree(file.toFile());
                lines.add(Released.fields(
                        name, result.retain("study", "status", "findings", "corpus", "versions", "parameters")));
            }
        }
        lines.add(Disk.list(results.resolve("figures")).stream().map(file -> "figures/" + file.getFileName()));
        Path draft = Records.write(folder.resolve("draft.txt"), "ст. 625 ЦК, ст. 447 КК");
        lines.add(Released.fields(
                "check",
                real.run("check", draft, "--date", "2021-03-01", "--format", "json")
                        .json()));
        lines.add(Released.columns(
                "check", real.run("check", draft, "--format", "csv").out()));
        lines.add(Released.fields(
                "context", real.run("export", "context", "--article", "КАС 328").json()));
        lines.add(Released.fields("context", real.run("export", "context").json()));
        real.run("export", "vectors", "--to", folder.resolve("points.json")).succeeded();
        lines.add(Released.fields(
                "vectors", Json.MAPPER.readTree(folder.resolve("points.json").toFile())));
        real.run("export", "ontology", "--to", folder.resolve("law.ttl")).succeeded();
        lines.add(RDFParser.source(folder.resolve("law.ttl")).toModel().listStatements().toList().stream()
                .map(statement -> "ontology " + statement.getPredicate()));

        Released.assertKept("results", lines.stream().flatMap(part -> part).toList());
    }

    /** The program takes records apart and switches over a sealed type, for which it needs a JDK later than 17. */
    @Test
    void aUsersProgramStillCompilesAndItsOldClassesStillRun() throws Exception {
        String java = Release.jdk25() + "/bin/java";
        Path jar = Release.home().resolve("edrsr-graph.jar");
        Path stored = Installation.file("src/test/resources/releases/1.0.0");
        String expected = Files.readString(stored.resolve("UserProgram.out"));

        Cli fromSource = new Program(
                        Map.of(), java, "-Dstdout.encoding=UTF-8", "-cp", jar, stored.resolve("UserProgram.java"))
                .end();
        Cli compiled = new Program(
                        Map.of(),
                        java,
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        jar + ":" + stored.resolve("UserProgram.jar"),
                        "UserProgram")
                .end();

        assertThat(fromSource.succeeded().out()).isEqualTo(expected);
        assertThat(compiled.succeeded().out()).isEqualTo(expected);
    }

    @Test
    void theGraphHasNothingThatTheSchemaLacks() throws Exception {
        Set<String> declared = new HashSet<>();
        for (GraphTable table : Schema.TABLES) {
            table.properties().forEach(property -> declared.add(table.label() + "." + property));
            if (table instanceof GraphTable.Relationship edge) {
                declared.add(edge.from() + " " + edge + " " + edge.to());
            }
        }

        assertThat(graph())
                .filteredOn(line -> !line.matches(
                        "(\\w+Article|Bylaw|Provision|PlenumResolution|ConstitutionalDecision|EchrCase)\\..*"))
                .map(line -> line.contains(".") ? line.substring(0, line.indexOf(' ')) : line)
                .isNotEmpty()
                .isSubsetOf(declared);
    }

    /** Each property with its type, and each relationship with its ends. */
    private static List<String> graph() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Served served : List.of(Served.real(), Served.demo())) {
            lines.addAll(served.cypher("""
                    CALL db.schema.nodeTypeProperties() YIELD nodeLabels, propertyName, propertyTypes
                    UNWIND nodeLabels AS label UNWIND propertyTypes AS type
                    RETURN label + '.' + propertyName + ' ' + type AS line
                    UNION CALL db.schema.relTypeProperties() YIELD relType, propertyName, propertyTypes
                    UNWIND propertyTypes AS type
                    RETURN replace(substring(relType, 1), '`', '') + '.' + propertyName + ' ' + type AS line
                    UNION MATCH (a)-[r]->(b) WITH DISTINCT CASE WHEN a:Source THEN 'Source' ELSE labels(a)[0] END AS a, type(r) AS r,
                            CASE WHEN b:Source THEN 'Source' ELSE labels(b)[0] END AS b
                    WITH [l IN [a, b] | CASE WHEN l ENDS WITH 'Article' THEN 'Article' ELSE l END] AS ends, r
                    RETURN ends[0] + ' ' + r + ' ' + ends[1] AS line""").findValuesAsText("line"));
        }
        return lines;
    }
}
