package edrsr.graph.base.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;

/**
 * The classes that one kind of JVM loads, parsed and checked once (the JDK's class-data sharing).
 *
 * <p>Every JVM lists the classes that it loads. When it has done its work, the archive is made of that list if there is
 * none, if it is stale, or if the list is much longer than the one that it was made of. A JVM checks an archive against
 * its JDK, its jars and a checksum, and goes on without one that does not fit. So a fault here costs only time.
 *
 * <p>The start script picks the folder, and starts the program's own JVM with the same {@link #options}.
 */
public final class ClassArchive {
    /** The system property that names the folder. Without it there are no archives. */
    private static final String FOLDER = "edrsr.archives";

    /** A list must be so many times as long as the archived one, as after «query» alone, to be worth a new archive. */
    private static final double GROWTH = 1.15;

    private static final Duration LONGEST_DUMP = Duration.ofMinutes(3);

    /** How long a dump that failed is not tried again, and how long the list of a killed JVM is left. */
    private static final Duration REST = Duration.ofDays(1);

    /** In each folder, the place of the jars that its archives are of. */
    private static final String OWNER = "libraries";

    /** In characters. The JVM writes longer lines than it reads. */
    private static final int LONGEST_LINE = 4000;

    /** From this exit status on, a signal such as Ctrl-C has ended the dump, which is no fault of it. */
    private static final int SIGNALLED = 128;

    private static final List<Thread> MAKING = new CopyOnWriteArrayList<>();

    private final Path folder;
    private final String name;
    private final String classPath;
    private final Path list;

    private ClassArchive(Path folder, String name, String classPath, Path list) {
        this.folder = folder;
        this.name = name;
        this.classPath = classPath;
        this.list = list;
    }

    /** For a JVM that is about to start, whose class path begins with these jars. */
    public static Optional<ClassArchive> of(String name, String jars) {
        return Optional.ofNullable(System.getProperty(FOLDER))
                .map(Path::of)
                .map(folder -> new ClassArchive(
                        folder,
                        name,
                        jars,
                        folder.resolve(
                                name + "." + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".list")));
    }

    /** That of this JVM, if the start script gave it one. */
    public static Optional<ClassArchive> own() {
        String list = System.getProperty("edrsr.classes.list");
        if (list == null) {
            return Optional.empty();
        }
        File file = new File(list);
        file.deleteOnExit();
        String name = file.getName().substring(0, file.getName().indexOf('.'));
        return Optional.of(new ClassArchive(
                Path.of(file.getParent()), name, System.getProperty("java.class.path"), file.toPath()));
    }

    /** A JVM would tell of an archive that does not fit on its standard output, so its logging is switched off. */
    public List<String> options() {
        List<String> options = new ArrayList<>(List.of("-Xlog:disable", "-XX:DumpLoadedClassList=" + list));
        if (file(".jsa").toFile().isFile()) {
            options.addAll(List.of("-XX:SharedArchiveFile=" + file(".jsa"), "-XX:+VerifySharedSpaces"));
        }
        return options;
    }

    /**
     * Begins to make the archive if it is due, beside the command's other work. Call it when the JVM has done its work well.
     *
     * @param isKnownToFit whether that JVM used the archive, which spares a look at each jar
     */
    public void renew(boolean isKnownToFit) {
        boolean hasGrown =
                list.toFile().length() > GROWTH * file(".classes").toFile().length();
        if (!list.toFile().isFile() || isRecent(file(".failed")) || (!hasGrown && (isKnownToFit || fits()))) {
            forget();
            return;
        }
        Thread making = new Thread(this::make, "class-archive");
        MAKING.add(making);
        making.start();
    }

