package edrsr.graph.extract;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.citation.Damage;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import java.util.List;

/** What became of one record. */
public sealed interface Outcome {

    /**
     * A decision that was scanned.
     *
     * @param text a hash of its text
     * @param given a hash of its id and metadata as the source gave them
     * @param metadata with the case number in the spelling of cited cases, or from the heading
     * @param flags a bit for each {@link Damage} by its ordinal, and {@link #SYNTHETIC}
     * @param unclear how many lists of articles were declined because their act is unclear
     * @param mentions for each target, how often it is cited
     * @param uses those mentions of articles that have a part, a point or a role
     */
    @SuppressWarnings("ArrayRecordComponent") // Read-only, and a hundred million of them pass through.
    record Row(
            long stamp,
            long text,
            int given,
            long docId,
            Metadata metadata,
            int flags,
            int unclear,
            List<Target.Impossible> impossible,
            Target[] targets,
            int[] mentions,
            List<Use> uses,
            CitedSources cited)
            implements Outcome {
        static final int SYNTHETIC = 1 << 15;

        Row stamped(long other) {
            return new Row(
                    other, text, given, docId, metadata, flags, unclear, impossible, targets, mentions, uses, cited);
        }

        /** Of all that its scan was given. */
        long content() {
            return Digest.combine(text, given);
        }

        public boolean isOf(String other) {
            return text == Digest.stampOfChars(other);
        }

        public boolean has(Damage damage) {
            return (flags & 1 << damage.ordinal()) != 0;
        }

        public boolean isSynthetic() {
            return (flags & SYNTHETIC) != 0;
        }
    }

    /** A record that is not loaded. */
    record Reject(Entry.Rejected entry) implements Outcome {}
}
