package edrsr.graph.extract;

import edrsr.graph.citation.Damage;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import java.util.List;

/** What became of one record. */
public sealed interface Outcome {

    /**
     * A decision that was scanned.
     *
     * @param content a hash of its id, text and metadata as the source gave them
     * @param metadata with the case number in the spelling of cited cases, or from the heading
     * @param flags a bit for each {@link Damage} by its ordinal, and {@link #SYNTHETIC}
     * @param unclear how many lists of articles were declined because their act is unclear
     * @param mentions for each target, how often it is cited
     */
    @SuppressWarnings("ArrayRecordComponent") // Read-only, and a hundred million of them pass through.
    record Row(
            long stamp,
            long content,
            long docId,
            Metadata metadata,
            int flags,
            int unclear,
            List<Target.Impossible> impossible,
            Target[] targets,
            int[] mentions,
            CitedSources cited)
            implements Outcome {
        static final int SYNTHETIC = 1 << 15;

        Row stamped(long other) {
            return new Row(other, content, docId, metadata, flags, unclear, impossible, targets, mentions, cited);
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
