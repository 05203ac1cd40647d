package edrsr.graph.embed.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Release;
import edrsr.graph.Served;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class CypherFunctionsCheck {
    @Test
    void readCitationsInTheWorkspacesServer() throws Exception {
        String text = "ч. 2 ст. 625 ЦК, ст. 175 ЦПК, Закон № 3674-VI, п. 12 Порядку № 1210";
        JsonNode row = Served.real()
                .cypher(
                        "WITH '" + text
                                + "' AS text MATCH (a:Article {key: edrsr.article('ЦК 625')}) RETURN a.name AS name, edrsr.cite(text, date('2010-01-01')) AS then, "
                                + "edrsr.cite(text, '2010-01-01', true) AS all, edrsr.cite(null, null) AS none, edrsr.article('ст.ст. 1, 2 ЦК') AS two")
                .get(0);
        assertThat(row.get("name").asText()).isEqualTo("ЦК 625");
        assertThat(row.get("then"))
                .hasSize(3)
                .containsExactlyElementsOf(
                        Cli.withInput(text, "cite", "--date", "2010-01-01").jsonLines());
        assertThat(row.get("all"))
                .hasSize(4)
                .containsExactlyElementsOf(Cli.withInput(text, "cite", "--all", "--date", "2010-01-01")
                        .jsonLines());
        assertThat(List.of(row.get("none"), row.get("two"))).allMatch(JsonNode::isNull);
        Served.real()
                .run("query", "--cypher", "RETURN edrsr.cite('ст. 1 ЦК', 'soon')")
                .failed(2, "the date must be");
    }

    /** An installed server has Neo4j's classes and none of ours. */
    @Test
    void thePluginNeedsNothingButItself() throws Exception {
        URL jar =
                Release.home().resolve("plugins/edrsr-graph-neo4j.jar").toUri().toURL();
        try (URLClassLoader alone = new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader())) {
            Class<?> functions = alone.loadClass(CypherFunctions.class.getName());
            String text = "ст. 368-2 КК, постанова ВС від 03.02.2021 у справі № 200/11/20";
            assertThat(functions
                            .getMethod("cite", String.class, Object.class, Boolean.class)
                            .invoke(functions.getConstructor().newInstance(), text, null, true))
                    .isEqualTo(new CypherFunctions().cite(text, null, true));
        }
    }
}
