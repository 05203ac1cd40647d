package edrsr.graph.bench;

import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Served;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a selection, the test against chance and a sweep add to {@code analyze}, on a million synthetic decisions and one running server. */
final class Experiments {
    private Experiments() {}

    static void run(Path folder) throws Exception {
        Path file = folder.resolve("synthetic.jsonl");
        Path workspace = folder.resolve("workspace");
        Cli.ok("generate", "--decisions", 1_000_000, "--short", "--with", "roles,regions", "--to", file);
        Cli.ok("run", file, "--metadata", file + ".courts.csv", "-w", workspace, "--stop-after", "import");
        try (Served served = Served.of(workspace)) {
            Function<String, Callable<?>> analyze = options ->
                    () -> Program.start(Map.of(), "analyze", List.of(options.split(" ", -1)), "-w", workspace)
                            .end()
                            .succeeded();
            // The first run also warms the server.
            analyze.apply("--seed 1").call();
            double[] times = Benchmarks.inTurns(
                    Benchmarks.ROUNDS,
                    Stream.of(
                                    "--seed 1",
                                    "--rewirings 0 --seeds 1",
                                    "--roles reasoning",
                                    "--justice-kinds 1,3",
                                    "centrality",
                                    "centrality --sweep damping=0.5,0.6,0.7,0.8,0.85")
                            .map(analyze)
                            .toArray(Callable<?>[]::new));
            Benchmarks.ratio("analyze / without rewiring and consensus", times[0], times[1], "s");
            Benchmarks.ratio("--roles reasoning / no selection", times[2], times[0], "s");
            Benchmarks.ratio("--justice-kinds 1,3 / no selection", times[3], times[0], "s");
            Benchmarks.ratio("five values of damping / one", times[5], times[4], "s");
        }
    }
}
