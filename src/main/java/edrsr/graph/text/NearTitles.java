package edrsr.graph.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Titles of laws, found by a spelling with one slip: a letter that is wrong, missing or surplus, or two that changed
 * places. Spaces and signs play no part. Digits must agree, and a title that is about another act has no near ones, since
 * real ones differ in as little as «Іраном» and «Іраком». Not part of the library's API.
 */
public final class NearTitles<V> {
    private record Entry<V>(String letters, V value) {}

    /** In a shorter title one letter makes another word: «Про мед» and «Про ЗЕД». */
    private static final int FEWEST_LETTERS = 9;

    /** A slip leaves one half of a title whole, so each is filed under both halves with its length. */
    private final Map<String, List<Entry<V>>> byHalf = new HashMap<>();

    public void add(String title, V value) {
        for (String letters : forms(title)) {
            for (String half : halves(letters, letters.length())) {
                byHalf.computeIfAbsent(half, key -> new ArrayList<>(1)).add(new Entry<>(letters, value));
            }
        }
    }

    /** The values of the titles that are at most one slip away, in the order in which they are found. */
    public List<V> near(String title) {
        List<V> found = new ArrayList<>(1);
        for (String letters : forms(title)) {
            for (int length = letters.length() - 1; length <= letters.length() + 1; length++) {
                for (String half : halves(letters, length)) {
                    for (Entry<V> entry : byHalf.getOrDefault(half, List.of())) {
                        if ((entry.letters().length() < FEWEST_LETTERS
                                        ? letters.equals(entry.letters())
                                        : withinOneSlip(letters, entry.letters()))
                                && !differInEnding(letters, entry.letters())
                                && digits(letters).equals(digits(entry.letters()))
                                && !found.contains(entry.value())) {
                            found.add(entry.value());
                        }
                    }
                }
            }
        }
        return found;
    }

    /** The value that was last added with these very letters. */
    public Optional<V> exactly(String title) {
        return forms(title).stream()
                .limit(1)
                .flatMap(letters -> byHalf
                        .getOrDefault(halves(letters, letters.length()).get(0), List.of())
                        .stream()
                        .filter(entry -> entry.letters().equals(letters)))
                .reduce((earlier, later) -> later)
                .map(Entry::value);
    }

    /** Another last vowel is grammar and no slip: «Про концесії» and «Про концесію» are two laws. */
    private static boolean differInEnding(String one, String other) {
        int last = one.length() - 1;
        return one.length() == other.length()
                && one.charAt(last) != other.charAt(last)
                && one.regionMatches(0, other, 0, last)
                && Stems.isVowel(one.charAt(last))
                && Stems.isVowel(other.charAt(last));
    }

    public static boolean withinOneSlip(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        int differing = Math.max(one.length(), other.length()) - start - end;
        return differing <= 1
                || (differing == 2
                        && one.length() == other.length()
                        && one.charAt(start) == other.charAt(start + 1)
                        && one.charAt(start + 1) == other.charAt(start));
    }

    /** Its folded letters, with and without the words that texts leave out at will, since a slip may fall in one. */
    private static List<String> forms(String title) {
        Tokens tokens = Tokens.of(title);
        if (tokens.is(1, Token.AMENDING) || tokens.is(0, Token.END)) {
            return List.of();
        }
        char[] all = new char[title.length()];
        char[] needed = new char[all.length];
        int length = 0;
        int neededLength = 0;
        for (int i = 0; i < tokens.count; i++) {
            boolean isNeeded = !Names.isGap(tokens, i);
            for (int at = tokens.start(i); at < tokens.end(i); at++) {
                char c = tokens.text.folded(at);
                if (Letters.isLetter(c) || Letters.isDigit(c)) {
                    all[length++] = c;
                    needed[neededLength] = c;
                    neededLength += isNeeded ? 1 : 0;
                }
            }
        }
        String letters = new String(all, 0, length);
        return length == neededLength ? List.of(letters) : List.of(letters, new String(needed, 0, neededLength));
    }

    /** The keys that a title of this length has if it begins or ends as these letters do. */
    private static List<String> halves(String letters, int length) {
        int half = Math.max(0, (length - 1) / 2);
        return List.of(
                length + "<" + letters.substring(0, half), length + ">" + letters.substring(letters.length() - half));
    }

    private static String digits(String letters) {
        return letters.replaceAll("\\D+", "");
    }
}
