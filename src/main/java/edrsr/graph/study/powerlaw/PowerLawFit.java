package edrsr.graph.study.powerlaw;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.stats.PowerLaw;
import edrsr.graph.base.stats.Rivals;
import edrsr.graph.study.CitedArticle;
import edrsr.graph.study.NotEnoughData;
import edrsr.graph.study.Parameter;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.chart.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;

/** Whether the number of decisions that cite an article follows a power law. */
public final class PowerLawFit implements Study<PowerLawFit.Found> {
    private static final Parameter<Integer> BOOTSTRAP = Parameter.whole(
                    "bootstrap", "N", "Replicates for the power law's p", 200)
            .where(n -> n >= 0 && n <= 100_000, "must be from 0 to 100000");

    /** Clauset, Shalizi and Newman's level, for the bootstrap and for the ratios. */
    private static final double LEVEL = 0.1;

    /** The share of articles with at least this degree, as it is and as the fit has it. */
    public record Point(
            long degree,
            long articles,
            double shareAtLeast,
            @Nullable Double fitted) {}

    public record Found(
            double alpha,
            long xmin,
            double standardError,
            double ks,
            int tail,
            int articles,
            @Nullable Double bootstrapP,
            List<Rivals.Comparison> comparisons,
            List<Point> distribution)
            implements Result {
        @Override
        public int summarised() {
            return 2;
        }

        @Override
        public List<String> findings() {
            List<String> sentences = new ArrayList<>();
            sentences.add("The best power law for the " + Numbers.count(tail) + " articles with at least "
                    + Numbers.count(xmin, "citing decision") + " has α = " + Numbers.decimal(alpha, 2) + " ± "
                    + Numbers.decimal(standardError, 2) + ".");
            if (bootstrapP != null) {
                sentences.add("The bootstrap " + (bootstrapP < LEVEL ? "rules it out" : "does not rule it out")
                        + " at the " + LEVEL + " level of significance (p = " + Numbers.decimal(bootstrapP, 2) + ").");
            }
            String better = comparisons.stream()
                    .filter(test -> test.ratio() < 0 && test.p() < LEVEL)
                    .map(Rivals.Comparison::rival)
                    .collect(joining(", "));
            sentences.add(
                    better.isEmpty()
                            ? "No rival distribution fits better at the " + LEVEL + " level of significance."
                            : "These fit better at the " + LEVEL + " level of significance: " + better + ".");
            return sentences;
        }
    }

    @Override
    public String name() {
        return "power-law";
    }

    @Override
    public String title() {
        return "The degree distribution";
    }

    @Override
    public Class<Found> resultType() {
        return Found.class;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BOOTSTRAP);
    }

    @Override
    public List<Figure> figures(Found found) {
        return PowerLawFigures.of(found);
    }

    @Override
    public Found run(StudyContext context) {
        double[] degrees =
                context.articles().stream().mapToDouble(CitedArticle::decisions).toArray();
        PowerLaw law = PowerLaw.fit(degrees)
                .orElseThrow(() -> new NotEnoughData("A fit needs at least " + PowerLaw.LEAST_TAIL
                        + " articles with three different degrees; the corpus cites "
                        + Numbers.count(degrees.length, "article") + "."));
        List<Point> distribution = new ArrayList<>();
        long left = degrees.length;
        for (Map.Entry<Long, Long> degree : context.articles().stream()
                .collect(groupingBy(CitedArticle::decisions, TreeMap::new, counting()))
                .entrySet()) {
            Double fitted = degree.getKey() < law.xmin()
                    ? null
                    : law.survival((double) degree.getKey()) * law.tail() / degrees.length;
            distribution.add(new Point(degree.getKey(), degree.getValue(), (double) left / degrees.length, fitted));
            left -= degree.getValue();
        }
        context.leaveOut(degrees.length - law.tail(), "article", "below xmin, from the fit");
        Rivals rivals = new Rivals(law, degrees);
        int replicates = context.get(BOOTSTRAP);
        return new Found(
                law.alpha(),
                law.xmin(),
                law.standardError(),
                law.ks(),
                law.tail(),
                degrees.length,
                replicates == 0 ? null : law.bootstrapP(degrees, replicates, context.get(StudyParameters.SEED)),
                List.of(rivals.lognormal(), rivals.exponential(), rivals.truncatedPowerLaw()),
                distribution);
    }
}
