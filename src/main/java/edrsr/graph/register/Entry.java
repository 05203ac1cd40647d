package edrsr.graph.register;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Findings;
import java.time.LocalDate;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One record of a source. */
public sealed interface Entry {
    /** In bytes, the largest text. The longest verdicts, of well over a thousand pages, have about a third of it. */
    int LARGEST_TEXT = 32 << 20;

    /** In bytes, the largest text that this heap can parse and scan: each byte of it then takes up to a dozen. */
    int LARGEST_IN_HEAP = (int) Math.min(LARGEST_TEXT, Runtime.getRuntime().maxMemory() / 24);

    /** Where it stands: a file and line, or a table and id. */
    String place();

    /** A decision that can be scanned. */
    record Decision(String place, long docId, String text, Metadata metadata) implements Entry {
        /**
         * What it cites. If its date is before the year of its case, the date is wrong, and that year chooses the editions.
         *
         * @param otherwise the date to go by if it has none
         */
        public Findings citations(CitationFinder finder, @Nullable LocalDate otherwise) {
            return scanned(day -> finder.find(text, day, metadata.causeNumber()), found -> found, otherwise);
        }

        /** The same, with every source of law. */
        public Authorities authorities(AuthorityFinder finder, @Nullable LocalDate otherwise) {
            return scanned(day -> finder.find(text, day, metadata.causeNumber()), Authorities::findings, otherwise);
        }

        private <T> T scanned(
                Function<@Nullable LocalDate, T> scan, Function<T, Findings> findings, @Nullable LocalDate otherwise) {
            // The text is scanned again only if its heading tells of its case what the metadata does not.
            LocalDate day = dayOfLaw(metadata.causeNumber(), otherwise);
            T found = scan.apply(day);
            LocalDate told = dayOfLaw(findings.apply(found).ownCase(), otherwise);
            return Objects.equals(day, told) ? found : scan.apply(told);
        }

        private @Nullable LocalDate dayOfLaw(@Nullable String ownCase, @Nullable LocalDate otherwise) {
            OptionalInt year = metadata.date() == null
                    ? OptionalInt.empty()
                    : ImpossibleDate.laterCaseYear(metadata.date(), ownCase);
            if (year.isPresent()) {
                return Metadata.middleOf(year.getAsInt());
            }
            return metadata.dayOfLaw() != null ? metadata.dayOfLaw() : otherwise;
        }
    }

    /**
     * A record that cannot be loaded.
     *
     * @param needsText whether the record is sound and its text is to be fetched again
     */
    record Rejected(String place, @Nullable Long docId, String reason, boolean needsText) implements Entry {

        private static final String UNREADABLE = "it cannot be read";

        public static Rejected malformed(String place, String reason) {
            return new Rejected(place, null, reason, false);
        }

        public static Rejected unreadable(String place, Exception cause) {
            return malformed(place, UNREADABLE + " (" + cause.getMessage() + ")");
        }

        /** Whether the cause may go away without a change to the record. */
        public boolean mayPass() {
            return reason.startsWith(UNREADABLE);
        }

        /** For a record that a run with more memory can read. */
        public static Rejected beyondHeap(String place, @Nullable Long docId) {
            return new Rejected(
                    place,
                    docId,
                    UNREADABLE + " in this much memory; give the program more with JAVA_OPTS=-Xmx4g",
                    false);
        }

        /** For a record of so many bytes, which is more than {@link #LARGEST_IN_HEAP}. */
        public static Rejected ofSize(String place, long bytes) {
            return bytes > LARGEST_TEXT ? tooLarge(place) : beyondHeap(place, null);
        }

        public static Rejected tooLarge(String place) {
            return malformed(place, "it is larger than the limit of " + (LARGEST_TEXT >> 20) + " MiB");
        }
    }
}
