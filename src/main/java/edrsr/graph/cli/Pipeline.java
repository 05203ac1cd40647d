package edrsr.graph.cli;

import edrsr.graph.bulk.Manifest;
import edrsr.graph.io.Console;
import edrsr.graph.io.Lock;
import edrsr.graph.io.Workspace;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.neo4j.Importer;
import edrsr.graph.neo4j.LocalGraph;
import edrsr.graph.neo4j.ServerConf;
import edrsr.graph.neo4j.Stores;
import edrsr.graph.study.Studies;
import edrsr.graph.study.Study;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The whole job, as {@code run}, {@code update} and {@code demo} do it. */
final class Pipeline {
    /** The stages, in order. */
    enum Stage {
        EXTRACT,
        IMPORT,
        ANALYZE
    }

    @Mixin
    WorkspaceOption workspace;

    @Mixin
    ExtractOptions extract;

    @Mixin
    ConfOption conf;

    @Option(names = "--neo4j-home", paramLabel = "DIR", description = "Import with the neo4j-admin of this Neo4j 5.")
    @Nullable
    Path installed;

    @Option(names = "--stop-after", paramLabel = "STAGE", description = "extract, import or analyze (the default).")
    Stage last = Stage.ANALYZE;

    /** Runs the stages. The studies are done on the new graph before it takes the place of the old. */
    void run(String source, Manifest.Settings earlier, boolean onlyIfChanged, Console console) throws IOException {
        ServerConf server = conf.conf();
        try (Extractor extractor = new Extractor(source, extract, extract.over(earlier), console);
                Lock lock = workspace.create().lock()) {
            Workspace opened = workspace.open();
            Manifest manifest = extractor.into(opened);
            if (last == Stage.EXTRACT) {
                return;
            }
            Analyzer analyzer = new Analyzer(opened, workspace.finder(), console);
            Map<String, RuntimeException> failures = new LinkedHashMap<>();
            Stores stores = new Stores(opened);
            Importer.Finishing studies = graph -> {
                failures.putAll(last == Stage.ANALYZE ? analyzer.run(graph) : Map.of());
                if (!failures.isEmpty() && stores.current().isPresent()) {
                    console.note(
                            "The graph stays as it was. To take the new one without its studies, give --stop-after import.");
                    Analyzer.requireNone(failures);
                }
            };
            Freshness fresh = Freshness.of(opened, manifest);
            if (!onlyIfChanged || !fresh.graph()) {
                new Importer(opened, server, console).run(manifest, installed, studies);
            } else if (last == Stage.ANALYZE && !fresh.staleStudies().isEmpty()) {
                try (Graph graph = new LocalGraph(opened, console).open(server)) {
                    studies.on(graph);
                }
            } else {
                console.print("Nothing has changed, and the graph stays as it is.");
            }
            stores.addStudies(
                    last == Stage.ANALYZE
                            ? Studies.ALL.stream().map(Study::name).toList()
                            : List.of());
            Analyzer.requireNone(failures);
        }
    }
}
