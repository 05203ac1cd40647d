package edrsr.graph.extract.evaluation;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.extract.DatedScan;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import edrsr.graph.register.file.Inputs;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The finder against the labels of many decisions. */
public final class Evaluation {
    private final Map<Long, Authorities> found = new HashMap<>();
    private final Catalog catalog;

    /** Reads a source to its end. It must have every decision that is labelled. */
    public Evaluation(Source source, Set<Long> labelled, Catalog catalog, Console console) throws IOException {
        this.catalog = catalog;
        AuthorityFinder finder = new AuthorityFinder(catalog);
        Inputs.forEach(source, entry -> {
            if (entry instanceof Entry.Decision decision && labelled.contains(decision.docId())) {
                found.put(decision.docId(), new DatedScan(decision, null).authorities(finder));
            } else if (entry instanceof Entry.Rejected reject) {
                console.warn(reject.place() + " is passed over: " + reject.reason() + ".");
            }
        });
        List<Long> lacking =
                labelled.stream().filter(docId -> !found.containsKey(docId)).toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException("The decisions lack " + lacking.size() + " of those that are labelled, such as "
                    + lacking.get(0) + ". Add their texts, or take out their labels.");
        }
    }

    public List<ScoredTarget> ofCitations(List<Label> labels) {
        return labels.stream()
                .flatMap(label ->
                        Comparison.of(
                                label,
                                requireNonNull(found.get(label.docId()))
                                        .findings()
                                        .citations(),
                                catalog)
                                .stream())
                .toList();
    }

    public List<ScoredTarget> ofRoles(List<RoleLabel> labels) {
        return labels.stream()
                .flatMap(label -> label.score(requireNonNull(found.get(label.docId()))))
                .toList();
    }

    public List<ScoredTarget> ofSources(List<SourceLabel> labels) {
        return labels.stream()
                .flatMap(label -> SourceComparison.of(label, requireNonNull(found.get(label.docId()))).stream())
                .toList();
    }
}
