package edrsr.graph.format.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.rtfparserkit.parser.RtfListenerAdaptor;
import com.rtfparserkit.parser.RtfStreamSource;
import com.rtfparserkit.parser.raw.RawRtfParser;
import com.rtfparserkit.rtf.Command;
import edrsr.graph.format.input.Encodings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The running text of an RTF document. The library cuts it into commands, and this follows their meaning. */
final class RtfText extends RtfListenerAdaptor {
    /** Real documents nest their groups some ten deep. */
    private static final int DEEPEST = 1000;

    /** So many groups are opened before the document, so that braces which close nothing do not end the reading. */
    private static final int SPARE_GROUPS = 64;

    private static final Set<Command> NOT_TEXT = EnumSet.of(
            Command.fonttbl,
            Command.colortbl,
            Command.stylesheet,
            Command.info,
            Command.pict,
            Command.header,
            Command.headerl,
            Command.headerr,
            Command.headerf,
            Command.footer,
            Command.footerl,
            Command.footerr,
            Command.footerf,
            Command.listtable,
            Command.listoverridetable,
            Command.object,
            Command.annotation,
            Command.sp,
            Command.shprslt,
            Command.nonesttables);

    /** Code pages by {@code \fcharset}. Charset 0, western, is left out: old writers gave it to Cyrillic fonts too. */
    private static final Map<Integer, String> FONT_PAGES =
            Map.of(204, "windows-1251", 238, "windows-1250", 161, "windows-1253", 89, "x-MacCyrillic");

    /** What holds until its group ends. */
    private static final class Style {
        boolean isSkipped;
        boolean isHidden;
        boolean isDeleted;
        boolean isRaised;
        boolean isNote;
        boolean isInstruction;
        int font = -1;

        /** How many characters after a Unicode one repeat it for old readers. */
        int standIns = 1;

        Style copy() {
            Style copy = new Style();
            copy.isSkipped = isSkipped;
            copy.isHidden = isHidden;
            copy.isDeleted = isDeleted;
            copy.isRaised = isRaised;
            copy.isNote = isNote;
            copy.isInstruction = isInstruction;
            copy.font = font;
            copy.standIns = standIns;
            return copy;
        }
    }

    private final RunningText text = new RunningText();
    private final Deque<Style> outer = new ArrayDeque<>();
    private final Map<Integer, Charset> fonts = new HashMap<>();
    private Style style = new Style();

    /** Without a code page RTF is western by default, but the register's is always Cyrillic. */
    private Charset page = Encodings.WINDOWS_1251;

    private int defaultFont = -1;
    private int standInsLeft;
    private final StringBuilder instruction = new StringBuilder();
    private static final Pattern SYMBOL = Pattern.compile("SYMBOL (\\d{1,3}) .*Symbol");

    private RtfText() {}

    static String of(byte[] rtf) throws IOException {
        RtfText listener = new RtfText();
        ByteArrayOutputStream padded = new ByteArrayOutputStream(rtf.length + SPARE_GROUPS + 3);
        padded.writeBytes("{".repeat(SPARE_GROUPS).getBytes(UTF_8));
        padded.writeBytes(rtf);
        padded.writeBytes(" {}".getBytes(UTF_8));
        ByteArrayInputStream in = new ByteArrayInputStream(padded.toByteArray());
        try {
            new RawRtfParser().parse(new RtfStreamSource(in), listener);
        } catch (IllegalStateException e) {
            // The spare groups are still open at the end, and the parser says so.
            if (!"Unmatched brace".equals(e.getMessage())) {
                throw e;
            }
        }
        if (listener.outer.size() > SPARE_GROUPS) {
            throw new IOException("its RTF ends inside a group, so it was cut off");
        }
        return listener.text.toString().stripTrailing();
    }

    @Override
    public void processGroupStart() {
        if (outer.size() >= DEEPEST + SPARE_GROUPS) {
            throw new IllegalStateException("its groups nest deeper than the limit of " + DEEPEST);
        }
        outer.push(style);
        style = style.copy();
        standInsLeft = 0;
    }

