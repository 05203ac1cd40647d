package edrsr.graph.citation.grammar;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Text;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rule for the number of a court case. It starts from a number and looks back for what calls it a case. */
final class CaseRule {
    /** In characters. The longest real numbers, of cases inside bankruptcies, have some 30. */
    private static final int LONGEST = 40;

    /** In characters other than spaces, how far into a decision its heading may reach. */
    private static final int HEADING = 700;

    /** The most spaces that may part a slash from its digit. */
    private static final int WIDEST_SPACE = 4;

    /** The most letters that begin or end a number. More are a word that was glued on. */
    private static final int MOST_LETTERS = 3;

    /** In tokens, the most signs between «справа» and its number: «: за №№». */
    private static final int MOST_SIGNS = 5;

    /** In tokens, how far back the separators of a list may begin. */
    private static final int SEPARATORS_REACH = 4;

    /** In tokens, how far back a ruling or the case before may stand, with a date or a remark between. */
    private static final int RULING_REACH = 24;

    /** In tokens, how far back the court of a case is looked for. */
    private static final int COURT_REACH = 36;

    private static final int NOWHERE = -1;

    private static final Pattern PETITION = Pattern.compile("\\(\\s?\\d{1,5}/\\d\\d[,)]");

    private static final TokenSet SEPARATORS = TokenSet.of(Token.COMMA, Token.AND, Token.SEMICOLON);
    private static final TokenSet AFTER_RULING = TokenSet.of(
            Token.NUMBER,
            Token.DOT,
            Token.MONTH,
            Token.YEAR,
            Token.FROM,
            Token.COMMA,
            Token.AND,
            Token.OPEN,
            Token.COURT,
            Token.UKRAINE,
            Token.RULING,
            Token.IN,
            Token.BENCH);

    private final Tokens tokens;
    private final Text text;
    private final List<String> ownProceedings = new ArrayList<>();
    private int headingEnd;
    private int headingLength;
    private int lastCaseEnd = NOWHERE;
    private int readUpTo;
    private boolean sawConstitutionalCourt;
    private boolean isByConstitutionalCourt;

    CaseRule(Tokens tokens) {
        this.tokens = tokens;
        this.text = tokens.text;
    }

    /** «у справі № 761/9584/15-ц», «по справі 560/15754/24», «у справах № 200/1234/24, № 910/55/19». */
    Mention.@Nullable OfCase around(int place) {
        if (place < readUpTo) {
            return null;
        }
        int start = afterGluedWord(runStart(place));
        readUpTo = runEnd(place);
        int end = withSuffix(start, readUpTo);
        return end - start > LONGEST || end <= start || isOfConstitutionalCourt(start, end) ? null : read(start, end);
    }

    /**
     * «3-11/2021(25/21)» anywhere, with the number of its petition in brackets; and «1-10/2004» in that court's own decision,
     * whose heading names it before any other.
     */
    private boolean isOfConstitutionalCourt(int start, int end) {
        if (!text.hasAt(start + 1, "-") || !CaseNumber.mayBeConstitutional(CaseNumber.spelled(text, start, end))) {
            return false;
        }
        int bracket = text.afterSpaces(end);
        return PETITION.matcher(text.slice(bracket, Math.min(text.length, bracket + LONGEST)))
                        .lookingAt()
                || isByConstitutionalCourt;
    }

    /** Token 0 is «Конституційного». Until the text has named that court, no number needs a look back for it. */
    void noteConstitutionalCourt() {
        if (!sawConstitutionalCourt && tokens.start(0) < HEADING) {
            // An ordinary decision gives its own case first, and cites that court with a date.

            isByConstitutionalCourt = lastCaseEnd == NOWHERE
                    && tokens.pair(0, Token.CONSTITUTIONAL, Token.COURT)
                    && !tokens.is(tokens.skip(2, Token.UKRAINE), Token.FROM);
        }
        sawConstitutionalCourt = true;
    }

    /** «у справі № 1.380.2019.004578». */
    Mention.@Nullable OfCase dotted(int start) {
        int end = start + CaseNumber.DOTTED_LENGTH;
        if (start < readUpTo
                || end > text.length
                || Letters.isDigit(text.folded(start - 1))
                || Letters.isDigit(text.folded(end))
                || !CaseNumber.isDotted(text.slice(start, end))) {
            return null;
        }
        readUpTo = end;
        return read(start, end);
    }

    private Mention.@Nullable OfCase read(int start, int end) {
        tokens.moveTo(start);
        Mention.OfCase found = byWordBefore(beforeSigns(-1), start, end);
        lastCaseEnd = found == null ? lastCaseEnd : end;
        return found;
    }

