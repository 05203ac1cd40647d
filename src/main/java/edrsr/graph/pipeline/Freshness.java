package edrsr.graph.pipeline;

import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.store.Stores;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.analysis.Studies;
import edrsr.graph.study.courts.CourtStudy;
import edrsr.graph.study.precedents.PrecedentStudy;
import edrsr.graph.study.retrieval.Retrieval;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Whether the later stages have caught up with the CSVs.
 *
 * @param staleStudies those that have no result of this corpus, failed, or have not run on the current store
 */
record Freshness(boolean graph, List<String> staleStudies) {

    static Freshness of(Workspace workspace, Manifest manifest) throws IOException {
        Optional<Stores.Current> store = new Stores(workspace)
                .current()
                .filter(current -> current.corpus().equals(manifest.corpus()));
        List<String> written = store.map(Stores.Current::studies).orElse(List.of());
        List<String> lacking = withoutResult(workspace, manifest);
        return new Freshness(
                store.isPresent(),
                expected(manifest).stream()
                        .map(Study::name)
                        .filter(name -> lacking.contains(name) || !written.contains(name))
                        .toList());
    }

    /** The studies that have no result of this corpus, or failed. */
    static List<String> withoutResult(Workspace workspace, Manifest manifest) throws IOException {
        List<String> stale = new ArrayList<>();
        for (Study<?> study : expected(manifest)) {
            if (new Results(workspace.results())
                    .outcome(study)
                    .filter(o ->
                            o.corpus().digest().equals(manifest.corpus()) && o.status() != StudyOutcome.Status.FAILED)
                    .isEmpty()) {
                stale.add(study.name());
            }
        }
        return stale;
    }

    /** Earlier releases did not have some studies, and the summary says what an update adds. */
    private static List<Study<?>> expected(Manifest manifest) {
        return Studies.ALL.stream()
                .filter(study ->
                        manifest.citator() != null || !(study instanceof PrecedentStudy || study instanceof Retrieval))
                .filter(study ->
                        !(study instanceof CourtStudy) || !manifest.version().matches("1\\.[01]\\..*"))
                .toList();
    }
}
