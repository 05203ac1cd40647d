package edrsr.graph.register;

import org.jspecify.annotations.Nullable;

/** One record of a source. */
public sealed interface Entry {
    /** In bytes, the largest text. The longest verdicts, of well over a thousand pages, have about a third of it. */
    int LARGEST_TEXT = 32 << 20;

    /** In bytes, the largest text that this heap can parse and scan: each byte of it then takes up to a dozen. */
    int LARGEST_IN_HEAP = (int) Math.min(LARGEST_TEXT, Runtime.getRuntime().maxMemory() / 24);

    /** Every generated text begins so, which is how a graph is known to be synthetic whatever it was loaded from. */
    String SYNTHETIC_MARK = "СИНТЕТИЧНИЙ ТЕКСТ";

    /** Where it stands: a file and line, or a table and id. */
    String place();

    /** A decision that can be scanned. */
    record Decision(String place, long docId, String text, Metadata metadata) implements Entry {}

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
