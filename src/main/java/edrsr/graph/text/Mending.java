package edrsr.graph.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The repairs that need words: what a line or a page has broken, and words that lost their space. */
final class Mending extends Rule {
    /** A word that begins so is parted from what stands before it: «достатті», «Цивільногокодексу». */
    private static final List<Spelling> ALWAYS =
            Stream.of("кодек*", "статт*", "статей*").map(Spelling::of).toList();

    /** The same for one with a capital: «статтіЗакону», «ЦКУкраїни». */
    private static final List<Spelling> ANY = Stream.of("кодек*", "статт*", "статей*", "закон*", "конве*", "укр*")
            .map(Spelling::of)
            .toList();

    private final Text text;
    private final Text.Editor editor;

    Mending(Tokens tokens) {
        super(tokens);
        this.text = tokens.text;
        this.editor = text.edit();
    }

    /** The mended text, or the same one. */
    Text done() {
        boolean hasPages = text.toString().indexOf('\f') >= 0;
        int[] places = hasPages ? IntStream.range(0, tokens.count).toArray() : tokens.anchors("MAY_NEED_MENDING");
        for (int i : places) {
            if (is(i, Token.DASH)) {
                atDash(i);
            } else if (tokens.isWord(i)) {
                part(i);
            } else if (at(i, "9&≤3&¶ ¶") && touchesPageBreak(i)) {
                editor.delete(tokens.start(i), tokens.end(i));
            }
        }
        return editor.done();
    }

    private void atDash(int dash) {
        if (tokens.beginsLine(dash + 1) && isBrokenWord(dash)) {
            editor.delete(tokens.start(dash), tokens.start(dash + 1));
        } else if (tokens.beginsLine(dash) && !tokens.isGlued(dash) && at(dash, "- 9&≤3&!¶ -&!¶ ¶")) {
            // The number of a page: «- 2 -».
            editor.delete(tokens.start(dash), tokens.end(after(dash, "- 9")));
        }
    }

    private boolean touchesPageBreak(int number) {
        return text.slice(tokens.end(number - 1), tokens.start(number + 1)).indexOf('\f') >= 0;
    }

    /** «стат-⏎тею». The hyphen of a compound, as in «Кримінально-⏎процесуального», stays. */
    private boolean isBrokenWord(int hyphen) {
        char last = text.at(tokens.start(hyphen) - 1);
        return "\n\r".indexOf(text.at(tokens.end(hyphen))) >= 0
                && Letters.isCyrillic(last)
                && Character.isLowerCase(last)
                && Character.isLowerCase(text.at(tokens.start(hyphen + 1)))
                && at(hyphen, "- !≤1")
                && !at(hyphen, "*но|*во|*ко&!≤5 @ - !≤5");
    }

    private void part(int word) {
        int start = tokens.start(word);
        int end = tokens.end(word);
        if (end - start <= "ст".length() || !at(word, "MAY_BE_GLUED") || tokens.isSpaced(word)) {
            return;
        }
        // Any other word than those of the list may simply end so, as «текст» and «захист» do.
        if (at(word, "*ст .&+ 9|ст*")
                && new Rule(Tokens.of(text.slice(start, end - "ст".length()))).at(0, "BEFORE_ARTICLE")) {
            editor.replace(end - "ст".length(), end - "ст".length(), ' ');
            return;
        }
        for (int place = start + 1; place < end; place++) {
            if (beginsWord(place, end)) {
                editor.replace(place, place, ' ');
            }
        }
    }

    private boolean beginsWord(int place, int end) {
        char letter = text.folded(place);
        boolean isCapital = Letters.isCapital(text.at(place))
                && Character.isLowerCase(text.at(letter == 'у' ? place + 1 : place - 1));
        for (Spelling part :
                letter == 'к' || letter == 'с' || isCapital ? isCapital ? ANY : ALWAYS : List.<Spelling>of()) {
            if (part.matches(text.codes, place, end)) {
                return true;
            }
        }
        return false;
    }
}
