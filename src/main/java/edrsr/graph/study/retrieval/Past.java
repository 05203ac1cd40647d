package edrsr.graph.study.retrieval;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.store.gds.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The counts of the years before some year, among some articles. It moves forward only, so nothing later can leak in. */
final class Past {

    /** For each article, its partners and the index of each pair. */
    final IntArrayList[] partners;

    final IntArrayList[] pairs;

    /** By pair, how many decisions cite both, and the same by {@link Recency}. */
    final IntArrayList weights = new IntArrayList();

    final LongArrayList recentWeights = new LongArrayList();

    /** The same by article. */
    final long[] decisions;

    final long[] recentDecisions;

    /** By year, each pair and its weight. */
    private final NavigableMap<Integer, IntArrayList> pairsToCome = new TreeMap<>();

    private final NavigableMap<Integer, IntArrayList> articlesToCome = new TreeMap<>();

    Past(int articles) {
        partners = Stream.generate(IntArrayList::new).limit(articles).toArray(IntArrayList[]::new);
        pairs = Stream.generate(IntArrayList::new).limit(articles).toArray(IntArrayList[]::new);
        decisions = new long[articles];
        recentDecisions = new long[articles];
    }

    /** The years of one pair come one after another. */
    void add(int first, int second, int year, int weight) {
        if (pairs[first].isEmpty()
                || pairs[first].topInt() != weights.size() - 1
                || partners[first].topInt() != second) {
            link(first, second, weights.size());
            link(second, first, weights.size());
            weights.add(0);
            recentWeights.add(0);
        }
        expect(pairsToCome, year, weights.size() - 1, weight);
    }

    void add(int article, int year, int count) {
        expect(articlesToCome, year, article, count);
    }

    /** Takes in every year before this one. */
    void advanceTo(int year) {
        pairsToCome.headMap(year).forEach((past, counts) -> {
            for (int i = 0; i < counts.size(); i += 2) {
                weights.elements()[counts.getInt(i)] += counts.getInt(i + 1);
                recentWeights.elements()[counts.getInt(i)] += counts.getInt(i + 1) * Recency.of(past);
            }
        });
        articlesToCome.headMap(year).forEach((past, counts) -> {
            for (int i = 0; i < counts.size(); i += 2) {
                decisions[counts.getInt(i)] += counts.getInt(i + 1);
                recentDecisions[counts.getInt(i)] += counts.getInt(i + 1) * Recency.of(past);
            }
        });
        pairsToCome.headMap(year).clear();
        articlesToCome.headMap(year).clear();
    }

    /** The pairs so far among some rising articles, numbered by their places. */
    Pairs among(int[] articles) {
        Pairs among = new Pairs(articles.length);
        for (int first = 0; first < articles.length; first++) {
            for (int i = 0; i < partners[articles[first]].size(); i++) {
                int second = Arrays.binarySearch(articles, partners[articles[first]].getInt(i));
                int weight = weights.getInt(pairs[articles[first]].getInt(i));
                if (second > first && weight > 0) {
                    among.add(first, second, weight);
                }
            }
        }
        return among;
    }

    private void link(int article, int partner, int pair) {
        partners[article].add(partner);
        pairs[article].add(pair);
    }

    private static void expect(Map<Integer, IntArrayList> toCome, int year, int what, int count) {
        IntArrayList counts = toCome.computeIfAbsent(year, none -> new IntArrayList());
        counts.add(what);
        counts.add(count);
    }
}
