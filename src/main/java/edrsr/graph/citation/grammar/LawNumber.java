package edrsr.graph.citation.grammar;

import edrsr.graph.legislation.RadaIds;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Numerals;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The registration number of a law.
 *
 * @param full {@code 3674-VI} or {@code 280/97-ВР}; null where the text gives the digits alone
 */
public record LawNumber(int digits, @Nullable String full) {
    private static final int LAST_CONVOCATION = 14;

    /** The years in which laws were numbered like «280/97-ВР». */
    private static final int FIRST_SLASHED_YEAR = 94;

    private static final int LAST_SLASHED_YEAR = 98;

    /** «3674-VI», «3674 - VІ», «3674-17», «280/97-ВР», «2262». */
    static @Nullable Parsed<LawNumber> at(Rule text, int index) {
        Tokens tokens = text.tokens;
        if (!text.at(index, "9&≤4") || tokens.text.at(tokens.start(index)) == '0' || text.date(index) != null) {
            return null;
        }
        int digits = tokens.value(index);
        int next = index + 1;
        if (text.at(next, "/ 9")) {
            int year = tokens.value(next + 1);
            return year < FIRST_SLASHED_YEAR || year > LAST_SLASHED_YEAR
                    ? null
                    : new Parsed<>(
                            new LawNumber(digits, digits + "/" + year + "-ВР"), text.after(next, "/ 9 -? вр || / 9"));
        }
        Optional<String> byRadaId =
                text.at(next, "- 9&=2") ? RadaIds.lawNumber(digits, tokens.value(next + 1)) : Optional.empty();
        if (byRadaId.isPresent()) {
            return new Parsed<>(new LawNumber(digits, byRadaId.get()), text.after(next, "- 9"));
        }
        // «-VI», « VІ», «-1V». Without its dash, a lone «у» or «і» is a word.
        int end = text.after(next, "- _|9 _|9&+{4} || ^&!=1 _|9&+{4}");
        int convocation = end == next ? 0 : Numerals.typed(tokens, text.skip(next, Token.DASH), end);
        if (convocation > 0 && convocation <= LAST_CONVOCATION) {
            return new Parsed<>(new LawNumber(digits, digits + "-" + Numerals.roman(convocation)), end);
        }
        // «02-5/111», «5-рп/2002», «123-р» are the numbers of letters, decisions and orders.
        return text.at(next, "-&+ + / 9 || -&+ р&+") ? null : new Parsed<>(new LawNumber(digits, null), next);
    }

    public static int digitsOf(String number) {
        int digits = 0;
        for (int i = 0; i < number.length() && Letters.isDigit(number.charAt(i)); i++) {
            digits = 10 * digits + number.charAt(i) - '0';
        }
        return digits;
    }
}
