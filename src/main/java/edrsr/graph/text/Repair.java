package edrsr.graph.text;

import edrsr.graph.citation.Damage;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Undoes the {@link Damage} that texts took on their way into the register. Each step is one pass. */
public final class Repair {
    private static final char[] WINDOWS_1251 = windows1251();
    private static final String HIGH_HALF = new String(WINDOWS_1251, 0x80, 0x80);

    private static final List<String> COMPOUND_ENDINGS = List.of("но", "во", "ко");

    /** In letters: «торгово», «правовий». */
    private static final int SHORTEST_COMPOUND_HALF = 6;

    private Repair() {}

    /** The repaired text, or the same one if the signs were false. Adds what it finds to {@code damage}. */
    public static Text of(Text given, Anchors signs, Set<Damage> damage) {
        Text text = given;
        if (signs.has(Anchors.Kind.LATIN1)) {
            text = note(text, fromLatin1(text), Damage.READ_AS_LATIN1, damage);
        }
        if (hasMisreadUtf8(given, signs)) {
            text = note(text, fromWindows1251(text), Damage.READ_AS_WINDOWS_1251, damage);
        }
        if (signs.has(Anchors.Kind.TAG)) {
            text = note(text, Markup.strip(text), Damage.HTML_MARKUP, damage);
        }
        if (signs.has(Anchors.Kind.STRAY_F)) {
            text = note(text, withoutF(text), Damage.INTERLEAVED_F, damage);
        }
        return withoutEscapes(text, text.equals(given) ? signs : new Anchors(text), damage);
    }

    private static Text note(Text before, Text after, Damage kind, Set<Damage> damage) {
        if (!after.equals(before)) {
            damage.add(kind);
        }
        return after;
    }

    /** «ñò. 625 ÖÊ». A few accented letters in a Cyrillic text are a foreign name, and stay. */
    private static Text fromLatin1(Text text) {
        int balance = 0;
        for (int i = 0; i < text.length; i++) {
            char c = text.chars[i];
            balance += c >= 'À' && c <= 'ÿ' ? 1 : Letters.isCyrillic(c) ? -1 : 0;
        }
        Text.Editor editor = text.edit();
        for (int i = 0; balance > 0 && i < text.length; i++) {
            if (text.chars[i] >= 0x80 && text.chars[i] <= 0xff) {
                editor.replace(i, i + 1, WINDOWS_1251[text.chars[i]]);
            }
        }
        return editor.done();
    }

    /** «СЂ», «Сѓ» and «вЂ» are р, у and a dash or quote in UTF-8, and no Ukrainian or Russian word has them. */
    private static boolean hasMisreadUtf8(Text text, Anchors signs) {
        for (int i = 0; signs.has(Anchors.Kind.ODD_CHARACTER) && i < signs.count(); i++) {
            if (signs.kind(i) == Anchors.Kind.ODD_CHARACTER && Letters.isCyrillic(text.at(signs.place(i)))) {
                return true;
            }
        }
        return false;
    }

    /** «СЃС‚. 625». Taken only if most of what is not ASCII decodes so, since «Рі» alone does too. */
    private static Text fromWindows1251(Text text) {
        Text.Editor editor = text.edit();
        int balance = 0;
        for (int i = 0; i < text.length; ) {
            int lead = byteOf(text.chars[i]);
            int width = lead == 0xe2 ? 3 : lead == 0xc2 || lead == 0xca || (lead >= 0xd0 && lead <= 0xd2) ? 2 : 1;
            int code = lead & (width == 3 ? 0x0f : 0x1f);
            for (int k = 1; k < width; k++) {
                int next = byteOf(text.at(i + k));
                code = code << 6 | (next & 0x3f);
                width = (next & 0xc0) == 0x80 ? width : 1;
            }
            if (width > 1) {
                editor.replace(i, i + width, (char) code);
            }
            balance += width > 1 ? 1 : lead >= 0x80 ? -1 : 0;
            i += width;
        }
        return balance > 0 ? editor.done() : text;
    }

