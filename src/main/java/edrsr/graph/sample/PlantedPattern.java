package edrsr.graph.sample;

/** What is planted in a synthetic register. Leaving one out makes a control. */
public enum PlantedPattern {
    /** Each justice kind cites articles of its own. Without this, what a decision cites has nothing to do with the rest. */
    DOMAINS,
    /** A few articles are cited in every justice kind. */
    BRIDGES,
    /** The procedure codes change edition in 2012 and 2017, and are cited much more from then on. */
    EDITIONS,
    /** Decisions fall by over a third in 2022, and new articles appear. */
    SHOCK
}
