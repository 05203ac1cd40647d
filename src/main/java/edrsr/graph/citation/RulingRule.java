package edrsr.graph.citation;

import org.jspecify.annotations.Nullable;

/**
 * The rule for a ruling of the Supreme Court. The court's name alone is none, and neither is «висновок, викладений у
 * постанові Верховного Суду» as the procedure codes have it: the ruling must be told by a date, a case or a forum.
 */
final class RulingRule {
    /** In tokens, enough for the full name of a bench and a date. */
    private static final int REACH = 36;

    private final Tokens tokens;

    RulingRule(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Token 0 is «Верховного» or «ВС». */
    Mention.@Nullable OfRuling atAnchor() {
        boolean abbreviated =
                tokens.is(0, Token.SUPREME_SHORT) && Character.isUpperCase(tokens.text.at(tokens.start(0) + 1));
        if (!abbreviated && !(tokens.is(0, Token.SUPREME) && tokens.is(1, Token.COURT))) {
            return null;
        }
        int end = tokens.skip(abbreviated ? 1 : 2, Token.UKRAINE);
        if (abbreviated && tokens.value(0) == 1) {
            return new Mention.OfRuling(Citation.Forum.PLENUM, tokens.start(0), tokens.end(0));
        }
        // «у Верховному Суді» is a place, and the author of nothing.
        if (tokens.is(end, Token.FOREIGN) || (!abbreviated && tokens.lastLetter(1) == 'і')) {
            return null;
        }
        int first = 0;
        while (first > -REACH && isOfBench(first - 1)) {
            first--;
        }
        int after = end;
        while (after < REACH && isOfBench(after)) {
            after++;
        }
        Citation.Forum forum = forum(first, after);
        boolean nominative = !abbreviated && tokens.lastLetter(0) == 'й';
        boolean owned = !nominative && (tokens.is(first - 1, Token.RULING) || tokens.is(first - 1, Token.POSITION));
        if (owned
                && ((forum != Citation.Forum.SUPREME_COURT && tokens.is(first - 1, Token.RULING))
                        || isToldAfter(end))) {
            return new Mention.OfRuling(forum, tokens.start(first - 1), tokens.end(end - 1));
        }
        int noun = datedRulingBefore(first);
        if (noun < first) {
            return new Mention.OfRuling(forum, tokens.start(noun), tokens.end(end - 1));
        }
        int told = rulingAfter(end, forum);
        return told > end ? new Mention.OfRuling(forum, tokens.start(0), tokens.end(told - 1)) : null;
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
            boolean joined = i == 0 && tokens.is(0, Token.SUPREME_SHORT) && tokens.width(0) == 4;
            if (tokens.is(i, Token.PLENUM) || (joined && tokens.lastLetter(0) == 'у')) {
                return Citation.Forum.PLENUM;
            }
            if (tokens.is(i, Token.GRAND) || joined) {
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
                boolean own = tokens.is(i - 1, Token.IN)
                        || tokens.is(i - 1, Token.STATED)
                        || tokens.is(i - 1, Token.NUMBER)
                        || tokens.is(i - 1, Token.OPEN)
                        || "юм".indexOf(tokens.lastLetter(i)) >= 0
                        || tokens.is(i - 1, Token.NAMELY);
                boolean told = tells(i + 1)
                        || tokens.is(i + 1, Token.NUMERO)
                        || (forum == Citation.Forum.PLENUM && tokens.is(i + 1, Token.QUOTE));
                return own && told ? i + 1 : index;
            }
            if (tells(i)
                    && (i <= index + 1 || isOfBench(i - 1))
                    && !tokens.is(-1, Token.UNTIL)
                    && tokens.is(i, Token.IN)) {
                return i + 2;
            }
        }
        return index;
    }

    /** «У постанові від 12.03.2020 у справі № 1/2/20 (провадження № 61-1св20) Верховний Суд …». */
    private int datedRulingBefore(int first) {
        for (int i = first - 1; i > 2 - Tokens.REACH_BACK; i--) {
            switch (tokens.kind(i)) {
                case RULING -> {
                    // «скаргу на постанову від …» is of a lower court.
                    boolean accusative = tokens.lastLetter(i) == 'у';
                    return tells(i + 1) && !accusative && !tokens.endsSentence(first - 1) ? i : first;
                }
                case NUMBER,
                        DOT,
                        MONTH,
                        YEAR,
                        FROM,
                        IN,
                        CASE,
                        NUMERO,
                        SLASH,
                        DASH,
                        OPEN,
                        CLOSE,
                        PROCEEDING,
                        COMMA,
                        STATED -> {}
                default -> {
                    boolean isInNumber =
                            tokens.isWord(i) && tokens.width(i) <= 4 && (tokens.isGlued(i) || tokens.isGlued(i + 1));
                    if (!isInNumber) {
                        return first;
                    }
                }
            }
        }
        return first;
    }

    /** A date or a case begins here. */
    private boolean tells(int index) {
        if (tokens.is(index, Token.FROM)) {
            return tokens.is(tokens.skip(index + 1, Token.QUOTE), Token.NUMBER);
        }
        return tokens.is(index, Token.IN)
                && tokens.is(index + 1, Token.CASE)
                && (tokens.is(index + 2, Token.NUMERO) || tokens.is(index + 2, Token.NUMBER));
    }

    private boolean leavesSubject(int index) {
        return switch (tokens.kind(index)) {
            case THAT -> !tokens.is(index + 1, Token.STATED);
            case SEMICOLON, OTHER_COURT, ARTICLE, LAW, CONSTITUTIONAL, ABOUT, INSTRUMENT -> true;
            default -> tokens.endsSentence(index);
        };
    }
}
