package edrsr.graph.citation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for the number of a court case. It starts from a number and looks back for what calls it a case. */
final class CaseRule {
    /** In characters. The longest real numbers, of cases inside bankruptcies, have some 30. */
    private static final int LONGEST = 40;

    /** In characters other than spaces, how far into a decision its heading may reach. */
    private static final int HEADING = 700;

    private final Tokens tokens;
    private final Text text;
    private final List<String> ownProceedings = new ArrayList<>();
    private int headingEnd;
    private int headingLength;
    private int lastCaseEnd = -1;
    private int readUpTo;

    CaseRule(Tokens tokens) {
        this.tokens = tokens;
        this.text = tokens.text;
    }

    /** «у справі № 761/9584/15-ц», «по справі 560/15754/24», «у справах № 200/1234/24, № 910/55/19». */
    Mention.@Nullable OfCase around(int place) {
        if (place < readUpTo) {
            return null;
        }
        int start = place;
        while (start > readUpTo && (isInside(start - 1) || isInside(acrossSlash(start - 1, -1)))) {
            start = isInside(start - 1) ? start - 1 : acrossSlash(start - 1, -1);
        }
        int end = place;
        while (isInside(end) || isInside(acrossSlash(end, 1))) {
            end = isInside(end) ? end + 1 : acrossSlash(end, 1);
        }
        readUpTo = end;
        start = afterGluedWord(start);
        end = withSuffix(start, end);
        if (end - start > LONGEST || end <= start) {
            return null;
        }
        tokens.moveTo(start);
        int word = beforeSigns(-1);
        boolean called = tokens.is(word, Token.CASE) || tokens.is(word, Token.UNIQUE);
        boolean listed = !called && continuesList(word);
        boolean signed = word < -1;
        if (tokens.is(word, Token.PROCEEDING) && inHeading(start)) {
            ownProceedings.add(CaseNumber.spelled(text, start, end));
        }
        if (!called && !listed && !signed && !tokens.is(word, Token.END)) {
            return null;
        }
        String number = CaseNumber.spelled(text, start, end);
        boolean unified = CaseNumber.isUnified(number);
        boolean heading;
        if (called || listed) {
            if (!(unified || isOldCase(number, word, signed || listed)) || (called && isOtherFile(word, unified))) {
                return null;
            }
            heading = called && inHeading(start) && isNominative(word);
        } else {
            // With no word for it, only the unified shape tells a case, and only after a ruling or in the heading.
            heading = unified && !followsRuling(word);
            if (!unified || (heading && !(inHeading(start) && (!tokens.isWord(word) || tokens.is(word, Token.YEAR))))) {
                return null;
            }
        }
        lastCaseEnd = end;
        return new Mention.OfCase(number, heading, start, end);
    }

    private boolean isInside(int place) {
        char c = text.folded(place);
        return Letters.isLetter(c) || Letters.isDigit(c) || c == '/' || c == '-';
    }

    /** «755/10947 /17», «755/ 10947/17»: the place beyond a few spaces that part a slash from a digit, or -1. */
    private int acrossSlash(int space, int step) {
        int beyond = space;
        while (text.folded(beyond) == ' ' && Math.abs(beyond - space) < 4) {
            beyond += step;
        }
        char near = text.folded(space - step);
        char far = text.folded(beyond);
        boolean joins = (near == '/' && Letters.isDigit(far))
                || (far == '/' && Letters.isDigit(near) && Letters.isDigit(text.folded(beyond + step)));
        return joins && text.folded(space) == ' ' ? beyond : -1;
    }

    /** «справі560/15754/24», «N6-75цс13»; but «Б8/123» keeps its letter. */
    private int afterGluedWord(int start) {
        int i = start;
        while (Letters.isLetter(text.folded(i))) {
            i++;
        }
        int first = i - start > 3 || text.folded(start) == 'n' ? i : start;
        while (text.folded(first) == '-' || text.folded(first) == '/') {
            first++;
        }
        return first;
    }