    /** Waits for the archives that are being made, after {@code ifAny}. */
    public static void await(Runnable ifAny) {
        if (MAKING.stream().anyMatch(Thread::isAlive)) {
            ifAny.run();
        }
        try {
            for (Thread making : MAKING) {
                making.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void make() {
        try (Lock lock = Lock.tryOn(file(".lock")).orElse(null)) {
            if (lock != null) {
                dump();
            }
        } catch (IOException | InterruptedException | IllegalStateException e) {
            // The folder is full or cannot be written, or the program is ending. The next JVM starts without the
            // archive.
        } finally {
            forget();
        }
    }

    /** Deletes the list of the JVM, which has ended. */
    public void forget() {
        list.toFile().delete();
    }

    private boolean fits() {
        try {
            return Files.readString(file(".stamp")).equals(stamp());
        } catch (IOException e) {
            return false;
        }
    }

    private String stamp() {
        List<File> files = new ArrayList<>(List.of(file(".jsa").toFile()));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            File[] jars = entry.endsWith("*") ? new File(entry).getParentFile().listFiles() : null;
            files.addAll(jars == null ? List.of(new File(entry)) : List.of(jars));
        }
        return Digest.of(
                System.getProperty("java.vm.version"),
                System.getProperty("java.home"),
                files.stream()
                        .map(file -> file + " " + file.length() + " " + file.lastModified())
                        .collect(joining("\n")));
    }

    private void dump() throws IOException, InterruptedException {
        sweep();
        String loaded = new String(Files.readAllBytes(list), ISO_8859_1);
        // The last line may be half written. A class with a source is a plug-in's, whose jar lives only as long as its
        // store.
        Disk.write(
                file(".classes"),
                loaded.substring(0, loaded.lastIndexOf('\n') + 1)
                        .lines()
                        .filter(line -> line.length() < LONGEST_LINE && !line.contains(" source: "))
                        .collect(joining("\n", "", "\n"))
                        .getBytes(ISO_8859_1));
        Path partial = Path.of(list + Disk.PARTIAL);
        ProcessBuilder builder = new ProcessBuilder(
                        Installation.java().toString(),
                        "-Xshare:dump",
                        "-XX:-UsePerfData",
                        "-XX:SharedClassListFile=" + file(".classes"),
                        "-XX:SharedArchiveFile=" + partial,
                        "-cp",
                        classPath)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file(".log").toFile());
        builder.environment().keySet().retainAll(List.of("LC_ALL", "LC_CTYPE", "LANG", "LD_LIBRARY_PATH"));
        Process dump = builder.start();
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(dump::destroyForcibly));
            if (dump.waitFor(LONGEST_DUMP.toSeconds(), TimeUnit.SECONDS) && dump.exitValue() == 0) {
                Files.move(partial, file(".jsa"), StandardCopyOption.ATOMIC_MOVE);
                Disk.write(file(".stamp"), stamp());
            } else if (dump.isAlive() || dump.exitValue() < SIGNALLED) {
                Files.deleteIfExists(file(".jsa"));
                Disk.write(file(".failed"), "");
            }
        } finally {
            dump.destroyForcibly();
            Files.deleteIfExists(partial);
        }
    }

    /** Deletes what killed JVMs have left, and the archives of installations that are gone. */
    private void sweep() throws IOException {
        Files.writeString(folder.resolve(OWNER), Installation.libraries().toString());
        for (Path file : Disk.list(folder)) {
            if (String.valueOf(file.getFileName()).contains(".list") && !file.equals(list) && !isRecent(file)) {
                Files.deleteIfExists(file);
            }
        }
        for (Path other : Disk.list(folder.resolveSibling(""))) {
            Path owner = other.resolve(OWNER);
            if (Files.isRegularFile(owner)
                    && Files.size(owner) > 0
                    && Files.notExists(Path.of(Files.readString(owner)))) {
                Disk.delete(other);
            }
        }
    }

    private static boolean isRecent(Path file) {
        return Instant.ofEpochMilli(file.toFile().lastModified()).plus(REST).isAfter(Instant.now());
    }

    private Path file(String ending) {
        return folder.resolve(name + ending);
    }
}
