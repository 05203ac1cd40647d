package edrsr.graph.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.Scratch;
import edrsr.graph.Shared;
import edrsr.graph.answer.draft.Corruptions;
import edrsr.graph.base.storage.Disk;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The benchmarks of {@code docs/performance.md}. Each prints a ratio of two things measured in the same run. */
public final class Benchmarks {
    private static final List<String> ALL = List.of(
            "scanner",
            "cards",
            "postgres",
            "threads",
            "parquet",
            "extract",
            "studies",
            "experiments",
            "drafts",
            "waiting",
            "nights",
            "store",
            "spark",
            "pairs",
            "scale");

    /** How often a whole process is timed. */
    static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "3"));

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        System.out.printf("%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        for (String name : args.length == 0 ? ALL : List.of(args)) {
            Path folder = Scratch.folder();
            switch (name) {
                case "scanner" -> scanner();
                case "cards" -> RadaCardsSpeed.run(folder);
                case "postgres" -> TextSpeed.postgres(folder);
                case "threads" -> TextSpeed.threads(folder);
                case "parquet" -> TextSpeed.parquet(folder);
                case "extract" -> new AgainstRelease(folder).extract();
                case "studies" -> new AgainstRelease(folder).studies();
                case "experiments" -> Experiments.run(folder);
                case "drafts" -> Corruptions.run();
                case "waiting" -> new AgainstRelease(folder).waiting();
                case "nights" -> new AgainstRelease(folder).nights();
                case "store" -> new AgainstRelease(folder).store();
                case "spark" -> TextSpeed.spark(folder);
                case "pairs" -> Scale.coCitation(folder);
                case "scale" -> Scale.run(folder);
                default -> throw new IllegalArgumentException("The benchmarks are " + ALL);
            }
            Disk.delete(folder);
        }
        System.exit(0);
    }

    static void ratio(String what, double first, double second, String unit) {
        System.out.printf(
                Locale.ROOT, "%-58s %10.2f / %10.2f %-4s = %6.2f%n", what, first, second, unit, first / second);
    }

    /** The median seconds of each work. They take turns, so that a slow spell of the machine falls on all alike. */
    static double[] inTurns(int rounds, Callable<?>... works) throws Exception {
        double[][] times = new double[works.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < works.length; i++) {
                times[i][round] = seconds(works[i]);
            }
        }
        return Arrays.stream(times).mapToDouble(Benchmarks::median).toArray();
    }

    static double seconds(Callable<?> work) throws Exception {
        long began = System.nanoTime();
        work.call();
        return (System.nanoTime() - began) / 1e9;
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void scanner() throws Exception {
        double megabytes = Shared.decisions().stream()
                        .mapToInt(decision -> decision.get("full_text").asText().getBytes(UTF_8).length)
                        .sum()
                / 1e6;
        Map<String, Double> speeds = new Runner(new OptionsBuilder()
                        .include(ScannerBenchmark.class.getSimpleName())
                        .build())
                .run().stream()
                        .collect(toMap(
                                run -> run.getPrimaryResult().getLabel()
                                        + run.getParams().getParam("escapes"),
                                run -> megabytes * run.getPrimaryResult().getScore()));
        ratio(
                "scanner / six patterns, texts as they are",
                speeds.get("scannerfalse"),
                speeds.get("sixPatternsfalse"),
                "MB/s");
        ratio(
                "scanner / six patterns, every text with RTF escapes",
                speeds.get("scannertrue"),
                speeds.get("sixPatternstrue"),
                "MB/s");
    }
}
