package edrsr.graph.cli;

import edrsr.graph.base.console.Console;
import edrsr.graph.pipeline.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code run}, {@code update} and {@code demo} share. */
final class PipelineOptions {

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
    Pipeline.Stage last = Pipeline.Stage.ANALYZE;

    Pipeline pipeline(Console console) throws IOException {
        return new Pipeline(workspace.root, conf.conf(workspace), installed, last, console);
    }
}
