package edrsr.graph.legislation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The number of an article: {@code 625}, or {@code 111-1} for the first one inserted after 111.
 *
 * @param base the whole number
 * @param inserted the place among the articles inserted after {@code base}; 0 for that article itself
 */
public record ArticleNumber(int base, int inserted) implements Comparable<ArticleNumber> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,6})(?:-(\\d{1,4}))?");

    /** Whole numbers as they were once printed, so that millions of citations share them. Races do no harm. */
    private static final @Nullable String[] WRITTEN = new String[1 << 11];

    /** An article that was not inserted. */
    public static ArticleNumber of(int base) {
        return new ArticleNumber(base, 0);
    }

    /** Reads what {@link #toString} prints. */
    public static Optional<ArticleNumber> parse(String text) {
        Matcher number = FORM.matcher(text);
        if (!number.matches()) {
            return Optional.empty();
        }
        int inserted = number.group(2) == null ? 0 : Integer.parseInt(number.group(2));
        return Optional.of(new ArticleNumber(Integer.parseInt(number.group(1)), inserted));
    }

    @Override
    public int compareTo(ArticleNumber other) {
        return base != other.base ? Integer.compare(base, other.base) : Integer.compare(inserted, other.inserted);
    }

    @Override
    public String toString() {
        if (inserted != 0 || base < 0 || base >= WRITTEN.length) {
            return inserted == 0 ? Integer.toString(base) : base + "-" + inserted;
        }
        String known = WRITTEN[base];
        if (known == null) {
            known = Integer.toString(base);
            WRITTEN[base] = known;
        }
        return known;
    }
}
