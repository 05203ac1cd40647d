package edrsr.graph.answer.mcp;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.error.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.neo4j.cypher.internal.parser.v5.Cypher5Lexer;
import org.neo4j.cypher.internal.parser.v5.Cypher5Parser;

/**
 * Refuses a query that could reach outside the graph. The server itself refuses writes in a reading transaction, but it lets one read
 * files and URLs, call any procedure and change the database. So Neo4j's own parser reads the query, and only what is listed here passes.
 *
 * @param text what to send, which names the language that it was read in
 */
record ReadOnlyCypher(String text, boolean isExplained) {
    private static final Pattern OPTIONS =
            Pattern.compile("(?i)(?:\\s*(?:(?<explain>EXPLAIN)|PROFILE|CYPHER(?:\\s+5)?)\\s)*+");

    private static final Set<Integer> CLAUSES = Set.of(
            Cypher5Parser.RULE_matchClause,
            Cypher5Parser.RULE_withClause,
            Cypher5Parser.RULE_unwindClause,
            Cypher5Parser.RULE_returnClause,
            Cypher5Parser.RULE_callClause,
            Cypher5Parser.RULE_subqueryClause,
            Cypher5Parser.RULE_orderBySkipLimitClause,
            Cypher5Parser.RULE_finishClause);

    private static final List<String> PROCEDURES = List.of(
            "db.labels",
            "db.relationshipTypes",
            "db.propertyKeys",
            "db.schema.visualization",
            "db.index.vector.queryNodes");

    private static final Pattern FUNCTIONS = Pattern.compile(
            "(?i)((edrsr|date|datetime|localdatetime|time|localtime|duration|point|vector\\.similarity|gds\\.similarity)\\.)?\\w+");

    static ReadOnlyCypher of(String query) {
        // Cypher replaces these before it reads the words, even outside strings.
        require(!query.contains("\\u"), "Write characters as they are, and not as \\u escapes.");
        Matcher options = OPTIONS.matcher(query);
        String body = options.lookingAt() ? query.substring(options.end()) : query;
        Cypher5Lexer lexer = new Cypher5Lexer(CharStreams.fromString(body));
        Cypher5Parser parser = new Cypher5Parser(new CommonTokenStream(lexer));
        for (Recognizer<?, ?> reader : List.of(lexer, parser)) {
            reader.removeErrorListeners();
            reader.addErrorListener(new Refusing());
        }
        try {
            Cypher5Parser.StatementsContext statements = parser.statements();
            require(statements.statement().size() == 1, "Give one statement at a time.");
            check(statements);
        } catch (StackOverflowError e) {
            throw new BadInputException("The query nests too deep to be read.");
        }
        return new ReadOnlyCypher("CYPHER 5 " + body, options.group("explain") != null);
    }

    private static void check(ParserRuleContext node) {
        if (node instanceof Cypher5Parser.ProcedureNameContext) {
            String name = node.getText().replace("`", "");
            require(
                    PROCEDURES.stream().anyMatch(name::equalsIgnoreCase),
                    "The procedure «" + name + "» is not allowed. These are: " + String.join(", ", PROCEDURES) + ".");
        } else if (node instanceof Cypher5Parser.FunctionNameContext) {
            String name = node.getText().replace("`", "");
            require(
                    FUNCTIONS.matcher(name).matches(),
                    "The function «" + name + "» is not allowed. Use Cypher's own, edrsr.cite or edrsr.article.");
        } else if (node instanceof Cypher5Parser.CommandContext
                || node instanceof Cypher5Parser.SubqueryInTransactionsParametersContext
                || (node instanceof Cypher5Parser.ClauseContext
                        && !CLAUSES.contains(
                                node.getChild(ParserRuleContext.class, 0).getRuleIndex()))) {
            throw new BadInputException("«" + node.getStart().getText().toUpperCase(Locale.ROOT)
                    + "» is not allowed: the query may only read this graph, and no file or URL.");
        }
        node.getRuleContexts(ParserRuleContext.class).forEach(ReadOnlyCypher::check);
    }

    private static final class Refusing extends BaseErrorListener {
        @Override
        public void syntaxError(
                Recognizer<?, ?> reader,
                @Nullable Object symbol,
                int line,
                int column,
                String message,
                @Nullable RecognitionException cause) {
            throw new BadInputException("Invalid input at line " + line + ", column " + (column + 1) + ": "
                    + StringUtils.abbreviate(message, 160));
        }
    }
}
