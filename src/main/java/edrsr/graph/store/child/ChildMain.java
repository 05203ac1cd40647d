package edrsr.graph.store.child;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Lock;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.neo4j.cli.AdminTool;
import org.neo4j.cli.ExecutionContext;
import org.neo4j.graphdb.event.DatabaseEventContext;
import org.neo4j.graphdb.event.DatabaseEventListenerAdapter;
import org.neo4j.server.CommunityBootstrapper;
import org.neo4j.server.NeoBootstrapper;

/**
 * Neo4j's own entry points, tied to the life of the parent: when standard input ends, as it does however the parent dies,
 * this process ends too.
 */
public final class ChildMain {
    /** Held in the store's folder for as long as the process lives. */
    public static final String LOCK = "child.lock";

    /** The exit status of a server whose database has to be started again. */
    public static final int PANIC = 75;

    private static final List<Lock> HELD = new ArrayList<>();

    private ChildMain() {}

    /** {@code admin ARGUMENT…}, or {@code server PASSWORD_FILE}; {@code NEO4J_HOME} names the store's folder. */
    public static void main(String[] args) throws IOException {
        Path home = Path.of(requireNonNull(System.getenv("NEO4J_HOME")));
        HELD.add(Lock.tryOn(home.resolve(LOCK)).orElseThrow(() -> new IOException(home + " is in use")));
        Thread lifeline = new Thread(ChildMain::exitWithParent, "lifeline");
        lifeline.setDaemon(true);
        lifeline.start();
        if (args[0].equals("admin")) {
            AdminTool.main(Arrays.copyOfRange(args, 1, args.length));
            return;
        }
        Path conf = home.resolve("conf");
        if (!Files.exists(home.resolve("data/dbms/auth.ini"))) {
            // In this process, because the command takes the password as an argument, which others could see.
            int refused = AdminTool.execute(
                    new ExecutionContext(home, conf),
                    "dbms",
                    "set-initial-password",
                    Files.readString(Path.of(args[1])).strip());
            if (refused != 0) {
                System.exit(refused);
            }
        }
        CommunityBootstrapper server = new CommunityBootstrapper();
        int status = NeoBootstrapper.start(server, "--home-dir=" + home, "--config-dir=" + conf, "--console-mode");
        if (status != 0) {
            System.exit(status);
        }
        server.getDatabaseManagementService().registerDatabaseEventListener(new EndAtPanic());
    }

    /** After a write has failed, Neo4j refuses every query until it is started again, and yet it does not end. */
    private static final class EndAtPanic extends DatabaseEventListenerAdapter {
        @Override
        public void databasePanic(DatabaseEventContext event) {
            System.err.println(
                    "Error: the database " + event.getDatabaseName() + " cannot go on after a failed write.");
            // The pause lets the client have its error. The next start recovers the store from its log.
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
                    .execute(() -> Runtime.getRuntime().halt(PANIC));
        }
    }

    private static void exitWithParent() {
        int status = 0;
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            status = 1;
        }
        System.exit(status);
    }
}