    /** Drops what was glued on («…/24року», a last dash), and takes in a suffix that was set apart: «…/13- ц». */
    private int withSuffix(int start, int runEnd) {
        int end = runEnd;
        while (end > start && Letters.isLetter(text.folded(end - 1))) {
            end--;
        }
        end = runEnd - end > 3 ? end : runEnd;
        while (end > start && (text.folded(end - 1) == '-' || text.folded(end - 1) == '/')) {
            end--;
        }
        if (!Letters.isDigit(text.folded(end - 1)) || (text.folded(end) != '-' && text.folded(end) != ' ')) {
            return end;
        }
        tokens.moveTo(end);
        boolean letter = tokens.is(0, Token.DASH) && tokens.isWord(1) && tokens.width(1) == 1;
        // A lone «а» after a free dash is the conjunction.
        return letter && (tokens.isGlued(0) || tokens.isGlued(1) ? "цкап" : "цк").indexOf(tokens.lastLetter(1)) >= 0
                ? tokens.end(1)
                : end;
    }

    /** The token before «№», «: №№», «за №», «(№». */
    private int beforeSigns(int index) {
        int i = index;
        while (i > index - 5
                && (tokens.is(i, Token.NUMERO)
                        || tokens.is(i, Token.COLON)
                        || (tokens.is(i, Token.BY) && i < index)
                        || (tokens.is(i, Token.DOT) && tokens.is(i - 1, Token.CASE) && tokens.width(i - 1) == 3))) {
            i--;
        }
        return i;
    }

    /** Only a comma or «та» parts it from the case before, or that and a date. */
    private boolean continuesList(int index) {
        int i = index;
        while (i > -4 && (tokens.is(i, Token.COMMA) || tokens.is(i, Token.AND) || tokens.is(i, Token.SEMICOLON))) {
            i--;
        }
        if (tokens.is(i, Token.CLOSE)) {
            while (i > -24 && !tokens.is(i, Token.OPEN)) {
                i--;
            }
            i--;
        }
        return i < index && tokens.end(i) == lastCaseEnd;
    }

    /** «постанови Верховного Суду від 08 травня 2023 року № 300/114/23», or the same after another case. */
    private boolean followsRuling(int index) {
        for (int i = index; i > index - 24; i--) {
            if (tokens.end(i) == lastCaseEnd
                    || tokens.is(i, Token.SUPREME)
                    || tokens.is(i, Token.SUPREME_SHORT)
                    || (tokens.is(i, Token.COURT) && tokens.is(i + 1, Token.FROM))) {
                return true;
            }
            boolean passed = switch (tokens.kind(i)) {
                case NUMBER, DOT, MONTH, YEAR, FROM, COMMA, AND, OPEN, COURT, UKRAINE, RULING, IN, BENCH -> true;
                default -> false;
            };
            if (!passed) {
                return false;
            }
        }
        return false;
    }

    /** A number of the old kind, unless the sentence is about a case of the Constitutional Court. */
    private boolean isOldCase(String number, int word, boolean signed) {
        if (!CaseNumber.isOld(number) || ownProceedings.contains(number) || (!signed && !number.contains("/"))) {
            return false;
        }
        for (int i = word; i > word - 36 && !tokens.endsSentence(i); i--) {
            if (tokens.is(i, Token.CONSTITUTIONAL)) {
                return false;
            }
            if (tokens.is(i, Token.SUPREME) || tokens.is(i, Token.OTHER_COURT)) {
                break;
            }
        }
        return true;
    }

    /** «спадкова справа № 12/2020», whose number may even have the unified shape. */
    private boolean isOtherFile(int word, boolean unified) {
        return tokens.is(word - 1, Token.NOT_COURT) || (!unified && tokens.is(word - 2, Token.NOT_COURT));
    }

    /** «Справа №», «ЄУН», «Категорія справи №», as a heading has it; not «у справі №» nor «(справа №». */
    private boolean isNominative(int word) {
        if (tokens.is(word, Token.UNIQUE)) {
            return !tokens.is(word - 2, Token.OPEN);
        }
        char ending = tokens.lastLetter(word);
        boolean labelled = ending == 'и' && (tokens.is(word - 1, Token.NUMERO) || tokens.is(word - 1, Token.CATEGORY));
        return labelled
                || ((ending == 'а' || ending == 'о')
                        && !tokens.is(word - 1, Token.OPEN)
                        && !tokens.is(word - 1, Token.COMMA));
    }

    private boolean inHeading(int place) {
        // Counted only as far as it is asked for, which is mostly the first line.
        for (; headingEnd <= place && headingLength < HEADING; headingEnd++) {
            headingLength += text.folded(headingEnd) == ' ' ? 0 : 1;
        }
        return place < headingEnd;
    }
}
