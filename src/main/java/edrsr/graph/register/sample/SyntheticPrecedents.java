package edrsr.graph.register.sample;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.citation.grammar.Court;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.LongToIntFunction;

/**
 * The chains of appeals and the precedents of a synthetic register. Like a decision, each is a function of the seed and an
 * index. Of every 20 decisions, two are appeals from earlier ones, and one is a cassation of an earlier appeal.
 */
public final class SyntheticPrecedents {
    /** By justice kind from 1, the share of appeals that reverse. */
    public static final List<Double> REVERSAL_RATES = List.of(0.30, 0.12, 0.22, 0.40, 0.20);

    static final int FIRST_APPEAL_COURT = 4800;
    static final int APPEAL_COURTS = 25;
    static final int SUPREME_COURT = 9901;

    private static final int CYCLE = 20;
    private static final int APPEAL = 7;
    private static final int CASSATION = 9;
    private static final double MODIFIED = 0.1;

    /** How many cassations lead, and take most citations. They are evenly spaced in time. */
    private static final int LEADING = 100;

    /** Every fifth leading ruling is departed from, by the third after it. */
    private static final int DEPARTURES = 5;

    private static final int DEPARTURE_LAG = 3;

    /** In leading rulings, the mean age of one that is cited. */
    private static final double MEAN_AGE = 10;

    /** A ruling that a decision cites, by its index. */
    public record Planted(long index, Authority.Treatment treatment) {}

    private final long seed;
    private final LongToIntFunction kinds;

    /** In decisions, how long after its decision an appeal comes. */
    private final long lag;

    private final long spacing;

    SyntheticPrecedents(long size, long seed, LongToIntFunction kinds) {
        this.seed = seed;
        this.kinds = kinds;
        this.lag = CYCLE * Math.max(1, size / (100 * CYCLE));
        this.spacing = CYCLE * Math.max(1, size / (LEADING * CYCLE));
    }

    /** The index of the decision that one reviews, or -1. */
    public long reviewed(long index) {
        if (index % (CYCLE / 2) == APPEAL) {
            return Math.max(-1, index - APPEAL - lag);
        }
        long appeal = index - (CASSATION - APPEAL) - lag;
        return index % CYCLE == CASSATION && appeal >= lag ? appeal : -1;
    }

    /** The index of the first decision of its chain. */
    long root(long index) {
        return reviewed(index) < 0 ? index : root(reviewed(index));
    }

    /** The register's code. */
    public int instance(long index) {
        return reviewed(index) < 0 ? Court.FIRST : index % CYCLE == CASSATION ? Court.CASSATION : Court.APPEAL;
    }

    /** What an appeal or a cassation does with the decision that it reviews. */
    public Disposition.Result outcome(long index) {
        double point = random(index, 1).nextDouble() - REVERSAL_RATES.get(kinds.applyAsInt(root(index)) - 1);
        return point < 0
                ? Disposition.Result.REVERSED
                : point < MODIFIED ? Disposition.Result.MODIFIED : Disposition.Result.AFFIRMED;
    }

    /** Whether a cassation that reverses a reversal keeps the first decision in force. */
    public boolean reinstates(long index) {
        return instance(index) == Court.CASSATION
                && outcome(index) == Disposition.Result.REVERSED
                && outcome(reviewed(index)) == Disposition.Result.REVERSED;
    }

    boolean isGrandChamber(long index) {
        return instance(index) == Court.CASSATION
                && (index - leading(0)) % spacing == 0
                && (index - leading(0)) / spacing % DEPARTURES == DEPARTURE_LAG;
    }

    /** One decision in five cites rulings. Some still rely on one that was departed from, and some say that it was. */
    public List<Planted> cited(long index) {
        Map<Long, Authority.Treatment> cited = new LinkedHashMap<>();
        if (isGrandChamber(index)) {
            cited.put(index - DEPARTURE_LAG * spacing, Authority.Treatment.DEPARTED);
        }
        SplittableRandom random = random(index, 2);
        long latest = Math.floorDiv(index - 1 - leading(0), spacing);
        for (int left = latest >= 0 && random.nextInt(5) == 0 ? 1 + random.nextInt(3) : 0; left > 0; left--) {
            long ruling = random.nextInt(4) > 0
                    ? leading(drawLeading(latest, random))
                    : leading(0) + CYCLE * random.nextLong(1 + (index - 1 - leading(0)) / CYCLE);
            boolean wasDeparted =
                    ruling + DEPARTURE_LAG * spacing < index && isGrandChamber(ruling + DEPARTURE_LAG * spacing);
            int point = random.nextInt(10);
            if (root(ruling) / 2 == root(index) / 2) {
                continue;
            }
            cited.putIfAbsent(
                    ruling,
                    wasDeparted && point < 4
                            ? Authority.Treatment.REPORTED_DEPARTED
                            : point == 8
                                    ? Authority.Treatment.DISTINGUISHED
                                    : point == 9 ? Authority.Treatment.MENTIONED : Authority.Treatment.RELIED);
        }
        return cited.entrySet().stream()
                .map(one -> new Planted(one.getKey(), one.getValue()))
                .toList();
    }

    /** Recent ones are cited more, and so is every seventh. */
    private static long drawLeading(long latest, SplittableRandom random) {
        long rank;
        do {
            rank = Math.max(0, latest - (long) (-MEAN_AGE * Math.log(1 - random.nextDouble())));
        } while (random.nextInt(1 + (int) (rank % 7)) > 0);
        return rank;
    }

    private long leading(long rank) {
        return 2 * lag + CASSATION + rank * spacing;
    }

    SplittableRandom random(long index, int purpose) {
        return new SplittableRandom(HashCommon.murmurHash3(seed + purpose) ^ HashCommon.murmurHash3(index + 1));
    }
}
