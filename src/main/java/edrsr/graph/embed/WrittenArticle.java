package edrsr.graph.embed;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An article as people write it: «ст. 625 ЦК», «ЦК 625», «ЦПК (2004) 175», «Про судовий збір 4», «КК 185 ч. 4», or its key. */
public final class WrittenArticle {
    private static final Pattern ACT_FIRST =
            Pattern.compile("(?s)(.*?\\S)[\\s:,]*(?:[Сс]т(?:\\.|аття)\\s*)?(?<!\\d)(\\d+(?:[-–]\\d+|[⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)");
    /** «ч. 4», «п. 2 частини першої»: before or after the rest. */
    private static final String INSIDE =
            "(?:(?:ч|п|пп|част\\p{L}*|пункт\\p{L}*)(?:\\.\\s*|\\s+|(?=\\d))(?:\\d[\\d.–-]*(?:,\\s*\\d[\\d.–-]*)*|\\p{Ll}{4,})\\s*)+";

    private static final Pattern WITH_PARTS =
            Pattern.compile("(?s)(?<before>" + INSIDE + ")?(?<article>.*?)(?:[\\s,]+(?<after>" + INSIDE + "))?");

    private static final Pattern KEY = Pattern.compile("\\S+(@\\d{4}|-[IVX]+|-ВР):\\d+(-\\d+)?");

    private WrittenArticle() {}

    /** Its key, in the newest edition unless it names another. */
    public static Optional<String> keyOf(String text, CitationFinder finder) {
        return KEY.matcher(text.strip()).matches()
                ? Optional.of(text.strip())
                : read(text, finder).map(found -> found.act().keyOf(found.article()));
    }

    /** The error for a text that {@link #read} finds none in. */
    public static String notOne(String text) {
        return "«" + text
                + "» is not one article that an act can have. Write it like «ЦК 625», «ч. 4 ст. 185 КК» or «ст. 4 Закону «Про судовий збір»».";
    }

    /** The one article that the text names. */
    public static Optional<Citation.OfArticle> read(String text, CitationFinder finder) {
        List<String> readings = new ArrayList<>(List.of(text, "ст. " + text));
        Matcher pieces = WITH_PARTS.matcher(text.strip());
        Matcher reversed = ACT_FIRST.matcher(pieces.matches() ? pieces.group("article") : "");
        if (reversed.matches()) {
            String article = Objects.toString(pieces.group("before"), "") + Objects.toString(pieces.group("after"), "")
                    + " ст. " + reversed.group(2) + " ";
            String act = reversed.group(1).replaceFirst("@(\\d{4})", " $1");
            readings.addAll(List.of(article + act, article + "Закону " + act, article + "Закону «" + act + "»"));
        }
        return readings.stream()
                .map(reading -> finder.find(reading, null).citations().stream()
                        .filter(Citation.OfArticle.class::isInstance)
                        .map(Citation.OfArticle.class::cast)
                        .toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0))
                .findFirst();
    }
}
