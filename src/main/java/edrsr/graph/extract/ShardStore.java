package edrsr.graph.extract;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.register.Chunk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A workspace's shards. Each is named by its chunk's place and fingerprint, so one that exists is up to date. */
public final class ShardStore {
    private static final String ENDING = ".shard";

    private final Path folder;
    private final List<Path> earlier;
    private final Set<String> promised;

    private ShardStore(Path folder) throws IOException {
        this.folder = folder;
        this.earlier = Disk.list(folder).stream()
                .filter(file -> file.toString().endsWith(ENDING))
                .toList();
        this.promised =
                Set.of(Json.read(folder.resolve("last.json"), String[].class).orElse(new String[0]));
    }

    /**
     * Opens the store for a fingerprint. Another source is refused; any other change discards the shards, with a note.
     *
     * @param fresh whether to discard them in any case
     */
    public static ShardStore open(Workspace workspace, ScanFingerprint recipe, boolean fresh, Console console)
            throws IOException {
        Path file = workspace.shards().resolve("recipe.json");
        ScanFingerprint earlier =
                fresh ? null : Json.read(file, ScanFingerprint.class).orElse(null);
        // A source that gave no shard, or no finished extraction, has left nothing to protect.
        boolean isKept = Files.exists(workspace.manifest())
                || Disk.list(workspace.shards()).size() > 2;
        if (earlier != null && !earlier.source().equals(recipe.source()) && isKept) {
            throw new BadInputException("The workspace holds " + earlier.source() + ", not " + recipe.source()
                    + ". Use another workspace, or --fresh to replace what it holds.");
        }
        if (!recipe.equals(earlier)) {
            if (earlier != null && earlier.source().equals(recipe.source())) {
                console.note(recipe.changeFrom(earlier)
                        + " has changed since the last extraction, so every text is scanned again.");
            }
            Files.deleteIfExists(file);
            Disk.delete(workspace.shards());
            Json.write(file, recipe);
        }
        return new ShardStore(workspace.shards());
    }

    /** The names of the last extraction's shards that are missing or damaged now. */
    public static List<String> faults(Workspace workspace) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String name : new TreeSet<>(new ShardStore(workspace.shards()).promised)) {
            if (Shard.tryRead(workspace.shards().resolve(name)).isEmpty()) {
                faults.add(name);
            }
        }
        return faults;
    }

    /** The file for a chunk's shard, unless a whole one is there. */
    public Optional<Path> lacking(Chunk chunk, Chunk.State state) throws IOException {
        Path file = fileOf(chunk, state);
        return Shard.tryRead(file).isPresent() ? Optional.empty() : Optional.of(file);
    }

    Path fileOf(Chunk chunk, Chunk.State state) {
        return folder.resolve(Digest.of(chunk.place(), state.fingerprint()) + ENDING);
    }

    /** Whether the last extraction ended with this shard. */
    boolean wasPromised(Path file) {
        return promised.contains(String.valueOf(file.getFileName()));
    }

    EarlierScans earlierScans() {
        return new EarlierScans(earlier);
    }

    /** Records the shards of a finished extraction, and deletes all others. */
    public void keepOnly(List<Path> shards) throws IOException {
        Json.write(
                folder.resolve("last.json"),
                shards.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .distinct()
                        .toList());
        Set<Path> kept = new HashSet<>(shards);
        for (Path file : Disk.list(folder)) {
            if (!kept.contains(file) && !file.toString().endsWith(".json")) {
                Disk.delete(file);
            }
        }
    }
}
