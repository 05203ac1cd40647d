package edrsr.graph.base.console;

import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LongestCommonSubsequence;

/** Finds what a name means among the names of some things, and which are nearest when it means none. */
public final class NearestNames {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}'’`]*");
    private static final int SHOWN = 5;

    /** In letters, the longest ending in which two forms of a word differ, and the shortest stem. */
    private static final int ENDING = 3;

    private static final int STEM = 4;

    /** In characters. The time of a comparison grows with it. */
    private static final int LONGEST = 200;

    /** A thing, with what a list shows of it and all that it is called. */
    public record Named(Object value, String caption, List<String> names) {}

    private NearestNames() {}

    /**
     * The one thing that has this name. Failing that, it is the one whose name has all of these words, and then in any of their forms.
     *
     * @param what for an error: «court»
     * @param told takes the caption of a thing that was not named exactly
     */
    public static Object one(String what, String given, List<Named> things, Consumer<String> told) {
        List<String> words = words(given);
        List<Predicate<List<String>>> tiers = List.of(
                words::equals,
                name -> name.containsAll(words),
                name -> words.stream().allMatch(word -> name.stream().anyMatch(other -> isFormOf(word, other))));
        for (Predicate<List<String>> tier : words.isEmpty() ? tiers.subList(0, 0) : tiers) {
            List<Named> fitting = things.stream()
                    .filter(thing ->
                            thing.names.stream().map(NearestNames::words).anyMatch(tier))
                    .toList();
            if (fitting.size() > 1) {
                throw new BadInputException("More than one " + what + " fits «" + given + "»: "
                        + fitting.stream().limit(SHOWN).map(Named::caption).collect(joining("; "))
                        + (fitting.size() > SHOWN ? "; and " + Numbers.count(fitting.size() - SHOWN) + " more" : "")
                        + ". Name one of them.");
            }
            if (fitting.size() == 1) {
                if (!tier.equals(tiers.get(0))) {
                    told.accept("«" + given + "» is taken for " + fitting.get(0).caption + ".");
                }
                return fitting.get(0).value;
            }
        }
        throw new BadInputException("This graph has no " + what + " «" + given + "»." + nearest(given, things));
    }

    /** A sentence with a space before it; empty if there are no names. */
    public static String inWords(String given, Collection<String> names) {
        return nearest(
                given,
                names.stream()
                        .distinct()
                        .map(name -> new Named(name, name, List.of(name)))
                        .toList());
    }

    private static String nearest(String given, List<Named> things) {
        String wanted = plain(given);
        return things.isEmpty()
                ? ""
                : things.stream()
                        .map(thing -> Map.entry(
                                thing.caption,
                                thing.names.stream()
                                        .mapToDouble(name -> likeness(wanted, plain(name)))
                                        .max()
                                        .orElse(0)))
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(SHOWN)
                        .map(Map.Entry::getKey)
                        .collect(joining("; ", " The nearest are: ", "."));
    }

    private static double likeness(String one, String other) {
        return new LongestCommonSubsequence().apply(one, other) / (1.0 + one.length() + other.length());
    }

    private static boolean isFormOf(String word, String other) {
        int shared = StringUtils.getCommonPrefix(word, other).length();
        return word.equals(other) || (StringUtils.isAlpha(word) && shared >= Math.max(STEM, word.length() - ENDING));
    }

    private static String plain(String name) {
        return StringUtils.left(String.join(" ", words(name)), LONGEST);
    }

    private static List<String> words(String name) {
        return WORD.matcher(Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .results()
                .map(word -> StringUtils.replaceChars(word.group(), "'’ʼ`", ""))
                .toList();
    }
}
