package edrsr.graph.register.document;

import com.rtfparserkit.parser.RtfListenerAdaptor;
import com.rtfparserkit.rtf.Command;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/** Collects the running text of an RTF document, keeping the spaces, dashes and superscripts that citations have. */
final class RtfText extends RtfListenerAdaptor {
    private static final Set<Command> NOT_TEXT = EnumSet.of(
            Command.fonttbl,
            Command.colortbl,
            Command.stylesheet,
            Command.info,
            Command.pict,
            Command.fldinst,
            Command.header,
            Command.footer,
            Command.listtable,
            Command.listoverridetable,
            Command.object);

    /** What holds until its group ends. */
    private record Style(boolean isHidden, boolean isRaised) {}

    private final StringBuilder text = new StringBuilder();
    private final Deque<Style> outer = new ArrayDeque<>();
    private Style style = new Style(false, false);

    @Override
    public void processGroupStart() {
        outer.push(style);
    }

    @Override
    public void processGroupEnd() {
        style = outer.isEmpty() ? style : outer.pop();
    }

    @Override
    public void processString(String string) {
        if (style.isHidden()) {
            return;
        }

        string.chars()
                .map(c -> style.isRaised() && c >= '0' && c <= '9' ? "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0') : c)
                .forEach(text::appendCodePoint);
    }

    @Override
    public void processCommand(Command command, int parameter, boolean hasParameter, boolean optional) {
        if (optional || NOT_TEXT.contains(command)) {
            style = new Style(true, style.isRaised());
            return;
        }
        switch (command) {
            case supercmd -> style = new Style(style.isHidden(), true);
            case nosupersub, plain, sub -> style = new Style(style.isHidden(), false);
            case par, line, row, page, sect -> processString("\n");
            case tab, cell, nonbreakingspace, emspace, enspace -> processString(" ");
            case nonbreakinghyphen, endash, emdash -> processString("-");
            case lquote, rquote, ldblquote, rdblquote -> processString("\"");
            default -> {}
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
