package edrsr.graph.answer.query;

import com.fasterxml.jackson.core.JsonProcessingException;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.format.input.Days;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named queries in {@code cypher/library}, and the parameters of any query. */
public final class Library {
    /** For a graph that release 1.0.0 made. */
    public static final String WHAT_UPDATE_ADDS =
            "«update» scans every text again, and adds precedents, the outcomes of appeals, the other sources of law, and suggestions.";

    private static final Pattern CITATOR = Pattern.compile(":(Ruling|Source|REVIEWS|CITES_PRECEDENT|SUGGESTS)\\b");
    private static final Set<String> ARTICLE_PARAMETERS = Set.of("article", "otherArticle");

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
        return queries().stream()
                .filter(query -> query.shortName().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no query «" + name + "». «query» alone lists them; --cypher runs your own."));
    }

    /**
     * A query's defaults with the given values over them. A value is read as Cypher would read it, or else as text; it is
     * always text where the default is.
     */
    public static Map<String, @Nullable Object> parameters(Cypher query, Map<String, String> given) {
        Map<String, @Nullable Object> values = query.defaults();
        given.forEach((name, text) -> {
            if (!Pattern.compile("\\$`?" + Pattern.quote(name) + "(?U)(?!\\w)")
                    .matcher(query.text())
                    .find()) {
                throw new BadInputException("The query has no parameter «" + name + "»."
                        + (values.isEmpty() ? "" : " It takes " + query.sample() + "."));
            }
            if (isFromLibrary(query) && values.get(name) instanceof List) {
                values.put(name, literalOrText(text) instanceof List<?> items ? items : List.of(text.split(";", -1)));
                return;
            }
            Object value = values.get(name) instanceof String ? text : literalOrText(text);
            boolean wantsWhole = isFromLibrary(query) && !(values.get(name) instanceof String);
            if (wantsWhole
                    && !((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= 0)
                    && !(value == null && values.get(name) == null)) {
                throw new BadInputException("The parameter " + name + " takes a whole number, not «" + text + "».");
            }
            values.put(name, isFromLibrary(query) && value instanceof String word ? plain(name, word) : value);
        });
        return values;
    }

    /** In a library query, turns each article as it was written into its name in the graph. Of a list, what no decision cites is told and left out. */
    public static void resolveArticles(
            Cypher query, Map<String, @Nullable Object> parameters, Articles articles, Consumer<String> unknown) {
        if (isFromLibrary(query)) {
            parameters.replaceAll((name, value) -> ARTICLE_PARAMETERS.contains(name)
                    ? articles.find(String.valueOf(value)).name()
                    : name.equals("articles") && value instanceof List<?> several
                            ? articles.findAll(several, unknown)
                            : value);
        }
    }

    /** How far the corpus reaches, for a query of precedents. A graph that lacks what such a query needs is refused. */
    public static Optional<String> reachFor(Cypher query, Graph graph) {
        if (!isFromLibrary(query) || !CITATOR.matcher(query.body()).find()) {
            return Optional.empty();
        }
        Graph.Reach reach = graph.reach();
        BadInputException.require(
                reach.hasPrecedents(), "Release 1.0.0 made this graph, so it cannot answer that. " + WHAT_UPDATE_ADDS);
        return Optional.ofNullable(reach.lastDay())
                .map(day -> "The corpus has " + Numbers.count(graph.corpus().decisions(), "decision") + ", up to " + day
                        + ".");
    }

    /** A day and a case's number as the graph spells them. */
    private static String plain(String name, String text) {
        if (name.equals("date") && !text.isBlank()) {
            try {
                return Days.parse(text).toString();
            } catch (IllegalArgumentException e) {
                throw new BadInputException(
                        "The parameter date takes a day such as 2024-03-01, not «" + text + "».", e);
            }
        }
        List<String> numbers = name.equals("case") ? CaseNumber.inMetadata(text) : List.of();
        return numbers.size() == 1 ? numbers.get(0) : text;
    }

    private static boolean isFromLibrary(Cypher query) {
        return query.name().startsWith("library/") && !query.name().endsWith(".cypher");
    }

    private static @Nullable Object literalOrText(String text) {
        try {
            return Cypher.literal(text);
        } catch (JsonProcessingException e) {
            return text;
        }
    }
}
