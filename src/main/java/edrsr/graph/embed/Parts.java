package edrsr.graph.embed;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts of an article, from the list that {@code cite} prints. */
public final class Parts {
    /** As they stand in an article: 1, 2, 2-1, 10. */
    public static final Comparator<String> IN_ORDER =
            Comparator.comparingInt(Parts::leadingDigits).thenComparing(Comparator.naturalOrder());

    private static final Pattern RANGE = Pattern.compile("(\\d{1,2})-(\\d{1,2})");

    private Parts() {}

    /** «1,3-5» is 1, 3, 4 and 5. Numbers that do not rise, as «2-1», name one inserted part. */
    public static List<String> each(@Nullable String list) {
        if (list == null || (list.indexOf(',') < 0 && list.indexOf('-') < 0)) {
            return list == null ? List.of() : List.of(list);
        }
        Set<String> parts = new LinkedHashSet<>();
        for (String item : list.split(",", -1)) {
            spread(item, parts);
        }
        return List.copyOf(parts);
    }

    private static void spread(String item, Set<String> parts) {
        Matcher range = item.indexOf('-') < 0 ? null : RANGE.matcher(item);
        if (range != null && range.matches() && Integer.parseInt(range.group(1)) < Integer.parseInt(range.group(2))) {
            IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                    .forEach(part -> parts.add(Integer.toString(part)));
        } else {
            parts.add(item);
        }
    }

    private static int leadingDigits(String part) {
        int digits = 0;
        while (digits < part.length() && Character.isDigit(part.charAt(digits))) {
            digits++;
        }
        return digits;
    }
}
