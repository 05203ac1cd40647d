package edrsr.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** A way to a test's own Neo4j that breaks at the worst moment: after a commit, and before its answer. */
public final class FlakyLink implements AutoCloseable {
    /** Bolt's COMMIT, as a chunk of two bytes. */
    private static final String COMMIT = "\0\2\u00b0\u0012\0\0";

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean stalls;

    /** It breaks once for each of the {@code words}, in the first transaction that has them. */
    public FlakyLink(String target, String... words) throws IOException {
        waiting.addAll(Set.of(words));
        URI server = URI.create(target);
        inBackground(() -> {
            while (!listener.isClosed()) {
                join(listener.accept(), new Socket(server.getHost(), server.getPort()));
            }
        });
    }

    /** It passes nothing on from the first request that has the word, so its client waits in the middle of a transaction. */
    public static FlakyLink stalling(String target, String word) throws IOException {
        FlakyLink link = new FlakyLink(target, word);
        link.stalls = true;
        return link;
    }

    public String uri() {
        return "bolt://127.0.0.1:" + listener.getLocalPort();
    }

    /** The words at which it has not broken yet. */
    public Set<String> waiting() {
        return Set.copyOf(waiting);
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    private void join(Socket client, Socket server) {
        AtomicBoolean doomed = new AtomicBoolean();
        AtomicBoolean committed = new AtomicBoolean();
        inBackground(() -> pass(client, server, request -> {
            doomed.compareAndSet(false, waiting.removeIf(request::contains));
            committed.set(doomed.get() && request.contains(COMMIT));
            return !(stalls && doomed.get() && awaitEnd(client));
        }));
        inBackground(() -> pass(server, client, answer -> !committed.get()));
    }

    private static void pass(Socket from, Socket to, Predicate<String> goesOn) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] bytes = new byte[1 << 16];
            int length;
            while ((length = from.getInputStream().read(bytes)) > 0
                    && goesOn.test(new String(bytes, 0, length, ISO_8859_1))) {
                to.getOutputStream().write(bytes, 0, length);
            }
        }
    }

    private static boolean awaitEnd(Socket client) {
        try {
            client.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            // The client was killed.
        }
        return true;
    }

    private interface Work {
        void run() throws IOException;
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                // A socket was closed, which is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }
}
