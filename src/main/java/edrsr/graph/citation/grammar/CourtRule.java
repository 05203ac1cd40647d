package edrsr.graph.citation.grammar;

import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one rule for the name of a court, with its bench and its place. */
public final class CourtRule extends Rule {
    /** In tokens, enough for «колегії суддів Другої судової палати Касаційного цивільного суду у складі Верховного Суду». */
    private static final int LONGEST = 24;

    /** In tokens: «м. Кривого Рогу Дніпропетровської області». */
    private static final int LONGEST_PLACE = 8;

    private static final int KEY_LETTERS = 5;

    /** «суду», «палата», «колегія», «ВС». */
    private static final String CORE = "COURT_NOUN|CHAMBER|PANEL || COURT_SHORT&^^";

    /** «Луцького», «Шостим», «-Подільського», and the first half of «Кам'янець-Подільського». */
    private static final String PROPER = "ADJECTIVE&^ || - @ ADJECTIVE || ^ - ADJECTIVE";

    public CourtRule(Tokens tokens) {
        super(tokens);
    }

    /** The instance that a court's name tells, or 0. */
    public static int instanceOf(String name) {
        Court court = new CourtRule(Tokens.of(name)).at(0);
        return court == null ? 0 : court.instance();
    }

    /** Whether a court's name has a word with this {@link Court#key}. */
    public static boolean isNamed(String name, String key) {
        Tokens words = Tokens.of(name);
        return IntStream.range(0, words.count)
                .anyMatch(i -> letters(words, i, Math.min(key.length(), words.width(i)))
                        .equals(key));
    }

    /** «Верховного Суду у складі Об'єднаної палати», «судді Дарницького районного суду м. Києва», «ВП ВС». */
    public @Nullable Court at(int index) {
        if (!tokens.isWord(index) || !at(index, "IN_COURT_NAME || " + PROPER)) {
            return null;
        }
        int core = NONE;
        int named = index;
        for (int i = index, next = afterPart(i, false);
                next > i && i < index + LONGEST;
                i = next, next = afterPart(i, core != NONE)) {
            boolean isCore = at(i, CORE);
            core = isCore && core == NONE ? i : core;
            named = isCore || at(i, "UKRAINE|JUDGE|CASE|інстанц*") ? i + 1 : named;
        }
        return core == NONE ? null : classified(index, core, named, afterPlace(named));
    }

    /** The court whose name has this token, and does not begin before {@code floor}. */
    @Nullable
    Court around(int index, int floor) {
        for (int i = Math.max(floor, before(index, "IN_COURT_NAME|IN|AND|CASE{23}")); i <= index; i++) {
            Court court = at(i, "IN_COURT_NAME") ? at(i) : null;
            if (court != null && court.next() > index) {
                return court;
            }
            i = court == null ? i : court.next() - 1;
        }
        return null;
    }

    /** No court's name begins from one token up to the one that is returned, which is at most {@code to}. */
    public int mayBeginFrom(int from, int to) {
        int core = first(CORE, from, Math.min(to, tokens.count) + LONGEST);
        return core == NONE
                ? to
                : Math.min(to, Math.max(from, before(core, "IN_COURT_NAME|ADJECTIVE|-|IN|AND|SINCE|розгляду|^{24}")));
    }

    /** The courts that these tokens name. */
    public List<Court> among(int from, int to) {
        List<Court> courts = new ArrayList<>();
        for (int i = mayBeginFrom(from, to); i < to; ) {
            Court court = at(i);
            if (court != null) {
                courts.add(court);
            }
            i = mayBeginFrom(court == null ? i + 1 : court.next(), to);
        }
        return courts;
    }

