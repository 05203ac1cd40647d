package edrsr.graph.text;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Roman numerals. */
public final class Numerals {
    /** Typists make them of whatever looks like them: ХІІ, ХП, 1V, УШ. */
    private static final String LOOK_ALIKES = "іl1хvупш";

    private static final List<String> MEANT = List.of("I", "I", "I", "X", "V", "V", "II", "III");
    private static final List<String> UNITS = List.of("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");
    private static final int MOST = 39;
    private static final Map<String, Integer> ALL =
            IntStream.rangeClosed(1, MOST).boxed().collect(toMap(Numerals::roman, number -> number));

    /** In characters: «XXVIII». */
    private static final int LONGEST = 7;

    private Numerals() {}

    public static String roman(int number) {
        return "X".repeat(number / UNITS.size()) + UNITS.get(number % UNITS.size());
    }

    /** The number from 1 to 39 that these tokens are meant to be, or 0. */
    public static int typed(Tokens tokens, int from, int to) {
        StringBuilder numeral = new StringBuilder();
        for (int place = tokens.start(from); place < tokens.end(to - 1); place++) {
            int known = LOOK_ALIKES.indexOf(tokens.text.folded(place));
            if (known < 0 || numeral.length() > LONGEST) {
                return 0;
            }
            numeral.append(MEANT.get(known));
        }
        return ALL.getOrDefault(numeral.toString(), 0);
    }
}
