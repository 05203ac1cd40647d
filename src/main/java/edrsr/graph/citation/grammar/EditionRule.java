package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.Dates;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for the words around an act that tell its edition. */
final class EditionRule extends Rule {
    /** In tokens, from «в редакції» to its date. */
    private static final int REACH = 16;

    /** In tokens, from the day of a conviction to its articles, with the name of a court between. */
    private static final int CONVICTION_REACH = 30;

    /** A number outside these is no year. */
    private static final int FIRST_YEAR = 1900;

    private static final int LAST_YEAR = 2099;

    EditionRule(Tokens tokens) {
        super(tokens);
    }

    /**
     * «1960 року», «(1963)», «від 18.03.2004», «(у редакції, чинній до 15 грудня 2017 року)». A clause about the edition
     * is read but not passed over, since it may cite a law.
     */
    Parsed<EditionHint> at(int index, List<Act> editions) {
        int inside = after(index, "(|,");
        if (at(inside, "IN? QUALIFIER? EDITION || ( @ QUALIFIER")) {
            return new Parsed<>(clause(skip(inside, Token.IN) + 1), index);
        }
        int when = skip(inside, Token.FROM);
        Parsed<LocalDate> date = when > inside ? date(inside) : null;
        int year = date != null ? date.value().getYear() : is(when, Token.NUMBER) ? tokens.value(when) : 0;
        if (year < FIRST_YEAR || !isYearOfAnEdition(year, editions)) {
            return new Parsed<>(EditionHint.NONE, index);
        }
        int end = date != null ? date.next() : Dates.afterYear(this, when + 1);
        return new Parsed<>(byYear(year), is(index, Token.OPEN) ? skip(end, Token.CLOSE) : end);
    }

    /** «судимого 14.05.1998 Ленінським районним судом за», «14.05.1998 засуджений за», before a list of articles. */
    EditionHint ofConviction(int list) {
        int floor = follows(list, "за|по") ? Math.max(list - CONVICTION_REACH, tokens.sentenceStart(list)) : list;
        for (int i = list - 1; i >= floor; i--) {
            Parsed<LocalDate> date = date(i);
            if (date != null) {
                boolean isOfConviction =
                        has("CONVICTED", Math.max(tokens.sentenceStart(list), i - 4 * CONVICTION_REACH), i)
                                || at(date.next(), "був|була? CONVICTED");
                return isOfConviction && !at(date.next(), "народж*|н")
                        ? new EditionHint(EditionHint.Kind.IN_FORCE_ON, date.value())
                        : EditionHint.NONE;
            }
        }
        return EditionHint.NONE;
    }

    /** «від 18.03.2004», «чинній до 15 грудня 2017 року», «2004 року», «чинній на час спору». */
    private EditionHint clause(int index) {
        int end = until(")|ARTICLE|$", index, index + REACH);
        for (int i = first("9", index, end); i != NONE; i = first("9", i + 1, end)) {
            boolean isUntil = has("UNTIL", index, i);
            Parsed<LocalDate> date = date(i);
            if (date != null) {
                return !isUntil && follows(i, "FROM")
                        ? new EditionHint(EditionHint.Kind.ADOPTED_BY, date.value())
                        : new EditionHint(
                                EditionHint.Kind.IN_FORCE_ON, date.value().minusDays(isUntil ? 1 : 0));
            }
            if (tokens.value(i) >= FIRST_YEAR && tokens.value(i) <= LAST_YEAR && !follows(i, "№")) {
                return byYear(tokens.value(i) - (isUntil ? 1 : 0));
            }
        }
        return EditionHint.UNCLEAR;
    }

    private static EditionHint byYear(int year) {
        return new EditionHint(
                EditionHint.Kind.ADOPTED_BY, YearMonth.of(year, Month.DECEMBER).atEndOfMonth());
    }

    private static boolean isYearOfAnEdition(int year, List<Act> editions) {
        for (Act act : editions) {
            if (isIn(year, act.adopted()) || isIn(year, act.from())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isIn(int year, @Nullable LocalDate day) {
        return day != null && day.getYear() == year;
    }
}
