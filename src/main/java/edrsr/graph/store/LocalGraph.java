package edrsr.graph.store;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.child.GuideResource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.neo4j.driver.exceptions.Neo4jException;

/** The graph of a workspace: through its running server if it has one, or else through one that is started for the purpose. */
public final class LocalGraph {
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** What {@code serve} tells other commands. It counts only while {@code serve} holds its lock. */
    public record Serving(String store, int boltPort, int httpPort) {}

    private final Workspace workspace;
    private final Stores stores;
    private final Console console;

    public LocalGraph(Workspace workspace, Console console) {
        this.workspace = workspace;
        this.stores = new Stores(workspace);
        this.console = console;
    }

    /** Connects. Closing the graph stops a server that was started for it. */
    public Graph open(ServerConf conf) throws IOException {
        for (boolean told = false; ; told = true) {
            Path home = stores.requireCurrent();
            Serving serving =
                    serving().filter(running -> home.endsWith(running.store())).orElse(null);
            if (serving != null) {
                return Graph.own(BoltAddress.local(serving.boltPort(), stores.password()), () -> {});
            }
            Lock inUse = Lock.isHeld(serveLock()) ? null : Stores.tryUse(home).orElse(null);
            if (inUse != null) {
                return startFor(home, conf, inUse).aloneUntil(() -> isWanted(home));
            }
            Optional<FailureException> full = Lock.isHeld(serveLock()) ? stores.fullDisk(null) : Optional.empty();
            if (full.isPresent()) {
                throw full.get();
            }
            waitForTurn(told);
        }
    }

    /**
     * Serves the current store until the thread is interrupted or the process ends, and moves to each newer one.
     *
     * @param guide gives the files that are served beside Browser, by name
     * @param ready run once, when the server first answers
     */
    public void serve(
            ServerConf conf, int boltPort, int httpPort, Workers.Step<Graph, Map<String, String>> guide, Runnable ready)
            throws IOException {
        stores.requireCurrent();
        try (Lock lock = Lock.tryOn(serveLock()).orElseThrow(this::alreadyServed)) {
            Files.deleteIfExists(servingFile());
            Runnable started = ready;
            while (true) {
                Path home = stores.requireCurrent();
                try (Lock inUse = awaitUse(home)) {
                    requireFree(boltPort, "--bolt-port");
                    requireFree(httpPort, "--http-port");
                    try (Server server = Server.start(home, stores, conf, boltPort, httpPort)) {
                        writeGuide(home, server, guide);
                        Json.write(servingFile(), new Serving(String.valueOf(home.getFileName()), boltPort, httpPort));
                        started.run();
                        String next = watchWhileCurrent(home, server);
                        started = () -> console.note(next);
                    }
                } catch (IOException | FailureException | Neo4jException e) {
                    if (started.equals(ready) || stores.fullDisk(e).isEmpty()) {
                        throw e;
                    }
                }
                awaitRoom();
                if (!stores.requireCurrent().equals(home)) {
                    Stores.sweep(home);
                }
            }
        }
    }

    private void awaitRoom() throws IOException {
        if (stores.fullDisk(null).isPresent()) {
            console.warn(
                    "The disk that holds " + workspace.neo4j() + " is full. Neo4j starts again when there is room.");
        }
        try {
            while (stores.fullDisk(null).isPresent()) {
                Thread.sleep(PAUSE.toMillis());
            }
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }

    /** The running server, if there is one. */
    public Optional<Serving> serving() throws IOException {
        return Lock.isHeld(serveLock()) ? Json.read(servingFile(), Serving.class) : Optional.empty();
    }

    private static void writeGuide(Path home, Server server, Workers.Step<Graph, Map<String, String>> guide)
            throws IOException {
        try (Graph graph = Graph.own(server.address(), () -> {})) {
            for (Map.Entry<String, String> file : guide.apply(graph).entrySet()) {
                Disk.write(home.resolve(GuideResource.FOLDER).resolve(file.getKey()), file.getValue());
            }
        }
    }

    /** Returns what to say when the next server answers. */
    private String watchWhileCurrent(Path home, Server server) throws IOException {
        try {
            while (stores.requireCurrent().equals(home)) {
                if (!server.runsOn(PAUSE)) {
                    console.warn("Neo4j has stopped, since it could not write to its store.");
                    return "Serving again.";
                }
            }
            console.note("A new graph is whole. Restarting on it.");
            return "Serving the new graph.";
        } finally {
            Files.deleteIfExists(servingFile());
        }
    }

    private Graph startFor(Path home, ServerConf conf, Lock inUse) throws IOException {
        console.note("Starting Neo4j for this command. While «serve» runs, commands answer at once.");
        try {
            Server server = Server.start(home, stores, conf);
            return Graph.own(server.address(), () -> IOUtils.close(server, inUse));
        } catch (IOException | RuntimeException e) {
            inUse.close();
            throw e;
        }
    }

    private Lock awaitUse(Path home) throws IOException {
        for (boolean told = false; ; told = true) {
            Optional<Lock> inUse = Stores.tryUse(home);
            if (inUse.isPresent()) {
                return inUse.get();
            }
            waitForTurn(told);
        }
    }

    private boolean isWanted(Path home) {
        try {
            return Lock.isHeld(waitingLock()) || !stores.requireCurrent().equals(home);
        } catch (IOException | BadInputException e) {
            return true;
        }
    }

    private void waitForTurn(boolean told) throws IOException {
        if (!told) {
            console.note("Waiting for the Neo4j of another command in this workspace.");
        }
        try (Lock waiting = Lock.tryOn(waitingLock()).orElse(null)) {
            Thread.sleep(PAUSE.toMillis());
        } catch (InterruptedException e) {
            throw FailureException.interrupted(e);
        }
    }

    private static void requireFree(int port, String option) {
        try {
            Server.freePort(port);
        } catch (IOException e) {
            throw new FailureException(
                    "Port " + port + " is taken. Stop what listens there, or choose another with " + option + ".", e);
        }
    }

    private FailureException alreadyServed() {
        return new FailureException(
                "The workspace " + workspace.root() + " is being served already; «status» shows where.");
    }

    private Path serveLock() {
        return workspace.neo4j().resolve("serve.lock");
    }

    private Path servingFile() {
        return workspace.neo4j().resolve("serving.json");
    }

    /** Held by a command that waits for the store. */
    private Path waitingLock() {
        return workspace.neo4j().resolve("waiting.lock");
    }
}
