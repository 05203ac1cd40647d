package edrsr.graph.study;

import edrsr.graph.io.BadInputException;
import java.util.List;

/** All studies, in the order of the report. */
public final class Studies {
    public static final List<Study<?>> ALL = List.of(
            new Overview(),
            new DegreeLaw(),
            new Centrality(),
            new Regimes(),
            new Bridges(),
            new Communities(),
            new Prediction(),
            new Shock(),
            new Similarity(),
            new Ontology());

    private Studies() {}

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
