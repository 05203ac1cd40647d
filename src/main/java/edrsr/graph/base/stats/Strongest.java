package edrsr.graph.base.stats;

import java.util.Arrays;

/** The few items with the highest weights of all that are offered. Of equal weights the lower item stays. */
public final class Strongest {
    private final int most;
    private long[] weights = new long[2];
    private int[] items = new int[2];
    private int size;

    public Strongest(int most) {
        this.most = most;
    }

    public void offer(int item, long weight) {
        if (size == most && !beats(item, weight, size - 1)) {
            return;
        }
        if (size == items.length && size < most) {
            weights = Arrays.copyOf(weights, Math.min(most, 2 * size));
            items = Arrays.copyOf(items, weights.length);
        }
        int place = size < most ? size++ : size - 1;
        for (; place > 0 && beats(item, weight, place - 1); place--) {
            weights[place] = weights[place - 1];
            items[place] = items[place - 1];
        }
        weights[place] = weight;
        items[place] = item;
    }

    /** Whether some item of this weight would be kept. */
    public boolean mayTake(long weight) {
        return size < most || weight >= weights[size - 1];
    }

    private boolean beats(int item, long weight, int place) {
        return weight > weights[place] || (weight == weights[place] && item < items[place]);
    }

    public int size() {
        return size;
    }

    /** From 0 for the strongest. */
    public int item(int rank) {
        return items[rank];
    }

    public long weight(int rank) {
        return weights[rank];
    }
}
