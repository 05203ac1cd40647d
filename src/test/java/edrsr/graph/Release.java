package edrsr.graph;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The archive that {@code mvn package} made: unpacked outside the checkout, read-only, with a space in its path. */
public final class Release {
    /** A run of the shared decisions. */
    public record Run(Path workspace, Cli output) {}

    private static Path home;
    private static Run shared;

    private Release() {}

    public static synchronized Path home() throws Exception {
        if (home == null) {
            Path folder = Files.createDirectory(Scratch.folder().resolve("my programs"));
            new Program(
                            Map.of(),
                            "tar",
                            "-xzf",
                            Installation.file("target/edrsr-graph-" + Installation.version() + "-bin.tar.gz"),
                            "-C",
                            folder)
                    .end()
                    .succeeded();
            new Program(Map.of(), "chmod", "-R", "a-w", folder).end().succeeded();
            Scratch.closedAtExit(() -> new Program(Map.of(), "chmod", "-R", "u+w", folder).end());
            home = folder.resolve("edrsr-graph-" + Installation.version());
        }
        return home;
    }

    /** Unpacks the workspace that an earlier release stored. */
    public static Path storedWorkspace(String version, Path folder) throws Exception {
        Path archive = Installation.file("src/test/resources/releases/" + version + "/workspace.tar.gz");
        new Program(Map.of(), "tar", "-xzf", archive, "-C", folder).end().succeeded();
        return folder.resolve("workspace");
    }

    /** Runs it under the C locale as an ordinary user: the one who tests, or nobody if that is root. */
    public static Cli run(String javaHome, Object... args) throws Exception {
        List<String> user = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
                : List.of();
        return new Program(
                        Map.of("JAVA_HOME", javaHome, "LC_ALL", "C", "LANG", "C", "HOME", "/nonexistent"),
                        user,
                        home().resolve("bin/edrsr-graph"),
                        List.of(args))
                .end();
    }

    /** The main job, on the JDK of the tests. */
    public static synchronized Run sharedDecisions() throws Exception {
        if (shared == null) {
            shared = sharedDecisions(System.getProperty("java.home"));
        }
        return shared;
    }

    public static Run sharedDecisions(String javaHome) throws Exception {
        Path folder = Files.setPosixFilePermissions(Scratch.folder(), PosixFilePermissions.fromString("rwxrwxrwx"));
        Path decisions = Files.write(folder.resolve("decisions.jsonl"), Files.readAllBytes(Shared.decisionsFile()));
        Path titles = Files.write(
                folder.resolve("articles.tsv"), Files.readAllBytes(Shared.file("legislation/articles.tsv")));
        Path workspace = folder.resolve("робоча тека");
        return new Run(
                workspace,
                run(javaHome, "run", decisions, "--titles", titles, "-w", workspace)
                        .succeeded());
    }

    /** The home of a JDK 25. Without one the test is skipped. */
    public static String jdk25() throws IOException {
        Optional<Path> jdk = Stream.concat(
                        Stream.ofNullable(System.getenv("JDK25_HOME")).map(Path::of),
                        Disk.list(Path.of("/usr/lib/jvm")).stream()
                                .filter(path -> path.toString().matches(".*[a-z]-?25\\b.*")))
                .findFirst();
        Shared.require(jdk.isPresent(), "there is no JDK 25 in JDK25_HOME or /usr/lib/jvm");
        return jdk.orElseThrow().toString();
    }
}
