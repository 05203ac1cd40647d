package edrsr.graph.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.embed.neo4j.CypherFunctions;
import edrsr.graph.store.child.ChildMain;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The real Community server with GDS, on one store and on loopback. */
final class Server implements Closeable {
    /** Recovery after a crash can take minutes on a large store. */
    private static final Duration LONGEST_START = Duration.ofMinutes(10);

    private static final int PORTS_TRIED = 3;

    private final ChildProcess child;
    private final BoltAddress address;

    private Server(ChildProcess child, BoltAddress address) {
        this.child = child;
        this.address = address;
    }

    /** Starts it for this program alone, on any free port and without Browser. */
    static Server start(Path home, Stores stores, ServerConf conf) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return start(home, stores, conf, freePort(0), null);
            } catch (FailureException e) {
                // Another process may take the port in the seconds before the server binds it.
                if (attempt == PORTS_TRIED || !String.valueOf(e.getMessage()).contains("Address already in use")) {
                    throw e;
                }
            }
        }
    }

    /** Returns when it answers. The caller must have the right to {@linkplain Stores#tryUse use} the store. */
    static Server start(Path home, Stores stores, ServerConf conf, int boltPort, @Nullable Integer httpPort)
            throws IOException {
        conf.write(home, boltPort, httpPort);
        installGds(home);
        installFunctions(home);
        ChildProcess child = new ChildProcess(
                ChildProcess.java(
                        home,
                        home.resolve("data/databases"),
                        conf.jvmOptions(httpPort != null),
                        List.of("server", stores.passwordFile().toString())),
                home,
                home,
                "server.log");
        Server server = new Server(child, BoltAddress.local(boltPort, stores.password()));
        try {
            server.awaitStart();
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    /** The port itself if it can be listened on, or for 0 any free one. */
    static int freePort(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    BoltAddress address() {
        return address;
    }

    /** Waits a while. It is false if the server has ended after a failed write, and may be started again. Any other end is a failure. */
    boolean runsOn(Duration time) throws IOException {
        if (!child.endsWithin(time)) {
            return true;
        }
        if (child.exitStatus() != ChildMain.PANIC) {
            throw stopped();
        }
        return false;
    }

    private FailureException stopped() throws IOException {
        return new FailureException(
                "Neo4j stopped with status " + child.exitStatus() + "; see " + child.log() + "." + child.complaint());
    }

    @Override
    public void close() {
        child.close();
    }

    /** Bolt accepts connections before the database and Browser are up, so the log is what tells. */
    private void awaitStart() throws IOException {
        long deadline = System.nanoTime() + LONGEST_START.toNanos();
        while (!new String(Files.readAllBytes(child.log()), UTF_8).contains(" Started.")) {
            if (!runsOn(Duration.ofMillis(25))) {
                throw stopped();
            }
            if (System.nanoTime() > deadline) {
                throw new FailureException(
                        "Neo4j did not start within " + Numbers.time(LONGEST_START) + "; see " + child.log() + ".");
            }
        }
    }

    /** Neo4j loads every class of every plugin to look for procedures, so only the jars that have any are plugins. */
    private static void installGds(Path home) throws IOException {
        Path plugins = home.resolve("plugins");
        Disk.delete(plugins);
        for (Path jar : Disk.list(Installation.libraries().resolve("gds"))) {
            if (String.valueOf(jar.getFileName()).matches("(proc-.*|alpha-proc|cypher-aggregation)\\.jar")) {
                Disk.write(plugins.resolve(jar.getFileName()), Files.readAllBytes(jar));
            }
        }
    }

    /** The jar only names the class. The server finds it, with all that it uses, on its class path. */
    private static void installFunctions(Path home) throws IOException {
        String name = CypherFunctions.class.getName().replace('.', '/') + ".class";
        try (InputStream code = requireNonNull(CypherFunctions.class.getResourceAsStream("/" + name));
                ZipOutputStream jar = new ZipOutputStream(Disk.create(home.resolve("plugins/edrsr-graph.jar")))) {
            jar.putNextEntry(new ZipEntry(name));
            code.transferTo(jar);
        }
    }
}
