package edrsr.graph.extract.evaluation;

import edrsr.graph.citation.Citation;

/** What became of one distinct target of one decision. */
public record ScoredTarget(long docId, String type, Kind kind, String target) {
    ScoredTarget(long docId, Citation.Type type, Kind kind, String target) {
        this(docId, type.label(), kind, target);
    }

    /** Labelled and found, labelled only, or found only. */
    public enum Kind {
        HIT,
        MISSED,
        FALSE
    }
}
