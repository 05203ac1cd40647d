package edrsr.graph.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a {@link Phrase}, as it is written, into its steps. Each way through its repetitions and gaps gets steps of its own. */
final class Notation {
    private Notation() {}

    /** @param direction -1 to read it from its last token to its first */
    static Step firstStepOf(String source, int direction) {
        Step first = null;
        for (String choice : reversed(List.of(source.split(" \\|\\| ", -1)))) {
            List<String> words = List.of(choice.split(" ", -1));
            first = direction > 0 ? choice(words, first) : steps(reversed(words), 0, direction, null, first);
        }
        return requireNonNull(first);
    }

    /** The steps of one side of {@code ||}, which lead to {@code otherwise} if it does not stand there. */
    private static Step choice(List<String> words, @Nullable Step otherwise) {
        int mark = words.indexOf("@");
        Step ahead = steps(words.subList(mark + 1, words.size()), 0, 1, null, otherwise);
        return mark < 0 ? ahead : steps(reversed(words.subList(0, mark)), -1, -1, ahead, otherwise);
    }

    /** @param then where they lead if all stand there; null if that is the end */
    private static Step steps(
            List<String> words, int offset, int direction, @Nullable Step then, @Nullable Step otherwise) {
        if (words.isEmpty()) {
            return then != null ? then : Step.end(offset);
        }
        String word = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (word.equals("@")) {
            return steps(rest, offset, direction, then, otherwise);
        }
        String test = testOf(word);
        if (test.equals(word)) {
            return Step.asking(test, offset, steps(rest, offset + direction, direction, then, otherwise), otherwise);
        }
        // From the longest way to the shortest, since each of the others leads to a longer one.
        int place = offset + direction * timesOf(word);
        Step longer = steps(rest, place, direction, then, otherwise);
        while (place != offset) {
            place -= direction;
            longer = test.isEmpty()
                    ? steps(rest, place, direction, then, longer)
                    : Step.asking(test, place, longer, steps(rest, place, direction, then, otherwise));
        }
        return longer;
    }

    /** A word without its count. That of a gap is empty. */
    private static String testOf(String word) {
        int brace = word.indexOf('{');
        return word.startsWith("~")
                ? ""
                : word.substring(0, brace > 0 ? brace : word.length() - (word.endsWith("?") ? 1 : 0));
    }

    private static int timesOf(String word) {
        if (word.startsWith("~")) {
            return Integer.parseInt(word.substring(1));
        }
        return word.endsWith("?") ? 1 : Integer.parseInt(word.substring(word.indexOf('{') + 1, word.length() - 1));
    }

    private static List<String> reversed(List<String> words) {
        List<String> reversed = new ArrayList<>(words);
        Collections.reverse(reversed);
        return reversed;
    }
}
