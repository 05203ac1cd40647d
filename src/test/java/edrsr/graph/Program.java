package edrsr.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One command as a real process, through the launcher script. */
public final class Program implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    private final Process process;
    private final Path log;

    public Program(Map<String, String> environment, Object... command) throws IOException {
        log = Scratch.folder().resolve("output");
        ProcessBuilder builder = new ProcessBuilder(Cli.words(command))
                .directory(log.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // A test leaves nothing in the home folder, and does not wait for classes to be archived.
        builder.environment().put("EDRSR_CACHE", "off");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** The build under test. */
    public static Program start(Map<String, String> environment, Object... args) throws IOException {
        return wrapped(List.of(), environment, args);
    }

    /** The build under test, as the last arguments of another command. */
    public static Program wrapped(List<?> wrapper, Map<String, String> environment, Object... args) throws IOException {
        Map<String, String> all = new HashMap<>(environment);
        all.putAll(Map.of(
                "EDRSR_HOME",
                Installation.file(".").toString(),
                "EDRSR_LIB",
                Installation.libraries().toString(),
                "EDRSR_CLASSES",
                Installation.classes().toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
        return new Program(all, wrapper, Installation.file("src/dist/bin/edrsr-graph"), List.of(args));
    }

    /** Waits for something that must come about. */
    public static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(deadline);
            Thread.sleep(5);
        }
    }

    /** Waits for something that must come about while this runs. */
    public void awaitWhileAlive(String what, Callable<Boolean> condition) throws Exception {
        await(what, () -> {
            boolean alive = process.isAlive();
            boolean met = condition.call();
            assertThat(alive || met)
                    .as(() -> "it ended before " + what + ": " + output())
                    .isTrue();
            return met;
        });
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for its end. Both of its streams are in {@code out} and in {@code err}. */
    public Cli end() throws Exception {
        await("the end of the program", () -> !process.isAlive());
        return new Cli(process.exitValue(), output(), output());
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** The memory that it and its children have in use now, as Linux tells it. */
    public long residentBytes() {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .mapToLong(Program::residentBytes)
                .sum();
    }

    private static long residentBytes(ProcessHandle process) {
        try {
            Matcher resident = Pattern.compile("VmRSS:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return resident.find() ? 1024 * Long.parseLong(resident.group(1)) : 0;
        } catch (IOException e) {
            // It has just ended.
            return 0;
        }
    }

    public List<ProcessHandle> children() {
        return process.descendants().toList();
    }

    /** SIGKILL. */
    public void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    /** SIGTERM, which a JVM handles as it does Ctrl-C. Returns when it has ended. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