    /** Token 0 begins the number, and {@code word} stands before its signs. */
    private Mention.@Nullable OfCase byWordBefore(int word, int start, int end) {
        boolean signed = word < -1;
        if (tokens.is(word, Token.CASE, Token.UNIQUE)) {
            return called(word, signed, start, end);
        }
        if (continuesList(word)) {
            String number = CaseNumber.spelled(text, start, end);
            return CaseNumber.isUnified(number) || isOldCase(number, word, true)
                    ? new Mention.OfCase(number, false, start, end)
                    : null;
        }
        if (tokens.is(word, Token.PROCEEDING) && inHeading(start)) {
            ownProceedings.add(CaseNumber.spelled(text, start, end));
        }
        return signed || tokens.is(word, Token.END) ? uncalled(word, start, end) : null;
    }

    /** «справа № …», «ЄУН …». */
    private Mention.@Nullable OfCase called(int word, boolean signed, int start, int end) {
        String number = CaseNumber.spelled(text, start, end);
        boolean unified = CaseNumber.isUnified(number);
        return (unified || isOldCase(number, word, signed)) && !isOtherFile(word, unified)
                ? new Mention.OfCase(number, inHeading(start) && isNominative(word), start, end)
                : null;
    }

    /** With no word for it, only the unified shape or that of the former Supreme Court tells a case, and only after a ruling or in the heading. */
    private Mention.@Nullable OfCase uncalled(int word, int start, int end) {
        String number = CaseNumber.spelled(text, start, end);
        if (!CaseNumber.isUnified(number)) {
            return CaseNumber.isOfFormerSupremeCourt(number) && followsRuling(word)
                    ? new Mention.OfCase(number, false, start, end)
                    : null;
        }
        if (followsRuling(word)) {
            return new Mention.OfCase(number, false, start, end);
        }
        return inHeading(start) && (!tokens.isWord(word) || tokens.is(word, Token.YEAR)) && !isOfOrder(word)
                ? new Mention.OfCase(number, true, start, end)
                : null;
    }

    /** «наказом … від 24.11.2003 № 142/5/2092». */
    private boolean isOfOrder(int word) {
        for (int i = word; i > word - RULING_REACH; i--) {
            if (tokens.spells(i, "наказом") || tokens.spells(i, "наказу")) {
                return true;
            }
        }
        return false;
    }

    private int runStart(int place) {
        int start = place;
        while (start > readUpTo && (isInside(start - 1) || isInside(acrossSlash(start - 1, -1)))) {
            start = isInside(start - 1) ? start - 1 : acrossSlash(start - 1, -1);
        }
        return start;
    }

    private int runEnd(int place) {
        int end = place;
        while (isInside(end) || isInside(acrossSlash(end, 1))) {
            end = isInside(end) ? end + 1 : acrossSlash(end, 1);
        }
        return end;
    }

    private boolean isInside(int place) {
        char c = text.folded(place);
        return Letters.isLetter(c) || Letters.isDigit(c) || c == '/' || c == '-';
    }

    /** «755/10947 /17», «755/ 10947/17»: the place beyond a few spaces that part a slash from a digit. */
    private int acrossSlash(int space, int step) {
        int beyond = space;
        while (text.folded(beyond) == ' ' && Math.abs(beyond - space) < WIDEST_SPACE) {
            beyond += step;
        }
        char near = text.folded(space - step);
        char far = text.folded(beyond);
        // «2-а- 6044/11».
        boolean afterKind = step > 0
                ? isKindAndDash(space - 1) && Letters.isDigit(far)
                : isKindAndDash(beyond) && Letters.isDigit(near);
        boolean joins = afterKind
                || (near == '/' && Letters.isDigit(far))
                || (far == '/' && Letters.isDigit(near) && Letters.isDigit(text.folded(beyond + step)));
        return joins && text.folded(space) == ' ' ? beyond : NOWHERE;
    }

    /** Whether «-а-» ends at this place. */
    private boolean isKindAndDash(int dash) {
        return text.folded(dash) == '-'
                && Letters.isLetter(text.folded(dash - 1))
                && text.folded(dash - 2) == '-'
                && Letters.isDigit(text.folded(dash - 3))
                && !Letters.isDigit(text.folded(dash - 4));
    }

    /** «справі560/15754/24», «N6-75цс13»; but «Б8/123» keeps its letter. */
    private int afterGluedWord(int start) {
        int i = start;
        while (Letters.isLetter(text.folded(i))) {
            i++;
        }
        int first = i - start > MOST_LETTERS || text.folded(start) == 'n' ? i : start;
        while (text.folded(first) == '-' || text.folded(first) == '/') {
            first++;
        }
        return first;
    }

