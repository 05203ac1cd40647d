package edrsr.graph.cli;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.io.Workspace;
import edrsr.graph.neo4j.Stores;
import edrsr.graph.study.Results;
import edrsr.graph.study.Studies;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyOutcome;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether the later stages have caught up with the CSVs.
 *
 * @param staleStudies those that have no result of this corpus, or that failed
 */
record Freshness(boolean graph, List<String> staleStudies) {

    static Freshness of(Workspace workspace, Manifest manifest) throws IOException {
        List<String> stale = new ArrayList<>();
        for (Study<?> study : Studies.ALL) {
            if (new Results(workspace.results())
                    .outcome(study)
                    .filter(o ->
                            o.corpus().digest().equals(manifest.corpus()) && o.status() != StudyOutcome.Status.FAILED)
                    .isEmpty()) {
                stale.add(study.name());
            }
        }
        return new Freshness(
                new Stores(workspace)
                        .current()
                        .filter(store -> store.corpus().equals(manifest.corpus()))
                        .isPresent(),
                stale);
    }
}
