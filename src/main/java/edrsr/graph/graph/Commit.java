package edrsr.graph.graph;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.graph.csv.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Puts the folders of a finished extraction in the places of the last one's. The new manifest is written among the new counts when
 * all else is whole. Until then a stop loses only that extraction's counting, and after it the next command finishes the renaming.
 */
public record Commit(Workspace workspace) {
    private static final String MARK = "manifest.json";
    private static final String KEYS = "law-keys.json";

    private record LawKeys(Map<String, String> keys) {}

    /** The keys that the last extraction gave to laws which the catalog lacks. */
    public Map<String, String> lawKeys() throws IOException {
        return Json.read(workspace.lawKeys(), LawKeys.class).map(LawKeys::keys).orElse(Map.of());
    }

    /** Deletes what an extraction has made, unless it is whole. */
    void abandon() throws IOException {
        if (!Files.exists(next().resolve(MARK))) {
            Disk.delete(Disk.partial(workspace.csv()));
            Disk.delete(next());
        }
    }

    void make(Manifest manifest, Map<String, String> lawKeys) throws IOException {
        Json.write(next().resolve(KEYS), new LawKeys(lawKeys));
        Json.write(next().resolve(MARK), manifest);
        finish();
    }

    /** Call it with the workspace's lock, before its manifest is read. It does nothing unless an extraction is whole and not in place. */
    public void finish() throws IOException {
        if (!Files.exists(next().resolve(MARK))) {
            return;
        }
        for (Path folder : List.of(workspace.csv(), workspace.lists())) {
            if (Files.exists(Disk.partial(folder))) {
                Disk.replace(folder, Disk.partial(folder));
            }
        }
        Disk.write(workspace.lawKeys(), Files.readAllBytes(next().resolve(KEYS)));
        Disk.write(workspace.manifest(), Files.readAllBytes(next().resolve(MARK)));
        // Release 1.1.0 kept old CSVs there for a graph that still held them.
        Disk.delete(workspace.root().resolve("csv.earlier"));
        Disk.replace(workspace.counts(), next());
    }

    private Path next() {
        return Disk.partial(workspace.counts());
    }
}
