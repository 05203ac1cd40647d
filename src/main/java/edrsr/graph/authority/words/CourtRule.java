package edrsr.graph.authority.words;

import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import org.jspecify.annotations.Nullable;

/** The rule for the name of a court, with its bench and its place. */
public final class CourtRule extends Rule {
    /** In tokens, enough for «колегії суддів Другої судової палати Касаційного цивільного суду у складі Верховного Суду». */
    private static final int LONGEST = 24;

    /** In tokens: «м. Кривого Рогу Дніпропетровської області». */
    private static final int LONGEST_PLACE = 8;

    private static final int KEY_LETTERS = 5;

    private static final Words SUPREME_SHORT = Words.of("вс всу впвс кцс кгс ккс");
    private static final Words HIGHER_SHORT = Words.of("вссу васу вгсу вссцкс вгс");
    private static final Words OTHER_SHORT = Words.of("вакс оаск");
    private static final Words SHORT = Words.anyOf(SUPREME_SHORT, HIGHER_SHORT, OTHER_SHORT);
    private static final Words PANEL = Words.of("колегі* коллеги*");
    private static final Words CHAMBER = Words.of("палат* оп");
    private static final Words JUDGE = Words.of("судді суддя суддею суддів судьи судей");
    private static final Words APPEAL = Words.of("апеляційн* апелляционн* ап");
    private static final Words CASSATION = Words.of("касаційн*");
    private static final Words HIGHER = Words.of("вищ*");
    private static final Words FIRST =
            Words.of("районн* міськ* окружн* місцев* першої слідч* антикорупційн* городск* райсуд* міськрайсуд*");
    private static final Words OUTSIDE = Words.of("третейськ* комерційн* європейськ* конституційн* міжнародн* пленум*");
    private static final Words COURT =
            Words.of("суд суду судом суді суда суди судів судами райсуд* міськрайсуд* міськсуд*");
    private static final Words OF_ANY =
            Words.of("слідч* спеціалізован* антикорупційн* арбітражн* військов* міжобласн* міжрайонн*"
                    + " цивільн* кримінальн* господарськ* адміністративн* хозяйствен*");
    private static final Words PART = Words.anyOf(SHORT, APPEAL, FIRST, OUTSIDE, COURT, OF_ANY, JUDGE, PANEL);
    private static final Words PLACE =
            Words.of("м міста місті області обл району округу ар автономної республіки г города области");
    private static final Words SUBJECT =
            Words.of("суд палата колегія вс всу вп впвс кцс кгс ккс кас оп судом палатою колегією");
    private static final Words REVIEW = Words.of("розгляду");
    private static final TokenSet NAMING =
            TokenSet.of(Token.SUPREME, Token.GRAND, Token.BENCH, Token.OTHER_COURT, Token.ORDINAL, Token.COURT);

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
        for (int i = 0; !words.is(i, Token.END); i++) {
            if (words.beginsWith(i, key)) {
                return true;
            }
        }
        return false;
    }

    /** «Верховного Суду у складі Об'єднаної палати», «судді Дарницького районного суду м. Києва», «ВП ВС». */
    public @Nullable Court at(int index) {
        if (!tokens.isWord(index)
                || !(is(index, NAMING) || isProperAdjective(index) || is(index, PART) || beginsCompound(index))) {
            return null;
        }
        int end = index;
        int core = NONE;
        int named = index;
        while (end < index + LONGEST) {
            int next = afterPart(end, core != NONE);
            if (next == end) {
                break;
            }
            boolean isCore = is(end, COURT)
                    || is(end, CHAMBER)
                    || is(end, PANEL)
                    || (is(end, SHORT) && tokens.isAbbreviation(end));
            core = isCore && core == NONE ? end : core;
            named = isCore
                            || is(end, Token.UKRAINE)
                            || is(end, JUDGE)
                            || tokens.beginsWith(end, "інстанц")
                            || is(end, Token.CASE)
                    ? end + 1
                    : named;
            end = next;
        }
        return core == NONE ? null : classified(index, core, named, afterPlace(named));
    }

    /** The token after one more part of a name, or the same. */
    private int afterPart(int index, boolean hasCore) {
        if (is(index, NAMING) || is(index, PART)) {
            // In «Верховного Суду суд вважає» a second court begins.
            return hasCore
                            && is(index, SUBJECT)
                            && !tokens.isAbbreviation(index)
                            && !tokens.endsInOneOf(index - 1, "йаям")
                    ? index
                    : index + 1;
        }
        if (isProperAdjective(index) && !hasCore) {
            return index + 1;
        }
        return switch (tokens.kind(index)) {
            case UKRAINE -> hasCore ? index + 1 : index;
            case DASH -> !hasCore && (tokens.isCapitalised(index + 1) || isAdjective(index + 1)) ? index + 1 : index;
            case IN -> tokens.beginsWith(index + 1, "склад") || isOfMatters(index + 1) ? index + 1 : index;
            case SINCE -> is(index + 1, REVIEW) && is(index + 2, OF_ANY) ? index + 2 : index;
            case AND -> is(index - 1, OF_ANY) && is(index + 1, OF_ANY) ? index + 1 : index;
            case CASE -> hasCore && is(index - 1, OF_ANY) && !tokens.endsWith(index, "і") ? index + 1 : index;
            default -> !hasCore && beginsCompound(index) ? index + 1 : index;
        };
    }

    /** «Кам'янець-Подільського». */
    private boolean beginsCompound(int index) {
        return tokens.isCapitalised(index) && is(index + 1, Token.DASH) && isAdjective(index + 2);
    }

    /** «цивільних справах». */
    private boolean isOfMatters(int index) {
        return is(index, OF_ANY) && tokens.endsWith(index, "их");
    }

    /** «Луцького», «Шостим», «Дарницький». */
    private boolean isProperAdjective(int index) {
        return (tokens.isCapitalised(index) || is(index - 1, Token.DASH)) && isAdjective(index);
    }

    private boolean isAdjective(int index) {
        return tokens.endsWith(index, "ого") || tokens.endsWith(index, "ий") || tokens.endsWith(index, "им");
    }

    /** «м. Києва», «Волинської області». */
    private int afterPlace(int index) {
        int end = index;
        while (end < index + LONGEST_PLACE && isOfPlace(end, end > index)) {
            end++;
        }
        return end;
    }

    private boolean isOfPlace(int index, boolean hasBegun) {
        if (is(index, Token.DOT)) {
            return hasBegun && is(index - 1, PLACE) && tokens.width(index - 1) <= "обл".length();
        }
        if (is(index, Token.DASH)) {
            return hasBegun && tokens.isGlued(index) && tokens.isCapitalised(index + 1);
        }
        return is(index, PLACE)
                || (tokens.isCapitalised(index)
                        && is(index, Token.WORD)
                        && !tokens.beginsWith(index, "особа")
                        && (hasBegun || is(index + 1, PLACE) || is(index + 1, Token.DASH, Token.FROM)));
    }

    private Court classified(int first, int core, int named, int next) {
        boolean supreme = false;
        boolean grand = false;
        int proper = NONE;
        for (int i = first; i < named; i++) {
            grand |= (is(i, Token.GRAND) && (is(i + 1, CHAMBER) || is(i + 1, SUPREME_SHORT)))
                    || tokens.spells(i, "впвс");
            supreme |= is(i, Token.SUPREME)
                    || is(i, SUPREME_SHORT)
                    || tokens.beginsWith(i, "об\"єднан")
                    || (is(i, CASSATION) && is(i + 1, OF_ANY))
                    || (is(i, Token.ORDINAL) && is(i + 2, CHAMBER) && !has(APPEAL, first, named));
            proper = proper == NONE && tokens.isCapitalised(i) && is(i, Token.WORD, Token.ORDINAL) && !is(i, PART)
                    ? i
                    : proper;
        }
        for (int i = named; i < next && proper == NONE; i++) {
            proper = tokens.isCapitalised(i) && !is(i, PLACE) ? i : NONE;
        }
        boolean higher = has(HIGHER_SHORT, first, named) || has(HIGHER, first, named);
        Court.Kind kind = has(OUTSIDE, first, named)
                ? Court.Kind.OUTSIDE
                : supreme || grand
                        ? Court.Kind.SUPREME
                        : proper != NONE || higher || has(OTHER_SHORT, first, named)
                                ? Court.Kind.ORDINARY
                                : Court.Kind.UNNAMED;
        Court.Bench bench = grand
                ? Court.Bench.GRAND_CHAMBER
                : has(PANEL, first, named)
                        ? Court.Bench.PANEL
                        : has(CHAMBER, first, named) && !has(APPEAL, first, named)
                                ? Court.Bench.CHAMBER
                                : Court.Bench.UNTOLD;
        // An abbreviation has no case, so in «постанова ВС» only the word before it tells.
        boolean isSubject =
                is(core, SUBJECT) && !(tokens.isAbbreviation(core) && is(first - 1, Token.RULING, Token.POSITION));
        return new Court(kind, bench, instance(first, named, kind, higher), key(proper), isSubject, first, next);
    }

    private int instance(int first, int named, Court.Kind kind, boolean higher) {
        if (kind == Court.Kind.SUPREME || has(CASSATION, first, named)) {
            return Court.CASSATION;
        }
        if (has(APPEAL, first, named)) {
            return Court.APPEAL;
        }
        if (has(FIRST, first, named) || has(OTHER_SHORT, first, named)) {
            return Court.FIRST;
        }
        return higher ? Court.CASSATION : has(OF_ANY, first, named) ? Court.FIRST : 0;
    }

    private @Nullable String key(int word) {
        if (word == NONE) {
            return null;
        }
        // Less its ending, since a text declines what the list of courts has in the nominative.
        char[] letters = new char[Math.max(1, Math.min(KEY_LETTERS, tokens.width(word) - "ого".length()))];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = tokens.text.folded(tokens.start(word) + i);
        }
        return new String(letters);
    }
}
