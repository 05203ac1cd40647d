package edrsr.graph.study.script;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Projection;
import edrsr.graph.study.ScriptRows;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyParameters;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.ClientException;

/** A researcher's study in one file of Cypher. Its statements run in turn, and the rows of the last are its result. */
public final class Script implements Study<ScriptRows> {
    public static final String ENDING = ".cypher";

    private static final Pattern GRAPH = Pattern.compile("//\\s*:graph\\b\\s*(.*?)\\s*");
    private static final Pattern END_OF_STATEMENT = Pattern.compile("(?m)^(?!\\s*//).*(;)[ \\t]*$");
    private static final Pattern LINE = Pattern.compile("\\(line (\\d+), column");
    private static final Pattern NAMED = Pattern.compile("`([\\w.]+)`|parameter\\(s\\): (\\w+)");

    /** A script with these changes its projection, which then serves no other run. */
    private static final Pattern CHANGES_PROJECTION = Pattern.compile("(?i)\\.mutate\\b|gds\\.graph\\.");

    private record Statement(String text, int line) {}

    private final Path file;
    private final Cypher query;
    private final @Nullable ScriptGraph graph;
    private final Map<String, @Nullable Object> defaults;
    private final List<Statement> statements = new ArrayList<>();

    public Script(Path file) throws IOException {
        this.file = file;
        String text = TextInput.read(file).lines().collect(joining("\n"));
        this.query = new Cypher(file + ", line " + lineOf(text, Math.max(0, text.indexOf(":param "))) + ",", text);
        this.defaults = query.defaults();
        Matcher named = text.lines()
                .map(GRAPH::matcher)
                .filter(Matcher::matches)
                .findFirst()
                .orElse(null);
        this.graph = named == null
                ? null
                : ScriptGraph.named(named.group(1))
                        .orElseThrow(() -> new BadInputException(
                                file + ", line " + lineOf(text, text.indexOf(named.group())) + ": there is no graph «"
                                        + named.group(1) + "». They are co-citation, citations and precedents."));
        int start = 0;
        for (Matcher end = END_OF_STATEMENT.matcher(text); start < text.length(); ) {
            int stop = end.find() ? end.start(1) : text.length();
            String statement = text.substring(start, stop);
            if (statement.lines().anyMatch(Script::isCode)) {
                statements.add(
                        new Statement(new Cypher("", statement).withSelection().text(), lineOf(text, start)));
            }
            start = stop + 1;
        }
        require(!statements.isEmpty(), file + " has no statement.");
    }

    /** Whether a sweep or {@code --param} may set it. */
    public boolean has(String parameter) {
        return defaults.containsKey(parameter);
    }

    @Override
    public String name() {
        return Strings.CI.removeEnd(String.valueOf(file.getFileName()), ENDING);
    }

    @Override
    public String title() {
        return query.question().isEmpty() || query.question().startsWith(":") ? name() : query.question();
    }

    @Override
    public Class<ScriptRows> resultType() {
        return ScriptRows.class;
    }

    @Override
    public Map<String, @Nullable Object> ownValues(StudyParameters given) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>(defaults);
        values.replaceAll((name, standard) -> given.written(name).isEmpty()
                ? standard
                : Cypher.valueLike(standard, String.join(",", given.written(name))));
        return values;
    }

    @Override
    public ScriptRows run(StudyContext context) {
        Map<String, @Nullable Object> parameters = context.selection(context.years());
        parameters.putAll(ownValues(context.parameters()));
        Graph server = context.graph().forGds();
        // A slip is found before the projection is made.
        for (Statement statement : statements) {
            require(
                    placed(statement, () -> server.onlyReads(statement.text)),
                    place(statement, "")
                            + ": this statement would change the graph, and a study only reads. Use the stream mode of an algorithm.");
        }
        if (graph == null) {
            return rows(server, parameters);
        }
        if (!CHANGES_PROJECTION.matcher(query.text()).find()) {
            parameters.put(
                    "graph",
                    context.once(graph, Projection.class, () -> graph.project(context))
                            .name());
            graph.account(context);
            return rows(server, parameters);
        }
        try (Projection own = graph.project(context)) {
            parameters.put("graph", own.name());
            graph.account(context);
            return rows(server, parameters);
        }
    }

    private ScriptRows rows(Graph server, Map<String, @Nullable Object> parameters) {
        List<String> columns = new ArrayList<>();
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Statement statement : statements) {
            columns.clear();
            rows.clear();
            placed(statement, () -> {
                server.readOnly(statement.text, parameters, (names, all) -> {
                    columns.addAll(names);
                    all.forEachRemaining(values -> {
                        Map<String, @Nullable Object> row = new LinkedHashMap<>();
                        IntStream.range(0, names.size()).forEach(i -> row.put(names.get(i), values.get(i)));
                        rows.add(row);
                    });
                });
                return true;
            });
        }
        return new ScriptRows(
                String.valueOf(file.getFileName()), title(), graph == null ? "" : graph.label, columns, rows);
    }

    private boolean placed(Statement statement, Workers.Feed<Boolean> work) {
        try {
            return Boolean.TRUE.equals(work.next());
        } catch (ClientException e) {
            String message = String.valueOf(e.getMessage());
            throw new BadInputException(
                    place(statement, message) + ": " + message.replaceFirst("(?s)\\s*\\(line \\d+, column.*", ""), e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The line that Neo4j gives; or else that of the procedure or parameter which it names, or the statement's first. */
    private String place(Statement statement, String message) {
        Matcher line = LINE.matcher(message);
        Matcher named = NAMED.matcher(message);
        String culprit = named.find() ? requireNonNullElse(named.group(1), "$" + named.group(2)) : "";
        List<String> lines = statement.text.lines().toList();
        int within = line.find()
                ? Integer.parseInt(line.group(1)) - 1
                : IntStream.range(0, lines.size())
                        .filter(i -> isCode(lines.get(i)))
                        .boxed()
                        .min(Comparator.comparing(i -> !lines.get(i).contains(culprit)))
                        .orElse(0);
        return file + ", line " + (statement.line + within);
    }

    private static boolean isCode(String line) {
        return !line.isBlank() && !line.strip().startsWith("//");
    }

    private static int lineOf(String text, int place) {
        return 1 + StringUtils.countMatches(text.substring(0, place), '\n');
    }
}
