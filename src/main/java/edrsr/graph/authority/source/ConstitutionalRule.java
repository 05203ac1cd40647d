package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.text.Numerals;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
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

    private static final String DECISION = "рішенн*|рішень|висновку|висновок|висновком";

    private final boolean namesCourt;
    private final List<Authority.ConstitutionalDecision> found = new ArrayList<>();

    ConstitutionalRule(Tokens tokens) {
        super(tokens);
        this.namesCourt = tokens.anchors("CONSTITUTIONAL").length > 0 || tokens.anchors("CONSTITUTION").length > 0;
    }

    /** The anchor is the dash of «7-рп/2016», «3-р(II)/2021» or «9-зп». Other bodies also number with «-р», so that needs the court's name in the text. */
    void atDash(int dash) {
        int letters = dash + 1;
        if (!at(letters, "9&≤2 -&+ @ рп|зп|р|в&+") || follows(dash, "/|- 9&+")) {
            return;
        }
        boolean isOwn = tokens.width(letters) > 1;
        int senate = at(letters, "_ ( !END )")
                ? Numerals.typed(tokens, after(letters, "_ ("), after(letters, "_ ( !END"))
                : 0;
        int slash = senate > 0 ? after(letters, "_ ( !END )") : letters + 1;
        int end = after(slash, "/ 9&=2|=4");
        if (isOwn ? end == slash && !namesCourt : end == slash || !namesCourt) {
            return;
        }
        int first = before(dash, "№? 9");
        Parsed<LocalDate> before = dayBefore(first);
        Parsed<LocalDate> after = before == null && is(end, Token.FROM) ? date(end) : null;
        LocalDate date = before != null ? before.value() : after != null ? after.value() : null;
        String kind = at(letters, "рп") ? "рп" : at(letters, "зп") ? "зп" : at(letters, "р") ? "р" : "в";
        String year = end > slash
                ? "/" + tokens.written(slash + 1)
                : date != null && kind.equals("рп") ? "/" + date.getYear() : "";
        found.add(new Authority.ConstitutionalDecision(
                tokens.value(dash - 1) + "-" + kind + (senate > 0 ? "(" + Numerals.roman(senate) + ")" : "") + year,
                date,
                Spans.of(tokens, before != null ? before.next() : first, after != null ? after.next() : end)));
    }

    /** Its {@code next} is its first token. */
    private @Nullable Parsed<LocalDate> dayBefore(int number) {
        for (int i = number - 1; i > number - 2 * DAY_REACH && !tokens.endsSentence(i); i--) {
            Parsed<LocalDate> date = is(i, Token.FROM) ? date(i) : null;
            if (date != null) {
                boolean isListed = at(date.next(), ",|AND") && follows(i, "/ !END");
                boolean isNear = date.next() >= number - 1
                        || (number - date.next() <= DAY_REACH && !is(date.next(), Token.NUMERO));
                return isNear && !isListed ? new Parsed<>(date.value(), i) : null;
            }
        }
        return null;
    }

    /** The anchor is «Конституційного» or «КСУ»: «Рішення Конституційного Суду України від …», «… у Рішенні від …». */
    void atCourt(int anchor) {
        int next = after(anchor, "CONSTITUTIONAL COURT UKRAINE? || ^^ UKRAINE?");
        int noun = follows(anchor, DECISION) ? anchor - 1 : first(DECISION, next, next + REACH);
        if (next == anchor || noun == NONE) {
            return;
        }
        // The name of its case may stand before its day.
        int from = after(Math.max(next, noun + 1), "IN CASE !FROM|LAW|№|.|,{22}");
        Parsed<LocalDate> date = is(from, Token.FROM) ? date(from) : null;
        if (date != null) {
            found.add(new Authority.ConstitutionalDecision(
                    null, date.value(), Spans.of(tokens, Math.min(anchor, noun), date.next())));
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
