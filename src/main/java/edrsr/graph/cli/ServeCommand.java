package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.answer.query.Guide;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.format.output.Language;
import edrsr.graph.store.LocalGraph;
import edrsr.graph.store.Stores;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Run Neo4j with GDS and Browser, on loopback, until Ctrl-C.")
final class ServeCommand extends Action {
    @Mixin
    WorkspaceOption option;

    @Mixin
    ConfOption conf;

    @Option(names = "--http-port", paramLabel = "PORT", description = "Browser's (default: 7474).")
    int httpPort = 7474;

    @Option(names = "--bolt-port", paramLabel = "PORT", description = "The drivers' (default: 7687).")
    int boltPort = 7687;

    @Option(names = "--lang", paramLabel = "en|uk", description = "The language of the guide (default: en).")
    Language language = Language.EN;

    @Override
    public Integer call() throws IOException {
        require(
                httpPort != boltPort && Math.min(httpPort, boltPort) > 0 && Math.max(httpPort, boltPort) < 65_536,
                "--http-port and --bolt-port must be two ports from 1 to 65535.");
        Workspace workspace = option.open();
        String guide = Guide.address(httpPort) + "/guide";
        String welcome =
                """
                Neo4j is running, until Ctrl-C.
                  Browser   http://localhost:%d/browser/?dbms=bolt://neo4j@localhost:%d&cmd=play&arg=%s
                  Log in    as neo4j, with the password in %s
                  Guide     :play %s
                  Drivers   bolt://localhost:%d""".formatted(httpPort, boltPort, guide, new Stores(workspace).passwordFile(), guide, boltPort);
        console().note("Starting Neo4j.");
        new LocalGraph(workspace, console())
                .serve(
                        conf.conf(option),
                        boltPort,
                        httpPort,
                        graph -> new Guide(graph, language).files(httpPort),
                        () -> console().print(welcome));
        return 0;
    }
}
