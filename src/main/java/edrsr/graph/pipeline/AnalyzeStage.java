package edrsr.graph.pipeline;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.output.Language;
import edrsr.graph.store.Graph;
import edrsr.graph.study.DomainNames;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.analysis.Analysis;
import edrsr.graph.study.analysis.Studies;
import edrsr.graph.study.analysis.Sweep;
import edrsr.graph.study.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stage from a graph to results and their report. */
public record AnalyzeStage(Workspace workspace, CitationFinder finder, Console console) {

    /** Runs all studies as they are by default. */
    Map<String, RuntimeException> run(Graph graph) throws IOException {
        return run(graph, Studies.ALL, Studies.parameters(Map.of()), null, null, Language.EN);
    }

    /** Returns the failures. An {@code experiment} has a folder of its own. It and a sweep leave the graph as it is. */
    public Map<String, RuntimeException> run(
            Graph graph,
            List<Study<?>> studies,
            StudyParameters parameters,
            @Nullable Sweep sweep,
            @Nullable String experiment,
            Language language)
            throws IOException {
        Path folder =
                experiment == null ? workspace.results() : workspace.results().resolve(experiment);
        Report.Written report =
                write(graph, studies, parameters, sweep, folder, experiment == null && sweep == null, language);
        announce(report.file());
        return report.faults();
    }

    /** Runs all studies as they are by default, on a graph that is not the current one yet. */
    Map<String, RuntimeException> run(Graph graph, PendingResults results) throws IOException {
        return write(graph, Studies.ALL, Studies.parameters(Map.of()), null, results.folder(), true, Language.EN)
                .faults();
    }

    void announce(Path report) {
        console.print("The report is " + report + ".");
    }

    /** Returns the report, with the failures of studies among its faults. */
    private Report.Written write(
            Graph graph,
            List<Study<?>> studies,
            StudyParameters parameters,
            @Nullable Sweep sweep,
            Path folder,
            boolean writesGraph,
            Language language)
            throws IOException {
        Results results = new Results(folder);
        Map<String, RuntimeException> failures =
                new Analysis(graph, results, parameters, names(), writesGraph, console).run(studies, sweep);
        Report.Written report =
                new Report(results, language, console).write(Studies.reportedIn(results), graph.corpus());
        failures.putAll(report.faults());
        return new Report.Written(report.file(), failures);
    }

    /** Keeps an expert's names for this and all later runs. */
    public void keepNames(Path file) throws IOException {
        DomainNames.read(file, finder);
        Disk.write(workspace.domainNames(), TextInput.read(file));
    }

    public DomainNames names() throws IOException {
        return Files.exists(workspace.domainNames())
                ? DomainNames.read(workspace.domainNames(), finder)
                : DomainNames.NONE;
    }

    public static void requireNone(Map<String, RuntimeException> failures) {
        requireNone(failures, "The other studies are saved.");
    }

    static void requireNone(Map<String, RuntimeException> failures, String consequence) {
        if (!failures.isEmpty()) {
            RuntimeException first = failures.values().iterator().next();
            throw new FailureException(
                    "Failed: " + String.join(", ", failures.keySet()) + ". " + consequence + " " + first.getMessage(),
                    first);
        }
    }
}
