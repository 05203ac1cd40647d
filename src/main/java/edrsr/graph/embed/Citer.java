package edrsr.graph.embed;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.legislation.Catalog;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.TemporalAccessor;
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
        Authorities found = everything.find(text, date, null);
        return all ? CiteLine.of(null, text, found, cards) : CiteLine.of(null, text, found);
    }

    /** The key of the one article that a text names. */
    public Optional<String> article(String text) {
        return WrittenArticle.keyOf(text, citations);
    }

    /** The part that the one article of a text names. */
    public Optional<String> part(String text) {
        return WrittenArticle.read(text, citations).map(Citation.OfArticle::part);
    }

    /** From a date of any kind, or its text. */
    public static @Nullable LocalDate day(@Nullable Object date) {
        try {
            return date == null
                    ? null
                    : date instanceof TemporalAccessor day ? LocalDate.from(day) : LocalDate.parse(date.toString());
        } catch (DateTimeException e) {
            // With a cause, Neo4j would show the cause's message and not this one.
            throw new IllegalArgumentException(
                    "the date must be a date or a text like '2024-03-01', not «" + date + "»");
        }
    }
}
