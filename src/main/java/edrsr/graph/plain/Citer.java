package edrsr.graph.plain;

import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.legislation.Catalog;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From a text to the lines of {@code cite}, for those who take it as a function. Immutable and thread-safe. */
public final class Citer {
    private final CitationFinder citations;
    private final AuthorityFinder everything;
    private final BylawCards cards;

    public Citer(Catalog catalog) {
        citations = new CitationFinder(catalog);
        everything = new AuthorityFinder(catalog);
        cards = new BylawCards(catalog);
    }

    public List<Map<String, Object>> lines(String text, @Nullable LocalDate date, boolean all) {
        return all
                ? Line.of(null, text, everything.find(text, date, null), cards)
                : Line.of(null, text, citations.find(text, date));
    }

    /** The key of the one article that a text names. */
    public Optional<String> article(String text) {
        return WrittenArticle.keyOf(text, citations);
    }
}
