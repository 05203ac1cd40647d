package edrsr.graph.study.analysis;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.bridges.Bridges;
import edrsr.graph.study.centrality.Centrality;
import edrsr.graph.study.communities.Communities;
import edrsr.graph.study.ontology.Ontology;
import edrsr.graph.study.overview.Overview;
import edrsr.graph.study.powerlaw.PowerLawFit;
import edrsr.graph.study.precedents.PrecedentStudy;
import edrsr.graph.study.prediction.Prediction;
import edrsr.graph.study.regimes.Regimes;
import edrsr.graph.study.retrieval.Retrieval;
import edrsr.graph.study.shock.Shock;
import edrsr.graph.study.similarity.Similarity;
import java.util.List;
import java.util.Map;

/** All studies, in the order of the report. */
public final class Studies {
    public static final List<Study<?>> ALL = List.of(
            new Overview(),
            new PowerLawFit(),
            new Centrality(),
            new Regimes(),
            new Bridges(),
            new Communities(),
            new Prediction(),
            new Shock(),
            new Similarity(),
            new Ontology(),
            new PrecedentStudy(),
            new Retrieval());

    private Studies() {}

    /** The parameters of all studies, with these values by the names of their options. */
    public static StudyParameters parameters(Map<String, List<String>> given) {
        return new StudyParameters(ALL, given);
    }

    /** The studies with these names, or all for none. */
    public static List<Study<?>> named(List<String> names) {
        List<String> known = ALL.stream().map(Study::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException(
                        "There is no study «" + name + "». The studies are " + String.join(", ", known) + ".");
            }
        }
        return ALL.stream()
                .filter(study -> names.isEmpty() || names.contains(study.name()))
                .toList();
    }
}