    @Override
    public void processGroupEnd() {
        Style ended = style;
        style = outer.isEmpty() ? style : outer.pop();
        standInsLeft = 0;
        if (ended.isNote && !style.isNote) {
            text.add("\n", false, true);
        }
    }

    @Override
    public void processCharacterBytes(byte[] bytes) {
        int skipped = Math.min(standInsLeft, bytes.length);
        standInsLeft -= skipped;
        if (style.isInstruction) {
            instruction.append(new String(bytes, UTF_8));
        }
        if (skipped < bytes.length && !style.isSkipped) {
            add(new String(
                    bytes,
                    skipped,
                    bytes.length - skipped,
                    fonts.getOrDefault(style.font < 0 ? defaultFont : style.font, page)));
        }
    }

    @Override
    public void processCommand(Command command, int parameter, boolean hasParameter, boolean optional) {
        String character = characterOf(command);
        if (character != null) {
            add(standInsLeft > 0 && !character.equals("\n") ? "" : character);
            standInsLeft = Math.max(0, standInsLeft - 1);
            return;
        }
        boolean on = !hasParameter || parameter != 0;
        switch (command) {
            case u -> {
                add(String.valueOf((char) parameter));
                standInsLeft = style.standIns;
            }
            case uc -> style.standIns = Math.max(0, parameter);
            case ansicpg -> page = pageOf(parameter);
            case deff -> defaultFont = parameter;
            case f -> style.font = parameter;
            case fcharset ->
                Optional.ofNullable(FONT_PAGES.get(parameter))
                        .ifPresent(name -> fonts.put(style.font, Charset.forName(name)));
            case supercmd, up -> style.isRaised = on;
            case nosupersub, sub -> style.isRaised = false;
            case v -> style.isHidden = on;
            case deleted, mvf -> style.isDeleted = on;
            case plain -> {
                style.isRaised = false;
                style.isHidden = false;
                style.isDeleted = false;
                style.font = -1;
            }
            case field -> instruction.setLength(0);
            case fldinst -> {
                style.isSkipped = true;
                style.isInstruction = true;
            }
            case fldrslt -> fieldResult();
            case optionalcommand -> style.isSkipped = true;
            // These may be marked as optional, and have text all the same.
            case footnote, shpinst -> {
                style.isSkipped = !outer.isEmpty() && outer.element().isSkipped;
                style.isNote = true;
                style.isRaised = false;
            }
            default -> style.isSkipped |= NOT_TEXT.contains(command);
        }
    }

    /** A second reference to a footnote repeats its mark, and a symbol is only named by its field. */
    private void fieldResult() {
        Matcher symbol = SYMBOL.matcher(instruction);
        boolean isSymbol = symbol.find();
        add(isSymbol ? SymbolFont.of(Integer.parseInt(symbol.group(1))) : "");
        style.isSkipped |= isSymbol || instruction.indexOf("NOTEREF") >= 0;
    }

    private void add(String string) {
        if (!style.isSkipped && !style.isHidden && !style.isDeleted) {
            text.add(string, style.isRaised, style.isNote);
        }
    }

    private static @Nullable String characterOf(Command command) {
        return switch (command) {
            case par, line, row, nestrow, page, sect -> "\n";
            case tab, cell, nestcell, nonbreakingspace, emspace, enspace -> " ";
            case nonbreakinghyphen, endash, emdash -> "-";
            case lquote, rquote, ldblquote, rdblquote -> "\"";
            case backslash -> "\\";
            case optionalhyphen -> "";
            default -> null;
        };
    }

    /** Code page 0 stands for that of the writer's computer. */
    private static Charset pageOf(int number) {
        String name = number == 65001 ? "UTF-8" : number == 10007 ? "x-MacCyrillic" : "cp" + number;
        return number > 0 && Charset.isSupported(name) ? Charset.forName(name) : Encodings.WINDOWS_1251;
    }
}
