package edrsr.graph.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** Parts the words that lost their space, as they do at the edges of links: «достатті 214», «Цивільногокодексу». */
public final class GluedWords {
    /** What stands before «ст.» in a citation. Any other word may simply end so, as «текст» and «захист» do. */
    private static final Pattern BEFORE_ARTICLE = Pattern.compile(
            "до|зі|із|за|у|в|та|і|по|на|вимог|положень|норм|згідно|керуючись|підставі|порядку|силу|(передбачен|визначен|встановлен|вимог|положенн|норм|припис|частин|перш|друг|трет)[а-яії]{1,3}");

    /** In characters, the longest of those. */
    private static final int LONGEST = 14;

    private GluedWords() {}

    /** The text with the missing spaces, or the same one. */
    public static Text parted(Text text, Anchors anchors) {
        Text.Editor editor = text.edit();
        for (int i = 0; i < anchors.count(); i++) {
            int start = anchors.start(i);
            if (Letters.isLetter(text.folded(start - 1)) && beginsWord(anchors.kind(i), text, start)) {
                editor.insert(start, ' ');
            }
        }
        return editor.done();
    }

    private static boolean beginsWord(Anchors.Kind kind, Text text, int start) {
        return switch (kind) {
            case ARTICLE_SHORT -> text.hasAt(start, "ст.") && followsItsWord(text, start);
            case ARTICLE -> text.hasAt(start, "статт") || text.hasAt(start, "статей");
            case LAW, CONVENTION -> Character.isUpperCase(text.at(start)) && Character.isLowerCase(text.at(start - 1));
            case CODE, GLUED_COUNTRY -> true;
            default -> false;
        };
    }

    private static boolean followsItsWord(Text text, int start) {
        int next = text.afterSpaces(start + "ст.".length());
        if (!Letters.isDigit(text.folded(next)) && !text.hasAt(next, "ст")) {
            return false;
        }
        int from = start;
        while (from > start - LONGEST && Letters.isLetter(text.folded(from - 1))) {
            from--;
        }
        return BEFORE_ARTICLE
                .matcher(text.slice(from, start).toLowerCase(Locale.ROOT))
                .matches();
    }
}
