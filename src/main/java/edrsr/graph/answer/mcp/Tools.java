package edrsr.graph.answer.mcp;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.draft.LawText;
import edrsr.graph.answer.draft.RulingCheck;
import edrsr.graph.answer.draft.Verdict;
import edrsr.graph.answer.export.PromptContext;
import edrsr.graph.answer.query.Articles;
import edrsr.graph.answer.query.GraphNames;
import edrsr.graph.answer.query.Library;
import edrsr.graph.answer.query.Question;
import edrsr.graph.base.console.NearestNames;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.base.storage.Json;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.embed.Citer;
import edrsr.graph.format.input.Days;
import edrsr.graph.law.Departures;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** What each tool does. The resource {@code tools.json} describes them, and the SDK checks their arguments against it. */
public final class Tools {
    private static final int NEIGHBOURS = 10;
    private static final int LONGEST_SENTENCE = 1500;

    private record Readers(LawRecord law, CitationFinder finder, Citer citer) {
        Catalog catalog() {
            return law.catalog();
        }
    }

    private final Callable<LawRecord> catalog;
    private final Callable<Boolean> hasCorpus;
    private final GraphOnDemand graph;
    private final DecisionReader decisions;
    private @Nullable Readers readers;

    /** The index of articles, under the corpus and the day that it is of. */
    private final Map<String, ArticleSearch> searches = new HashMap<>();

