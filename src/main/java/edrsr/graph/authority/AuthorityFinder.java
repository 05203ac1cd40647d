package edrsr.graph.authority;

import edrsr.graph.authority.outcome.OperativePart;
import edrsr.graph.authority.ruling.Precedents;
import edrsr.graph.authority.source.OtherSources;
import edrsr.graph.authority.voice.Roles;
import edrsr.graph.authority.voice.Sections;
import edrsr.graph.authority.voice.Voices;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.grammar.ActIndex;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.text.Room;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds every source of law in a text, and what it does with the decisions below. Immutable and thread-safe; make one and
 * share it. Time and memory are linear in the length of the text, and no text makes it throw.
 */
public final class AuthorityFinder {
    private final ActIndex acts;

    /** A finder that knows the acts of this catalog. */
    public AuthorityFinder(Catalog catalog) {
        this.acts = ActIndex.of(catalog);
    }

    /** The finder for {@link Catalog#standard}. */
    public static AuthorityFinder standard() {
        return new AuthorityFinder(Catalog.standard());
    }

    /**
     * What a decision cites and decides.
     *
     * @param date the day of the decision, which selects editions; without it the newest are assumed
     * @param ownCase the number of its own case, which is never a precedent; without it the heading is read
     */
    public Authorities find(String text, @Nullable LocalDate date, @Nullable String ownCase) {
        return Room.lendTo(room -> in(new ScannedText(text, room, acts, date, ownCase)));
    }

    private static Authorities in(ScannedText scan) {
        if (scan.findings.damage().contains(Damage.OVERLOAD_PAGE)) {
            return new Authorities(scan.findings, List.of(), null, Map.of(), Map.of());
        }
        Sections sections = new Sections(scan.tokens);
        Voices voices = new Voices(sections, scan.mentions);
        List<Authority> sources = new ArrayList<>();
        Map<Authority, LocalDate> departures = Precedents.find(scan, sections, voices, sources);
        OtherSources.find(scan, sources);
        sources.sort(Comparator.comparingInt(source -> source.span().start()));
        return new Authorities(
                scan.findings,
                Collections.unmodifiableList(sources),
                OperativePart.read(sections),
                Roles.of(scan.mentions, sections, voices),
                departures);
    }
}
