package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNull;

import edrsr.graph.answer.export.Point;
import edrsr.graph.answer.export.PromptContext;
import edrsr.graph.answer.export.Qdrant;
import edrsr.graph.answer.export.Turtle;
import edrsr.graph.answer.export.tables.TableExport;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.citation.Citation;
import edrsr.graph.pipeline.AnalyzeStage;
import edrsr.graph.store.Graph;
import edrsr.graph.store.StoreDump;
import edrsr.graph.study.Domain;
import edrsr.graph.study.DomainNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Write the ontology as OWL, the vectors as Qdrant points, context for a language model, or the graph as Parquet tables or a Neo4j dump.")
final class ExportCommand extends Action {
    /** What can be exported. */
    enum What {
        ONTOLOGY,
        VECTORS,
        CONTEXT,
        TABLES,
        DUMP
    }

    @Parameters(paramLabel = "ontology|vectors|context|tables|dump", description = "What to write.")
    What what;

    @Option(
            names = "--to",
            paramLabel = "FILE|URL",
            description =
                    "A file; for tables a folder; for a dump a folder or FILE.dump; for vectors also http://HOST:6333/collections/NAME, with the key in QDRANT_API_KEY. Context goes to standard output by default.")
    @Nullable
    String to;

    @Option(
            names = "--names",
            paramLabel = "FILE",
            description = "For the ontology: an expert's names for domains, kept for later runs.")
    @Nullable
    Path names;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "For the ontology: what its IRIs begin with (default: " + Turtle.DEFAULT_BASE + ").")
    String base = Turtle.DEFAULT_BASE;

    @Option(names = "--article", paramLabel = "ARTICLE", description = "For context: this article.")
    @Nullable
    String article;

    @Option(names = "--domain", paramLabel = "ID", description = "For context: this domain (default: all).")
    @Nullable
    Integer domain;

    @Option(names = "--limit", paramLabel = "N", description = "For context: the length of each list (default: 10).")
    int limit = 10;

    @Mixin
    GraphOptions graph;

    @Override
    public Integer call() throws IOException {
        require(to != null || what == What.CONTEXT, "Say where to write with --to.");
        require(
                what == What.CONTEXT ? article == null || domain == null : article == null && domain == null,
                "--article or --domain, one of them, goes with «export context».");
        require(what == What.ONTOLOGY || names == null, "--names goes with «export ontology» and «analyze».");
        require(
                what == What.VECTORS || to == null || !to.contains("://"),
                "Only vectors can be sent to an address. Name a file with --to.");
        require(limit >= 1, "--limit must be at least 1.");
        switch (what) {
            case ONTOLOGY -> withGraph(opened -> ontology(opened, Path.of(requireNonNull(to))));
            case VECTORS -> withGraph(opened -> vectors(Point.all(opened), requireNonNull(to)));
            case CONTEXT -> withGraph(this::context);
            case DUMP -> dump(Path.of(requireNonNull(to)));
            case TABLES -> tables(Path.of(requireNonNull(to)));
        }
        return 0;
    }

    private void withGraph(Workers.Sink<Graph> export) throws IOException {
        try (Graph opened = graph.open(console())) {
            export.accept(opened);
        }
    }

    private void dump(Path target) throws IOException {
        require(!graph.isRemote(), "«export dump» reads a workspace's store, and no server. Leave out --uri.");
        Path file = new StoreDump(graph.workspace.open(), graph.conf.conf(graph.workspace), console()).write(target);
        console().print("Wrote " + Numbers.bytes(Files.size(file)) + " to " + file + ".");
    }

    private void tables(Path folder) throws IOException {
        require(!graph.isRemote(), "«export tables» reads a workspace's CSVs, and no server. Leave out --uri.");
        Map<String, Long> rows = TableExport.write(graph.workspace.open(), folder);
        if (!rows.containsKey(TableExport.MENTIONS)) {
            console()
                    .warn("An earlier release extracted this workspace, so there are no parts and roles, and no "
                            + TableExport.MENTIONS + ". «update» adds them.");
        }
        long total = rows.values().stream().mapToLong(Long::longValue).sum();
        console()
                .print("Wrote " + Numbers.count(total, "row") + " in " + Numbers.count(rows.size(), "Parquet file")
                        + " to " + folder + ".");
    }

    private void ontology(Graph opened, Path file) throws IOException {
        DomainNames given = DomainNames.NONE;
        if (names != null || Workspace.exists(graph.workspace.root)) {
            AnalyzeStage analyzer =
                    new AnalyzeStage(graph.workspace.create(), graph.workspace.finder(console()), console());
            if (names != null) {
                analyzer.keepNames(names);
            }
            given = analyzer.names();
        }
        List<Domain> domains = Turtle.write(opened, given, base, file);
        given.unused(domains)
                .forEach(key -> console()
                        .warn("The name tied to " + key
                                + " is unused: that article is in no domain, or in one that has a name already."));
        console().print("Wrote " + Numbers.count(domains.size(), "domain") + " and their articles to " + file + ".");
    }

    private void vectors(List<Point> points, String target) throws IOException {
        if (target.contains("://")) {
            Qdrant qdrant = new Qdrant(target, System.getenv("QDRANT_API_KEY"), console());
            qdrant.replace(points);
            console().print("Sent " + Numbers.count(points.size(), "point") + " to " + qdrant + ".");
        } else {
            Point.write(points, Path.of(target));
            console().print("Wrote " + Numbers.count(points.size(), "point") + " to " + target + ".");
        }
    }

    private void context(Graph opened) throws IOException {
        PromptContext context = new PromptContext(opened, limit);
        Articles articles = new Articles(opened, graph.workspace.finder(console()));
        Articles.InCorpus cited = article == null ? null : articles.find(article);
        Optional.ofNullable(article)
                .flatMap(articles::insideOf)
                .map(Citation.OfArticle::part)
                .map(Articles::wholeOnly)
                .ifPresent(console()::warn);
        String json = Json.MAPPER.writeValueAsString(
                cited != null
                        ? context.ofArticle(cited.key(), cited.domain())
                        : domain != null ? context.ofDomain(domain) : context.ofAllDomains());
        if (to == null) {
            console().print(json);
        } else {
            Disk.write(Path.of(to), json + "\n");
            console().print("Wrote the context to " + to + ".");
        }
    }
}
