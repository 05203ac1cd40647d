package edrsr.graph.authority.source;

import edrsr.graph.text.Dates;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The rule for the day, the number and the quoted title of an act, in any order. */
final class DetailsRule extends Rule {
    /** In tokens. */
    static final int LONGEST_TITLE = 90;

    private static final int LONGEST_NUMBER = 9;

    private static final String MORE_OF_NUMBER = "/|-&+? 9&+ || /|-&+? _&≤4&+&!FROM";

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
        int end = is(index, Token.FROM) ? Dates.afterYear(this, after(index + 1, "9|.|MONTH|,|/{9}")) : index;
        return is(end, Token.NUMERO) ? end : index;
    }

    /** «№ 1078», «за № 2823/5», «№ 64/2022», «№ 1077-р». */
    @Nullable
    Parsed<String> number(int index) {
        int first = after(index, "BY? № №?");
        if (first == index || !at(first, "9&≤5") || date(first) != null) {
            return null;
        }
        int end = first + 1;
        while (end < first + LONGEST_NUMBER && at(end, MORE_OF_NUMBER)) {
            end = after(end, MORE_OF_NUMBER);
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
        if (!at(index, "« ^|ABOUT")) {
            return null;
        }
        int depth = 1;
        int close = NONE;
        for (int i = index + 1; i < index + LONGEST_TITLE && depth > 0 && !tokens.endsSentence(i); i++) {
            if (is(i, Token.QUOTE)) {
                boolean opens = at(i, "!+ _&+");
                depth += opens ? 1 : -1;
                close = opens ? close : i;
            } else if (i == close + 1 && at(i, "!_|, || FROM")) {
                break;
            }
        }
        return close == NONE ? null : new Parsed<>(spelled(index + 1, close), close + 1);
    }

    /** With single spaces, one kind of quote and apostrophe, and a capital first. */
    String spelled(int from, int to) {
        char[] title = new char[to <= from ? 0 : tokens.end(to - 1) - tokens.start(from) + to - from];
        int length = 0;
        int open = 0;
        for (int i = from; i < to; i++) {
            if (i > from && !tokens.isGlued(i)) {
                title[length++] = ' ';
            }
            if (is(i, Token.QUOTE)) {
                boolean opens = at(i, "!+ +");
                open += opens ? 1 : -1;
                title[length++] = opens ? '«' : '»';
                continue;
            }
            for (int at = tokens.start(i), end = tokens.end(i); at < end; at++) {
                char c = tokens.text.at(at);
                title[length++] = tokens.text.folded(at) == '"' ? '\'' : Character.isSurrogate(c) ? '?' : c;
            }
        }
        for (; open > 0; open--) {
            title[length++] = '»';
        }
        if (length > 0) {
            title[0] = Character.toUpperCase(title[0]);
        }
        return new String(title, 0, length);
    }
}
