package edrsr.graph.base.storage;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Program;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
    @TempDir
    Path folder;

    @Test
    void anotherProcessThatAsksNeverKeepsALockFromBeingTaken() throws Exception {
        Path file = Files.createFile(folder.resolve("lock"));
        try (Program asking = start(Asking.class, file)) {
            asking.awaitWhileAlive("its first answer", () -> asking.output().contains("free"));
            int refused = 0;
            for (int i = 0; i < 5000; i++) {
                try (Lock lock = Lock.tryOn(file).orElse(null)) {
                    refused += lock == null ? 1 : 0;
                }
            }

            assertThat(refused).isZero();
        }
    }

    @Test
    void anotherProcessSeesALockAlsoAfterItsHolderHasAsked() throws Exception {
        Path file = folder.resolve("lock");
        try (Lock lock = Lock.tryOn(file).orElseThrow()) {
            assertThat(Lock.isHeld(file)).isTrue();
            try (Program asking = start(Asking.class, file)) {
                asking.awaitWhileAlive("its first answer", () -> asking.output().contains("\n"));

                assertThat(asking.output()).contains("held");
            }
        }
        assertThat(Lock.isHeld(file)).isFalse();
    }

    @Test
    void respectsTheLockOfTheFirstRelease() throws Exception {
        Path file = Files.createFile(folder.resolve("lock"));
        try (Program holding = start(HoldingAll.class, file)) {
            holding.awaitWhileAlive("its lock", () -> holding.output().contains("held"));

            assertThat(Lock.isHeld(file)).isTrue();
            assertThat(Lock.tryOn(file)).isEmpty();
        }
    }

    private static Program start(Class<?> main, Path file) throws IOException {
        Path classes = Installation.classes();
        return new Program(
                Map.of(),
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                classes + ":" + classes.resolveSibling("test-classes"),
                main.getName(),
                file);
    }

    /** Does what {@code status} does, without end, and prints the first answer. */
    static final class Asking {
        public static void main(String[] args) throws IOException {
            System.out.println(Lock.isHeld(Path.of(args[0])) ? "held" : "free");
            while (Files.exists(Path.of(args[0]))) {
                Lock.isHeld(Path.of(args[0]));
            }
        }
    }

    /** Locks the whole file, as release 1.0.0 does. */
    static final class HoldingAll {
        public static void main(String[] args) throws IOException {
            try (FileChannel channel = FileChannel.open(Path.of(args[0]), StandardOpenOption.WRITE)) {
                channel.lock();
                System.out.println("held");
                System.in.read();
            }
        }
    }
}
