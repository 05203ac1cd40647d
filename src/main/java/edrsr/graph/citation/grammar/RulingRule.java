package edrsr.graph.citation.grammar;

import edrsr.graph.citation.Citation;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The rule for a ruling of the Supreme Court. The court's name alone is none, and neither is «висновок, викладений у
 * постанові Верховного Суду» as the procedure codes have it: the ruling must be told by a date, a case or a forum.
 */
final class RulingRule {
    /** In tokens, enough for the full name of a bench and a date. */
    private static final int REACH = 36;

    /** In tokens, how far back a dated ruling may stand: as far as there are tokens, less room to look before it. */
    private static final int REACH_BACK = Tokens.REACH_BACK - 2;

    /** The most letters in a row inside a case's or a proceeding's number: «61-1св20». */
    private static final int LETTERS_IN_NUMBER = 4;

    /** The value that the vocabulary gives to «ППВСУ», a resolution of the Plenum in one word. */
    private static final int PLENUM_RESOLUTION = 1;

    private static final TokenSet BEFORE_OWN_RULING =
            TokenSet.of(Token.IN, Token.STATED, Token.NUMBER, Token.OPEN, Token.NAMELY);
    private static final TokenSet IN_DATE_OR_CASE = TokenSet.of(
            Token.NUMBER,
            Token.DOT,
            Token.MONTH,
            Token.YEAR,
            Token.FROM,
            Token.IN,
            Token.CASE,
            Token.NUMERO,
            Token.SLASH,
            Token.DASH,
            Token.OPEN,
            Token.CLOSE,
            Token.PROCEEDING,
            Token.COMMA,
            Token.STATED);

    private final Tokens tokens;

