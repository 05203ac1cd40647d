package edrsr.graph.answer.query;

import static java.util.stream.Collectors.joining;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.format.output.Templates;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The guide that Browser plays: the model, and the library's queries filled in with values from the graph. */
public final class Guide {
    /** The queries that come first, in this order. */
    private static final List<String> FIRST = List.of(
            "article-picture",
            "top-articles",
            "article-profile",
            "article-trend",
            "article-parts",
            "article-roles",
            "citing-decisions",
            "find-courts",
            "cited-with",
            "latest-decisions",
            "precedent-status",
            "case-history",
            "leading-precedents");

    private static final Pattern PARAMETER = Pattern.compile("\\$(\\w+)");

    // The template reads these by name.
    public record Page(String address, boolean synthetic, String decisions, Slide picture, List<Slide> slides) {}

    public record Slide(String name, String question, String remarks, String cypher) {}

    private Guide() {}

    /** Where the guide is served. */
    public static String address(int httpPort) {
        return "http://localhost:" + httpPort + "/edrsr";
    }

    /** The guide and the style sheet, by the names under which they are served. */
    public static Map<String, String> files(Graph graph, int httpPort) throws IOException {
        Map<?, ?> samples = graph.one("workbench/samples", Map.of(), Map.class);
        List<Slide> slides = Library.queries().stream()
                .sorted(Comparator.comparingInt(
                        query -> FIRST.contains(query.shortName()) ? FIRST.indexOf(query.shortName()) : FIRST.size()))
                .map(query -> new Slide(query.shortName(), query.question(), query.remarks(), filledIn(query, samples)))
                .toList();
        Graph.Corpus corpus = graph.corpus();
        Page page = new Page(
                address(httpPort),
                corpus.synthetic() > 0,
                Numbers.count(corpus.decisions(), "decision"),
                slides.get(0),
                slides.subList(1, slides.size()));
        return Map.of(
                "guide",
                Templates.render(Guide.class, "guide.mustache", page),
                "style.grass",
                Installation.resource(Guide.class, "style.grass"));
    }

    /** With literals for parameters, so that one click runs it. */
    public static String filledIn(Cypher query, Map<?, ?> samples) {
        Map<String, @Nullable Object> defaults = query.defaults();
        return PARAMETER.matcher(query.body()).replaceAll(parameter -> {
            Object standard = defaults.get(parameter.group(1));
            Object sample = samples.get(parameter.group(1));
            return Matcher.quoteReplacement(
                    literal(sample != null && standard != null && !"".equals(standard) ? sample : standard));
        });
    }

    private static String literal(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Guide::literal).collect(joining(", ", "[", "]"));
        }
        return value instanceof String text
                ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
                : String.valueOf(value);
    }
}
