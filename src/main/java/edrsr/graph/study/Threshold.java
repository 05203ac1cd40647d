package edrsr.graph.study;

import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;

/**
 * One of the paper's thresholds, which are for 100 million decisions. A smaller corpus scales it down, to a floor.
 *
 * @param scaling from the numbers of decisions and articles to its value between those bounds
 */
public record Threshold(Parameter<Optional<Long>> option, long paper, long floor, LongBinaryOperator scaling) {
    private static final double PAPER_DECISIONS = 100e6;

    public static final Threshold MIN_DECISIONS =
            of("min-decisions", "Decisions that put an article in the co-citation graph", 500, 2);
    public static final Threshold MIN_WEIGHT = of("min-weight", "Decisions that make a pair an edge", 10, 1);
    public static final Threshold MIN_CITATIONS =
            of("min-citations", "Citations that put an article in a community", 50, 2);

    /** Below the floor, chance alone gives no citation before a year and so many after. */
    public static final Threshold NEW_CITATIONS =
            of("new-citations", "Citations that make a new article count", 50, 20);

    /** A law outside the catalog that fewer decisions cite is more likely a misreading than a law. */
    public static final Threshold UNKNOWN_LAW_DECISIONS = new Threshold(
            option(
                    "unknown-law-decisions",
                    "Decisions that make a law outside the catalog count in yearly figures (at 100 million decisions: 100)."),
            100,
            5,
            proportional(100));

    /** Those that several studies use. */
    static final List<Threshold> SHARED =
            List.of(MIN_DECISIONS, MIN_WEIGHT, MIN_CITATIONS, NEW_CITATIONS, UNKNOWN_LAW_DECISIONS);

    /** One that scales with the decisions. */
    public static Threshold of(String name, String description, long paper, long floor) {
        return new Threshold(option(name, description + " (paper: " + paper + ")."), paper, floor, proportional(paper));
    }

    public static Parameter<Optional<Long>> option(String name, String description) {
        return Parameter.<Optional<Long>>of(
                        name, "N", description, Optional.empty(), text -> Optional.of(Parameter.large(text)))
                .where(value -> value.orElseThrow() >= 1, "must be at least 1")
                .recordedAs("thresholds." + name);
    }

    public static LongBinaryOperator proportional(long paper) {
        return (decisions, articles) -> Math.round(paper * decisions / PAPER_DECISIONS);
    }

    public Threshold scaledBy(LongBinaryOperator other) {
        return new Threshold(option, paper, floor, other);
    }

    public long scaled(long decisions, long articles) {
        return Math.max(floor, Math.min(paper, scaling.applyAsLong(decisions, articles)));
    }
}
