package edrsr.graph.text;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Which elements of a web page its styles raise, as word processors write a superscript in place of {@code <sup>}. */
public final class RaisedStyles {
    /** The pattern of the address of a footnote, as Word, LibreOffice, Google Docs and Pandoc write it. */
    public static final String NOTE_LINK = "#(_ftn|_edn|ftnt|fn|sdfootnote|sdendnote|footnote-?)\\d";

    private static final Pattern RAISES =
            Pattern.compile("(?i)vertical-align\\s{0,9}:\\s{0,9}(super|text-top|[1-9]\\d?%)");
    private static final Pattern CLASS = Pattern.compile("\\.([\\w-]{1,100})\\s{0,9}(?:,|$)");

    private final Set<String> classes = new HashSet<>();

    /** Takes note of the classes that a style sheet raises. */
    public void read(String sheet) {
        for (String rule : sheet.split("}", -1)) {
            int open = rule.lastIndexOf('{');
            if (open >= 0 && RAISES.matcher(rule).find(open)) {
                CLASS.matcher(rule.substring(0, open)).results().forEach(name -> classes.add(name.group(1)));
            }
        }
    }

    /** Whether an element with these attributes is raised. */
    public boolean raise(String style, String classNames) {
        return RAISES.matcher(style).find()
                || (!classes.isEmpty()
                        && Arrays.stream(classNames.split("\\s", -1)).anyMatch(classes::contains));
    }
}