    /** Nothing is read or started before a tool needs it. */
    public Tools(
            Callable<LawRecord> catalog, Callable<Boolean> hasCorpus, GraphOnDemand graph, DecisionReader decisions) {
        this.decisions = decisions;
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
            case "read_decision" -> decisions.read(arguments, known.catalog(), known.finder(), day(arguments));
            case "read_article" -> article(known, arguments);
            case "search_articles" -> search(known, arguments);
            case "describe_graph" ->
                arguments.path("what").asText().equals("queries")
                        ? new Answer().rows(Library.listing().iterator())
                        : new Answer().rows(List.of(Map.of("schema", schema())).iterator());
            case "read_cypher" -> cypher(arguments);
            default -> throw new IllegalArgumentException("no tool is named " + tool);
        };
    }

    private synchronized Readers readers() throws Exception {
        if (readers == null) {
            LawRecord read = catalog.call();
            readers = new Readers(read, new CitationFinder(read.catalog()), new Citer(read.catalog()));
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
                                "There is no graph, so the text is checked against the catalog alone, and precedents only against the Supreme Court's list of departures.")
                : about(opened);
        if (opened != null && !opened.reach().hasPrecedents()) {
            answer.note("Release 1.0.0 made this graph, so precedents are not checked.");
        }
        answer.note("Checked as of " + day + "." + (draft.marks().isEmpty() ? " The text has no citations." : ""));
        answer.note(draft.reach().inWords());
        if (!draft.next().isEmpty()) {
            answer.note(draft.nextInWords());
        }
        return answer.rows(draft.rows().stream()
                .sorted(Comparator.comparing(row -> Math.min(row.verdict().ordinal(), Verdict.UNCHECKED.ordinal())))
                .iterator());
    }

    static String schema() throws IOException {
        return Files.readString(Installation.file("docs/graph.md"));
    }

    private static Answer article(Readers known, JsonNode arguments) {
        Answer answer = new Answer();
        List<LawText> texts = LawText.of(
                arguments.path("article").asText(),
                requireNonNullElse(day(arguments), Days.today()),
                known.law(),
                known.finder(),
                answer::note);
        int page = arguments.path("page").asInt(1);
        int size = Answer.MOST_CHARACTERS / 2 / texts.size();
        int pages = Math.max(
                1, (texts.stream().mapToInt(one -> one.text().length()).max().orElse(0) + size - 1) / size);
        BadInputException.require(page <= pages, "There is no page " + page + ": the last is " + pages + ".");
        return (pages == 1
                        ? answer
                        : answer.note("Page " + page + " of " + pages + ". Give page for another, or name one part."))
                .rows(texts.stream()
                        .map(one -> Json.MAPPER
                                .<ObjectNode>valueToTree(one)
                                .put("text", StringUtils.mid(one.text(), (page - 1) * size, size)))
                        .iterator());
    }

    private Answer search(Readers known, JsonNode arguments) throws Exception {
        boolean isCounted = hasCorpus.call();
        Answer answer = isCounted
                ? graph.use(Tools::about)
                : new Answer().note("There is no graph, so nothing tells which articles are cited most.");
        String key = (isCounted ? graph.use(Graph::corpus).digest() : "") + Days.today();
        ArticleSearch index;
        synchronized (searches) {
            index = searches.get(key);
            if (index == null) {
                index = new ArticleSearch(
                        isCounted
                                ? graph.use(opened ->
                                        opened.list("workbench/all-articles", Map.of(), ArticleSearch.Cited.class))
                                : null,
                        known.law(),
                        Days.today());
                searches.clear();
                searches.put(key, index);
            }
        }
        BadInputException.require(
                index.size() > 0,
                "No title or text of an article is known. The operator must start the server with --catalog and a folder of editions, or with --titles.");
        List<ArticleSearch.Found> found = index.find(arguments.path("query").asText());
        return answer.note(Numbers.count(found.size()) + " of " + Numbers.count(index.size(), "article")
                        + " have all the words."
                        + (known.law().editions().isEmpty()
                                ? " Only titles are searched, since there is no folder of editions."
                                : "")
                        + " Whether one is in force, check_citations tells.")
                .rows(found.stream()
                        .limit(arguments.path("limit").asInt(NEIGHBOURS))
                        .iterator());
    }

    private Answer precedent(Readers known, JsonNode arguments) throws Exception {
        LocalDate day = day(arguments);
        List<Departures.Listed> listed = CaseNumber.inMetadata(
                        arguments.path("case").asText())
                .stream()
                .flatMap(number -> known.law().departures().of(number).stream())
                .filter(one -> day == null || day.equals(one.date()))
                .toList();
        if (!listed.isEmpty() && !hasCorpus.call()) {
            return new Answer()
                    .note("There is no graph, so only the Supreme Court's list of departures is searched.")
                    .rows(listed.stream()
                            .map(one -> Json.MAPPER
                                    .createObjectNode()
                                    .put("case", one.number())
                                    .put("date", one.date().toString())
                                    .put("status", "departed_from")
                                    .put("byCase", one.byCase())
                                    .put("byDate", Objects.toString(one.byDate(), null))
                                    .put("byCourt", one.forum())
                                    .put("listedAt", requireNonNullElse(one.link(), one.source()))
                                    .put("caveat", RulingCheck.ONE_CONCLUSION))
                            .iterator());
        }
        Answer answer;
        try {
            answer = library("precedent-status", known, arguments);
        } catch (GraphNames.UnknownCase e) {
            // This tool answers with no rows, and its clients count on that.
            answer = graph.use(Tools::about).note(String.valueOf(e.getMessage()));
        }
        for (Map<String, Object> row : answer.rows()) {
            decisions
                    .showing(row, known.catalog(), answer::note)
                    .ifPresent(sentence ->
                            row.put("sentence", StringUtils.abbreviateMiddle(sentence, " … ", LONGEST_SENTENCE)));
        }
        return answer.note(
                "With no rows, nothing is known of that case on that day, which does not mean that it stands.");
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
        List<String> names = Library.queries().stream().map(Cypher::shortName).toList();
        BadInputException.require(
                names.contains(name),
                "There is no query «" + name + "»." + NearestNames.inWords(name, names)
                        + " describe_graph with what=queries lists them all.");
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
        ReadOnlyCypher query = ReadOnlyCypher.of(arguments.path("query").asText());
        Map<String, @Nullable Object> parameters = new HashMap<>();
        arguments
                .path("parameters")
                .forEachEntry((name, value) -> parameters.put(name, Json.MAPPER.convertValue(value, Object.class)));
        return graph.use(opened -> query.isExplained()
                ? about(opened)
                        .note("This is the plan. The query was not run.")
                        .rows(opened.plan(query.text(), parameters).iterator())
                : read(opened, query.text(), parameters, about(opened)));
    }

    private Answer read(Graph opened, String query, Map<String, @Nullable Object> parameters, Answer answer)
            throws IOException {
        try {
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
        } catch (RuntimeException | OutOfMemoryError e) {
            // The driver takes a row whole. The start script bounds its buffers, so a huge one fails before it is
            // built.
            if (ExceptionUtils.indexOfType(e, OutOfMemoryError.class) < 0) {
                throw e;
            }
            answer.cut();
        }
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
