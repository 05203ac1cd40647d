package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.Act;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** The rule for what follows the name of an act and tells its edition. */
final class EditionRule {
    /** In tokens, from «в редакції» to its date. */
    private static final int REACH = 16;

    /** A number outside these is no year. */
    private static final int FIRST_YEAR = 1900;

    private static final int LAST_YEAR = 2099;

    private final Tokens tokens;

    EditionRule(Tokens tokens) {
        this.tokens = tokens;
    }

    /**
     * «1960 року», «(1963)», «від 18.03.2004», «(у редакції, чинній до 15 грудня 2017 року)». A clause about the edition
     * is read but not passed over, since it may cite a law.
     */
    Parsed<EditionHint> at(int index, List<Act> editions) {
        boolean bracket = tokens.is(index, Token.OPEN);
        int i = bracket ? index + 1 : tokens.skip(index, Token.COMMA);
        int word = tokens.skip(i, Token.IN);
        if (tokens.is(tokens.skip(word, Token.QUALIFIER), Token.EDITION)) {
            return new Parsed<>(clause(word + 1), index);
        }
        if (bracket && tokens.is(i, Token.QUALIFIER)) {
            return new Parsed<>(clause(i + 1), index);
        }
        int when = tokens.skip(i, Token.FROM);
        Parsed<LocalDate> date = when > i ? DateRule.at(tokens, when) : null;
        int year = date != null ? date.value().getYear() : tokens.is(when, Token.NUMBER) ? tokens.value(when) : 0;
        if (year == 0 || !isYearOfAnEdition(year, editions)) {
            return new Parsed<>(EditionHint.NONE, index);
        }
        int end = date != null ? date.next() : DateRule.afterYear(tokens, when + 1);
        return new Parsed<>(byYear(year), bracket ? tokens.skip(end, Token.CLOSE) : end);
    }

    /** «від 18.03.2004», «чинній до 15 грудня 2017 року», «2004 року», «чинній на час спору». */
    private EditionHint clause(int index) {
        boolean until = false;
        for (int i = index;
                i < index + REACH && !tokens.is(i, Token.CLOSE, Token.ARTICLE) && !tokens.endsSentence(i);
                i++) {
            until |= tokens.is(i, Token.UNTIL);
            Parsed<LocalDate> date = tokens.is(i, Token.NUMBER) ? DateRule.at(tokens, i) : null;
            if (date != null) {
                return !until && tokens.is(i - 1, Token.FROM)
                        ? new EditionHint(EditionHint.Kind.ADOPTED_BY, date.value())
                        : new EditionHint(
                                EditionHint.Kind.IN_FORCE_ON,
                                until ? date.value().minusDays(1) : date.value());
            }
            if (isYear(i)) {
                return byYear(until ? tokens.value(i) - 1 : tokens.value(i));
            }
        }
        return EditionHint.UNCLEAR;
    }

    private boolean isYear(int index) {
        return tokens.is(index, Token.NUMBER)
                && tokens.value(index) >= FIRST_YEAR
                && tokens.value(index) <= LAST_YEAR
                && !tokens.is(index - 1, Token.NUMERO);
    }

    private static EditionHint byYear(int year) {
        return new EditionHint(
                EditionHint.Kind.ADOPTED_BY, YearMonth.of(year, Month.DECEMBER).atEndOfMonth());
    }

    private static boolean isYearOfAnEdition(int year, List<Act> editions) {
        return editions.stream()
                .flatMap(act -> Stream.of(act.adopted(), act.from()))
                .anyMatch(day -> day != null && day.getYear() == year);
    }
}
