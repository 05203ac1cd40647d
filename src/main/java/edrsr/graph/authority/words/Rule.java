package edrsr.graph.authority.words;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.DateRule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What every rule asks of the tokens around its anchor. */
public abstract class Rule {
    /** No token. */
    protected static final int NONE = Integer.MIN_VALUE;

    private static final Words NOT = Words.of("не");

    protected final Tokens tokens;

    protected Rule(Tokens tokens) {
        this.tokens = tokens;
    }

    protected final boolean is(int index, Token kind) {
        return tokens.is(index, kind);
    }

    protected final boolean is(int index, Token one, Token other) {
        return tokens.is(index, one, other);
    }

    protected final boolean is(int index, TokenSet kinds) {
        return tokens.is(index, kinds);
    }

    protected final boolean is(int index, Words words) {
        return words.has(tokens, index);
    }

    protected final int skip(int index, Token kind) {
        return tokens.skip(index, kind);
    }

    protected final int skip(int index, Words words) {
        return is(index, words) ? index + 1 : index;
    }

    /** The first of these words from one token up to another, or {@link #NONE}. */
    protected final int first(Words words, int from, int to) {
        for (int i = from; i < to; i++) {
            if (is(i, words)) {
                return i;
            }
        }
        return NONE;
    }

    protected final boolean has(Words words, int from, int to) {
        return first(words, from, to) != NONE;
    }

    /** Whether «не» stands among the few tokens before. */
    protected final boolean isNegated(int index, int reach) {
        return has(NOT, index - reach, index);
    }

    /** The token after the bracket that closes this one, or the same if it is none or does not close soon. */
    protected final int afterBrackets(int index, int most) {
        if (!is(index, Token.OPEN)) {
            return index;
        }
        for (int i = index + 1; i < index + most && !is(i, Token.END, Token.OPEN); i++) {
            if (is(i, Token.CLOSE)) {
                return i + 1;
            }
        }
        return index;
    }

    /** «від 8 липня 2011 року», with or without its «від». */
    protected final @Nullable Parsed<LocalDate> date(int index) {
        return DateRule.at(tokens, skip(index, Token.FROM));
    }

    /** The tokens as they are written, with single spaces. */
    protected final String written(int from, int to) {
        StringBuilder words = new StringBuilder();
        for (int i = from; i < to; i++) {
            words.append(i > from && !tokens.isGlued(i) ? " " : "")
                    .append(tokens.text.chars, tokens.start(i), tokens.width(i));
        }
        return words.toString();
    }

    /** Where these tokens stand in the text as it was given. */
    protected final Authority.Span span(int from, int to) {
        return new Authority.Span(tokens.text.givenStart(tokens.start(from)), tokens.text.givenEnd(tokens.end(to - 1)));
    }
}
