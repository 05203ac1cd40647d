package edrsr.graph.text;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What every rule asks of the tokens of a text. A phrase is a constant in the notation of {@link Phrase}. */
public class Rule {
    /** No token. */
    public static final int NONE = Phrase.NONE;

    public final Tokens tokens;

    public Rule(Tokens tokens) {
        this.tokens = tokens;
    }

    public final boolean is(int index, Token kind) {
        return tokens.is(index, kind);
    }

    /** The index after this token if it is of that kind, else the same index. */
    public final int skip(int index, Token kind) {
        return tokens.is(index, kind) ? index + 1 : index;
    }

    /** Whether the phrase stands at this token. */
    public final boolean at(int index, String phrase) {
        return Phrase.past(phrase, 1, tokens, index) != NONE;
    }

    /** The token after the phrase, or the same one if it does not stand there. */
    public final int after(int index, String phrase) {
        int next = Phrase.past(phrase, 1, tokens, index);
        return next == NONE ? index : next;
    }

    /** Whether the phrase ends just before this token. */
    public final boolean follows(int index, String phrase) {
        return Phrase.past(phrase, -1, tokens, index - 1) != NONE;
    }

    /** The first token of the phrase that ends just before this one, or the same one if it does not. */
    public final int before(int index, String phrase) {
        int previous = Phrase.past(phrase, -1, tokens, index - 1);
        return previous == NONE ? index : previous + 1;
    }

    /** The first token from one up to another at which the phrase stands, or {@link #NONE}. */
    public final int first(String phrase, int from, int to) {
        return Phrase.first(phrase, tokens, from, to);
    }

    /** The same, but {@code to} if there is none. */
    public final int until(String phrase, int from, int to) {
        int found = first(phrase, from, to);
        return found == NONE ? to : found;
    }

    /** The last such token, or {@link #NONE}. */
    public final int last(String phrase, int from, int to) {
        return Phrase.of(phrase).last(tokens, from, to);
    }

    public final boolean has(String phrase, int from, int to) {
        return first(phrase, from, to) != NONE;
    }

    /** The token after the bracket that closes this one, or the same if it is none or does not close within so many tokens. */
    public final int afterBrackets(int index, int most) {
        int close = is(index, Token.OPEN) ? first("(|)|END", index + 1, index + most) : NONE;
        return is(close, Token.CLOSE) ? close + 1 : index;
    }

    /** «від 8 липня 2011 року», with or without its «від». */
    public final @Nullable Parsed<LocalDate> date(int index) {
        return Dates.at(this, skip(index, Token.FROM));
    }

    /** The tokens as they are written, with single spaces. */
    public final String written(int from, int to) {
        StringBuilder words = new StringBuilder();
        for (int i = from; i < to; i++) {
            words.append(i > from && !tokens.isGlued(i) ? " " : "").append(tokens.written(i));
        }
        return words.toString();
    }
}
