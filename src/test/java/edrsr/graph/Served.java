package edrsr.graph;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.store.BoltAddress;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** A workspace under a real {@code serve}. The two that many tests read are made once. */
public record Served(Path workspace, int httpPort, int boltPort, Program program) implements AutoCloseable {
    /** The lock on {@link #real}: a test class that analyzes it again must have it alone. */
    public static final String REAL = "real";

    private static final AtomicInteger PORTS =
            new AtomicInteger(20_000 + 100 * (int) (ProcessHandle.current().pid() % 100));
    private static final Object MAKING_DEMO = new Object();
    private static Served real;
    private static Served demo;
    private static Cli demoRun;
    private static boolean isRealTried;
    private static boolean isDemoTried;

    public static Served of(Path workspace) throws Exception {
        int http = freePort();
        int bolt = freePort();
        Program program = Program.start(Map.of(), "serve", "-w", workspace, "--http-port", http, "--bolt-port", bolt);
        program.awaitWhileAlive("the server", () -> program.output().contains("Drivers"));
        return new Served(workspace, http, bolt, program);
    }

    /** The shared decisions, as the release ran them. */
    public static synchronized Served real() throws Exception {
        if (real == null) {
            assertThat(isRealTried)
                    .as("an earlier test could not serve the shared decisions")
                    .isFalse();
            isRealTried = true;
            real = Scratch.closedAtExit(of(Release.sharedDecisions().workspace()));
        }
        return real;
    }

    public static Served demo() throws Exception {
        synchronized (MAKING_DEMO) {
            if (demo == null) {
                assertThat(isDemoTried)
                        .as("an earlier test could not make the demo")
                        .isFalse();
                isDemoTried = true;
                Path workspace = Scratch.folder().resolve("demo");
                demoRun = Cli.ok("demo", "-w", workspace);
                demo = Scratch.closedAtExit(of(workspace));
            }
            return demo;
        }
    }

    public static Cli demoRun() throws Exception {
        demo();
        return demoRun;
    }

    /** One below those that the system hands out, which another test could be given before the server binds it. */
    public static int freePort() {
        while (true) {
            try (ServerSocket socket = new ServerSocket(PORTS.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException e) {
                // It is taken, so the next is tried.
            }
        }
    }

    public Cli run(Object... args) {
        return Cli.run(List.of(args), "-w", workspace);
    }

    public JsonNode cypher(String text) {
        return run("query", "--cypher", text, "--format", "json").succeeded().json();
    }

    /** A query of the library, with parameters as {@code k=v}. */
    public JsonNode query(String name, String... parameters) {
        return Cli.ok(
                        "query",
                        name,
                        "--format",
                        "json",
                        "-w",
                        workspace,
                        Arrays.stream(parameters).map(p -> "--param=" + p).toList())
                .json();
    }

    public <R extends Study.Result> R result(Study<R> study) throws IOException {
        return new Results(workspace.resolve("results")).result(study);
    }

    public String password() throws IOException {
        return Files.readString(workspace.resolve("neo4j/password")).strip();
    }

    public Graph graph() throws IOException {
        return Graph.at(new BoltAddress("bolt://127.0.0.1:" + boltPort, "neo4j", password(), null));
    }

    @Override
    public void close() {
        program.close();
    }
}
