package edrsr.graph.authority.source;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.citation.grammar.ActTraits;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.legislation.Act;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for a point of an act's final or transitional provisions. */
final class TransitionalRule extends Rule {
    /** In characters, how far back «цього розділу» may point. */
    private static final int POINTER_REACH = 600;

    /** More than the longest transitional provisions have, which are the Tax Code's. */
    private static final int MOST_POINTS = 120;

    private final ScannedText scan;
    private final PointRule points;
    private final List<Authority> found;
    private Authority.@Nullable TransitionalProvision last;
    private int lastEnd;
    private int takenUpTo;

    TransitionalRule(ScannedText scan, List<Authority> found) {
        super(scan.tokens);
        this.scan = scan;
        this.points = new PointRule(tokens);
        this.found = found;
    }

    /** The anchor is «Прикінцевих» or «Перехідних». */
    void atName(int anchor) {
        int afterName = after(anchor, "FINAL_PROVISIONS AND|, FINAL_PROVISIONS положен* || FINAL_PROVISIONS положен*");
        if (anchor < takenUpTo || afterName == anchor) {
            return;
        }
        // «підрозділу 10 «Інші перехідні положення» розділу XX»: the points stand before the whole of it.
        int name = before(anchor, "інш*");
        PointRule.Points cited = points.before(name);
        int next = skip(afterName, Token.QUOTE);
        String section = cited.section();
        if (at(next, "розд|розділ*")) {
            next = after(next, "_ .?");
            section = points.sectionAt(next++);
        }
        next = after(next, "UNTIL? ,?");
        Parsed<Act> act = scan.actAt(next);
        int end = act == null ? afterName : act.next();
        if (cited.points().isEmpty()) {
            cited = points.at(after(end, "~11 доповнен*|доповнити|доповнив || (?"));
        }
        // With no act after them, they are of the act that was just named. Before a name that is not understood they
        // are not.
        Act meant = act != null ? act.value() : tokens.isCapitalised(next) ? null : scan.actBefore(anchor);
        add(meant, section, cited, Math.min(cited.first(), name), end);
    }

    /** The anchor is «розділу», as in «пункту 69 підрозділу 10 розділу XX ПК України» or «пунктом 12 цього ж розділу». */
    void atSection(int anchor) {
        if (anchor < takenUpTo || !at(anchor, "розд*|підрозд*")) {
            return;
        }
        int numeral = after(anchor, "_ .?");
        String section = at(anchor, "розд*") ? points.sectionAt(numeral) : null;
        if (section == null) {
            if (last != null && follows(anchor, "THIS|SAME") && tokens.start(anchor) - lastEnd < POINTER_REACH) {
                PointRule.Points cited = points.before(anchor);
                add(last.act(), last.section(), cited, cited.first(), anchor + 1);
            }
            return;
        }
        Parsed<Act> act = is(numeral + 1, Token.FINAL_PROVISIONS) ? null : scan.actAt(numeral + 1);
        if (act != null && ActTraits.of(act.value()).finalSections().contains(section)) {
            PointRule.Points cited = points.before(numeral + 1);
            add(act.value(), null, cited, cited.first(), act.next());
        }
    }

    private void add(@Nullable Act act, @Nullable String section, PointRule.Points cited, int first, int end) {
        takenUpTo = end;
        if (act == null) {
            return;
        }
        for (String point : cited.points()) {
            // Only dotted subpoints, as the Tax Code has them, stand by themselves.
            int dot = point.indexOf('.', ActTraits.of(act).hasDottedPoints() ? point.indexOf('.') + 1 : 0);
            last = new Authority.TransitionalProvision(
                    act,
                    cited.section() != null ? cited.section() : section,
                    unflattened(dot < 0 ? point : point.substring(0, dot)),
                    Spans.of(tokens, first, end));
            lastEnd = tokens.end(end - 1);
            found.add(last);
        }
    }

    /** «пункту 161» is 16-1 with its superscript lost. */
    private static String unflattened(String point) {
        boolean isFlattened = point.length() == "161".length()
                && point.chars().allMatch(Character::isDigit)
                && Integer.parseInt(point) > MOST_POINTS
                && !point.endsWith("0");
        return isFlattened ? point.substring(0, "16".length()) + "-" + point.substring("16".length()) : point;
    }
}
