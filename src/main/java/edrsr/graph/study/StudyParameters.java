package edrsr.graph.study;

import edrsr.graph.io.BadInputException;
import edrsr.graph.io.Years;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a researcher can set. {@code docs/studies.md} says what each means.
 *
 * @param justiceKinds empty for all
 * @param periods empty for four-year periods from 2007
 * @param thresholds those that were set; the others are the paper's, scaled unless {@code paperThresholds}
 * @param slice the decisions among which similar ones are sought
 */
public record StudyParameters(
        Years years,
        List<Integer> justiceKinds,
        List<Years> periods,
        List<String> acts,
        boolean paperThresholds,
        Map<Threshold, Long> thresholds,
        double damping,
        long seed,
        int bootstrap,
        double change,
        int splitYear,
        int shockYear,
        Slice slice) {

    public static final StudyParameters DEFAULT = new StudyParameters(
            Years.ALL,
            List.of(),
            List.of(),
            List.of("ЦК", "КК", "ГК", "ГПК", "КПК", "КАС", "ЦПК"),
            false,
            Map.of(),
            0.85,
            42,
            200,
            0.3,
            2020,
            2022,
            new Slice(null, null, null, 3));

    /** Decisions of a court, a year and a category, where given, that share at least {@code shared} articles. */
    public record Slice(
            @Nullable Integer court,
            @Nullable Integer year,
            @Nullable Integer category,
            int shared) {}

    public StudyParameters {
        require(damping > 0 && damping < 1, "--damping must lie between 0 and 1");
        require(bootstrap >= 0 && bootstrap <= 100_000, "--bootstrap must be from 0 to 100000");
        require(change > 0, "--change must be above 0");
        require(slice.shared() >= 1, "--shared must be at least 1");
        thresholds.forEach((threshold, value) ->
                require(value >= 1, "the threshold " + threshold.label() + " must be at least 1"));
        for (int i = 1; i < periods.size(); i++) {
            require(periods.get(i - 1).last() < periods.get(i).first(), "--periods must rise and not overlap");
        }
    }

    /** These parameters with every threshold set, for a corpus of this size. */
    StudyParameters resolved(long decisions, long articles) {
        Map<Threshold, Long> all = new EnumMap<>(Threshold.class);
        for (Threshold threshold : Threshold.values()) {
            all.put(
                    threshold,
                    thresholds.getOrDefault(
                            threshold, paperThresholds ? threshold.paper() : threshold.scaled(decisions, articles)));
        }
        return new StudyParameters(
                years,
                justiceKinds,
                periods,
                acts,
                paperThresholds,
                all,
                damping,
                seed,
                bootstrap,
                change,
                splitYear,
                shockYear,
                slice);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new BadInputException(StringUtils.capitalize(rule) + ".");
        }
    }
}
