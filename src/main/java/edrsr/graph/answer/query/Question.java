package edrsr.graph.answer.query;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.embed.Parts;
import edrsr.graph.format.input.Days;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.CodeNames;
import edrsr.graph.register.Field;
import edrsr.graph.schema.SourceType;
import edrsr.graph.store.Cypher;
import edrsr.graph.store.Graph;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A query with the values that were given for it. Those of a library query are checked, and its names are found in the graph. */
public final class Question {
    private static final Pattern CITATOR = Pattern.compile(":(Ruling|Source|REVIEWS|CITES_PRECEDENT|SUGGESTS)\\b");
    private static final Pattern STUDIED = Pattern.compile(":(Domain|SIMILAR)\\b|\\.embedding\\b");

    /** The numbers for which a name may be given. */
    private static final Set<String> NAMED =
            Set.of("court", "instance", "domain", "otherDomain", "justiceKind", "docId", "after");

    public final Cypher query;
    private final Set<String> given;
    private final Map<String, @Nullable Object> values;

    public Question(Cypher query, Map<String, String> given) {
        this.query = query;
        this.given = given.keySet();
        this.values = query.defaults();
        given.forEach((name, text) -> {
            require(
                    Pattern.compile("\\$`?" + Pattern.quote(name) + "(?U)(?!\\w)")
                            .matcher(query.text())
                            .find(),
                    "The query has no parameter «" + name + "»."
                            + (query.defaults().isEmpty() ? "" : " It takes " + query.sample() + "."));
            values.put(name, isFromLibrary() ? checked(name, text) : Cypher.valueLike(values.get(name), text));
        });
    }

    /** The parameters that were not given and whose defaults matter. */
    public Map<String, Object> assumed() {
        Map<String, Object> assumed = new LinkedHashMap<>();
        values.forEach((name, value) -> {
            if (!given.contains(name) && value != null && !value.equals("")) {
                assumed.put(name, value);
            }
        });
        return assumed;
    }

    /** How far the corpus reaches, for a query of precedents. A graph that lacks what the query needs is refused. */
    public Optional<String> reachIn(Graph graph) {
        if (!isFromLibrary() || !CITATOR.matcher(query.body()).find()) {
            return Optional.empty();
        }
        Graph.Reach reach = graph.reach();
        require(
                reach.hasPrecedents(),
                "Release 1.0.0 made this graph, so it cannot answer that. " + Library.WHAT_UPDATE_ADDS);
        return Optional.ofNullable(reach.lastDay())
                .map(day -> "The corpus has " + Numbers.count(graph.corpus().decisions(), "decision") + ", up to " + day
                        + ".");
    }

    /** The parameters, with each name as the graph has it. {@code told} takes what the answer does not honour. */
    public Map<String, @Nullable Object> parametersIn(
            Graph graph, Catalog catalog, CitationFinder finder, Consumer<String> told) {
        Map<String, @Nullable Object> found = new LinkedHashMap<>(values);
        if (!isFromLibrary()) {
            return found;
        }
        Articles articles = new Articles(graph, finder);
        GraphNames names = new GraphNames(graph, catalog, told);
        values.forEach((name, value) -> {
            if (name.equals("article") || name.equals("otherArticle")) {
                String written = String.valueOf(value);
                found.put(name, articles.find(written).name());
                articles.insideOf(written).ifPresent(inside -> takePart(inside, found, told));
            } else if (name.equals("articles") && value instanceof List<?> several) {
                found.put(name, articles.findAll(several, told));
            } else if (value != null && !value.equals("")) {
                find(name, value.toString(), names, found, told);
            }
        });
        boolean asksPart = !Objects.toString(found.get("part"), "").isEmpty();
        if (asksPart
                || !Objects.toString(found.get("role"), "").isEmpty()
                || query.shortName().matches("article-(parts|roles)")) {
            require(
                    graph.reach().hasParts(),
                    "An earlier release made this graph, so it has no parts and no roles. «update» adds them.");
        }
        if (asksPart) {
            articles.requirePart(String.valueOf(found.get("article")), String.valueOf(found.get("part")));
        }
        return found;
    }

    /** What to say after these rows: how to get more, or why there are none. */
    public Optional<String> afterword(int rows, @Nullable Object lastDocId) {
        if (!isFromLibrary()) {
            return Optional.empty();
        }
        if (rows == 0) {
            return Optional.of(
                            "This query reads what «analyze» writes, which it does only for articles that are cited often enough.")
                    .filter(why -> STUDIED.matcher(query.body()).find());
        }
        return values.containsKey("after") && values.get("limit") instanceof Number limit && rows >= limit.longValue()
                ? Optional.of("There may be more. For the next page, add the parameter after=" + lastDocId + ".")
                : Optional.empty();
    }

