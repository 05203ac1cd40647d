package edrsr.graph.answer.query;

import static java.util.stream.Collectors.joining;

import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.store.Cypher;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A query as a slide has it. Its values stand once, in the map {@code my} on its first line. Cypher's LIMIT takes no variable, so a
 * limit stands in its place. Where there would be no rows, the first column says why.
 */
public final class SlideQuery {
    private static final Pattern PARAMETER = Pattern.compile("\\$(\\w+)");
    private static final Pattern LIMIT = Pattern.compile("LIMIT toInteger\\(\\$(\\w+)\\)");
    private static final Pattern SUBQUERY = Pattern.compile("CALL \\(([^()]*)\\)");
    private static final Pattern INNERMOST = Pattern.compile("'[^']*'|\\([^()']*\\)|\\[[^\\[\\]']*]|\\{[^{}']*}");

    /** No stored list is longer, so a raised limit gets all that there is. */
    private static final String STORED = "100";

    private static final String FIND =
            "COLLECT { MATCH (a:Article) WHERE a.name = %1$s OR a.key = edrsr.article(%1$s) RETURN a.name }[0]";

    private SlideQuery() {}

    public static String of(Cypher query, Map<String, @Nullable Object> values, Phrasebook words) {
        String body = query.body()
                .lines()
                .filter(line -> !line.strip().startsWith("//"))
                .collect(joining("\n"));
        Map<String, @Nullable Object> onTop = new LinkedHashMap<>(values);
        LIMIT.matcher(body).results().forEach(limit -> onTop.remove(limit.group(1)));
        body = LIMIT.matcher(body).replaceAll(limit -> "LIMIT " + values.get(limit.group(1)));
        body = PARAMETER.matcher(body).replaceAll(name -> onTop.containsKey(name.group(1)) ? "my.$1" : STORED);
        if (onTop.isEmpty()) {
            return body;
        }
        body = SUBQUERY.matcher(body).replaceAll(call -> call.group(1).isEmpty() ? "CALL (my)" : "CALL (my, $1)");
        int last = body.lastIndexOf("\nRETURN ");
        List<String> columns = columns(body.substring(last + "\nRETURN ".length()));
        List<String> articles = Stream.of("article", "otherArticle", "articles")
                .filter(onTop::containsKey)
                .toList();
        return "WITH " + literal(onTop) + " AS my\n" + finding(articles, onTop.containsKey("part"))
                + "OPTIONAL CALL (my) {\n"
                + ((articles.contains("articles")
                                        ? "WITH 1 AS one WHERE all(name IN my.articles WHERE name IS NOT NULL)\n"
                                        : "")
                                + body.substring(0, last)
                                + body.substring(last).replaceFirst("RETURN ", "RETURN true AS found, "))
                        .indent(2)
                + "}\nRETURN CASE WHEN found THEN " + columns.get(0)
                + whyNone(articles, onTop.containsKey("case"), words) + " END AS " + String.join(", ", columns);
    }

    private static String finding(List<String> articles, boolean hasPart) {
        return articles.isEmpty()
                ? ""
                : articles.stream()
                        .map(name -> name + ": "
                                + (name.equals("articles")
                                        ? "[text IN my.articles | " + FIND.formatted("text") + "]"
                                        : FIND.formatted("my." + name)))
                        .collect(joining(
                                ",\n  ",
                                "WITH my {.*, "
                                        + (hasPart ? "part: coalesce(edrsr.part(my.article), my.part),\n  " : ""),
                                "} AS my\n"));
    }

    /** In Neo4j a null does not replace a value of a map, so an article that is not found stays as it was written. */
    private static String whyNone(List<String> articles, boolean isOfCase, Phrasebook words) {
        String unknown = articles.stream()
                .map(name -> name.equals("articles")
                        ? "any(name IN my.articles WHERE name IS NULL)"
                        : "NOT EXISTS { (:Article {name: my." + name + "}) }")
                .collect(joining(" OR "));
        return (articles.isEmpty()
                        ? ""
                        : "\n  WHEN " + unknown + " THEN "
                                + literal(
                                        words.say(
                                                "No article of this graph matches. Either no decision cites it, or it is not written like «ст. 625 ЦК».")))
                + "\n  ELSE "
                + literal(words.say(
                        isOfCase
                                ? "This corpus has nothing on that. That does not tell whether such a ruling exists, or stands."
                                : "This corpus has nothing for these values."));
    }

    /** Of what follows the last RETURN. A form goes by its name alone. */
    private static List<String> columns(String returned) {
        String flat = returned;
        while (INNERMOST.matcher(flat).find()) {
            flat = INNERMOST.matcher(flat).replaceAll("");
        }
        return Arrays.stream(StringUtils.substringBefore(flat, "ORDER BY").split(",", -1))
                .map(item -> item.strip().replaceFirst("(?s).*\\s", ""))
                .filter(column -> !column.equals("form"))
                .toList();
    }

    private static String literal(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + literal(entry.getValue()))
                    .collect(joining(", ", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(SlideQuery::literal).collect(joining(", ", "[", "]"));
        }
        return value instanceof String text
                ? "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
                : String.valueOf(value);
    }
}
