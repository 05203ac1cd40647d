package edrsr.graph.store;

import edrsr.graph.Harness;
import edrsr.graph.Program;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.neo4j.graphdb.Transaction;

@ResourceLock(Harness.GRAPH)
class StuckCommitIT {
    @Test
    void aReaderGivesUpOnACommitThatDoesNotEnd() throws Exception {
        try (Transaction update = Harness.stuckUpdate()) {
            Program.start(
                            Map.of("JAVA_OPTS", "-Dedrsr.commit.seconds=1"),
                            "query",
                            "--cypher",
                            "RETURN 1",
                            "--uri",
                            Harness.uri())
                    .end()
                    .failed(1, "An update has been committing");
        }
    }
}
