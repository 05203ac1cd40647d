package edrsr.graph.text;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes HTML tags and entities out of a text while keeping offsets, which an HTML parser's text would lose. */
final class Markup {
    private static final Set<String> BLOCKS = Set.of(
            "html", "head", "body", "title", "p", "br", "hr", "div", "table", "tr", "td", "th", "li", "h1", "h2", "h3",
            "h4", "center", "pre");
    private static final Set<String> HIDDEN = Set.of("script", "style", "del");

    /** A link to a footnote, whose number is no part of the number before it. */
    private static final Pattern NOTE_MARK = Pattern.compile(RaisedStyles.NOTE_LINK);

    private static final Pattern CLASSES = Pattern.compile("(?i)class=[\"']?([\\w -]{1,200})");
    private static final Map<String, Character> ENTITIES = Map.ofEntries(
            Map.entry("nbsp", ' '),
            Map.entry("quot", '"'),
            Map.entry("apos", '\''),
            Map.entry("amp", '&'),
            Map.entry("lt", '<'),
            Map.entry("gt", '>'),
            Map.entry("laquo", '«'),
            Map.entry("raquo", '»'),
            Map.entry("ldquo", '“'),
            Map.entry("rdquo", '”'),
            Map.entry("bdquo", '„'),
            Map.entry("lsquo", '‘'),
            Map.entry("rsquo", '’'),
            Map.entry("ndash", '–'),
            Map.entry("mdash", '—'),
            Map.entry("shy", '\u00ad'),
            Map.entry("numero", '№'),
            Map.entry("sup1", '¹'),
            Map.entry("sup2", '²'),
            Map.entry("sup3", '³'));
    private static final Pattern CODE = Pattern.compile("#(\\d{1,5})|#[xX](\\p{XDigit}{1,4})");
    private static final int LONGEST_ENTITY = 8;

    private Markup() {}

    /** The text without markup, or the same one if it has no tag that parts paragraphs or raises a number. */
    static Text strip(Text text) {
        Text.Editor editor = text.edit();
        RaisedStyles styles = new RaisedStyles();
        boolean isPage = false;
        String hidden = null;
        int hiddenFrom = -1;
        for (int i = 0; i < text.length; i++) {
            int close = text.at(i) == '<' ? endOfTag(text, i) : -1;
            if (close < 0) {
                i = text.at(i) == '&' && hidden == null ? entity(text, i, editor) : i;
                continue;
            }
            boolean closing = text.at(i + 1) == '/';
            String name = name(text, closing ? i + 2 : i + 1);
            isPage |= BLOCKS.contains(name) || name.equals("sup");
            if (hidden != null) {
                if (closing && name.equals(hidden)) {
                    if (name.equals("style")) {
                        styles.read(text.slice(hiddenFrom, i));
                    }
                    editor.delete(hiddenFrom, close + 1);
                    hidden = null;
                }
            } else if (!closing
                    && (HIDDEN.contains(name)
                            || (name.equals("a")
                                    && NOTE_MARK.matcher(text.slice(i, close)).find()))) {
                hidden = name;
                hiddenFrom = i;
            } else if (BLOCKS.contains(name)) {
                editor.replace(i, close + 1, '\n');
            } else if (!closing
                    && Letters.isDigit(text.at(close + 1))
                    && (name.equals("sup") || isRaised(text.slice(i, close), styles))) {
                editor.replace(i, close + 1, '-');
            } else {
                editor.delete(i, close + 1);
            }
            i = close;
        }
        return isPage ? editor.done() : text;
    }

    private static boolean isRaised(String tag, RaisedStyles styles) {
        Matcher names = CLASSES.matcher(tag);
        return styles.raise(tag, names.find() ? names.group(1) : "");
    }

    /** Gives up at the next opening bracket, so that no stretch is read twice. */
    private static int endOfTag(Text text, int open) {
        char first = text.at(open + 1);
        if (first != '/' && first != '!' && !(first < 0x80 && Character.isLetter(first))) {
            return -1;
        }
        for (int i = open + 1; i < text.length && text.at(i) != '<'; i++) {
            if (text.at(i) == '>') {
                return i;
            }
        }
        return -1;
    }

    private static String name(Text text, int from) {
        int to = from;
        while (Character.isLetterOrDigit(text.at(to))) {
            to++;
        }
        return text.slice(from, to).toLowerCase(Locale.ROOT);
    }

    /** Replaces the entity that begins here, if one does, and returns the place of the last character read. */
    private static int entity(Text text, int ampersand, Text.Editor editor) {
        int end = ampersand + 1;
        while (end <= ampersand + LONGEST_ENTITY && text.at(end) != ';') {
            end++;
        }
        Character meant = text.at(end) == ';' ? character(text.slice(ampersand + 1, end)) : null;
        if (meant == null) {
            return ampersand;
        }
        editor.replace(ampersand, end + 1, meant);
        return end;
    }

    private static @Nullable Character character(String entity) {
        Matcher code = CODE.matcher(entity);
        if (!code.matches()) {
            return ENTITIES.get(entity);
        }
        return (char) (code.group(1) != null ? Integer.parseInt(code.group(1)) : Integer.parseInt(code.group(2), 16));
    }
}
