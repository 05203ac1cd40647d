package edrsr.graph.cli;

import edrsr.graph.io.Years;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.Threshold;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The parameters of the studies. An experiment's file has the same names. */
final class StudyOptions {
    /** Where thresholds come from that are not set. */
    enum Thresholds {
        SCALED,
        PAPER
    }

    private static final StudyParameters DEFAULT = StudyParameters.DEFAULT;

    @Option(names = "--years", paramLabel = "A-B", description = "Only these years.")
    Years years = DEFAULT.years();

    @Option(
            names = "--justice-kinds",
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "N",
            description = "Only these: 1 civil, 2 criminal, 3 commercial, 4 administrative, 5 offences.")
    List<Integer> justiceKinds = new ArrayList<>();

    @Option(
            names = "--periods",
            split = "\\s*,\\s*",
            splitSynopsisLabel = ",",
            paramLabel = "A-B",
            description = "The periods of communities (default: four years each, from 2007).")
    List<Years> periods = new ArrayList<>();

    @Option(
            names = "--acts",
            split = "\\s*[,;]\\s*(?![а-яіїє])",
            splitSynopsisLabel = ",",
            paramLabel = "ACT",
            description = "The acts of regimes (default: seven codes).")
    List<String> acts = new ArrayList<>();

    @Option(
            names = "--thresholds",
            paramLabel = "scaled|paper",
            description = "The paper's thresholds, scaled to the corpus (the default) or as they are.")
    Thresholds thresholds = Thresholds.SCALED;

    private final Map<Threshold, Long> set = new EnumMap<>(Threshold.class);

    @Option(names = "--damping", paramLabel = "X", description = "PageRank's (default: 0.85).")
    double damping = DEFAULT.damping();

    @Option(names = "--seed", paramLabel = "N", description = "For the bootstrap, Leiden and FastRP (default: 42).")
    long seed = DEFAULT.seed();

    @Option(names = "--bootstrap", paramLabel = "N", description = "Replicates for the power law's p (default: 200).")
    int bootstrap = DEFAULT.bootstrap();

    @Option(
            names = "--change",
            paramLabel = "SHARE",
            description = "A yearly change beyond this is flagged (default: 0.3).")
    double change = DEFAULT.change();

    @Option(
            names = "--split-year",
            paramLabel = "YEAR",
            description = "The first year that is predicted (default: 2020).")
    int splitYear = DEFAULT.splitYear();

    @Option(names = "--shock-year", paramLabel = "YEAR", description = "The year of the shock (default: 2022).")
    int shockYear = DEFAULT.shockYear();

    @Option(names = "--slice-court", paramLabel = "CODE", description = "Find similar decisions within this court,")
    @Nullable
    Integer sliceCourt;

    @Option(names = "--slice-year", paramLabel = "YEAR", description = "this year,")
    @Nullable
    Integer sliceYear;

    @Option(names = "--slice-category", paramLabel = "CODE", description = "and this category.")
    @Nullable
    Integer sliceCategory;

    @Option(names = "--shared", paramLabel = "K", description = "Articles that similar decisions share (default: 3).")
    int shared = DEFAULT.slice().shared();

    @Option(
            names = "--min-decisions",
            paramLabel = "N",
            description = "Decisions that put an article in the co-citation graph (paper: 500).")
    void minDecisions(long value) {
        set.put(Threshold.MIN_DECISIONS, value);
    }

    @Option(names = "--min-weight", paramLabel = "N", description = "Decisions that make a pair an edge (paper: 10).")
    void minWeight(long value) {
        set.put(Threshold.MIN_WEIGHT, value);
    }

    @Option(
            names = "--min-citations",
            paramLabel = "N",
            description = "Citations that put an article in a community (paper: 50).")
    void minCitations(long value) {
        set.put(Threshold.MIN_CITATIONS, value);
    }

    @Option(names = "--bridge-citations", paramLabel = "N", description = "A bridge has more citations (paper: 1000).")
    void bridgeCitations(long value) {
        set.put(Threshold.BRIDGE_CITATIONS, value);
    }

    @Option(
            names = "--new-citations",
            paramLabel = "N",
            description = "Citations that make a new article count (paper: 50).")
    void newCitations(long value) {
        set.put(Threshold.NEW_CITATIONS, value);
    }

    @Option(names = "--riser-citations", paramLabel = "N", description = "A surprise riser had fewer (paper: 100).")
    void riserCitations(long value) {
        set.put(Threshold.RISER_CITATIONS, value);
    }

    @Option(names = "--top", paramLabel = "N", description = "The size of the top that is predicted (paper: 1000).")
    void top(long value) {
        set.put(Threshold.TOP, value);
    }

    StudyParameters parameters() {
        return new StudyParameters(
                years,
                justiceKinds,
                periods,
                acts.isEmpty() ? DEFAULT.acts() : acts,
                thresholds == Thresholds.PAPER,
                set,
                damping,
                seed,
                bootstrap,
                change,
                splitYear,
                shockYear,
                new StudyParameters.Slice(sliceCourt, sliceYear, sliceCategory, shared));
    }
}
