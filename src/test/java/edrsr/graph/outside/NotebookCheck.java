package edrsr.graph.outside;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Program;
import edrsr.graph.Served;
import edrsr.graph.Shared;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.study.centrality.Centrality;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notebook, as its first cell says to run it. {@code .ci/outside} fetches Jupyter and runs this. */
class NotebookCheck {
    @Test
    void givesTheStudysPageRankAndAPlot(@TempDir Path folder) throws Exception {
        Path jupyter = Installation.file("target/python/bin/jupyter");
        Shared.require(Files.exists(jupyter), "Jupyter is not fetched; .ci/outside does that");
        Served demo = Served.demo();
        demo.run("export", "tables", "--to", demo.workspace().resolve("tables")).succeeded();
        Centrality.Ranked first = demo.result(new Centrality()).scores().get(0);

        new Program(
                        Map.of(
                                "PATH",
                                jupyter.getParent() + File.pathSeparator + System.getenv("PATH"),
                                "EDRSR_WORKSPACE",
                                demo.workspace().toString(),
                                "NEO4J_URI",
                                "bolt://127.0.0.1:" + demo.boltPort()),
                        jupyter,
                        "nbconvert",
                        "--execute",
                        "--to",
                        "notebook",
                        "--output-dir",
                        folder,
                        Installation.file("notebooks/pagerank.ipynb"))
                .end()
                .succeeded();

        assertThat(folder.resolve("pagerank.ipynb"))
                .content(UTF_8)
                .contains(
                        "The first is " + first.article() + ", with PageRank " + Numbers.decimal(first.pagerank(), 5),
                        "image/png");
        assertThat(
                        demo.cypher(
                                "CALL gds.graph.list() YIELD graphName WHERE NOT graphName IN ['articles', 'domains'] RETURN graphName"))
                .isEmpty();
    }
}
