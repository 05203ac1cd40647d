package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.citation.resolution.ScannedText;
import edrsr.graph.legislation.Act;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rule for a point of an act's final or transitional provisions. */
final class TransitionalRule extends Rule {
    /** In tokens, how far after the act «доповнено пунктом» may stand. */
    private static final int REACH = 12;

    /** In characters, how far back «цього розділу» may point. */
    private static final int POINTER_REACH = 600;

    /** More than the longest transitional provisions have, which are the Tax Code's. */
    private static final int MOST_POINTS = 120;

    /** The sections that hold them in the acts that are cited without their name. */
    private static final Map<String, Set<String>> SECTIONS = Map.of(
            "ПК", Set.of("XIX", "XX"),
            "Конституція", Set.of("XIV", "XV"),
            "ЦПК", Set.of("XII", "XIII"),
            "КАС", Set.of("VI", "VII"),
            "ГПК", Set.of("X", "XI"),
            "КПК", Set.of("X", "XI"),
            "БК", Set.of("VI"),
            "ЗК", Set.of("IX", "X"),
            "МК", Set.of("XXI"));

    private static final Words FINAL = Words.of("прикінцев* перехідн*");
    private static final Words PROVISIONS = Words.of("положен*");
    private static final Words SECTION = Words.of("розд розділ*");
    private static final Words ADDED = Words.of("доповнен* доповнити доповнив");

    private final ScannedText scan;
    private final PointRule points;
    private final List<Authority> found;
    private Authority.@Nullable TransitionalProvision last;
    private int lastEnd;

    TransitionalRule(Tokens tokens, ScannedText scan, List<Authority> found) {
        super(tokens);
        this.scan = scan;
        this.points = new PointRule(tokens);
        this.found = found;
    }

    /** Token 0 is «Прикінцевих» or «Перехідних». Returns the place up to which it took. */
    int atName() {
        int noun = is(1, Token.AND, Token.COMMA) && is(2, FINAL) ? 3 : 1;
        if (!is(0, FINAL) || !is(noun, PROVISIONS)) {
            return 0;
        }
        int name = subsectionBefore(0);
        PointRule.Points cited = points.before(name);
        int next = skip(noun + 1, Token.QUOTE);
        String section = cited.section();
        if (is(next, SECTION)) {
            next = skip(next + 1, Token.DOT);
            section = points.sectionAt(next++);
        }
        next = skip(skip(next, Token.UNTIL), Token.COMMA);
        Parsed<Act> act = scan.actAt(tokens.start(next));
        int end = act == null ? noun + 1 : tokens.firstAt(next, act.next());
        if (cited.points().isEmpty()) {
            int added = first(ADDED, end, end + REACH);
            cited = points.at(added != NONE ? added + 1 : skip(end, Token.OPEN));
        }
        // With no act after them, they are of the act that was just named. Before a name that is not understood they
        // are not.
        Act meant = act != null ? act.value() : tokens.isCapitalised(next) ? null : scan.actBefore(tokens.start(0));
        return add(meant, section, cited, Math.min(cited.first(), name), end);
    }

    /** «підрозділу 10 «Інші перехідні положення» розділу XX»: the points stand before the whole of it. */
    private int subsectionBefore(int word) {
        return tokens.beginsWith(word - 1, "інш") ? word - 1 : word;
    }

    /** Token 0 is «розділу», as in «пункту 69 підрозділу 10 розділу XX ПК України» or «пунктом 12 цього ж розділу». */
    int atSection() {
        int numeral = skip(1, Token.DOT);
        String section = is(0, SECTION) ? points.sectionAt(numeral) : null;
        if (section == null) {
            boolean pointsBack = last != null
                    && is(0, Token.DIVISION)
                    && is(-1, Token.THIS, Token.SAME)
                    && tokens.start(0) - lastEnd < POINTER_REACH;
            return pointsBack ? add(requireNonNull(last).act(), last.section(), points.before(0), NONE, 1) : 0;
        }
        int name = numeral + 1;
        Parsed<Act> act = tokens.isWord(name) && !is(name, FINAL) ? scan.actAt(tokens.start(name)) : null;
        return act != null
                        && SECTIONS.getOrDefault(act.value().name(), Set.of()).contains(section)
                ? add(act.value(), null, points.before(name), NONE, tokens.firstAt(name, act.next()))
                : 0;
    }

    private int add(@Nullable Act act, @Nullable String section, PointRule.Points cited, int first, int end) {
        for (String point : act == null ? List.<String>of() : cited.points()) {
            // Only the Tax Code's subpoints stand by themselves.
            int dot = point.indexOf('.', requireNonNull(act).name().equals("ПК") ? point.indexOf('.') + 1 : 0);
            last = new Authority.TransitionalProvision(
                    act,
                    cited.section() != null ? cited.section() : section,
                    unflattened(dot < 0 ? point : point.substring(0, dot)),
                    span(first == NONE ? cited.first() : first, end));
            lastEnd = tokens.end(end - 1);
            found.add(last);
        }
        return tokens.end(end - 1);
    }

    /** «пункту 161» is 16-1 with its superscript lost. */
    private static String unflattened(String point) {
        boolean isFlattened = point.length() == 3
                && point.chars().allMatch(Character::isDigit)
                && Integer.parseInt(point) > MOST_POINTS
                && !point.endsWith("0");
        return isFlattened ? point.substring(0, 2) + "-" + point.charAt(2) : point;
    }
}
