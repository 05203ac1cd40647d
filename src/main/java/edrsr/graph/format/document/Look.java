package edrsr.graph.format.document;

import org.jspecify.annotations.Nullable;

/** What a style or a run says of how its text looks. Null leaves it as it is inherited. */
record Look(@Nullable Boolean raised, @Nullable Boolean hidden) {
    static final Look INHERITED = new Look(null, null);

    Look over(Look parent) {
        return new Look(raised != null ? raised : parent.raised, hidden != null ? hidden : parent.hidden);
    }

    void add(String characters, RunningText text, boolean isNote) {
        if (!Boolean.TRUE.equals(hidden)) {
            text.add(characters, Boolean.TRUE.equals(raised), isNote);
        }
    }
}
