package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.text.Tokens;
import java.util.Locale;
import java.util.regex.Pattern;

/** The first words of the title of an instrument, in the nominative. */
final class Instruments {
    private static final Pattern ENDING = Pattern.compile("(ого|ому|ими|ий|им|их|ої|ою|ій|[аеіу])$");

    private Instruments() {}

    /** The kind that a token is: «Порядок», «Правила». */
    static String kindAt(Tokens tokens, int noun) {
        String label = labelOf(tokens, noun);
        return label.substring(0, label.indexOf(','));
    }

    /** The words from the first up to the noun: «Типове положення» for «Типового положення». */
    static String head(Tokens tokens, int first, int noun) {
        String kind = kindAt(tokens, noun);
        if (first == noun) {
            return kind;
        }
        String adjective = tokens.written(first).toLowerCase(Locale.ROOT);
        return Character.toUpperCase(adjective.charAt(0))
                + ENDING.matcher(adjective.substring(1))
                        .replaceFirst(labelOf(tokens, noun).substring(kind.length() + 1))
                + " " + kind.toLowerCase(Locale.ROOT);
    }

    /** The nominative, a comma, and the ending of an adjective that agrees with it. */
    private static String labelOf(Tokens tokens, int noun) {
        return requireNonNull(tokens.label(noun, "INSTRUMENT_NOUN"));
    }
}
