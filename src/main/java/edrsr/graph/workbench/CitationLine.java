package edrsr.graph.workbench;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.text.CodePoints;
import edrsr.graph.legislation.Act;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code cite} prints for one citation. Offsets count code points, as most languages that read JSON do. */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
public record CitationLine(
        @Nullable Long docId,
        String type,
        @Nullable String act,
        @Nullable String actNumber,
        @Nullable String radaId,
        @Nullable Integer edition,
        @Nullable Boolean editionAssumed,
        @Nullable String article,
        @Nullable String part,
        @Nullable String point,
        @Nullable String key,
        @Nullable String caseNumber,
        @Nullable String forum,
        int start,
        int end) {

    public static List<CitationLine> of(@Nullable Long docId, String text, List<Citation> citations) {
        CodePoints offsets = new CodePoints(text);
        return citations.stream()
                .map(citation -> of(docId, citation, offsets.at(citation.start()), offsets.at(citation.end())))
                .toList();
    }

    private static CitationLine of(@Nullable Long docId, Citation citation, int start, int end) {
        Optional<Citation.OfArticle> article = Optional.of(citation)
                .filter(Citation.OfArticle.class::isInstance)
                .map(Citation.OfArticle.class::cast);
        Optional<Act> act =
                citation instanceof Citation.OfLaw law ? Optional.of(law.act()) : article.map(Citation.OfArticle::act);
        return new CitationLine(
                docId,
                citation.type().label(),
                act.map(Act::name).orElse(null),
                act.map(Act::number).orElse(null),
                act.map(Act::radaId).orElse(null),
                act.map(Act::edition).orElse(null),
                article.map(Citation.OfArticle::editionAssumed)
                        .filter(assumed -> assumed)
                        .orElse(null),
                article.map(a -> a.article().toString()).orElse(null),
                article.map(Citation.OfArticle::part).orElse(null),
                article.map(Citation.OfArticle::point).orElse(null),
                article.map(a -> a.act().keyOf(a.article()))
                        .or(() -> act.map(Act::key))
                        .orElse(null),
                citation instanceof Citation.OfCase cited ? cited.number() : null,
                citation instanceof Citation.OfRuling ruling ? ruling.forum().label() : null,
                start,
                end);
    }
}
