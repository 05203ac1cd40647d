package edrsr.graph.citation;

import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.grammar.Scanner;
import edrsr.graph.citation.resolution.Resolver;
import edrsr.graph.citation.text.Anchors;
import edrsr.graph.citation.text.GluedWords;
import edrsr.graph.citation.text.Repair;
import edrsr.graph.citation.text.Text;
import edrsr.graph.legislation.Catalog;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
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
        this.acts = new ActIndex(catalog);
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
        Set<Damage> damage = EnumSet.noneOf(Damage.class);
        Text clean = new Text(text);
        Anchors anchors = new Anchors(clean);
        Text repaired = anchors.suggestDamage() ? Repair.of(clean, anchors, damage) : clean;
        anchors = repaired.equals(clean) ? anchors : new Anchors(repaired);
        clean = GluedWords.parted(repaired, anchors);
        anchors = clean.equals(repaired) ? anchors : new Anchors(clean);
        Scanner scanner = new Scanner(clean, acts);
        List<Mention> mentions = scanner.scan(anchors);
        Findings findings = new Resolver(clean, mentions, acts, date).resolve(ownCase, damage);
        return scanner.sawOverloadNotice() && !citesLaw(findings)
                ? new Findings(List.of(), List.of(), Set.of(Damage.OVERLOAD_PAGE), null)
                : findings;
    }

    /** A decision may quote the overload notice. The site's own page cites only the law on access to decisions. */
    private static boolean citesLaw(Findings findings) {
        return findings.citations().stream()
                .anyMatch(c -> c instanceof Citation.OfArticle article
                        && !"3262-IV".equals(article.act().number()));
    }
}
