package edrsr.graph.authority.source;

import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.DateRule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.Letters;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rule for the day, the number and the quoted title of an act, in any order. */
final class DetailsRule extends Rule {
    /** In tokens. */
    static final int LONGEST_TITLE = 90;

    private static final int LONGEST_NUMBER = 9;
    private static final int MOST_DIGITS = 5;
    private static final int MOST_LETTERS = 4;

    private static final TokenSet IN_DAY = TokenSet.of(Token.NUMBER, Token.DOT, Token.MONTH, Token.COMMA, Token.SLASH);

    /** Any may be missing. */
    record Details(
            @Nullable LocalDate date,
            @Nullable String number,
            @Nullable String title,
            int next) {
        boolean isEmpty() {
            return date == null && number == null && title == null;
        }

        /** These, with what they lack from those that follow. */
        Details and(Details later) {
            return new Details(
                    date != null ? date : later.date,
                    number != null ? number : later.number,
                    title != null ? title : later.title,
                    later.next);
        }
    }

    DetailsRule(Tokens tokens) {
        super(tokens);
    }

    /** «від 17 липня 2003 року № 1078 «Про …»», «"Про …" за № 3 від 01.03.2013». */
    Details at(int index) {
        LocalDate date = null;
        String number = null;
        String title = null;
        int end = index;
        while (true) {
            boolean afterComma = is(end, Token.COMMA);
            int i = afterComma || (end > index && number == null && is(end, Token.OPEN)) ? end + 1 : end;
            Parsed<LocalDate> day = date == null ? date(i) : null;
            Parsed<String> numbered = day == null && number == null ? number(i) : null;
            Parsed<String> titled =
                    day == null && numbered == null && title == null && !is(end, Token.OPEN) ? title(i) : null;
            if (day != null && !(afterComma && number != null && number(day.next()) != null)) {
                date = day.value();
                end = day.next();
            } else if (day == null && date == null && number == null && afterMistypedDay(i) > i) {
                end = afterMistypedDay(i);
            } else if (numbered != null) {
                number = numbered.value();
                end = numbered.next();
            } else if (titled != null) {
                title = titled.value();
                end = titled.next();
            } else {
                return new Details(date, number, title, end);
            }
        }
    }

    /** «від 166.12.2015 №»: the number after a day that cannot be is still read. */
    private int afterMistypedDay(int index) {
        int end = DateRule.afterYear(tokens, tokens.skipRun(index + 1, IN_DAY, LONGEST_NUMBER));
        return is(index, Token.FROM) && is(end, Token.NUMERO) ? end : index;
    }

    /** «№ 1078», «за № 2823/5», «№ 64/2022», «№ 1077-р». */
    @Nullable
    Parsed<String> number(int index) {
        int sign = skip(index, Token.BY);
        int first = skip(skip(sign, Token.NUMERO), Token.NUMERO);
        if (first == sign || !tokens.isNumber(first, MOST_DIGITS) || date(first) != null) {
            return null;
        }
        int end = first + 1;
        while (end < first + LONGEST_NUMBER && tokens.isGlued(end)) {
            int part = is(end, Token.SLASH, Token.DASH) ? end + 1 : end;
            boolean isLetters = tokens.isWord(part) && tokens.width(part) <= MOST_LETTERS && !is(part, Token.FROM);
            if (!tokens.isGlued(part) || !(is(part, Token.NUMBER) || isLetters)) {
                break;
            }
            end = part + 1;
        }
        StringBuilder number = new StringBuilder();
        for (int at = tokens.start(first); at < tokens.end(end - 1); at++) {
            char folded = tokens.text.folded(at);
            number.append(Letters.isLetter(folded) ? tokens.text.at(at) : folded);
        }
        return new Parsed<>(number.toString(), end);
    }

    /** A title in quotes, which may hold another. One quote often closes both. */
    @Nullable
    Parsed<String> title(int index) {
        if (!is(index, Token.QUOTE) || !(tokens.isCapitalised(index + 1) || is(index + 1, Token.ABOUT))) {
            return null;
        }
        int depth = 1;
        int close = NONE;
        for (int i = index + 1; i < index + LONGEST_TITLE && depth > 0 && !tokens.endsSentence(i); i++) {
            if (is(i, Token.QUOTE)) {
                boolean opens = !tokens.isGlued(i) && tokens.isGlued(i + 1) && tokens.isWord(i + 1);
                depth += opens ? 1 : -1;
                close = opens ? close : i;
            } else if (close != NONE
                    && i == close + 1
                    && (!tokens.isWord(i) || is(i, Token.FROM))
                    && !is(i, Token.COMMA)) {
                break;
            }
        }
        return close == NONE ? null : new Parsed<>(spelled(index + 1, close), close + 1);
    }

    /** With single spaces, one kind of quote and apostrophe, and a capital first. */
    String spelled(int from, int to) {
        StringBuilder title = new StringBuilder();
        int open = 0;
        for (int i = from; i < to; i++) {
            title.append(i > from && !tokens.isGlued(i) ? " " : "");
            if (is(i, Token.QUOTE)) {
                boolean opens = !tokens.isGlued(i) && tokens.isGlued(i + 1);
                open += opens ? 1 : -1;
                title.append(opens ? '«' : '»');
                continue;
            }
            for (int at = tokens.start(i); at < tokens.end(i); at++) {
                char c = tokens.text.at(at);
                title.append(Letters.fold(c) == '"' ? '\'' : Character.isSurrogate(c) ? '?' : c);
            }
        }
        title.append("»".repeat(Math.max(0, open)));
        return title.isEmpty() ? "" : Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }
}
