package edrsr.graph.authority;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.Findings;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that was found in one text. Later releases may add methods. */
public final class Authorities {
    private final Findings findings;
    private final Map<Authority, LocalDate> departures;
    private final List<Authority> sources;
    private final @Nullable Disposition disposition;
    private final Map<Integer, Authority.Role> roles;

    Authorities(
            Findings findings,
            List<Authority> sources,
            @Nullable Disposition disposition,
            Map<Integer, Authority.Role> roles,
            Map<Authority, LocalDate> departures) {
        this.departures = departures;
        this.roles = roles;
        this.findings = findings;
        this.sources = sources;
        this.disposition = disposition;
    }

    /** What a {@link edrsr.graph.citation.CitationFinder} finds. */
    public Findings findings() {
        return findings;
    }

    /** The other sources of law, one a mention, in the order of the text. */
    public List<Authority> sources() {
        return sources;
    }

    /** Who cites an article of the {@link #findings}. Empty if the text is no decision, and for any other kind of citation. */
    public Optional<Authority.Role> roleOf(Citation citation) {
        return citation instanceof Citation.OfArticle
                ? Optional.ofNullable(roles.get(citation.start()))
                : Optional.empty();
    }

    /** Empty unless the text decides an appeal, and it is clear how. */
    public Optional<Disposition> disposition() {
        return Optional.ofNullable(disposition);
    }

    /** The day on which a ruling was departed from, where the text reports that with its day. */
    public Optional<LocalDate> departureDayOf(Authority.Precedent ruling) {
        return departures.isEmpty() ? Optional.empty() : Optional.ofNullable(departures.get(ruling));
    }
}
