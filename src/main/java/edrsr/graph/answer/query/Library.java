package edrsr.graph.answer.query;

import edrsr.graph.base.console.NearestNames;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.store.Cypher;
import java.io.IOException;
import java.util.List;

/** The named queries in {@code cypher/library}. */
public final class Library {
    /** For a graph that release 1.0.0 made. */
    public static final String WHAT_UPDATE_ADDS =
            "«update» scans every text again, and adds precedents, the outcomes of appeals, the other sources of law, and suggestions.";

    /** A row of the listing. */
    public record Listed(String name, String question, String parameters, String remarks) {}

    private Library() {}

    public static List<Cypher> queries() throws IOException {
        return Cypher.allIn("library");
    }

    public static List<Listed> listing() throws IOException {
        return queries().stream()
                .map(query -> new Listed(
                        query.shortName(),
                        query.question(),
                        query.defaults().isEmpty() ? "" : query.sample(),
                        query.remarks()))
                .toList();
    }

    public static Cypher named(String name) throws IOException {
        List<Cypher> all = queries();
        return all.stream()
                .filter(query -> query.shortName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no query «" + name + "»."
                        + NearestNames.inWords(
                                name, all.stream().map(Cypher::shortName).toList())));
    }
}
