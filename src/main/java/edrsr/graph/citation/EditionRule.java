package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** The rule for what follows the name of an act and tells its edition. */
final class EditionRule {
    /** In tokens, from «в редакції» to its date. */
    private static final int REACH = 16;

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
        Parsed<LocalDate> date = when > i ? Dates.at(tokens, when) : null;
        int year = date != null ? date.value().getYear() : tokens.is(when, Token.NUMBER) ? tokens.value(when) : 0;
        if (year == 0 || !isYearOfAnEdition(year, editions)) {
            return new Parsed<>(EditionHint.NONE, index);
        }
        int end = date != null ? date.next() : Dates.afterYear(tokens, when + 1);
        return new Parsed<>(byYear(year), bracket ? tokens.skip(end, Token.CLOSE) : end);
    }

    private EditionHint clause(int index) {
        int until = 0;
        for (int i = index;
                i < index + REACH
                        && !tokens.is(i, Token.CLOSE)
                        && !tokens.endsSentence(i)
                        && !tokens.is(i, Token.ARTICLE);
                i++) {
            until = tokens.is(i, Token.UNTIL) ? 1 : until;
            Parsed<LocalDate> date = tokens.is(i, Token.NUMBER) ? Dates.at(tokens, i) : null;
            if (date != null) {
                return until == 0 && tokens.is(i - 1, Token.FROM)
                        ? new EditionHint(EditionHint.Kind.ADOPTED_BY, date.value())
                        : new EditionHint(
                                EditionHint.Kind.IN_FORCE_ON, date.value().minusDays(until));
            }
            if (tokens.is(i, Token.NUMBER)
                    && tokens.value(i) >= 1900
                    && tokens.value(i) < 2100
                    && !tokens.is(i - 1, Token.NUMERO)) {
                return byYear(tokens.value(i) - until);
            }
        }
        return EditionHint.UNCLEAR;
    }

    private static EditionHint byYear(int year) {
        return new EditionHint(EditionHint.Kind.ADOPTED_BY, LocalDate.of(year, 12, 31));
    }

    private static boolean isYearOfAnEdition(int year, List<Act> editions) {
        return editions.stream()
                .flatMap(act -> Stream.of(act.adopted(), act.from()))
                .anyMatch(day -> day != null && day.getYear() == year);
    }
}
