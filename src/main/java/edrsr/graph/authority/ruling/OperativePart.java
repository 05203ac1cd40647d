package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Disposition;
import edrsr.graph.text.Anchors;
import edrsr.graph.text.Letters;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Tokens;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the operative part of a decision, and sums up what it does with the decisions below. */
public final class OperativePart {
    /** The words that open it, which are often typed with a space after each letter. */
    private static final List<String> OPENINGS = List.of(
            "постановив",
            "постановила",
            "постановили",
            "ухвалив",
            "ухвалила",
            "ухвалили",
            "вирішив",
            "вирішила",
            "вирішили",
            "засудив",
            "засудила",
            "присудив",
            "присудила",
            "постановляє",
            "постановляю",
            "ухвалює",
            "постановил",
            "определил",
            "определила",
            "решил",
            "решила");

    /** In characters, how far before the last word of disposal the part may open. */
    private static final int LONGEST = 40_000;

    /** In characters, the widest gap between the spaced letters of an opening word. */
    private static final int WIDEST_GAP = 4;

    private static final Set<Anchors.Kind> DISPOSING = EnumSet.of(
            Anchors.Kind.QUASHED,
            Anchors.Kind.CHANGED,
            Anchors.Kind.KEPT,
            Anchors.Kind.VOID,
            Anchors.Kind.QUASHED_SPACED,
            Anchors.Kind.CHANGED_SPACED);

    private OperativePart() {}

    public static @Nullable Disposition read(Anchors anchors, Tokens tokens, Heading heading) {
        int last = anchors.count() - 1;
        while (last >= 0 && !disposes(anchors, last, tokens.text)) {
            last--;
        }
        if (last < 0) {
            return null;
        }
        Text text = tokens.text;
        int verb = anchors.start(last);
        for (int end = text.length; end > Math.max(0, verb - LONGEST); end--) {
            char letter = Letters.fold(text.chars[end - 1]);
            String opening = Letters.isLetter(letter) && !Letters.isLetter(text.folded(end)) && isSetApart(text, end)
                    ? openingAt(text, end)
                    : null;
            if (opening != null) {
                if (end > verb) {
                    return null;
                }
                tokens.moveTo(end);
                return new DisposalRule(tokens, heading, opening.endsWith("ла")).read(verb);
            }
        }
        return null;
    }

    private static boolean disposes(Anchors anchors, int index, Text text) {
        if (anchors.kind(index) != Anchors.Kind.UNCHANGED) {
            return DISPOSING.contains(anchors.kind(index));
        }
        int word = text.afterSpaces(anchors.start(index) + "без".length());
        return text.hasAt(word, "змін") || text.hasAt(word, "измен");
    }

    /** It is in capitals or spaced, or a colon or the end of the line follows it. */
    private static boolean isSetApart(Text text, int end) {
        char after = text.at(end) == ' ' ? text.at(end + 1) : text.at(end);
        return after == ':'
                || after == '\n'
                || after == '\r'
                || text.folded(end - 2) == ' '
                || Character.isUpperCase(text.at(end - 1));
    }

    private static @Nullable String openingAt(Text text, int end) {
        for (String word : OPENINGS) {
            int at = end;
            int left = word.length();
            while (left > 0 && text.folded(at - 1) == word.charAt(left - 1)) {
                at--;
                left--;
                for (int gap = 0; left > 0 && gap < WIDEST_GAP && text.folded(at - 1) == ' '; gap++) {
                    at--;
                }
            }
            if (left == 0 && !Letters.isLetter(text.folded(at - 1)) && standsAlone(text, at, end, word)) {
                return word;
            }
        }
        return null;
    }

    /** In a text that is wrapped at a fixed width, any «ухвалив» may end a line. */
    private static boolean standsAlone(Text text, int start, int end, String word) {
        int after = text.afterSpaces(end);
        return end - start > word.length()
                || Character.isUpperCase(text.at(end - 1))
                || text.at(after) == ':'
                || Character.isUpperCase(text.at(after))
                || Letters.isDigit(text.at(after));
    }
}
