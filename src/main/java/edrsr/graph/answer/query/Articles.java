package edrsr.graph.answer.query;

import static java.util.stream.Collectors.joining;

import edrsr.graph.base.console.NearestNames;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.Parts;
import edrsr.graph.embed.WrittenArticle;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.store.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds articles in the graph by what people write. */
public record Articles(Graph graph, CitationFinder finder) {

    /** An article that the corpus cites. */
    public record InCorpus(
            String key,
            String name,
            @Nullable String title,
            long decisions,
            @Nullable String lastCited,
            @Nullable Integer domain) {}

    /** By its key or its name in the graph. */
    public Optional<InCorpus> exactly(String text) {
        return graph.list("workbench/article", Map.of("text", text), InCorpus.class).stream()
                .findFirst();
    }

    /** A law outside the catalog may stand in the graph under another of its spellings or numbers. */
    public Optional<InCorpus> exactly(Act act, ArticleNumber number) {
        return exactly(act.keyOf(number))
                .or(() -> act.catalogued()
                        ? Optional.empty()
                        : graph.list("workbench/joined-law", Map.of("key", act.key()), String.class).stream()
                                .findFirst()
                                .flatMap(key -> exactly(key + ":" + number)));
    }

    /** The article, in the newest edition unless the text names another. */
    public InCorpus find(String text) {
        return exactly(text)
                .or(() -> WrittenArticle.keyOf(text, finder).flatMap(this::exactly))
                .or(() -> WrittenArticle.read(text, finder).flatMap(meant -> exactly(meant.act(), meant.article())))
                .orElseThrow(() -> missing(text));
    }

    /** The citation, if it names a part or a point. A name of the graph names neither, whatever its title says. */
    public Optional<Citation.OfArticle> insideOf(String text) {
        return WrittenArticle.read(text, finder)
                .filter(meant -> meant.part() != null || meant.point() != null)
                .filter(meant -> exactly(text).isEmpty());
    }

    /** For an answer that cannot honour a part. */
    public static String wholeOnly(String part) {
        return "This answer is for the whole article, and not for its part " + part
                + ". The queries article-parts, article-trend and citing-decisions tell parts apart.";
    }

    void requirePart(String article, String part) {
        List<String> cited = graph.list("workbench/parts", Map.of("article", article), String.class);
        BadInputException.require(
                cited.contains(part) || (cited.contains("other") && !part.matches("[\\d.-]{1,6}")),
                "No decision in this corpus cites part " + part + " of " + article + ". "
                        + (cited.isEmpty()
                                ? "None names any part of it."
                                : "These parts are cited: "
                                        + cited.stream().sorted(Parts.IN_ORDER).collect(joining(", ")) + "."));
    }

    /** The names of the articles in some texts, each of which may cite several. Those that the corpus lacks are told. */
    List<String> findAll(List<?> texts, Consumer<String> unknown) {
        List<String> names = new ArrayList<>();
        for (String text : texts.stream()
                .map(item -> String.valueOf(item).strip())
                .filter(item -> !item.isEmpty())
                .toList()) {
            List<Citation.OfArticle> cited = Stream.concat(
                            WrittenArticle.read(text, finder).stream(), finder.find(text, null).citations().stream())
                    .filter(Citation.OfArticle.class::isInstance)
                    .map(Citation.OfArticle.class::cast)
                    .toList();
            Optional<InCorpus> whole = exactly(text);
            cited.stream()
                    .map(Citation.OfArticle::part)
                    .filter(Objects::nonNull)
                    .distinct()
                    .map(Articles::wholeOnly)
                    .forEach(unknown);
            if (whole.isPresent() || cited.isEmpty()) {
                names.add(whole.orElseGet(() -> find(text)).name());
                continue;
            }
            cited.stream()
                    .map(article -> Map.entry(article.act(), article.article()))
                    .distinct()
                    .forEach(article -> exactly(article.getKey(), article.getValue())
                            .ifPresentOrElse(
                                    found -> names.add(found.name()),
                                    () -> unknown.accept("No decision in this corpus cites "
                                            + article.getKey().keyOf(article.getValue()) + ", so it is left out.")));
        }
        return names;
    }

    private BadInputException missing(String text) {
        Citation.OfArticle meant = WrittenArticle.read(text, finder).orElse(null);
        if (meant == null) {
            return new BadInputException(WrittenArticle.notOne(text)
                    + nearest(text, "", text.replaceFirst("(?s).*?(\\d+(-\\d+)?).*", "$1")));
        }
        List<String> others = graph.list(
                "workbench/editions",
                Map.of("act", meant.act().name(), "number", meant.article().toString()),
                String.class);
        return new BadInputException(
                "No decision in this corpus cites " + meant.act().keyOf(meant.article()) + "."
                        + (others.isEmpty()
                                ? nearest(
                                        meant.act().name() + " " + meant.article(),
                                        meant.act().name(),
                                        meant.article().toString())
                                : " Other editions are cited: " + String.join(", ", others) + "."));
    }

    private String nearest(String text, String act, String number) {
        return NearestNames.inWords(
                text, graph.list("workbench/near-articles", Map.of("act", act, "number", number), String.class));
    }
}
