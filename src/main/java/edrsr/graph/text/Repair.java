package edrsr.graph.text;

import edrsr.graph.citation.Damage;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes the {@link Damage} that texts took on their way into the register. Each step is one pass. */
final class Repair {
    private static final char[] WINDOWS_1251 = windows1251();
    private static final String HIGH_HALF = new String(WINDOWS_1251, 0x80, 0x80);

    private static final Pattern LATIN1 = Pattern.compile("[À-ÿ]{3}");

    /** «[статтею 625](https://…)». */
    private static final Pattern LINK =
            Pattern.compile("\\[[^\\[\\]]{1,300}(]\\((?:https?://|[#/])[^\\s()]{1,2000}\\))");

    private Repair() {}

    /** The repaired text, or the same one if the signs were false. Adds what it finds to {@code damage}. */
    static Text of(Text given, Set<Damage> damage) {
        Text text = given;
        if (text.hasSign(Letters.LATIN1) && LATIN1.matcher(text.toString()).find()) {
            text = note(text, fromLatin1(text), Damage.READ_AS_LATIN1, damage);
        }
        // «СЂ», «Сѓ» and «вЂ» are р, у and a dash or quote in UTF-8, and no Ukrainian or Russian word has them.
        if (given.hasSign(Letters.MISREAD)) {
            text = note(text, fromWindows1251(text), Damage.READ_AS_WINDOWS_1251, damage);
        }
        if (text.hasSign(Letters.TAG)) {
            text = note(text, Markup.strip(text), Damage.HTML_MARKUP, damage);
        }
        if (text.hasSign(Letters.LINK) && text.toString().contains("](")) {
            text = withoutLinks(text);
        }
        if (text.hasSign(Letters.STRAY_F) && hasStrayF(text)) {
            text = note(text, withoutF(text), Damage.INTERLEAVED_F, damage);
        }
        return text.hasSign(Letters.ESCAPE | Letters.ODD) ? withoutEscapes(text, damage) : text;
    }

    /** Leaves the words of each link of Markdown, which is no damage. */
    private static Text withoutLinks(Text text) {
        Text.Editor editor = text.edit();
        for (Matcher link = LINK.matcher(text.toString()); link.find(); ) {
            editor.delete(link.start(), link.start() + 1);
            editor.delete(link.start(1), link.end(1));
        }
        return editor.done();
    }

    /** Whether two letters in a row have one after them. */
    private static boolean hasStrayF(Text text) {
        for (int at = text.toString().indexOf('F');
                at >= 0;
                at = text.toString().indexOf('F', at + 1)) {
            if (Letters.isCyrillic(text.at(at - 1))
                    && Letters.isCyrillic(text.at(at + 1))
                    && text.at(at + "ЯF".length()) == 'F') {
                return true;
            }
        }
        return false;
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
            char c = text.at(i);
            balance += c >= 'À' && c <= 'ÿ' ? 1 : Letters.isCyrillic(c) ? -1 : 0;
        }
        Text.Editor editor = text.edit();
        for (int i = 0; balance > 0 && i < text.length; i++) {
            if (text.at(i) >= 0x80 && text.at(i) <= 0xff) {
                editor.replace(i, i + 1, WINDOWS_1251[text.at(i)]);
            }
        }
        return editor.done();
    }

    /** «СЃС‚. 625». Taken only if most of what is not ASCII decodes so, since «Рі» alone does too. */
    private static Text fromWindows1251(Text text) {
        Text.Editor editor = text.edit();
        int balance = 0;
        for (int i = 0; i < text.length; ) {
            int lead = byteOf(text.at(i));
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
            if (text.at(i) == 'F' && Letters.isCyrillic(text.at(i - 1))) {
                editor.delete(i, i + 1);
            }
        }
        return editor.done();
    }

    /** «ст.\~111\_1», and what is invisible inside a word. Elsewhere the invisible counts as a space. */
    private static Text withoutEscapes(Text text, Set<Damage> damage) {
        Text.Editor editor = text.edit();
        int any = Letters.ESCAPE | Letters.ODD;
        for (int at = text.nextSign(any, 0); at < text.length; at = text.nextSign(any, at + 1)) {
            int signs = Letters.TABLE[text.at(at)];
            if ((signs & Letters.ODD) != 0) {
                mendOddCharacter(text, at, editor, damage);
            } else if ((signs & Letters.ESCAPE) != 0 && "~_-".indexOf(text.at(at + 1)) >= 0) {
                damage.add(Damage.RTF_ESCAPES);
                char c = text.at(at + 1);
                if (c == '-') {
                    editor.delete(at, at + "\\-".length());
                } else {
                    editor.replace(at, at + "\\~".length(), c == '~' ? ' ' : '-');
                }
            }
        }
        return editor.done();
    }

    private static void mendOddCharacter(Text text, int at, Text.Editor editor, Set<Damage> damage) {
        char c = text.at(at);
        if (Character.getType(c) == Character.NON_SPACING_MARK) {
            // A Mac stores й and ї as a letter and a mark.
            if (Letters.isCyrillic(text.at(at - 1))) {
                String composed = Normalizer.normalize(text.slice(at - 1, at + 1), Normalizer.Form.NFC);
                editor.replace(at - 1, at + 1, composed.charAt(0));
            }
        } else {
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