    /** The byte that windows-1251 has for a character. It has no character for 0x98, the second half of И. */
    private static int byteOf(char c) {
        return c < 0x80 ? c : c == 0x98 ? 0x98 : 0x80 + HIGH_HALF.indexOf(c);
    }

    /** «ПFОFСFТF». */
    private static Text withoutF(Text text) {
        Text.Editor editor = text.edit();
        for (int i = 1; i < text.length; i++) {
            if (text.chars[i] == 'F' && Letters.isCyrillic(text.chars[i - 1])) {
                editor.delete(i, i + 1);
            }
        }
        return editor.done();
    }

    /** «ст.\~111\_1», and what is invisible inside a word. Elsewhere the invisible counts as a space. */
    private static Text withoutEscapes(Text text, Anchors signs, Set<Damage> damage) {
        Text.Editor editor = text.edit();
        for (int i = 0; i < signs.count(); i++) {
            int at = signs.place(i);
            char c = text.at(at);
            if (signs.kind(i) == Anchors.Kind.ESCAPE) {
                damage.add(Damage.RTF_ESCAPES);
                if (c == '-') {
                    editor.delete(at - 1, at + 1);
                } else {
                    editor.replace(at - 1, at + 1, c == '~' ? ' ' : '-');
                }
            } else if (signs.kind(i) == Anchors.Kind.ODD_CHARACTER) {
                mendOddCharacter(text, at, editor, damage);
            } else if (signs.kind(i) == Anchors.Kind.BROKEN_WORD) {
                joinWord(text, at - 1, editor);
            }
        }
        return editor.done();
    }

    /** «стат-⏎тею». The hyphen of a compound, as in «Кримінально-⏎процесуального», stays. */
    private static void joinWord(Text text, int hyphen, Text.Editor editor) {
        int rest = hyphen + 1;
        while (Character.isWhitespace(text.at(rest))) {
            rest++;
        }
        boolean isCompound = COMPOUND_ENDINGS.stream().anyMatch(ending -> text.hasAt(hyphen - ending.length(), ending))
                && areLetters(text, hyphen - SHORTEST_COMPOUND_HALF)
                && areLetters(text, rest);
        if (!isCompound
                && Character.isLowerCase(text.at(hyphen - 1))
                && Character.isLowerCase(text.at(rest))
                && Letters.isLetter(text.folded(rest + 1))) {
            editor.delete(hyphen, rest);
        }
    }

    private static boolean areLetters(Text text, int from) {
        return IntStream.range(from, from + SHORTEST_COMPOUND_HALF).allMatch(i -> Letters.isLetter(text.folded(i)));
    }

    private static void mendOddCharacter(Text text, int at, Text.Editor editor, Set<Damage> damage) {
        char c = text.at(at);
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            // A Mac stores й and ї as a letter and a mark.
            if (Letters.isCyrillic(text.at(at - 1))) {
                String composed = Normalizer.normalize(text.slice(at - 1, at + 1), Normalizer.Form.NFC);
                editor.replace(at - 1, at + 1, composed.charAt(0));
            }
        } else if (!Letters.isCyrillic(c)) {
            if (c == 0 || c == '\ufffd') {
                damage.add(Damage.INVALID_CHARACTERS);
            }
            boolean inWord =
                    Character.isLetter(text.at(at - 1)) && (c == '\u00ad' || Character.isLowerCase(text.at(at + 1)));
            boolean inNumber = Character.getType(c) == Character.FORMAT
                    && Letters.isDigit(text.at(at - 1))
                    && Letters.isDigit(text.at(at + 1));
            if (inWord || inNumber) {
                editor.delete(at, at + 1);
            }
        }
    }

    private static char[] windows1251() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return new String(all, Charset.forName("windows-1251")).toCharArray();
    }
}
