package edrsr.graph.study;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The paper's thresholds, which are for 100 million decisions, and the floors to which a smaller corpus scales them. */
public enum Threshold {
    /** Decisions that an article needs to be in the co-citation graph. */
    MIN_DECISIONS(500, 2),
    /** Decisions that a pair needs to be an edge of it. */
    MIN_WEIGHT(10, 1),
    /** Citations that an article needs, in a period or in all, to be put in a community. */
    MIN_CITATIONS(50, 2),
    /** A bridge has more citations than this. */
    BRIDGE_CITATIONS(1000, 20),
    /** Citations that make a new article count. Below the floor, chance alone gives none before a year and so many after. */
    NEW_CITATIONS(50, 20),
    /** A surprise riser had fewer citations than this. */
    RISER_CITATIONS(100, 3),
    /** How many articles are the top that is predicted. It scales with the articles, as a tenth of them. */
    TOP(1000, 1);

    private static final double PAPER_DECISIONS = 100e6;

    private final long paper;
    private final long floor;

    Threshold(long paper, long floor) {
        this.paper = paper;
        this.floor = floor;
    }

    /** As options and results spell it: {@code min-decisions}. */
    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    long paper() {
        return paper;
    }

    long scaled(long decisions, long articles) {
        return Math.max(
                floor, Math.min(paper, this == TOP ? articles / 10 : Math.round(paper * decisions / PAPER_DECISIONS)));
    }
}