    /** Drops what was glued on («…/24року», a last dash), and takes in a suffix that was set apart: «…/13- ц», «1/94"Б"». */
    private int withSuffix(int start, int runEnd) {
        int end = runEnd;
        while (end > start && Letters.isLetter(text.folded(end - 1))) {
            end--;
        }
        end = runEnd - end > MOST_LETTERS ? end : runEnd;
        while (end > start && (text.folded(end - 1) == '-' || text.folded(end - 1) == '/')) {
            end--;
        }
        if (text.folded(end) == '"' && Letters.isLetter(text.folded(end + 1)) && text.folded(end + 2) == '"') {
            return end + "«Б»".length();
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
        while (i > index - MOST_SIGNS
                && (tokens.is(i, Token.NUMERO, Token.COLON)
                        || (tokens.is(i, Token.BY) && i < index)
                        || (tokens.is(i, Token.DOT) && tokens.spells(i - 1, "спр")))) {
            i--;
        }
        return i;
    }

    /** Only a comma or «та» parts it from the case before, or that and a date. */
    private boolean continuesList(int index) {
        int i = index;
        while (i > -SEPARATORS_REACH && tokens.is(i, SEPARATORS)) {
            i--;
        }
        if (tokens.is(i, Token.CLOSE)) {
            while (i > -RULING_REACH && !tokens.is(i, Token.OPEN)) {
                i--;
            }
            i--;
        }
        return i < index && tokens.end(i) == lastCaseEnd;
    }

    /** «постанови Верховного Суду від 08 травня 2023 року № 300/114/23», or the same after another case. */
    private boolean followsRuling(int index) {
        for (int i = index; i > index - RULING_REACH; i--) {
            if (tokens.end(i) == lastCaseEnd
                    || tokens.is(i, Token.SUPREME, Token.SUPREME_SHORT)
                    || tokens.pair(i, Token.COURT, Token.FROM)
                    || (tokens.pair(i, Token.BENCH, Token.COURT) && tokens.pair(i + 2, Token.IN, Token.RULING))) {
                return true;
            }
            if (!tokens.is(i, AFTER_RULING)) {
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
        boolean mayBe = sawConstitutionalCourt || number.startsWith("1-");
        for (int i = word; mayBe && i > word - COURT_REACH && !tokens.endsSentence(i); i--) {
            if (tokens.is(i, Token.CONSTITUTIONAL) || (tokens.is(i - 1, Token.DASH) && tokens.spells(i, "рп"))) {
                return false;
            }
            if (tokens.is(i, Token.SUPREME, Token.OTHER_COURT)) {
                break;
            }
        }
        return true;
    }

    /** «спадкова справа № 12/2020», whose number may even have the unified shape. */
    private boolean isOtherFile(int word, boolean unified) {
        return tokens.is(word - 1, Token.NOT_COURT)
                || (!unified && (tokens.is(word - 2, Token.NOT_COURT) || isOfCommittee(word)));
    }

    /** «рішення Антимонопольного комітету від … № 700-р у справі № 20/01-18», with no court between. */
    private boolean isOfCommittee(int word) {
        for (int i = word - 1;
                i > word - RULING_REACH && !tokens.endsSentence(i) && !tokens.is(i, Token.COURT, Token.SUPREME_SHORT);
                i--) {
            if (tokens.beginsWith(i, "антимонопольн") || tokens.spells(i, "амк") || tokens.spells(i, "амку")) {
                return true;
            }
        }
        return false;
    }

    /** «Справа №», «ЄУН», «Категорія справи №», as a heading has it; not «у справі №» nor «(справа №». */
    private boolean isNominative(int word) {
        if (tokens.is(word, Token.UNIQUE)) {
            return !tokens.is(word - 2, Token.OPEN);
        }
        boolean labelled = tokens.endsWith(word, "и") && tokens.is(word - 1, Token.NUMERO, Token.CATEGORY);
        return labelled || (tokens.endsInOneOf(word, "ао") && !tokens.is(word - 1, Token.OPEN, Token.COMMA));
    }

    private boolean inHeading(int place) {
        if (place < HEADING) {
            return true;
        }
        // Counted only as far as it is asked for.
        for (; headingEnd <= place && headingLength < HEADING; headingEnd++) {
            headingLength += text.folded(headingEnd) == ' ' ? 0 : 1;
        }
        return place < headingEnd;
    }
}
