package edrsr.graph.citation.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts and points of one article, as {@code 1,2} or {@code 1-3}. */
public record Subdivisions(@Nullable String part, @Nullable String point) {
    static final Subdivisions NONE = new Subdivisions(null, null);

    boolean isEmpty() {
        return part == null && point == null;
    }

    /** These, with what they lack from the other. */
    Subdivisions or(Subdivisions other) {
        return new Subdivisions(part != null ? part : other.part, point != null ? point : other.point);
    }

    /** Whether the other goes on with the same list: it names another part, or another point where no part is named yet. */
    boolean goOnWith(Subdivisions other) {
        return part != null ? other.part != null : point != null && other.point != null;
    }

    Subdivisions and(Subdivisions other) {
        return new Subdivisions(joined(part, other.part), joined(point, other.point));
    }

    /** Each once, and in rising order where both are plain numbers. */
    private static @Nullable String joined(@Nullable String one, @Nullable String other) {
        if (one == null || other == null) {
            return one != null ? one : other;
        }
        List<String> all = new ArrayList<>(new LinkedHashSet<>(Arrays.asList((one + "," + other).split(",", -1))));
        if (all.stream().allMatch(value -> value.chars().allMatch(Character::isDigit))) {
            all.sort(Comparator.comparingInt(Integer::parseInt));
        }
        return String.join(",", all);
    }
}
