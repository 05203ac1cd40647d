package edrsr.graph.authority.source;

import edrsr.graph.text.token.Tokens;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Roman numerals. */
final class Numerals {
    /** Typists make them of whatever looks like them: ХІІ, ХП, УШ. */
    private static final String LOOK_ALIKES = "іl1хvупш";

    private static final List<String> MEANT = List.of("I", "I", "I", "X", "V", "V", "II", "III");
    private static final List<String> UNITS = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
    private static final Pattern SOUND = Pattern.compile("X{0,3}(IX|IV|V?I{0,3})");
    private static final int LONGEST = 6;

    private Numerals() {}

    static String roman(int number) {
        return "X".repeat(number / UNITS.size()) + UNITS.get(number % UNITS.size());
    }

    /** The numeral that a token is meant to be, in Latin letters. */
    static @Nullable String typed(Tokens tokens, int index) {
        StringBuilder numeral = new StringBuilder();
        for (int at = tokens.start(index); at < tokens.end(index); at++) {
            int known = LOOK_ALIKES.indexOf(tokens.text.folded(at));
            if (known < 0 || numeral.length() > LONGEST) {
                return null;
            }
            numeral.append(MEANT.get(known));
        }
        return !numeral.isEmpty() && SOUND.matcher(numeral).matches() ? numeral.toString() : null;
    }
}
