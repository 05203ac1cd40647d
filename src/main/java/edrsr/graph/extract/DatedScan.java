package edrsr.graph.extract;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.register.Entry;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record of the register under the law of its own day.
 *
 * @param otherwise the date to go by if the record has none
 */
public record DatedScan(Entry.Decision decision, @Nullable LocalDate otherwise) {
    /** The text is scanned again only if its heading tells of its case what the metadata does not. */
    public Authorities authorities(AuthorityFinder finder) {
        LocalDate day = dayOfLaw(causeNumber());
        Authorities found = finder.find(decision.text(), day, causeNumber());
        LocalDate told = dayOfLaw(found.findings().ownCase());
        return Objects.equals(day, told) ? found : finder.find(decision.text(), told, causeNumber());
    }

    private @Nullable LocalDate dayOfLaw(@Nullable String ownCase) {
        LocalDate day = decision.metadata().dayOfLaw(ownCase);
        return day != null ? day : otherwise;
    }

    private @Nullable String causeNumber() {
        return decision.metadata().causeNumber();
    }
}
