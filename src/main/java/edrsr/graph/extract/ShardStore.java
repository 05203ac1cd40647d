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
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A workspace's shards. Each is named by its chunk's place and fingerprint, so one that exists is up to date. */
public final class ShardStore {
    private static final String ENDING = ".shard";
    private static final int PREFIX = 8;

    private final Path folder;

    /** Of the names of the shards that today's reader of the source makes. */
    private final String prefix;

    private final List<Path> earlier;
    private final Set<String> promised;

    private ShardStore(Path folder, String prefix) throws IOException {
        this.prefix = prefix;
        this.folder = folder;
        this.earlier = Disk.list(folder).stream()
                .filter(file -> file.toString().endsWith(ENDING))
                .toList();
        this.promised =
                Set.of(Json.read(folder.resolve("last.json"), String[].class).orElse(new String[0]));
    }

    /**
     * Opens the store for a fingerprint. Another source is refused; a change of the extractor, the catalog or the columns discards the shards, with a note.
     *
     * @param last that of the last finished extraction, which a backup has even without the shards
     *
     * @param fresh whether to discard them in any case
     */
    public static ShardStore open(
            Workspace workspace, ScanFingerprint recipe, @Nullable ScanFingerprint last, boolean fresh, Console console)
            throws IOException {
        Path file = workspace.shards().resolve("recipe.json");
        ScanFingerprint earlier =
                fresh ? null : Json.read(file, ScanFingerprint.class).orElse(last);
        // A source that gave no shard, or no finished extraction, has left nothing to protect.
        boolean isKept = last != null || Disk.list(workspace.shards()).size() > 2;
        if (earlier != null && !earlier.source().equals(recipe.source()) && isKept) {
            throw new BadInputException("The workspace holds " + earlier.source() + ", not " + recipe.source()
                    + ". Use another workspace, or --fresh to replace what it holds.");
        }
        if (earlier == null || !recipe.scansAs(earlier)) {
            if (earlier != null && earlier.source().equals(recipe.source())) {
                console.note(recipe.changeFrom(earlier)
                        + " has changed since the last extraction, so every text is scanned again.");
            }
            Files.deleteIfExists(file);
            Disk.delete(workspace.shards());
        } else if (!recipe.equals(earlier)) {
            console.note(
                    "The code or a library that reads the source has changed, so every text is read again. Only a text that now reads differently is scanned.");
        }
        Json.write(file, recipe);
        return new ShardStore(workspace.shards(), StringUtils.left(recipe.reader(), PREFIX) + "-");
    }

    /** The names of the last extraction's shards that are missing or damaged now. */
    public static List<String> faults(Workspace workspace) throws IOException {
        List<String> faults = new ArrayList<>();
        for (String name : new TreeSet<>(new ShardStore(workspace.shards(), "").promised)) {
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
        return folder.resolve(prefix + Digest.of(chunk.place(), state.fingerprint()) + ENDING);
    }

    /** Whether the last extraction ended with this shard. */
    boolean wasPromised(Path file) {
        return promised.contains(String.valueOf(file.getFileName()));
    }

    EarlierScans earlierScans() {
        return new EarlierScans(
                earlier, file -> String.valueOf(file.getFileName()).startsWith(prefix));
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
