package edrsr.graph.study.retrieval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Hides each article of a decision in turn, and finds its rank among the candidates that the decision does not cite. An
 * article that is no candidate is a miss. Equal scores share their ranks, so an order of the articles plays no part.
 */
final class Trial {
    private static final int TOP = 10;

    /** Sums that differ by less, as a share of the hidden article's score or of 1, are equal but for rounding. */
    private static final double TIE = 1e-9;

    /** One hidden article, or -1 for one that no year has as a candidate. */
    record Hidden(int article, double reciprocalRank, double hit) {}

    private final int[] candidates;
    private final BitSet isCandidate = new BitSet();

    /** The sum of the reciprocals up to each rank. */
    private final double[] harmonic;

    private final int articles;

    Trial(int[] candidates, int articles) {
        this.candidates = candidates;
        this.articles = articles;
        Arrays.stream(candidates).forEach(isCandidate::set);
        harmonic = new double[candidates.length + 1];
        for (int rank = 1; rank < harmonic.length; rank++) {
            harmonic[rank] = harmonic[rank - 1] + 1.0 / rank;
        }
    }

    List<Hidden> run(int[] cited, Ranker ranker) {
        int[] known = Arrays.stream(cited)
                .filter(article -> article >= 0 && isCandidate.get(article))
                .toArray();
        double[] scores = new double[articles];
        ranker.begin(scores);
        for (int article : known) {
            ranker.add(article, 1, scores);
        }
        List<Hidden> hidden = new ArrayList<>(cited.length);
        double[] without = new double[articles];
        for (int article : cited) {
            if (article >= 0 && isCandidate.get(article)) {
                System.arraycopy(scores, 0, without, 0, articles);
                ranker.add(article, -1, without);
                hidden.add(rank(article, known, without));
            } else {
                hidden.add(new Hidden(article, 0, 0));
            }
        }
        return hidden;
    }

    private Hidden rank(int article, int[] cited, double[] scores) {
        double margin = TIE * Math.max(1, Math.abs(scores[article]));
        double low = scores[article] - margin;
        double high = scores[article] + margin;
        for (int other : cited) {
            scores[other] = other == article ? scores[other] : Double.NEGATIVE_INFINITY;
        }
        int above = 0;
        int last = 0;
        for (int candidate : candidates) {
            above += scores[candidate] > high ? 1 : 0;
            last += scores[candidate] >= low ? 1 : 0;
        }
        return new Hidden(
                article,
                (harmonic[last] - harmonic[above]) / (last - above),
                (double) Math.max(0, Math.min(last, TOP) - above) / (last - above));
    }
}
