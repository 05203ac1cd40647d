package edrsr.graph.store.change;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The lines that only one of two files has. The files are in nearly the same order, so they are read side by side, and a
 * line is held only until its twin turns up. Memory follows the change, and any order gives the right answer.
 */
final class LineDifference {
    private record Ids(long first, long second) {
        /** A record's own hash would collide, since both ids are small and dense. */
        @Override
        public int hashCode() {
            return Long.hashCode(HashCommon.mix(first) + second);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ids ids && first == ids.first && second == ids.second;
        }
    }

    private record Line(Ids ids, String values) {}

    private final NodeIds starts;
    private final @Nullable NodeIds ends;
    private final Set<Line> gone = new LinkedHashSet<>();
    private final Set<Line> added = new LinkedHashSet<>();

    /** Without {@code ends} the lines are nodes. */
    LineDifference(NodeIds starts, @Nullable NodeIds ends) {
        this.starts = starts;
        this.ends = ends;
    }

    /** Compares for as long as the lines are {@code within} a bucket. {@code held} is told how many are held, and may throw. */
    List<Row> of(Lines before, Lines after, Predicate<Lines> within, LongConsumer held) throws IOException {
        LongUnaryOperator first = starts.renumbering();
        LongUnaryOperator second = ends == null ? id -> id : ends.renumbering();
        while (true) {
            boolean hasOld = before.hasLine() && within.test(before);
            boolean hasNew = after.hasLine() && within.test(after);
            if (hasOld
                    && hasNew
                    && first.applyAsLong(before.first) == after.first
                    && second.applyAsLong(before.second) == after.second
                    && before.hasValuesOf(after)) {
                before.next();
                after.next();
                continue;
            }
            Line old = hasOld
                    ? new Line(
                            new Ids(first.applyAsLong(before.first), second.applyAsLong(before.second)),
                            before.values())
                    : null;
            Line now = hasNew ? new Line(new Ids(after.first, after.second), after.values()) : null;
            if (old == null && now == null) {
                return rows();
            }
            if (old != null && added.remove(old)) {
                before.next();
            } else if (now != null && gone.remove(now)) {
                after.next();
            } else {
                if (old != null) {
                    gone.add(old);
                    before.next();
                }
                if (now != null) {
                    added.add(now);
                    after.next();
                }
                held.accept(Math.max(gone.size(), added.size()));
            }
        }
    }

    private List<Row> rows() {
        Map<Ids, String> old = new LinkedHashMap<>();
        gone.forEach(line -> old.put(line.ids(), line.values()));
        List<Row> rows = new ArrayList<>();
        added.forEach(line -> rows.add(row(line.ids(), old.remove(line.ids()), line.values())));
        old.forEach((ids, values) -> rows.add(row(ids, values, null)));
        return rows;
    }

    private Row row(Ids ids, @Nullable String before, @Nullable String after) {
        return new Row(starts.keyOf(ids.first()), ends == null ? "" : ends.keyOf(ids.second()), before, after);
    }
}
