package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.token.Phrases;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rule for the short names that one text gives to acts, and the memory of them. */
final class AliasRule {
    /** In tokens, the longest short name. */
    private static final int LONGEST = 16;

    /** In tokens, the most that stands between an act and the definition of its short name. */
    private static final int LONGEST_REMARKS = 40;

    /** In tokens, the most that stands between «далі» and the name: «по тексту також – "». */
    private static final int LONGEST_PREAMBLE = 9;

    private static final TokenSet ENDS_REMARK = TokenSet.of(Token.CLOSE, Token.HEREAFTER, Token.LAW, Token.ARTICLE);
    private static final TokenSet IN_REMARK = TokenSet.of(
            Token.AMENDED,
            Token.AMENDING,
            Token.IN,
            Token.SINCE,
            Token.AND,
            Token.COMMA,
            Token.FROM,
            Token.NUMBER,
            Token.DOT,
            Token.MONTH,
            Token.YEAR,
            Token.NUMERO,
            Token.DASH,
            Token.SLASH);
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
        int opening = afterRemarks(index);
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

    /**
     * What may stand between an act and its short name: «зі змінами», «від 7 грудня 1984 року № 8073-X», «(Відомості
     * Верховної Ради України, …)», «(зі змінами; далі – …)». Nothing in it is a citation.
     */
    private int afterRemarks(int index) {
        int i = index;
        while (i < index + LONGEST_REMARKS
                && !saysHereafter(i)
                && !(tokens.is(i, Token.OPEN, Token.SLASH) && saysHereafter(i + 1))) {
            if (tokens.is(i, Token.OPEN)) {
                int end = tokens.seek(i + 1, ENDS_REMARK, LONGEST_REMARKS);
                // The item of a gazette: «, ст. 356)».
                boolean isItem = tokens.is(end, Token.ARTICLE)
                        && tokens.is(end - 1, Token.COMMA)
                        && tokens.is(end - 2, Token.NUMBER);
                i = tokens.skip(isItem ? tokens.seek(end + 1, ENDS_REMARK, LONGEST) : end, Token.CLOSE);
            } else if (tokens.is(i, IN_REMARK) || tokens.pair(i - 1, Token.DASH, Token.WORD)) {
                if (tokens.endsSentence(i++)) {
                    break;
                }
            } else {
                break;
            }
        }
        return i;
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
