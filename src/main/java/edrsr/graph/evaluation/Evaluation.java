package edrsr.graph.evaluation;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.console.Console;
import edrsr.graph.error.BadInputException;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import edrsr.graph.register.file.Inputs;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The finder against the labels of many decisions. */
public final class Evaluation {
    private Evaluation() {}

    /** Reads a source to its end. It must have every decision that is labelled. */
    public static List<Verdict> of(Source source, Map<Long, Label> labels, Catalog catalog, Console console)
            throws IOException {
        CitationFinder finder = new CitationFinder(catalog);
        Map<Long, List<Citation>> found = new HashMap<>();
        Inputs.forEach(source, entry -> {
            if (entry instanceof Entry.Decision decision && labels.containsKey(decision.docId())) {
                found.put(decision.docId(), decision.citations(finder, null).citations());
            } else if (entry instanceof Entry.Rejected reject) {
                console.warn(reject.place() + " is passed over: " + reject.reason() + ".");
            }
        });
        List<Long> lacking = labels.keySet().stream()
                .filter(docId -> !found.containsKey(docId))
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException("The decisions lack " + lacking.size() + " of those that are labelled, such as "
                    + lacking.get(0) + ". Add their texts, or take out their labels.");
        }
        return labels.values().stream()
                .flatMap(label -> Comparison.of(label, found.getOrDefault(label.docId(), List.of()), catalog).stream())
                .toList();
    }
}