    /** A default is only an example, so one that this graph lacks is no error. */
    private void find(
            String name, String text, GraphNames names, Map<String, @Nullable Object> found, Consumer<String> told) {
        try {
            switch (name) {
                case "case" -> names.requireCase(text, Objects.toString(values.get("date"), ""));
                case "source" -> found.put(name, names.source(text));
                case "court" -> found.put(name, names.court(text));
                case "region" -> found.put(name, names.region(text));
                case "instance" -> found.put(name, names.instance(text));
                case "domain", "otherDomain" -> found.put(name, names.domain(text));
                case "docId", "after" -> found.put(name, names.decision(text));
                default -> {}
            }
        } catch (BadInputException e) {
            if (given.contains(name)) {
                throw e;
            }
            told.accept("The parameter " + name + " was not given, so it is its example. " + e.getMessage());
        }
    }

    private void takePart(Citation.OfArticle written, Map<String, @Nullable Object> found, Consumer<String> told) {
        String part = written.part();
        if (part != null && values.containsKey("part")) {
            require(
                    !given.contains("part") || part.equals(values.get("part")),
                    "The article names the part " + part + ", and the parameter part another. Give one of them.");
            found.put("part", onePart(part));
        } else if (part != null) {
            told.accept(Articles.wholeOnly(part));
        }
        if (written.point() != null) {
            told.accept("The graph keeps no points, so the answer is not only for point " + written.point()
                    + ". «show» and mentions.parquet have them.");
        }
    }

    private static String onePart(String list) {
        require(
                Parts.each(list).size() == 1,
                "«" + list + "» names several parts, and a decision may cite more than one. Ask for one at a time.");
        return list;
    }

    private @Nullable Object checked(String name, String text) {
        Object standard = values.get(name);
        if (standard instanceof List) {
            return Cypher.valueLike(standard, text) instanceof List<?> items ? items : List.of(text.split(";", -1));
        }
        if (standard instanceof String) {
            return text.isBlank() ? "" : plain(name, text);
        }
        Object value = Cypher.valueLike(standard, text);
        if (((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= 0)
                || (value == null && standard == null)) {
            return value;
        }
        require(NAMED.contains(name), "The parameter " + name + " takes a whole number, not «" + text + "».");
        if (name.equals("justiceKind")) {
            int code = CodeNames.codeOf(Field.JUSTICE_KIND, text.strip());
            require(
                    code > 0,
                    "There is no justice kind «" + text
                            + "». They are civil, criminal, commercial, administrative and offences, or 1 to 5.");
            return code;
        }
        return text.matches("0\\d+") ? text.replaceFirst("^0+(?=.)", "") : text;
    }

    /** A day, a case's number or a word as the graph spells it. */
    private static String plain(String name, String text) {
        return switch (name) {
            case "date", "from", "to" -> day(name, text.strip());
            case "case" -> {
                List<String> numbers = CaseNumber.inMetadata(text.replaceFirst("(?iU)^\\s*(у\\s+)?справ\\w+", ""));
                yield numbers.size() == 1 ? numbers.get(0) : text;
            }
            case "part" ->
                onePart(text.replaceFirst("(?iU)^\\s*ч(\\.|астин\\w+)", "").replaceAll("\\s", ""));
            case "role" ->
                among(
                        name,
                        text,
                        Arrays.stream(Authority.Role.values())
                                .map(Authority.Role::label)
                                .toList());
            case "type" ->
                among(
                        name,
                        text,
                        Arrays.stream(SourceType.values())
                                .map(SourceType::label)
                                .toList());
            default -> text;
        };
    }

    private static String among(String name, String text, List<String> words) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        require(
                words.contains(word),
                "There is no " + name + " «" + text + "». They are " + String.join(", ", words) + ".");
        return word;
    }

    private static String day(String name, String text) {
        if (text.matches("\\d{4}") && !name.equals("date")) {
            return text + (name.equals("from") ? "-01-01" : "-12-31");
        }
        try {
            return Days.parse(text).toString();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "The parameter " + name + " takes a day such as 2024-03-01, not «" + text + "».", e);
        }
    }

    private boolean isFromLibrary() {
        return query.name().startsWith("library/") && !query.name().endsWith(".cypher");
    }
}
