package edrsr.graph.answer.mcp;
import edrsr.graph.answer.draft.CitationRow;
import edrsr.graph.law.LawRecord;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.export.PromptContext;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.answer.query.GraphNames;
import edrsr.graph.answer.query.Library;
import edrsr.graph.answer.query.Question;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Json;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.embed.Citer;
import edrsr.graph.format.input.Days;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** What each tool does. The resource {@code tools.json} describes them, and the SDK checks their arguments against it. */
public final class Tools {
    private static final int NEIGHBOURS = 10;

    private record Readers(LawRecord law, CitationFinder finder, Citer citer) { Catalog catalog() { return law.catalog(); } }

    private final Callable<LawRecord> catalog;
    private final Callable<Boolean> hasCorpus;
    private final GraphOnDemand graph;
    private @Nullable Readers readers;

    /** Nothing is read or started before a tool needs it. */
    public Tools(Callable<LawRecord> catalog, Callable<Boolean> hasCorpus, GraphOnDemand graph) {
        this.catalog = catalog;
        this.hasCorpus = hasCorpus;
        this.graph = graph;
    }

    Answer call(String tool, JsonNode arguments) throws Exception {
        Readers known = readers();
        return switch (tool) {
            case "find_citations" ->
                new Answer()
                        .rows(known.citer()
                                .lines(
                                        arguments.path("text").asText(),
                                        day(arguments),
                                        arguments.path("all").asBoolean(true))
                                .iterator());
            case "check_citations" ->
                hasCorpus.call() ? graph.use(opened -> check(opened, known, arguments)) : check(null, known, arguments);
            case "precedent_status" -> precedent(known, arguments);
            case "article_context" -> graph.use(opened -> context(opened, known, arguments));
            case "suggest_articles" -> library("suggest-articles", known, arguments);
            case "run_query" -> library(arguments.path("name").asText(), known, arguments.path("parameters"));
            case "read_cypher" -> cypher(arguments);
            default -> throw new IllegalArgumentException("no tool is named " + tool);
        };
    }

    private synchronized Readers readers() throws Exception {
        if (readers == null) {
            LawRecord read = catalog.call(); readers = new Readers(read, new CitationFinder(read.catalog()), new Citer(read.catalog()));
        }
        return readers;
    }

    /** Faults come first, so that no cut can hide one behind sound citations. */
    private static Answer check(@Nullable Graph opened, Readers known, JsonNode arguments) {
        LocalDate day = requireNonNullElse(day(arguments), Days.today());
        Draft draft = new DraftCheck(opened, known.law(), known.finder(), day)
                .of(arguments.path("text").asText());
        Answer answer = opened == null
                ? new Answer()
                        .note(
                                "There is no graph, so the text is checked against the catalog alone, and precedents are not checked.")
                : about(opened);
        if (opened != null && !opened.reach().hasPrecedents()) {
            answer.note("Release 1.0.0 made this graph, so precedents are not checked.");
        }
        answer.note("Checked as of " + day + "." + (draft.marks().isEmpty() ? " The text has no citations." : ""));
        if (!draft.next().isEmpty()) {
            answer.note(draft.nextInWords());
        }
        return answer.rows(draft.rows().stream()
                .sorted(Comparator.comparing(
                        row -> row.exists() != CitationRow.Exists.NO && !Boolean.FALSE.equals(row.inForce())))
                .iterator());
    }

    private Answer precedent(Readers known, JsonNode arguments) throws IOException {
        String noRows =
                "With no rows, the corpus knows nothing of that case on that day, which does not mean that it stands.";
        try {
            return library("precedent-status", known, arguments).note(noRows);
        } catch (BadInputException e) {
            if (!String.valueOf(e.getMessage()).contains(GraphNames.MAY_STAND_OR_NOT)) {
                throw e;
            }
            // This tool answers with no rows, and its clients count on that.
            return graph.use(Tools::about).note(String.valueOf(e.getMessage())).note(noRows);
        }
    }

    private static Answer context(Graph opened, Readers known, JsonNode arguments) {
        Articles articles = new Articles(opened, known.finder());
        String written = arguments.path("article").asText();
        Articles.InCorpus article = articles.find(written);
        Answer answer = about(opened);
        articles.insideOf(written)
                .map(Citation.OfArticle::part)
                .map(Articles::wholeOnly)
                .ifPresent(answer::note);
        ObjectNode context = new PromptContext(opened, arguments.path("limit").asInt(NEIGHBOURS))
                .ofArticle(article.key(), article.domain());
        return answer.note("This tells how courts cite it. Whether it is in force, check_citations tells.")
                .rows(List.of(context.retain("article", "domain")).iterator());
    }

    private Answer library(String name, Readers known, JsonNode given) throws IOException {
        Cypher query = Library.named(name);
        Map<String, String> texts = new LinkedHashMap<>();
        given.propertyStream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> texts.put(
                        field.getKey(),
                        field.getValue().isTextual()
                                ? field.getValue().asText()
                                : field.getValue().toString()));
        Question question = new Question(query, texts);
        return graph.use(opened -> {
            Answer answer = about(opened);
            question.reachIn(opened);
            Map<String, @Nullable Object> parameters =
                    question.parametersIn(opened, known.catalog(), known.finder(), answer::note);
            question.assumed()
                    .forEach((parameter, value) ->
                            answer.note("The parameter " + parameter + " was not given, so it is " + value + "."));
            read(opened, query.text(), parameters, query.remarks().isEmpty() ? answer : answer.note(query.remarks()));
            question.afterword(answer.size(), answer.last("docId")).ifPresent(answer::note);
            return answer;
        });
    }

    private Answer cypher(JsonNode arguments) throws IOException {
        String query = arguments.path("query").asText();
        ReadOnlyCypher.require(query);
        Map<String, @Nullable Object> parameters = new HashMap<>();
        arguments
                .path("parameters")
                .forEachEntry((name, value) -> parameters.put(name, Json.MAPPER.convertValue(value, Object.class)));
        return graph.use(opened -> read(opened, query, parameters, about(opened)));
    }

    private Answer read(Graph opened, String query, Map<String, @Nullable Object> parameters, Answer answer)
            throws IOException {
        opened.peek(query, parameters, graph.limit(), (columns, rows) -> {
            while (rows.hasNext() && !answer.isCut()) {
                List<@Nullable Object> row = rows.next();
                Map<String, @Nullable Object> named = new LinkedHashMap<>();
                for (int i = 0; i < columns.size(); i++) {
                    named.put(columns.get(i), row.get(i));
                }
                answer.rows(List.of(named).iterator());
            }
        });
        return answer;
    }

    private static Answer about(Graph opened) {
        Graph.Corpus corpus = opened.corpus();
        String lastDay = opened.reach().lastDay();
        return new Answer()
                .note("The corpus has " + Numbers.count(corpus.decisions(), "decision")
                        + (lastDay == null ? "." : ", up to " + lastDay + ".")
                        + (corpus.synthetic() > 0 ? " They are synthetic, and say nothing of real courts." : ""));
    }

    private static @Nullable LocalDate day(JsonNode arguments) {
        String day = arguments.path("date").asText("");
        try {
            return day.isBlank() ? null : Days.parse(day);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("The argument date takes a day such as 2024-03-01, not «" + day + "».", e);
        }
    }
}
