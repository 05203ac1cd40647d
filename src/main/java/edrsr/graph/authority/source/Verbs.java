package edrsr.graph.authority.source;

import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;

/** Tells a verb by its ending, which is how a name without quotes is seen to end. */
final class Verbs {
    private static final List<String> ENDINGS = List.of(
            "ено", "ано", "ято", "ає", "ує", "ює", "ють", "ять", "ить", "ться", "ався", "ив", "ував", "ила", "увала",
            "ати", "ити");
    private static final Words SHORT = Words.of("є не було був була має може повинен повинна слід необхідно");
    private static final Words NOUNS =
            Words.of("оплати виплати плати сплати доплати витрати кредити правила втрати зарплати результати");

    private Verbs() {}

    static boolean isVerb(Tokens tokens, int index) {
        if (!tokens.isWord(index) || NOUNS.has(tokens, index)) {
            return false;
        }
        for (String ending : ENDINGS) {
            if (tokens.endsWith(index, ending)) {
                return true;
            }
        }
        return SHORT.has(tokens, index);
    }
}
