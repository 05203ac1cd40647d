package edrsr.graph.embed.neo4j;

import edrsr.graph.embed.Citer;
import edrsr.graph.legislation.Catalog;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** {@code edrsr.cite}, {@code edrsr.article} and {@code edrsr.part}, with the standard catalog. Null gives null, as with Cypher's own functions. */
public final class CypherFunctions {
    /** Made at the first call, so that a server which never calls starts no later. */
    private static final class Standard {
        static final Citer CITER = new Citer(Catalog.standard());
    }

    @UserFunction("edrsr.cite")
    @Description(
            "The citations of a text, as maps. The date selects editions; with all, also precedents, by-laws and the other sources.")
    public @Nullable List<Map<String, Object>> cite(
            @Name("text") @Nullable String text,
            @Name(value = "date", defaultValue = "null") @Nullable Object date,
            @Name(value = "all", defaultValue = "false") @Nullable Boolean all) {
        return text == null ? null : Standard.CITER.lines(text, Citer.day(date), Boolean.TRUE.equals(all));
    }

    @UserFunction("edrsr.article")
    @Description(
            "The key of the one article that a text names, such as «ст. 625 ЦК» or «ЦК 625»; null if it names none or several.")
    public @Nullable String article(@Name("text") @Nullable String text) {
        return text == null ? null : Standard.CITER.article(text).orElse(null);
    }

    @UserFunction("edrsr.part")
    @Description("The part of the one article that a text names: '4' for «ч. 4 ст. 185 КК»; null if it names none.")
    public @Nullable String part(@Name("text") @Nullable String text) {
        return text == null ? null : Standard.CITER.part(text).orElse(null);
    }
}
