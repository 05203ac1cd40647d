package edrsr.graph.extract;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Findings;
import edrsr.graph.register.Entry;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A record of the register under the law of its own day.
 *
 * @param otherwise the date to go by if the record has none
 */
public record DatedScan(Entry.Decision decision, @Nullable LocalDate otherwise) {
    public Findings citations(CitationFinder finder) {
        return scanned(day -> finder.find(decision.text(), day, causeNumber()), found -> found);
    }

    public Authorities authorities(AuthorityFinder finder) {
        return scanned(day -> finder.find(decision.text(), day, causeNumber()), Authorities::findings);
    }

    /** The text is scanned again only if its heading tells of its case what the metadata does not. */
    private <T> T scanned(Function<@Nullable LocalDate, T> scan, Function<T, Findings> findings) {
        LocalDate day = dayOfLaw(causeNumber());
        T found = scan.apply(day);
        LocalDate told = dayOfLaw(findings.apply(found).ownCase());
        return Objects.equals(day, told) ? found : scan.apply(told);
    }

    private @Nullable LocalDate dayOfLaw(@Nullable String ownCase) {
        LocalDate day = decision.metadata().dayOfLaw(ownCase);
        return day != null ? day : otherwise;
    }

    private @Nullable String causeNumber() {
        return decision.metadata().causeNumber();
    }
}
