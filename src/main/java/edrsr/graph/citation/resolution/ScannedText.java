package edrsr.graph.citation.resolution;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Findings;
import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.grammar.ActRef;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.grammar.Scanner;
import edrsr.graph.legislation.Act;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Room;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One text that was repaired, scanned and resolved, with what later rules need of it. Not part of the library's API. */
public final class ScannedText {
    /** The law on access to court decisions. */
    private static final String CITED_BY_SITE = "3262-IV";

    /** The text after repair, in which the mentions stand. */
    public final Tokens tokens;

    public final List<Mention> mentions;
    public final Findings findings;

    private final Scanner scanner;
    private final Resolver resolver;

    public ScannedText(String given, Room room, ActIndex acts, @Nullable LocalDate date, @Nullable String ownCase) {
        Set<Damage> damage = EnumSet.noneOf(Damage.class);
        tokens = Tokens.repaired(given, room, damage);
        scanner = new Scanner(tokens, acts);
        mentions = scanner.scan();
        resolver = new Resolver(tokens, mentions, acts, date);
        Findings resolved = resolver.resolve(ownCase, damage);
        findings = scanner.sawOverloadNotice() && !citesLaw(resolved)
                ? new Findings(List.of(), List.of(), Set.of(Damage.OVERLOAD_PAGE), null)
                : resolved;
    }

    public boolean isOwn(Mention.OfCase cited) {
        return resolver.isOwn(cited);
    }

    /** The act that is named or pointed at from a token on. */
    public @Nullable Parsed<Act> actAt(int index) {
        Parsed<ActRef> ref = scanner.actAt(index);
        Act act = ref == null ? null : resolver.actOf(ref.value(), index);
        return ref == null || act == null ? null : new Parsed<>(act, ref.next());
    }

    /** The act that was last named before a token. */
    public @Nullable Act actBefore(int index) {
        return resolver.actOf(ActRef.Pointer.NONE, index);
    }

    /** A decision may quote the overload notice. The site's own page cites only one law. */
    private static boolean citesLaw(Findings findings) {
        return findings.citations().stream()
                .anyMatch(c -> c instanceof Citation.OfArticle article
                        && !CITED_BY_SITE.equals(article.act().number()));
    }
}
