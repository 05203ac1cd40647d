package edrsr.graph.citation.resolution;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Findings;
import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.citation.grammar.Scanner;
import edrsr.graph.legislation.Act;
import edrsr.graph.text.Anchors;
import edrsr.graph.text.GluedWords;
import edrsr.graph.text.Repair;
import edrsr.graph.text.Text;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One text that was repaired, scanned and resolved, with what later rules need of it. Not part of the library's API. */
public final class ScannedText {
    /** The law on access to court decisions. */
    private static final String CITED_BY_SITE = "3262-IV";

    /** The text after repair, in which anchors and mentions stand. */
    public final Text text;

    public final Anchors anchors;
    public final List<Mention> mentions;
    public final Findings findings;

    private final Scanner scanner;
    private final Resolver resolver;

    public ScannedText(String given, ActIndex acts, @Nullable LocalDate date, @Nullable String ownCase) {
        Set<Damage> damage = EnumSet.noneOf(Damage.class);
        Text raw = new Text(given);
        Anchors found = new Anchors(raw);
        Text repaired = found.suggestDamage() ? Repair.of(raw, found, damage) : raw;
        found = repaired.equals(raw) ? found : new Anchors(repaired);
        text = GluedWords.parted(repaired, found);
        anchors = text.equals(repaired) ? found : new Anchors(text);
        scanner = new Scanner(text, acts);
        mentions = scanner.scan(anchors);
        resolver = new Resolver(text, mentions, acts, date);
        Findings resolved = resolver.resolve(ownCase, damage);
        findings = scanner.sawOverloadNotice() && !citesLaw(resolved)
                ? new Findings(List.of(), List.of(), Set.of(Damage.OVERLOAD_PAGE), null)
                : resolved;
    }

    public boolean isOwn(Mention.OfCase cited) {
        return resolver.isOwn(cited);
    }

    /** The act that is named or pointed at from a place on. Its {@code next} is the place where that ends. */
    public @Nullable Parsed<Act> actAt(int place) {
        Parsed<ActRef> ref = scanner.actAt(place);
        Act act = ref == null ? null : resolver.actOf(ref.value(), place);
        return ref == null || act == null ? null : new Parsed<>(act, ref.next());
    }

    /** The act that was last named before a place. */
    public @Nullable Act actBefore(int place) {
        return resolver.actOf(ActRef.Pointer.NONE, place);
    }

    /** A decision may quote the overload notice. The site's own page cites only one law. */
    private static boolean citesLaw(Findings findings) {
        return findings.citations().stream()
                .anyMatch(c -> c instanceof Citation.OfArticle article
                        && !CITED_BY_SITE.equals(article.act().number()));
    }
}
