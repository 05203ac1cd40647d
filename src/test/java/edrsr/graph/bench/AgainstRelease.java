package edrsr.graph.bench;

import edrsr.graph.Cli;
import edrsr.graph.Postgres;
import edrsr.graph.Program;
import edrsr.graph.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Whole processes of this build against those of release 1.0.0, which is built from the repository's history. */
final class AgainstRelease {
    private static final String COMMIT = "f605455";
    private static final int ROUNDS = 3;
    private static final int COPIES = 1500;

    private final Path folder;
    private final Path release;

    AgainstRelease(Path folder) throws Exception {
        this.folder = folder;
        this.release = Files.createDirectory(folder.resolve("release"));
        Path archive = folder.resolve("release.tar");
        new Program(Map.of(), "git", "-C", Installation.file("."), "archive", "-o", archive, COMMIT)
                .end()
                .succeeded();
        new Program(Map.of(), "tar", "-xf", archive, "-C", release).end().succeeded();
        run(true, "--version");
    }

    void extract() throws Exception {
        Path file = TextSpeed.repeated(folder.resolve("repeated.jsonl"), COPIES);
        compare(
                "extract from JSON Lines, one thread",
                ROUNDS,
                old -> run(old, "extract", file, "-w", workspace(old), "--fresh", "--threads", 1));
        Cli.ok("generate", "--decisions", 1_000_000, "--short", "--with", "dirt,precedents", "--to", file);
        compare(
                "extract of 1M short synthetic texts, two threads",
                ROUNDS,
                old -> run(old, "extract", file, "-w", workspace(old), "--fresh"));
        Postgres database = TextSpeed.repeatedInPostgres(COPIES);
        compare(
                "extract from PostgreSQL, two threads",
                ROUNDS,
                old -> run(old, "extract", database.url(), "-w", workspace(old), "--fresh"));
    }

    /** What is done with the release, or with this build. */
    private interface Work {
        Object on(boolean old) throws Exception;
    }

    private static void compare(String what, int rounds, Work work) throws Exception {
        double[] times = Benchmarks.inTurns(rounds, () -> work.on(true), () -> work.on(false));
        Benchmarks.ratio(what + ", 1.0.0 / now", times[0], times[1], "s");
    }

    private Path workspace(boolean old) {
        return folder.resolve(old ? "old" : "new");
    }

    private Cli run(boolean old, Object... args) throws Exception {
        return start(old, args).end().succeeded();
    }

    private Program start(boolean old, Object... args) throws IOException {
        return old
                ? new Program(Map.of(), release.resolve("edrsr-graph"), List.of(args))
                : Program.start(Map.of(), args);
    }
}
