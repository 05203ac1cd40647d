package edrsr.graph.citation;

import edrsr.graph.legislation.RadaIds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The registration number of a law.
 *
 * @param full {@code 3674-VI} or {@code 280/97-ВР}; null where the text gives the digits alone
 */
record LawNumber(int digits, @Nullable String full) {

    /** Typists make Roman numerals of whatever looks like them: ХІІ, ХП, 1V, УШ. */
    private static final String LOOK_ALIKES = "іl1хvупш";

    private static final List<String> NUMERALS = List.of("I", "I", "I", "X", "V", "V", "II", "III");
    private static final Set<String> CONVOCATIONS =
            Set.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV");
    private static final int LONGEST_SUFFIX = 5;

    /** «3674-VI», «3674 - VІ», «3674-17», «280/97-ВР», «2262». */
    static @Nullable Parsed<LawNumber> at(Tokens tokens, int index) {
        if (!tokens.is(index, Token.NUMBER) || tokens.width(index) > 4 || Dates.at(tokens, index) != null) {
            return null;
        }
        int digits = tokens.value(index);
        int next = index + 1;
        if (tokens.is(next, Token.SLASH) && tokens.is(next + 1, Token.NUMBER)) {
            int year = tokens.value(next + 1);
            int suffix = tokens.skip(next + 2, Token.DASH);
            boolean isRada = tokens.width(suffix) == 2
                    && tokens.text.folded(tokens.start(suffix)) == 'в'
                    && tokens.lastLetter(suffix) == 'р';
            return year < 94 || year > 98
                    ? null
                    : new Parsed<>(new LawNumber(digits, digits + "/" + year + "-ВР"), isRada ? suffix + 1 : next + 2);
        }
        boolean dashed = tokens.is(next, Token.DASH);
        int suffix = dashed ? next + 1 : next;
        if (dashed && tokens.is(suffix, Token.NUMBER) && tokens.width(suffix) == 2) {
            Optional<String> number = RadaIds.lawNumber(digits, tokens.value(suffix));
            if (number.isPresent()) {
                return new Parsed<>(new LawNumber(digits, number.get()), suffix + 1);
            }
        }
        int end = suffix + 1;
        while (end < suffix + LONGEST_SUFFIX
                && (tokens.isWord(end) || tokens.is(end, Token.NUMBER))
                && tokens.isGlued(end)) {
            end++;
        }
        String roman = roman(tokens.text, tokens.start(suffix), tokens.end(end - 1));
        // Without its dash, a lone «у» or «і» is a word.
        boolean isSuffix = roman != null && (dashed || (tokens.isCapitalised(suffix) && tokens.width(suffix) > 1));
        return isSuffix
                ? new Parsed<>(new LawNumber(digits, digits + "-" + roman), end)
                : new Parsed<>(new LawNumber(digits, null), next);
    }

    static int digitsOf(String number) {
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
