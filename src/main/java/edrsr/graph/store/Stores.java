package edrsr.graph.store;

import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.store.child.ChildMain;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A workspace's Neo4j stores. Each import makes a new one, which becomes current only when it is whole; so a failed
 * import loses nothing, and a running server keeps answering from the one before.
 */
public final class Stores {
    private static final String PREFIX = "store-";
    private static final String IN_USE = "use.lock";

    /** In bytes. With less, Neo4j cannot start. */
    private static final long LEAST_ROOM = 8 << 20;

    /** The current store: its folder's name, the digest of its corpus, when it was made, and the studies that wrote to it. */
    public record Current(String store, String corpus, Instant imported, List<String> studies) {}

    private final Workspace workspace;

    public Stores(Workspace workspace) {
        this.workspace = workspace;
    }

    public Optional<Current> current() throws IOException {
        return Json.read(workspace.neo4j().resolve("current.json"), Current.class)
                .filter(current -> Files.isDirectory(workspace.neo4j().resolve(current.store())));
    }

    /** Records that these studies have written to the current store. */
    public void addStudies(List<String> studies) throws IOException {
        Current now = current().orElseThrow();
        write(new Current(
                now.store(),
                now.corpus(),
                now.imported(),
                Stream.concat(now.studies().stream(), studies.stream())
                        .distinct()
                        .toList()));
    }

    /** Records what the current store holds after an update in place, and that no study has run on that. Empty is not known. */
    public void changed(String corpus) throws IOException {
        write(new Current(current().orElseThrow().store(), corpus, Instant.now(), List.of()));
    }

    private void write(Current current) throws IOException {
        Json.write(workspace.neo4j().resolve("current.json"), current);
    }

    Path requireCurrent() throws IOException {
        Path home = current()
                .map(current -> workspace.neo4j().resolve(current.store()))
                .orElse(null);
        if (home == null) {
            throw new BadInputException(
                    "The workspace " + workspace.root() + " has no graph yet. Run «import», or «run SOURCE».");
        }
        return home;
    }

    /** If the disk of the stores is full, an error that says so. Neo4j itself tells a client only that a write has failed. */
    public Optional<FailureException> fullDisk(@Nullable Throwable cause) throws IOException {
        FileStore disk = Files.getFileStore(workspace.neo4j());
        return disk.getUsableSpace() >= LEAST_ROOM
                ? Optional.empty()
                : Optional.of((FailureException) new FailureException(
                                "The disk is full: " + disk + ", which holds " + workspace.neo4j() + ", has "
                                        + Numbers.bytes(disk.getUsableSpace())
                                        + " free. The graph has all of its last change or none. Free some space and run the same command again; «serve» starts again by itself.")
                        .initCause(cause));
    }

    /** Only its owner can read it. */
    public Path passwordFile() throws IOException {
        Path file = Files.createDirectories(workspace.neo4j()).resolve("password");
        if (!Files.exists(file) || Files.size(file) == 0) {
            byte[] secret = new byte[16];
            new SecureRandom().nextBytes(secret);
            Files.deleteIfExists(file);
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            Files.writeString(file, HexFormat.of().formatHex(secret) + "\n");
        }
        return file;
    }

    String password() throws IOException {
        return Files.readString(passwordFile()).strip();
    }

    /** The folder of a new store. Its number is after all that there were, since a killed command's importer may live on. */
    Path create() throws IOException {
        int last = all().stream()
                .mapToInt(home ->
                        Integer.parseInt(String.valueOf(home.getFileName()).substring(PREFIX.length())))
                .max()
                .orElse(0);
        sweep();
        return Files.createDirectories(workspace.neo4j().resolve(PREFIX + (last + 1)));
    }

    void makeCurrent(Path home, String corpus) throws IOException {
        write(new Current(String.valueOf(home.getFileName()), corpus, Instant.now(), List.of()));
    }

    /** The right to run a process on a store, unless another command has it or a dead command's child is still stopping. */
    static Optional<Lock> tryUse(Path home) throws IOException {
        return Lock.isHeld(home.resolve(ChildMain.LOCK)) ? Optional.empty() : Lock.tryOn(home.resolve(IN_USE));
    }

    /** Deletes the stores that are neither current nor in use. Call it with the workspace's lock. */
    void sweep() throws IOException {
        String current = current().map(Current::store).orElse("");
        for (Path home : all()) {
            if (!home.endsWith(current)) {
                sweep(home);
            }
        }
    }

    /** Deletes a store unless it is in use. */
    static void sweep(Path home) throws IOException {
        try (Lock unused = Files.isDirectory(home) ? tryUse(home).orElse(null) : null) {
            if (unused != null) {
                Disk.delete(home);
            }
        }
    }

    private List<Path> all() throws IOException {
        return Disk.list(workspace.neo4j()).stream()
                .filter(home -> String.valueOf(home.getFileName()).matches(PREFIX + "\\d+"))
                .toList();
    }
}
