package edrsr.graph.answer.mcp;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.error.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Refuses a query that could reach outside the graph. The server itself refuses writes in a reading transaction, but
 * it lets one read files and URLs, call any procedure and change the database, so only what is listed here passes.
 */
final class ReadOnlyCypher {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)(?<blank>[ \\t\\r\\n]++|//[^\\r\\n]*+|/\\*.*?\\*/)|(?<text>'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")"
                    + "|`(?<quoted>[\\p{L}\\p{N}_ ]++)`(?!`)|[\\p{L}\\p{N}_]++|[\\p{Punct}&&[^'\"`\\\\]]");
    private static final Set<String> FIRST_WORDS = Set.of("match", "optional", "with", "unwind", "return", "call");
    private static final Set<String> REFUSED = Set.of(
            "csv", "use", "show", "terminate", "create", "insert", "merge", "set", "delete", "remove", "foreach");
    private static final List<String> PROCEDURES = List.of(
            "db.labels",
            "db.relationshipTypes",
            "db.propertyKeys",
            "db.schema.visualization",
            "db.index.vector.queryNodes");
    private static final Pattern FUNCTIONS = Pattern.compile(
            "(edrsr|date|datetime|localdatetime|time|localtime|duration|point|vector\\.similarity|gds\\.similarity)\\.\\w+");

    private ReadOnlyCypher() {}

    static void require(String query) {
        // Cypher replaces these before it reads the words, even outside strings.
        BadInputException.require(!query.contains("\\u"), "Write characters as they are, and not as \\u escapes.");
        List<String> tokens = tokens(query);
        BadInputException.require(
                !tokens.isEmpty() && FIRST_WORDS.contains(tokens.get(0)),
                "Only a query that reads the graph is allowed. Begin with MATCH, WITH, UNWIND, RETURN or CALL.");
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            BadInputException.require(
                    !REFUSED.contains(token),
                    "«" + token.toUpperCase(Locale.ROOT)
                            + "» is not allowed: the query may only read this graph, and no file or URL. If it is your own name for something, choose another.");
            if (token.matches("(\\d.*)?call") && !Set.of("{", "(").contains(at(tokens, i + 1))) {
                String name = dotted(tokens, i + 1);
                BadInputException.require(
                        PROCEDURES.stream().anyMatch(name::equalsIgnoreCase),
                        "The procedure «" + name + "» is not allowed. These are: " + String.join(", ", PROCEDURES)
                                + ".");
            } else if (token.equals("(") && at(tokens, i - 2).equals(".")) {
                requireFunction(tokens, i);
            }
        }
    }

    private static void requireFunction(List<String> tokens, int bracket) {
        int first = bracket - 1;
        while (at(tokens, first - 1).equals(".") && !at(tokens, first - 2).equals(".")) {
            first -= 2;
        }
        String name = dotted(tokens, first);
        // In «list[1..size(list)]» the dots are a range, and the function is Cypher's own.
        BadInputException.require(
                !name.contains(".")
                        || FUNCTIONS.matcher(name).matches()
                        || PROCEDURES.stream().anyMatch(name::equalsIgnoreCase),
                "The function «" + name + "» is not allowed. Use Cypher's own, edrsr.cite or edrsr.article.");
    }

    private static String dotted(List<String> tokens, int first) {
        StringBuilder name = new StringBuilder(at(tokens, first));
        for (int i = first + 1; at(tokens, i).equals("."); i += 2) {
            name.append('.').append(at(tokens, i + 1));
        }
        return name.toString();
    }

    private static String at(List<String> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
    }

    /** Words and signs in lower case, with no comments and with each string as one quote. */
    private static List<String> tokens(String query) {
        List<String> tokens = new ArrayList<>();
        Matcher token = TOKEN.matcher(query);
        for (int at = 0; at < query.length(); at = token.end()) {
            BadInputException.require(
                    token.region(at, query.length()).lookingAt(),
                    "The query cannot be read from «" + StringUtils.left(query.substring(at), 20)
                            + "». Close each quote, and keep unusual signs inside strings.");
            if (token.group("blank") == null) {
                String word =
                        token.group("text") != null ? "'" : requireNonNullElse(token.group("quoted"), token.group());
                tokens.add(word.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
            }
        }
        return tokens;
    }
}