    RulingRule(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Token 0 is «Верховного» or «ВС». */
    Mention.@Nullable OfRuling atAnchor() {
        boolean abbreviated =
                tokens.is(0, Token.SUPREME_SHORT) && Character.isUpperCase(tokens.text.at(tokens.start(0) + 1));
        if (!abbreviated && !tokens.pair(0, Token.SUPREME, Token.COURT)) {
            return null;
        }
        if (abbreviated && tokens.value(0) == PLENUM_RESOLUTION) {
            return mention(Citation.Forum.PLENUM, 0, 1);
        }
        int lastWord = abbreviated ? 0 : 1;
        int end = tokens.skip(lastWord + 1, Token.UKRAINE);
        // «у Верховному Суді» is a place, and the author of nothing.
        if (tokens.is(end, Token.FOREIGN) || (!abbreviated && tokens.endsWith(lastWord, "і"))) {
            return null;
        }
        int first = benchStart();
        Citation.Forum forum = forum(first, benchEnd(end));
        boolean nominative = !abbreviated && tokens.endsWith(0, "й");
        if (!nominative && ownsWordBefore(first - 1, forum, end)) {
            return mention(forum, first - 1, end);
        }
        int noun = datedRulingBefore(first);
        if (noun < first) {
            return mention(forum, noun, end);
        }
        int told = rulingAfter(end, forum);
        return told > end ? mention(forum, 0, told) : null;
    }

    private Mention.OfRuling mention(Citation.Forum forum, int first, int next) {
        return new Mention.OfRuling(forum, tokens.start(first), tokens.end(next - 1));
    }

    /** «постанова Великої Палати Верховного Суду», «висновок Верховного Суду від …». */
    private boolean ownsWordBefore(int noun, Citation.Forum forum, int end) {
        return (tokens.is(noun, Token.RULING) && forum != Citation.Forum.SUPREME_COURT)
                || (tokens.is(noun, Token.RULING, Token.POSITION) && isToldAfter(end));
    }

    private int benchStart() {
        int first = 0;
        while (first > -REACH && isOfBench(first - 1)) {
            first--;
        }
        return first;
    }

    private int benchEnd(int index) {
        int end = index;
        while (end < REACH && isOfBench(end)) {
            end++;
        }
        return end;
    }

    /** «Великої Палати», «Об'єднаної палати Касаційного цивільного суду у складі», «, викладена». */
    private boolean isOfBench(int index) {
        return switch (tokens.kind(index)) {
            case BENCH, GRAND, PLENUM, ORDINAL, STATED -> true;
            case COURT -> tokens.is(index - 1, Token.BENCH) && tokens.is(index - 2, Token.BENCH);
            case IN, AND -> tokens.is(index + 1, Token.BENCH) || tokens.is(index + 1, Token.IN);
            case CASE -> tokens.is(index - 1, Token.BENCH);
            case COMMA -> tokens.is(index + 1, Token.STATED);
            default -> false;
        };
    }

    private Citation.Forum forum(int from, int to) {
        for (int i = from; i < to; i++) {
            if (tokens.is(i, Token.PLENUM) || (i == 0 && tokens.spells(i, "пвсу"))) {
                return Citation.Forum.PLENUM;
            }
            if (tokens.is(i, Token.GRAND) || (i == 0 && tokens.spells(i, "впвс"))) {
                return Citation.Forum.GRAND_CHAMBER;
            }
        }
        return Citation.Forum.SUPREME_COURT;
    }

    /** «… у складі колегії суддів від 19 січня 2022 року», «…, викладений у справі № …». */
    private boolean isToldAfter(int index) {
        for (int i = index; i < index + REACH && !leavesSubject(i); i++) {
            if (tells(i) || (tokens.is(i, Token.NUMERO) && i <= index + 1)) {
                return true;
            }
        }
        return false;
    }

    /** «Верховний Суд у постанові від …», «Верховним Судом, зокрема, в ухвалах від …», «Верховний Суд у справі № …». */
    private int rulingAfter(int index, Citation.Forum forum) {
        for (int i = index; i < index + REACH && !leavesSubject(i); i++) {
            if (tokens.is(i, Token.RULING)) {
                // «у постанові», or the instrumental «постановою».
                boolean own = tokens.is(i - 1, BEFORE_OWN_RULING) || tokens.endsInOneOf(i, "юм");
                boolean told = tells(i + 1)
                        || tokens.is(i + 1, Token.NUMERO)
                        || (forum == Citation.Forum.PLENUM && tokens.is(i + 1, Token.QUOTE));
                return own && told ? i + 1 : index;
            }
            if (tells(i)
                    && (i <= index + 1 || isOfBench(i - 1))
                    && !tokens.is(-1, Token.UNTIL)
                    && tokens.is(i, Token.IN)) {
                return tokens.skip(i + 1, Token.CASE);
            }
        }
        return index;
    }

    /** «У постанові від 12.03.2020 у справі № 1/2/20 (провадження № 61-1св20) Верховний Суд …». */
    private int datedRulingBefore(int first) {
        int i = first - 1;
        while (i > -REACH_BACK && !tokens.is(i, Token.RULING) && (tokens.is(i, IN_DATE_OR_CASE) || isInsideNumber(i))) {
            i--;
        }
        // «скаргу на постанову від …», in the accusative, is of a lower court.
        boolean dated = i > -REACH_BACK && tokens.is(i, Token.RULING) && !tokens.endsWith(i, "у") && tells(i + 1);
        return dated && !tokens.endsSentence(first - 1) ? i : first;
    }

    private boolean isInsideNumber(int index) {
        return tokens.isWord(index)
                && tokens.width(index) <= LETTERS_IN_NUMBER
                && (tokens.isGlued(index) || tokens.isGlued(index + 1));
    }

    /** A date or a case begins here. */
    private boolean tells(int index) {
        if (tokens.is(index, Token.FROM)) {
            return tokens.is(tokens.skip(index + 1, Token.QUOTE), Token.NUMBER);
        }
        return tokens.pair(index, Token.IN, Token.CASE) && tokens.is(index + 2, Token.NUMERO, Token.NUMBER);
    }

    private boolean leavesSubject(int index) {
        return switch (tokens.kind(index)) {
            case THAT -> !tokens.is(index + 1, Token.STATED);
            case SEMICOLON, OTHER_COURT, ARTICLE, LAW, CONSTITUTIONAL, ABOUT, INSTRUMENT -> true;
            default -> tokens.endsSentence(index);
        };
    }
}