    /** The token after one more part of a name, or the same. */
    private int afterPart(int index, boolean hasCore) {
        if (at(index, "IN_COURT_NAME")) {
            // In «Верховного Суду суд вважає» a second court begins.
            return hasCore && at(index, "!*й|*а|*я|*м @ ACTING_COURT&!^^") ? index : index + 1;
        }
        boolean isPart = switch (tokens.kind(index)) {
            case UKRAINE -> hasCore;
            case DASH -> !hasCore && at(index, "- ^|ADJECTIVE");
            case IN -> at(index, "IN склад* || IN MATTER&*их");
            case AND -> at(index, "MATTER @ AND IN? MATTER");
            case CASE -> hasCore && at(index, "MATTER @ !*і");
            default -> !hasCore && at(index, PROPER);
        };
        return isPart ? index + 1 : at(index, "SINCE розгляду MATTER") ? after(index, "SINCE розгляду") : index;
    }

    /** «м. Києва», «Волинської області». */
    private int afterPlace(int index) {
        int end = at(index, "PLACE || WORD&^&!особа* PLACE|-|FROM") ? index + 1 : index;
        while (end > index
                && end < index + LONGEST_PLACE
                && at(end, "PLACE || PLACE&≤3 @ . || -&+ ^ || WORD&^&!особа*")) {
            end++;
        }
        return end;
    }

    private Court classified(int first, int core, int named, int next) {
        boolean isOfAppeal = has("OF_APPEAL", first, named);
        boolean isGrand =
                has("GRAND_CHAMBER_WORD", first, named) && has("GRAND CHAMBER|SUPREME_INITIALS || впвс", first, named);
        boolean isSupreme = isGrand
                || has("SUPREME|SUPREME_INITIALS|об'єднан*", first, named)
                || has("OF_CASSATION MATTER", first, named)
                || (!isOfAppeal && has("ORDINAL _ CHAMBER", first, named));
        int proper = first("WORD|ORDINAL&!COURT_WORD&^", first, named);
        proper = proper != NONE ? proper : first("^&!PLACE", named, next);
        Court.Kind kind = kind(first, named, isSupreme, proper != NONE);
        Court.Bench bench = isGrand
                ? Court.Bench.GRAND_CHAMBER
                : has("PANEL", first, named)
                        ? Court.Bench.PANEL
                        : has("CHAMBER", first, named) && !isOfAppeal ? Court.Bench.CHAMBER : Court.Bench.UNTOLD;
        // An abbreviation has no case, so in «постанова ВС» only the word before it tells.
        boolean isSubject =
                at(core, "ACTING_COURT") && !(tokens.isAbbreviation(core) && follows(first, "RULING|POSITION"));
        // Less its ending, since a text declines what the list of courts has in the nominative.
        String key = proper == NONE
                ? null
                : letters(tokens, proper, Math.max(1, Math.min(KEY_LETTERS, tokens.width(proper) - "ого".length())));
        return new Court(
                kind,
                bench,
                kind == Court.Kind.SUPREME ? Court.CASSATION : instance(first, named),
                key,
                isSubject,
                first,
                next);
    }

    private Court.Kind kind(int first, int named, boolean isSupreme, boolean hasProperName) {
        if (has("PLENUM_WORD", first, named)) {
            return isSupreme && !is(named, Token.FOREIGN) ? Court.Kind.SUPREME_PLENUM : Court.Kind.OUTSIDE;
        }
        if (has("OUTSIDE", first, named) || (isSupreme && is(named, Token.FOREIGN))) {
            return Court.Kind.OUTSIDE;
        }
        return isSupreme
                ? Court.Kind.SUPREME
                : hasProperName || has("HIGHER|вакс|оаск", first, named) ? Court.Kind.ORDINARY : Court.Kind.UNNAMED;
    }

    private int instance(int first, int named) {
        if (has("OF_CASSATION|OF_APPEAL", first, named)) {
            return has("OF_CASSATION", first, named) ? Court.CASSATION : Court.APPEAL;
        }
        if (has("OF_FIRST_INSTANCE", first, named)) {
            return Court.FIRST;
        }
        return has("HIGHER", first, named) ? Court.CASSATION : has("MATTER", first, named) ? Court.FIRST : 0;
    }

    /** The first folded letters of a word. */
    private static String letters(Tokens tokens, int word, int count) {
        char[] letters = new char[count];
        for (int i = 0; i < count; i++) {
            letters[i] = tokens.text.folded(tokens.start(word) + i);
        }
        return new String(letters);
    }
}
