package edrsr.graph.citation.grammar;

import edrsr.graph.citation.token.Phrases;
import edrsr.graph.citation.token.Token;
import edrsr.graph.citation.token.TokenSet;
import edrsr.graph.citation.token.Tokens;
import edrsr.graph.legislation.Act;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rule for the short names that one text gives to acts, and the memory of them. */
final class AliasRule {
    /** In tokens, the longest short name, and the longest remark before its definition. */
    private static final int LONGEST = 16;

    /** In tokens, the most that stands between «далі» and the name: «по тексту також – "». */
    private static final int LONGEST_PREAMBLE = 9;

    private static final TokenSet ENDS_REMARK = TokenSet.of(Token.CLOSE, Token.HEREAFTER, Token.LAW, Token.ARTICLE);
    private static final TokenSet PREAMBLE = TokenSet.of(
            Token.HEREAFTER,
            Token.IN,
            Token.BY,
            Token.IN_TEXT,
            Token.ALSO,
            Token.AND,
            Token.DASH,
            Token.COLON,
            Token.COMMA,
            Token.QUOTE);
    private static final TokenSet ENDS_NAME =
            TokenSet.of(Token.CLOSE, Token.SEMICOLON, Token.COMMA, Token.AND, Token.END);

    private final Tokens tokens;
    private final ActIndex acts;
    private final Phrases<ActRef> defined = new Phrases<>(false);

    AliasRule(Tokens tokens, ActIndex acts) {
        this.tokens = tokens;
        this.acts = acts;
    }

    /** The longest short name that begins at a token. */
    Phrases.@Nullable Match<ActRef> at(int index) {
        return defined.longest(tokens, index);
    }

    /** «(далі – Закон № 796-XII)», «(надалі по тексту – ЦК)». Returns the same index if no name is defined. */
    int define(int index, ActRef meaning) {
        int opening = afterRemark(tokens.skip(index, Token.COMMA));
        int hereafter = tokens.is(opening, Token.SLASH, Token.OPEN) ? opening + 1 : opening;
        if (!saysHereafter(hereafter) || meaning instanceof ActRef.Pointer) {
            return index;
        }
        int first = tokens.skipRun(hereafter + 1, PREAMBLE, LONGEST_PREAMBLE);
        int end = tokens.seek(first, ENDS_NAME, LONGEST);
        ActRef named = meaning instanceof ActRef.Alias alias ? alias.meaning() : meaning;
        if (canName(first, end, named)) {
            defined.add(tokens, first, end, named);
        }
        return end;
    }

    /** «(зі змінами) (далі – …)», «(зі змінами; далі – …)». */
    private int afterRemark(int index) {
        if (!tokens.is(index, Token.OPEN) || saysHereafter(index + 1)) {
            return index;
        }
        int end = tokens.seek(index + 1, ENDS_REMARK, LONGEST - 1);
        return tokens.skip(tokens.skip(end, Token.CLOSE), Token.COMMA);
    }

    /** «далі», «в подальшому», «тут і далі». */
    private boolean saysHereafter(int index) {
        return tokens.is(index, Token.HEREAFTER)
                || tokens.pair(index, Token.IN, Token.HEREAFTER)
                || tokens.pair(index + 1, Token.AND, Token.HEREAFTER);
    }

    /**
     * A definition may follow another act than its own, as in «Конвенції, ратифікованої Законом … (далі – Конвенція)», so
     * a short name must be of the act's kind. «ЦК УРСР» is read as it stands, and must not come to mean plain «ЦК».
     */
    private boolean canName(int first, int end, ActRef meaning) {
        Act act = meaning instanceof ActRef.Named named ? named.editions().get(0) : null;
        Phrases.Match<List<Act>> known = acts.names.longest(tokens, first);
        if (IntStream.range(first, end).anyMatch(i -> tokens.is(i, Token.SOVIET))) {
            return false;
        }
        if (tokens.is(first, Token.CONVENTION)) {
            return act != null && act.name().startsWith("Конвенція");
        }
        Act.Kind kind =
                known != null ? known.value().get(0).kind() : tokens.is(first, Token.CODE) ? Act.Kind.CODE : null;
        return kind == null || kind == (act == null ? Act.Kind.LAW : act.kind());
    }
}
