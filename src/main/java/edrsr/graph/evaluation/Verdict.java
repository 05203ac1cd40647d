package edrsr.graph.evaluation;

import edrsr.graph.citation.Citation;

/** What became of one distinct target of one decision. */
public record Verdict(long docId, Citation.Type type, Kind kind, String target) {

    /** Labelled and found, labelled only, or found only. */
    public enum Kind {
        HIT,
        MISSED,
        FALSE
    }
}
