package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.storage.Lock;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.format.output.Language;
import edrsr.graph.pipeline.AnalyzeStage;
import edrsr.graph.store.Graph;
import edrsr.graph.store.Stores;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyParameters;
import edrsr.graph.study.analysis.Experiment;
import edrsr.graph.study.analysis.Studies;
import edrsr.graph.study.analysis.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = "Run the studies, and write results/ with its report.",
        modelTransformer = StudyOptions.class)
final class AnalyzeCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            completionCandidates = Names.class,
            description = "${COMPLETION-CANDIDATES} (default: all), or a study of your own as FILE.cypher.")
    List<String> studies = new ArrayList<>();

    @Mixin
    GraphOptions graph;

    @Option(
            names = "--gds-uri",
            paramLabel = "URI",
            description = "With --uri, the cluster's member that has GDS: bolt:// or bolt+s://.")
    @Nullable
    String gdsUri;

    @Option(
            names = "--experiment",
            paramLabel = "FILE",
            description = "Options from a file. Results go to a folder of its name, and the graph is not written to.")
    @Nullable
    Path experimentFile;

    @Option(
            names = "--sweep",
            paramLabel = "OPTION=A,B",
            description = "Run once for each value, and compare the results. The graph is not written to.")
    @Nullable
    String swept;

    @Option(
            names = {"-p", "--param"},
            paramLabel = "K=V",
            description = "A parameter of a FILE.cypher.")
    Map<String, String> ofScripts = new LinkedHashMap<>();

    @Option(names = "--names", paramLabel = "FILE", description = "An expert's names for domains, kept for later runs.")
    @Nullable
    Path names;

    @Option(names = "--lang", paramLabel = "en|uk", description = "The language of the report (default: en).")
    Language language = Language.EN;

    @Override
    public Integer call() throws IOException {
        require(gdsUri == null || graph.isRemote(), "--gds-uri goes with --uri.");
        Map<String, List<String>> given = StudyOptions.given(spec.commandLine().getParseResult());
        ofScripts.forEach((name, value) -> given.put(name, List.of(value)));
        Experiment experiment = experimentFile == null ? null : Experiment.read(experimentFile, given);
        List<Study<?>> chosen = Studies.named(studies.isEmpty() && experiment != null ? experiment.studies() : studies);
        StudyParameters parameters = experiment == null ? Studies.parameters(given) : experiment.parameters();
        Sweep sweep = swept != null ? Sweep.parse(swept) : experiment == null ? null : experiment.sweep();
        Stream.concat(
                        ofScripts.keySet().stream(),
                        experiment == null ? Stream.empty() : experiment.ofScripts().stream())
                .forEach(name -> Studies.requireParameter(name, chosen));
        if (sweep != null) {
            Studies.requireParameter(sweep.option(), chosen);
            // This checks each value before any work is done.
            sweep.values().forEach(value -> parameters.with(sweep.option(), value));
        }
        Workspace workspace = !graph.isRemote() ? graph.workspace.open() : graph.workspace.create();
        AnalyzeStage analyzer = new AnalyzeStage(workspace, graph.workspace.finder(console()), console());
        try (Lock lock = workspace.lock()) {
            if (names != null) {
                analyzer.keepNames(names);
            }
            try (Graph opened = graph.open(gdsUri, console())) {
                Map<String, RuntimeException> failures = analyzer.run(
                        opened, chosen, parameters, sweep, experiment == null ? null : experiment.name(), language);
                if (!graph.isRemote() && experiment == null && sweep == null) {
                    new Stores(workspace)
                            .addStudies(chosen.stream()
                                    .filter(Studies.ALL::contains)
                                    .map(Study::name)
                                    .toList());
                }
                AnalyzeStage.requireNone(failures);
            }
        }
        return 0;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Studies.ALL.stream().map(Study::name).iterator();
        }
    }
}
