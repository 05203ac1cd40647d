package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Records;
import edrsr.graph.Release;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class Jdk25Check {

    @Test
    void givesTheSameResults() throws Exception {
        Release.Run newer = Release.sharedDecisions(Release.jdk25());
        Path older = Release.sharedDecisions().workspace();

        assertThat(newer.output().out()).doesNotContain("Warning", "WARN", "(failed)");
        assertThat(Records.csvDigests(newer.workspace())).isEqualTo(Records.csvDigests(older));
        for (String result : List.of("communities-members.csv", "centrality-divergent.csv", "overview-ablation.csv")) {
            assertThat(newer.workspace().resolve("results").resolve(result))
                    .hasSameBinaryContentAs(older.resolve("results").resolve(result));
        }
    }
}
