package edrsr.graph.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.ClassArchive;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.store.child.ChildMain;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A child process that does not outlive this one, with its output in a log. */
final class ChildProcess implements Closeable {
    private static final Duration GRACE = Duration.ofMinutes(2);
    private static final int LOG_LINES = 6;

    /** In bytes. With less, a run is mostly start-up, which the optimising compiler only slows. */
    private static final long SMALL_DATA = 64 << 20;

    /** What Neo4j's own start scripts pass, and what makes a short life quicker. Options that a JDK does not know are ignored. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-UsePerfData",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--enable-native-access=ALL-UNNAMED",
            // Checking some 30,000 classes of the program's own libraries takes seconds at each start.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            // By default the optimising compiler takes a third of an analysis, mostly for code that plans queries.
            "-XX:FreqInlineSize=60",
            "-XX:Tier4InvocationThreshold=100000",
            "-XX:Tier4MinInvocationThreshold=10000",
            "-XX:Tier4CompileThreshold=200000",
            "-XX:Tier4BackEdgeThreshold=200000",
            // To weigh its first projection, GDS would start four more JVMs, and halt the server under a debugger.
            "-Djol.skipDynamicAttach=true",
            "-Djol.skipHotspotSAAttach=true",
            "-Dfile.encoding=UTF-8");

    /**
     * What to start.
     *
     * @param hasLifeline whether it ends when its input does
     */
    record Launch(
            List<String> command,
            boolean hasLifeline,
            @Nullable ClassArchive archive) {
        static Launch of(List<String> command) {
            return new Launch(command, false, null);
        }
    }

    private final Process process;
    private final Path log;
    private final Launch launch;
    private final Thread hook = new Thread(() -> {
        stop();
        forgetClasses();
    });

    /** Starts a command for the store in {@code home}. */
    ChildProcess(Launch launch, Path home, Path workingFolder, String logName) throws IOException {
        this.log = Files.createDirectories(home.resolve("logs")).resolve(logName);
        this.launch = launch;
        ProcessBuilder builder = new ProcessBuilder(launch.command())
                .directory(workingFolder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("PGPASSWORD", "NEO4J_PASSWORD", "QDRANT_API_KEY", "JAVA_OPTS"));
        builder.environment().put("NEO4J_HOME", home.toString());
        builder.environment().put("NEO4J_CONF", home.resolve("conf").toString());
        this.process = builder.start();
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Runs {@link ChildMain} on this JDK, to work on the files in {@code data}. The first argument names its job. */
    static Launch java(Path home, Path data, List<String> options, List<String> arguments) throws IOException {
        Path libraries = Installation.libraries();
        // The libraries stand first, since an archive holds for the start of a class path, and only for jars.
        String jars = libraries + "/*" + File.pathSeparator + libraries + "/gds/*";
        ClassArchive archive = ClassArchive.of(arguments.get(0), jars).orElse(null);
        Path temporary = Files.createDirectories(home.resolve("tmp"));
        List<String> command = new ArrayList<>(List.of(Installation.java().toString()));
        command.addAll(JVM_OPTIONS);
        command.addAll(List.of("-Djava.io.tmpdir=" + temporary, "-Djna.tmpdir=" + temporary));
        if (Disk.size(data) < SMALL_DATA) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        // As the start script has found for this JVM.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter("-XX:+UseTransparentHugePages"::equals)
                .forEach(command::add);
        command.addAll(archive == null ? List.of() : archive.options());
        command.addAll(options);
        command.addAll(List.of("-cp", jars + File.pathSeparator + Installation.classes(), ChildMain.class.getName()));
        command.addAll(arguments);
        return new Launch(command, true, archive);
    }

    /** Whether it ended within that time. */
    boolean endsWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }

    int exitStatus() {
        return process.exitValue();
    }

    /** The lines of its log that tell of a failure, or else the last ones. */
    String complaint() throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .toList();
        List<String> errors = lines.stream()
                .filter(line -> line.matches("(?i).*(error|exception|caused by|no space).*"))
                .distinct()
                .toList();
        List<String> shown = errors.isEmpty() ? lines : errors;
        return shown.stream()
                .skip(Math.max(0, shown.size() - LOG_LINES))
                .map(line -> "\n  " + StringUtils.abbreviate(line, 400))
                .collect(joining());
    }

    Path log() {
        return log;
    }

    @Override
    public void close() {
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
            if (launch.archive() != null && !process.isAlive() && process.exitValue() == 0) {
                launch.archive().renew(false);
                return;
            }
        } catch (IllegalStateException e) {
            // The JVM is shutting down, and the hook has nothing left to do.
        }
        forgetClasses();
    }

    private void forgetClasses() {
        if (launch.archive() != null) {
            launch.archive().forget();
        }
    }

    private void stop() {
        try {
            process.getOutputStream().close();
            if (!launch.hasLifeline()) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
            }
            if (!process.waitFor(GRACE.toSeconds(), TimeUnit.SECONDS)) {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            process.destroyForcibly();
        } catch (InterruptedException e) {
            // It has seen its input end, and stops by itself.
            Thread.currentThread().interrupt();
        }
    }
}
