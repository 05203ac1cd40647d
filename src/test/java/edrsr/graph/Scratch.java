package edrsr.graph;

import edrsr.graph.base.storage.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;

/** Folders that last as long as the test JVM, for fixtures that several classes share. */
public final class Scratch {
    private static final Deque<AutoCloseable> TO_CLOSE = new ArrayDeque<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(Scratch::closeAll));
    }

    private Scratch() {}

    public static Path folder() throws IOException {
        Path folder = Files.createTempDirectory(
                "edrsr-test", PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
        closedAtExit(() -> Disk.delete(folder));
        return folder;
    }

    public static synchronized <T extends AutoCloseable> T closedAtExit(T resource) {
        TO_CLOSE.push(resource);
        return resource;
    }

    private static synchronized void closeAll() {
        for (AutoCloseable resource : TO_CLOSE) {
            try {
                resource.close();
            } catch (Exception e) {
                System.err.println("Not cleaned up: " + e);
            }
        }
    }
}
