package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CO_CITED;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.graph.csv.Patch;
import edrsr.graph.graph.naming.Ranks;
import it.unimi.dsi.fastutil.longs.Long2LongAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2LongSortedMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;

/** Adds the pairs of a block of articles to their old lines of {@code CO_CITED}, which are the stored counts themselves. */
final class PairLines implements CoCitation.Pairs {
    final Patch patch = new Patch(CO_CITED);

    /** For {@link Companions}, every pair that is left. */
    final LongList recent = new LongArrayList();

    private final Ranks ranks;
    private final Bytes old;

    /** The old line at hand, from {@code lineStart} up to {@code at}. A pair with an article that is gone has a rank of -1. */
    private int lineStart;

    private int at;
    private int oldFirst;
    private int oldSecond;
    private long oldFirstId = -1;
    private long oldWeight;
    private final LongArrayList oldYears = new LongArrayList();
    private final LongArrayList oldWeights = new LongArrayList();

    PairLines(Ranks ranks, Bytes old) {
        this.ranks = ranks;
        this.old = old;
    }

    @Override
    public void accept(int first, int second, LongList years, LongList weights) {
        passUpTo(first, second);
        if (!hasLine() || oldFirst != first || oldSecond != second) {
            write(first, second, years, weights);
            return;
        }
        Long2LongSortedMap sums = new Long2LongAVLTreeMap();
        sums.put(0, oldWeight - oldWeights.longStream().sum());
        for (int i = 0; i < oldYears.size(); i++) {
            sums.put(oldYears.getLong(i), oldWeights.getLong(i));
        }
        for (int i = 0; i < years.size(); i++) {
            sums.mergeLong(years.getLong(i), weights.getLong(i), Long::sum);
        }
        patch.drop(pass());
        write(first, second, new LongArrayList(sums.keySet()), new LongArrayList(sums.values()));
    }

    @Override
    public void end() {
        passUpTo(Integer.MAX_VALUE, 0);
    }

    private void passUpTo(int first, int second) {
        while (hasLine() && (oldFirst < first || oldSecond < 0 || (oldFirst == first && oldSecond < second))) {
            if (oldFirst < 0 || oldSecond < 0) {
                patch.drop(pass());
            } else {
                patch.keep(pass());
                note(oldFirst, oldSecond, oldWeight, oldYears, oldWeights);
            }
        }
    }

    /** Decisions without a year count in the weight, and stand in no year's. */
    private void write(int first, int second, LongList years, LongList weights) {
        long weight = 0;
        for (int i = years.size() - 1; i >= 0; i--) {
            weight += weights.getLong(i);
            if (years.getLong(i) == 0 || weights.getLong(i) == 0) {
                years.removeLong(i);
                weights.removeLong(i);
            }
        }
        if (weight != 0) {
            patch.lines
                    .between(CO_CITED, ranks.id(first), ranks.id(second))
                    .set(CO_CITED.weight, weight)
                    .set(CO_CITED.years, years)
                    .set(CO_CITED.weights, weights)
                    .end();
            note(first, second, weight, years, weights);
        }
    }

    private void note(int first, int second, long weight, LongList years, LongList weights) {
        long lately = weight * Recency.of(0);
        for (int i = 0; i < years.size(); i++) {
            lately += weights.getLong(i) * (Recency.of((int) years.getLong(i)) - Recency.of(0));
        }
        recent.add(first);
        recent.add(second);
        recent.add(lately);
    }

    private int pass() {
        int length = at - lineStart;
        lineStart = at;
        return length;
    }

    private boolean hasLine() {
        if (lineStart == at && at < old.length()) {
            long firstId = number();
            oldFirst = firstId == oldFirstId ? oldFirst : ranks.of(firstId);
            oldFirstId = firstId;
            oldSecond = ranks.of(number());
            oldWeight = number();
            numbers(oldYears);
            numbers(oldWeights);
        }
        return lineStart < at;
    }

    /** Also passes the sign after it. */
    private long number() {
        byte[] bytes = old.array();
        long value = 0;
        int i = at;
        for (; bytes[i] >= '0' && bytes[i] <= '9'; i++) {
            value = 10 * value + bytes[i] - '0';
        }
        at = i + 1;
        return value;
    }

    private void numbers(LongArrayList into) {
        into.clear();
        if (old.array()[at] < '0') {
            at++;
            return;
        }
        do {
            into.add(number());
        } while (old.array()[at - 1] == ';');
    }
}
