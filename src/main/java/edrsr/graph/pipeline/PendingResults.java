package edrsr.graph.pipeline;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.study.Results;
import edrsr.graph.study.analysis.Studies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The results of a new graph, which stay apart from {@code results/} until that graph is the current one. */
final class PendingResults {
    private static final String REPORT = "report.html";

    private final Path folder;
    private final Path published;

    /** Discards those that a failed run has left. */
    PendingResults(Workspace workspace) throws IOException {
        this.folder = workspace.pendingResults();
        this.published = workspace.results();
        Disk.delete(folder);
    }

    Path folder() {
        return folder;
    }

    /**
     * Replaces the files of all studies, and returns the report, which goes last. Experiments and the operator's own files
     * stay, and {@code results/} may be a link to another disk.
     */
    Path publish() throws IOException {
        for (Path old : Disk.list(published)) {
            String name = String.valueOf(old.getFileName());
            if (name.equals("figures") || isTable(name)) {
                Disk.delete(old);
            }
        }
        for (Path file : Disk.list(folder)) {
            if (!file.endsWith(REPORT)) {
                copy(file);
            }
        }
        copy(folder.resolve(REPORT));
        Disk.delete(folder);
        return published.resolve(REPORT);
    }

    private static boolean isTable(String name) {
        return Studies.ALL.stream().anyMatch(study -> Results.tableFiles(study).contains(name));
    }

    private void copy(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            Disk.write(published.resolve(folder.relativize(path)), out -> Files.copy(path, out));
        }
        for (Path child : Disk.list(path)) {
            copy(child);
        }
    }
}
