package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rule for a decision of the Constitutional Court: by its number, or by that court's name and a day. */
final class ConstitutionalRule extends Rule {
    /** In tokens, how far before its number a decision's day may stand, with the name of the case between. */
    private static final int DAY_REACH = 10;

    /** In tokens, how far after the court its decision may be named. */
    private static final int REACH = 10;

    /** In characters, the longest name of a case. */
    private static final int LONGEST_NAME = 600;

    /** The same in tokens. */
    private static final int LONGEST_SUBJECT = 24;

    private static final TokenSet BEFORE_DAY = TokenSet.of(Token.FROM, Token.LAW, Token.NUMERO, Token.DOT, Token.COMMA);

    /** Its decisions until 2017. Other bodies also number with «-р», so that needs the court's name in the text. */
    private static final Words OWN_LETTERS = Words.of("рп зп");

    private static final Words SHARED_LETTERS = Words.of("р в");
    private static final Words DECISION = Words.of("рішенн* рішень висновку висновок висновком");

    private final boolean namesCourt;
    private final List<Authority.ConstitutionalDecision> found = new ArrayList<>();

    ConstitutionalRule(Tokens tokens, boolean namesCourt) {
        super(tokens);
        this.namesCourt = namesCourt;
    }

    /** Whether the dash at a place may be that of such a number. It spares reading the tokens of every other. */
    static boolean mayFollow(Text text, int dash) {
        return "рзв".indexOf(text.folded(dash + 1)) >= 0;
    }

    /** Token 0 is the dash of «7-рп/2016», «3-р(II)/2021» or «9-зп». */
    void atDash() {
        if (!tokens.isNumber(-1, 2)
                || (tokens.isGlued(-1) && is(-2, Token.SLASH, Token.DASH))
                || !(is(1, OWN_LETTERS) || (namesCourt && is(1, SHARED_LETTERS)))) {
            return;
        }
        boolean hasSenate = is(2, Token.OPEN) && is(4, Token.CLOSE) && Numerals.typed(tokens, 3) != null;
        int slash = hasSenate ? 5 : 2;
        boolean hasYear = is(slash, Token.SLASH)
                && is(slash + 1, Token.NUMBER)
                && (tokens.width(slash + 1) == 2 || tokens.width(slash + 1) == 4);
        int end = hasYear ? slash + 2 : slash;
        int first = is(-2, Token.NUMERO) ? -2 : -1;
        Parsed<LocalDate> day = dayBefore(first);
        Parsed<LocalDate> after = day == null && is(end, Token.FROM) ? date(end) : null;
        LocalDate date = day != null ? day.value() : after != null ? after.value() : null;
        if (!hasYear && !(is(1, OWN_LETTERS) && namesCourt)) {
            return;
        }
        String letters =
                tokens.width(1) == 2 ? tokens.beginsWith(1, "р") ? "рп" : "зп" : String.valueOf(tokens.lastLetter(1));
        String year = hasYear
                ? "/" + written(slash + 1, end)
                : date != null && letters.equals("рп") ? "/" + date.getYear() : "";
        found.add(new Authority.ConstitutionalDecision(
                tokens.value(-1) + "-" + letters + (hasSenate ? "(" + Numerals.typed(tokens, 3) + ")" : "") + year,
                date,
                span(day != null ? day.next() : first, after != null ? after.next() : end)));
    }

    /** Its {@code next} is its first token. */
    private @Nullable Parsed<LocalDate> dayBefore(int number) {
        for (int i = number - 1; i > number - 2 * DAY_REACH && !tokens.endsSentence(i); i--) {
            Parsed<LocalDate> date = is(i, Token.FROM) ? date(i) : null;
            if (date != null) {
                boolean isListed = is(date.next(), Token.COMMA, Token.AND) && is(i - 2, Token.SLASH);
                boolean isNear = date.next() >= number - 1
                        || (number - date.next() <= DAY_REACH && !is(date.next(), Token.NUMERO));
                return isNear && !isListed ? new Parsed<>(date.value(), i) : null;
            }
        }
        return null;
    }

    /** Token 0 is «Конституційного» or «КСУ»: «Рішення Конституційного Суду України від …», «… у Рішенні від …». */
    void atCourt() {
        if (!is(0, Token.CONSTITUTIONAL) || !(tokens.isAbbreviation(0) || is(1, Token.COURT))) {
            return;
        }
        int next = skip(skip(1, Token.COURT), Token.UKRAINE);
        int noun = is(-1, DECISION) ? -1 : first(DECISION, next, next + REACH);
        int from = noun < 0 ? next : noun + 1;
        // The name of its case may stand before its day.
        from = tokens.pair(from, Token.IN, Token.CASE) ? tokens.seek(from, BEFORE_DAY, LONGEST_SUBJECT) : from;
        Parsed<LocalDate> date = noun != NONE && is(from, Token.FROM) ? date(from) : null;
        if (date != null) {
            found.add(new Authority.ConstitutionalDecision(null, date.value(), span(Math.min(0, noun), date.next())));
        }
    }

    /** Adds the mentions, with the number or the day that another gives. A day alone that leads up to a number is part of that. */
    void addTo(List<Authority> sources) {
        Map<String, LocalDate> days = new HashMap<>();
        Map<LocalDate, String> numbers = new HashMap<>();
        for (Authority.ConstitutionalDecision one : found) {
            if (one.number() != null && one.date() != null) {
                days.putIfAbsent(one.number(), one.date());
                numbers.putIfAbsent(one.date(), one.number());
            }
        }
        for (int i = 0; i < found.size(); i++) {
            Authority.ConstitutionalDecision one = found.get(i);
            Authority.ConstitutionalDecision next = i + 1 < found.size() ? found.get(i + 1) : null;
            if (one.number() == null && next != null && next.number() != null && isSame(one, next)) {
                found.set(i + 1, new Authority.ConstitutionalDecision(next.number(), one.date(), next.span()));
            } else {
                sources.add(new Authority.ConstitutionalDecision(
                        one.number() != null ? one.number() : numbers.get(one.date()),
                        one.date() != null ? one.date() : days.get(one.number()),
                        one.span()));
            }
        }
    }

    /** The name of the case may stand between a day and its number, which then ends in that day's year. */
    private static boolean isSame(Authority.ConstitutionalDecision day, Authority.ConstitutionalDecision number) {
        return number.span().start() < day.span().end()
                || (number.date() == null
                        && number.span().start() - day.span().end() < LONGEST_NAME
                        && requireNonNull(number.number())
                                .endsWith("/" + requireNonNull(day.date()).getYear()));
    }
}
