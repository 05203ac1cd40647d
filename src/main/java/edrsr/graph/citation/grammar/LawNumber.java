package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.RadaIds;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The registration number of a law.
 *
 * @param full {@code 3674-VI} or {@code 280/97-ВР}; null where the text gives the digits alone
 */
public record LawNumber(int digits, @Nullable String full) {

    /** Typists make Roman numerals of whatever looks like them: ХІІ, ХП, 1V, УШ. */
    private static final String LOOK_ALIKES = "іl1хvупш";

    private static final List<String> NUMERALS = List.of("I", "I", "I", "X", "V", "V", "II", "III");
    private static final Set<String> CONVOCATIONS =
            Set.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV");
    private static final int LONGEST_SUFFIX = 5;

    private static final int MOST_DIGITS = 4;
    private static final int CONVOCATION_DIGITS = 2;

    /** The years in which laws were numbered like «280/97-ВР». */
    private static final int FIRST_SLASHED_YEAR = 94;

    private static final int LAST_SLASHED_YEAR = 98;

    /** «3674-VI», «3674 - VІ», «3674-17», «280/97-ВР», «2262». */
    static @Nullable Parsed<LawNumber> at(Tokens tokens, int index) {
        if (!tokens.isNumber(index, MOST_DIGITS)
                || tokens.beginsWith(index, "0")
                || DateRule.at(tokens, index) != null) {
            return null;
        }
        int digits = tokens.value(index);
        int next = index + 1;
        if (tokens.pair(next, Token.SLASH, Token.NUMBER)) {
            return withYear(tokens, digits, next + 1);
        }
        Parsed<LawNumber> full = asRadaId(tokens, digits, next);
        full = full != null ? full : withNumeral(tokens, digits, next);
        return full != null || isOfOtherDocument(tokens, index)
                ? full
                : new Parsed<>(new LawNumber(digits, null), next);
    }

    /** «02-5/111», «5-рп/2002», «123-р»: the numbers of letters, decisions and orders. */
    private static boolean isOfOtherDocument(Tokens tokens, int index) {
        int suffix = index + 2;
        return (tokens.is(index + 1, Token.DASH)
                && tokens.isGlued(index + 1)
                && tokens.isGlued(suffix)
                && (tokens.pair(suffix + 1, Token.SLASH, Token.NUMBER) || tokens.spells(suffix, "р")));
    }

    /** «97-ВР», «97». */
    private static @Nullable Parsed<LawNumber> withYear(Tokens tokens, int digits, int index) {
        int year = tokens.value(index);
        int suffix = tokens.skip(index + 1, Token.DASH);
        return year < FIRST_SLASHED_YEAR || year > LAST_SLASHED_YEAR
                ? null
                : new Parsed<>(
                        new LawNumber(digits, digits + "/" + year + "-ВР"),
                        tokens.spells(suffix, "вр") ? suffix + 1 : index + 1);
    }

    /** «-17». */
    private static @Nullable Parsed<LawNumber> asRadaId(Tokens tokens, int digits, int dash) {
        int suffix = dash + 1;
        if (!tokens.pair(dash, Token.DASH, Token.NUMBER) || tokens.width(suffix) != CONVOCATION_DIGITS) {
            return null;
        }
        return RadaIds.lawNumber(digits, tokens.value(suffix))
                .map(full -> new Parsed<>(new LawNumber(digits, full), suffix + 1))
                .orElse(null);
    }

    /** «-VI», « VІ», «-1V». */
    private static @Nullable Parsed<LawNumber> withNumeral(Tokens tokens, int digits, int index) {
        int suffix = tokens.skip(index, Token.DASH);
        int end = suffix + 1;
        while (end < suffix + LONGEST_SUFFIX
                && (tokens.isWord(end) || tokens.is(end, Token.NUMBER))
                && tokens.isGlued(end)) {
            end++;
        }
        String roman = roman(tokens.text, tokens.start(suffix), tokens.end(end - 1));
        // Without its dash, a lone «у» or «і» is a word.
        boolean isSuffix =
                roman != null && (suffix > index || (tokens.isCapitalised(suffix) && tokens.width(suffix) > 1));
        return isSuffix ? new Parsed<>(new LawNumber(digits, digits + "-" + roman), end) : null;
    }

    public static int digitsOf(String number) {
        int digits = 0;
        for (int i = 0; i < number.length() && Letters.isDigit(number.charAt(i)); i++) {
            digits = 10 * digits + number.charAt(i) - '0';
        }
        return digits;
    }

    private static @Nullable String roman(Text text, int from, int to) {
        StringBuilder roman = new StringBuilder();
        for (int i = from; i < to; i++) {
            int known = LOOK_ALIKES.indexOf(text.folded(i));
            if (known < 0 || to - from > LONGEST_SUFFIX) {
                return null;
            }
            roman.append(NUMERALS.get(known));
        }
        return CONVOCATIONS.contains(roman.toString()) ? roman.toString() : null;
    }
}
