package edrsr.graph.citation;

import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.text.Room;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the citations in the text of a Ukrainian court decision. Immutable and thread-safe; make one and share it.
 *
 * <pre>{@code
 * Findings found = CitationFinder.standard().find("ч. 2 ст. 625 ЦК України", LocalDate.of(2024, 3, 1));
 * }</pre>
 *
 * <p>Time and memory are linear in the length of the text, and no text makes it throw.
 */
public final class CitationFinder {
    private static final CitationFinder STANDARD = new CitationFinder(Catalog.standard());

    private final ActIndex acts;

    /** A finder that knows the acts of this catalog. */
    public CitationFinder(Catalog catalog) {
        this.acts = ActIndex.of(catalog);
    }

    /** The finder for {@link Catalog#standard}. */
    public static CitationFinder standard() {
        return STANDARD;
    }

    /**
     * The citations of a text whose own case, if it has one, is named in its heading.
     *
     * @param date the day of the decision, which selects editions; without it the newest are assumed
     */
    public Findings find(String text, @Nullable LocalDate date) {
        return find(text, date, null);
    }

    /**
     * The citations of a decision.
     *
     * @param date the day of the decision, which selects editions; without it the newest are assumed
     * @param ownCase the number of its own case, which is never a citation; without it the heading is read
     */
    public Findings find(String text, @Nullable LocalDate date, @Nullable String ownCase) {
        return Room.lendTo(room -> new ScannedText(text, room, acts, date, ownCase).findings);
    }
}
