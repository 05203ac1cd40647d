package edrsr.graph.study.retrieval;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.base.stats.Strongest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A way to score articles from those that a decision cites. Each cited article adds to the scores by itself. */
interface Ranker {

    /** Adds what an article says of each other, times the sign. */
    void add(int article, double sign, double[] scores);

    /** The scores before any article is added. */
    default void begin(double[] scores) {
        Arrays.fill(scores, 0);
    }

    /** By their names, in the order of the results. */
    static Map<String, Ranker> on(Past past) {
        Map<String, Ranker> all = new LinkedHashMap<>();
        all.put(Retrieval.POPULARITY, new Ranker() {
            @Override
            public void add(int article, double sign, double[] scores) {}

            @Override
            public void begin(double[] scores) {
                Arrays.setAll(scores, article -> (double) past.decisions[article]);
            }
        });
        all.put("co-citation", (article, sign, scores) -> addPairs(past, article, sign, scores));
        all.put(
                "adamic-adar",
                (article, sign, scores) -> addPairs(
                        past, article, sign / Math.log(Math.max(2, (double) past.decisions[article])), scores));
        all.put(Retrieval.RECENT_SHARE, recentShare(past));
        return all;
    }

    private static void addPairs(Past past, int article, double factor, double[] scores) {
        int[] partners = past.partners[article].elements();
        int[] pairs = past.pairs[article].elements();
        int[] weights = past.weights.elements();
        for (int i = past.partners[article].size() - 1; i >= 0; i--) {
            scores[partners[i]] += factor * weights[pairs[i]];
        }
    }

    /** As the query {@code suggest-articles}: the share of an article's recent decisions, for its strongest companions. */
    private static Ranker recentShare(Past past) {
        Map<Integer, Strongest> known = new ConcurrentHashMap<>();
        return (article, sign, scores) -> {
            Strongest companions = known.computeIfAbsent(article, none -> {
                Strongest strongest = new Strongest(Recency.COMPANIONS);
                for (int i = 0; i < past.partners[article].size(); i++) {
                    strongest.offer(
                            past.partners[article].getInt(i),
                            past.recentWeights.getLong(past.pairs[article].getInt(i)));
                }
                return strongest;
            });
            for (int rank = 0; rank < companions.size() && companions.weight(rank) > 0; rank++) {
                scores[companions.item(rank)] += sign * companions.weight(rank) / past.recentDecisions[article];
            }
        };
    }

    /** The sum of the cosines. An article without a vector has null, and is like no other. */
    static Ranker byVectors(List<float @Nullable []> vectors) {
        Map<Integer, float[]> known = new ConcurrentHashMap<>();
        return (article, sign, scores) -> {
            float[] own = vectors.get(article);
            if (own != null) {
                float[] cosines = known.computeIfAbsent(article, none -> cosines(own, vectors));
                for (int other = 0; other < cosines.length; other++) {
                    scores[other] += sign * cosines[other];
                }
            }
        };
    }

    private static float[] cosines(float[] own, List<float @Nullable []> vectors) {
        float[] cosines = new float[vectors.size()];
        for (int other = 0; other < vectors.size(); other++) {
            float[] vector = vectors.get(other);
            for (int i = 0; vector != null && i < own.length; i++) {
                cosines[other] += own[i] * vector[i];
            }
        }
        return cosines;
    }
}
