package edrsr.graph.base.storage;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folder that holds all state. Its layout is described in {@code docs/workspace.md}. */
public record Workspace(Path root) {
    /** Rises when a later release could misread what an earlier one stored, and then comes with a migration. */
    public static final int FORMAT = 1;

    private static final List<String> OWN_NAMES =
            List.of("shards", "csv", "lists", "neo4j", "results", "manifest.json");

    private record Marker(int format) {}

    /** Opens a workspace, and makes it if there is none. A folder whose own files would be overwritten is refused. */
    public static Workspace create(Path root) throws IOException {
        if (!exists(root)) {
            if (Files.exists(root) && !Files.isDirectory(root)) {
                throw new BadInputException(root + " is a file. Name a folder with --workspace.");
            }
            for (String name : OWN_NAMES) {
                if (Files.exists(root.resolve(name))) {
                    throw new BadInputException(root + " is no workspace, and its «" + name
                            + "» would be overwritten. Name another folder with --workspace.");
                }
            }
            Json.write(root.resolve("workspace.json"), new Marker(FORMAT));
        }
        return open(root);
    }

    public static boolean exists(Path root) {
        return Files.exists(root.resolve("workspace.json"));
    }

    public static Workspace open(Path root) throws IOException {
        if (!exists(root)) {
            throw new BadInputException("There is no workspace in " + root
                    + ". Make one with «run SOURCE» or «demo», or name one with --workspace.");
        }
        int format = Json.read(root.resolve("workspace.json"), Marker.class)
                .orElseThrow()
                .format();
        if (format != FORMAT) {
            throw new BadInputException("The workspace " + root + " has format " + format
                    + ", and this release reads format " + FORMAT + ". Use the release that made it, or a later one.");
        }
        return new Workspace(root.toAbsolutePath().normalize());
    }

    /** Keeps out every other command that writes. */
    public Lock lock() throws IOException {
        return Lock.tryOn(lockFile())
                .orElseThrow(() -> new FailureException(
                        "Another command is at work in " + root + ". Wait for it, or use another workspace."));
    }

    public Path lockFile() {
        return root.resolve("lock");
    }

    public Path shards() {
        return root.resolve("shards");
    }

    public Path csv() {
        return root.resolve("csv");
    }

    /** What the next extraction needs to count only what has changed. */
    public Path counts() {
        return root.resolve("counts");
    }

    /** What some graph still lacks of the last extractions. */
    public Path changes() {
        return root.resolve("changes");
    }

    /** Which extraction each graph holds. */
    public Path held() {
        return root.resolve("graphs.json");
    }

    public Path lists() {
        return root.resolve("lists");
    }

    public Path manifest() {
        return root.resolve("manifest.json");
    }

    /** The source and options of the last extraction that began. */
    public Path lastExtraction() {
        return root.resolve("last-extraction.json");
    }

    public Path neo4j() {
        return root.resolve("neo4j");
    }

    public Path results() {
        return root.resolve("results");
    }

    /** The results of a graph that is not the current one yet. */
    public Path pendingResults() {
        return root.resolve("results" + Disk.PARTIAL);
    }

    /** A copy of the operator's settings for the server. */
    public Path serverSettings() {
        return neo4j().resolve("settings.conf");
    }

    public Path demoRegister() {
        return root.resolve("synthetic.jsonl");
    }

    /** The key that each law outside the catalog has had. */
    public Path lawKeys() {
        return root.resolve("law-keys.json");
    }

    /** An expert's names for domains. */
    public Path domainNames() {
        return root.resolve("domain-names.csv");
    }
}
