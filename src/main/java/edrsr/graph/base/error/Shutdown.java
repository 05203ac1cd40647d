package edrsr.graph.base.error;

import java.util.concurrent.Semaphore;

/** After Ctrl-C the children stop before this process does, and what fails meanwhile is no failure to report or record. */
public final class Shutdown {
    private Shutdown() {}

    /** Returns at once, unless the JVM is shutting down; then never. */
    public static void awaitIfBegun() {
        try {
            // The JDK tells that it is shutting down only by refusing to change its hooks.
            Runtime.getRuntime().removeShutdownHook(new Thread("probe"));
        } catch (IllegalStateException e) {
            new Semaphore(0).acquireUninterruptibly();
        }
    }
}
