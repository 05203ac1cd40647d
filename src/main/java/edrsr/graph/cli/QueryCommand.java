package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.answer.query.Library;
import edrsr.graph.answer.query.Question;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.pipeline.CatalogFile;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "query", description = "Run a query of the library, a file or Cypher text. Alone, list the library.")
final class QueryCommand extends Action {
    private static final int HELD_ROWS = 10_000;

    @Parameters(arity = "0..1", paramLabel = "NAME|FILE.cypher", description = "A query of the library, or a file.")
    @Nullable
    String name;

    @Option(names = "--cypher", paramLabel = "TEXT", description = "The query itself.")
    @Nullable
    String text;

    @Option(
            names = {"-p", "--param"},
            paramLabel = "K=V",
            description =
                    "A parameter. An article may be written like «ст. 625 ЦК» or «ЦК 625». A semicolon parts the items of a list.")
    Map<String, String> given = new LinkedHashMap<>();

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the result (default: table).")
    RowWriter.Format format = RowWriter.Format.TABLE;

    @Option(names = "--write", description = "Let the query change the graph, until the next import.")
    boolean mayWrite;

    @Mixin
    GraphOptions graph;

    @Override
    public Integer call() throws IOException {
        require(name == null || text == null, "Give a query's name or --cypher, not both.");
        if (name == null && text == null) {
            list();
            return 0;
        }
        Cypher query = name == null
                ? new Cypher("--cypher", requireNonNull(text))
                : name.toLowerCase(Locale.ROOT).endsWith(".cypher")
                        ? new Cypher(name, TextInput.read(Path.of(name)))
                        : Library.named(name);
        Question question = new Question(query, given);
        try (Graph opened = graph.open(console())) {
            question.reachIn(opened).ifPresent(console()::note);
            CatalogFile known = graph.workspace.catalog(console());
            Map<String, @Nullable Object> parameters =
                    question.parametersIn(opened, known.catalog(), known.finder(), console()::warn);
            if (mayWrite) {
                opened.stream(query.text(), parameters, true, this::print);
            } else {
                read(opened, question, parameters);
            }
        }
        if (query.remarks().matches("(Bounded|Approximate|Caution):.*")) {
            console().note(query.remarks());
        }
        return 0;
    }

    /** A short answer is held back, so that it can be read again if an update is committed meanwhile. */
    private void read(Graph opened, Question question, Map<String, @Nullable Object> parameters) throws IOException {
        AtomicBoolean isPrinted = new AtomicBoolean();
        AtomicInteger printed = new AtomicInteger();
        AtomicReference<@Nullable Object> last = new AtomicReference<>();
        List<Table> held = opened.steadily(steady -> {
            if (isPrinted.get()) {
                throw new FailureException(
                        "The graph was updated while these rows were printed, so they may be of both graphs. Run the query again.");
            }
            List<Table> whole = new ArrayList<>();
            steady.stream(question.query.text(), parameters, false, (columns, all) -> {
                printed.set(0);
                Iterator<List<@Nullable Object>> rows = IteratorUtils.transformedIterator(all, row -> {
                    printed.incrementAndGet();
                    last.set(row.get(0));
                    return row;
                });
                List<List<@Nullable Object>> first = new ArrayList<>();
                while (first.size() < HELD_ROWS && rows.hasNext()) {
                    first.add(rows.next());
                }
                isPrinted.set(rows.hasNext());
                if (isPrinted.get()) {
                    print(columns, IteratorUtils.chainedIterator(first.iterator(), rows));
                } else {
                    whole.add(new Table(columns, first));
                }
            });
            return whole;
        });
        for (Table table : held) {
            table.print(format, console());
        }
        question.afterword(printed.get(), last.get()).ifPresent(console()::note);
    }

    private void print(List<String> columns, Iterator<List<@Nullable Object>> rows) throws IOException {
        try (RowWriter out = format.open(columns, console())) {
            while (rows.hasNext()) {
                out.write(rows.next());
            }
        }
    }

    private void list() throws IOException {
        if (format != RowWriter.Format.TABLE) {
            Table.of(Library.Listed.class, Library.listing()).print(format, console());
            return;
        }
        for (Library.Listed query : Library.listing()) {
            console()
                    .print(query.name() + "\n"
                            + Stream.of(query.question(), query.parameters(), query.remarks())
                                    .filter(line -> !line.isEmpty())
                                    .map(line -> "    " + line)
                                    .collect(joining("\n")));
        }
        console().print("\nFor example: query cited-with --param article='ст. 625 ЦК' --param limit=5");
    }
}
