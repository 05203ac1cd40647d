package edrsr.graph.citation.grammar;

import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule for the number of a court case. It starts from a number and looks back for what calls it a case. */
final class CaseRule extends Rule {
    /** In characters. The longest real numbers, of cases inside bankruptcies, have some 30. */
    private static final int LONGEST = 40;

    /** In characters other than spaces, how far into a decision its heading may reach. */
    private static final int HEADING = 700;

    /** The most spaces that may part a slash from its digit. */
    private static final int WIDEST_SPACE = 4;

    /** In tokens, how far back a ruling or the case before may stand, with a date or a remark between. */
    private static final int RULING_REACH = 24;

    /** In tokens, how far back the court of a case is looked for. */
    private static final int COURT_REACH = 36;

    /** «2-а- 6044/11». */
    private static final String AFTER_KIND = "9&=1 -&+ _&=1&+ -&+ @ 9";

    private final List<String> ownProceedings = new ArrayList<>();
    private int headingEnd = NONE;
    private int afterLastCase = NONE;
    private int readUpTo;
    private boolean sawConstitutionalCourt;
    private boolean isByConstitutionalCourt;

    CaseRule(Tokens tokens) {
        super(tokens);
    }

    /** «у справі № 761/9584/15-ц», «по справі 560/15754/24», «у справах № 200/1234/24, № 910/55/19», around a slash or dash. */
    Mention.@Nullable OfCase around(int sign) {
        if (sign < readUpTo || !at(sign, "_|9 @ /&+ 9&+ || 9 @ -&+ _|9&+")) {
            return null;
        }
        int first = sign;
        while (first > readUpTo && isInside(first - 1) && joins(first, "9 @ / || 9 /&+ @ 9 || " + AFTER_KIND)) {
            first--;
        }
        readUpTo = sign + 1;
        while (isInside(readUpTo) && joins(readUpTo, "9 @ / 9&+ || / @ 9 || " + AFTER_KIND)) {
            readUpTo++;
        }
        // «5-23кс(15)16».
        readUpTo = after(readUpTo, "_ @ (&+ 9&+ )&+ 9&+");
        // «справі560/15754/24», «N6-75цс13»; but «Б8/123» keeps its letter.
        first = after(first, "_&!≤3 -|/{8} || n* -|/{8} || -|/{8}");
        int next = withSuffix(first, readUpTo);
        return next <= first || tokens.end(next - 1) - tokens.start(first) > LONGEST ? null : read(first, next);
    }

    /** «у справі № 1.380.2019.004578», whose anchor is its last number. */
    Mention.@Nullable OfCase dotted(int last) {
        int first = before(last, "9&=1 .&+ 9&=3&+ .&+ 9&=4&+ .&+");
        if (first == last || first < readUpTo || !CaseNumber.isUnified(spelled(first, last + 1))) {
            return null;
        }
        readUpTo = last + 1;
        return read(first, readUpTo);
    }

    /** The anchor is «Конституційного». Until the text has named that court, no number needs a look back for it. */
    void noteConstitutionalCourt(int anchor) {
        if (!sawConstitutionalCourt && tokens.start(anchor) < HEADING) {
            // An ordinary decision gives its own case first, and cites that court with a date.
            isByConstitutionalCourt = afterLastCase == NONE && at(anchor, "CONSTITUTIONAL COURT UKRAINE? !FROM");
        }
        sawConstitutionalCourt = true;
    }

    private boolean isInHeading(int index) {
        if (tokens.start(index) < HEADING || index >= HEADING) {
            return index < HEADING;
        }
        if (headingEnd == NONE) {
            headingEnd = 0;
            for (int length = 0; headingEnd < tokens.count && length < HEADING; headingEnd++) {
                length += tokens.isSpaced(headingEnd) ? (tokens.width(headingEnd) + 1) / 2 : tokens.width(headingEnd);
            }
        }
        return index < headingEnd;
    }

    private boolean isInside(int index) {
        return at(index, "_|IN_NUMBER");
    }

    /** Whether a token goes on with the one before: with no space, or with a few where the phrase allows them. */
    private boolean joins(int index, String acrossSpaces) {
        int spaces = tokens.start(index) - tokens.end(index - 1);
        return spaces == 0 || (spaces <= WIDEST_SPACE && at(index, acrossSpaces));
    }

    /** Drops what was glued on («…/24року», a last dash), and takes in a suffix that was set apart: «…/13- ц», «1/94"Б"». */
    private int withSuffix(int first, int runEnd) {
        int end = Math.max(first, before(runEnd, "-|/{8} _&!≤3?"));
        // A lone «а» after a free dash is the conjunction.
        return after(end, "«&+ _&=1&+ «&+ || 9 @ - ц|к || 9 @ -&+ а|п || 9 @ - а|п&+");
    }

    private Mention.@Nullable OfCase read(int first, int next) {
        // «№», «: №№», «за №», «спр. №».
        int signs = before(first, "№|:{2} BY №|: №|:{2} || №|:{5}");
        int word = before(signs, "спр .") < signs ? before(signs, "спр .") : signs - 1;
        boolean isCalled = at(word, "CASE|UNIQUE");
        boolean isListed = !isCalled && continuesList(word + 1);
        boolean isSigned = word < first - 1;
        if (!isCalled && !isListed && !isSigned && word >= 0 && !is(word, Token.PROCEEDING)) {
            return null;
        }
        String number = spelled(first, next);
        if (isOfConstitutionalCourt(number, next)) {
            return null;
        }
        Mention.OfCase found = null;
        boolean isUnified = CaseNumber.isUnified(number);
        if (isCalled || isListed) {
            boolean isCase = (isUnified || isOldCase(number, word, isSigned || isListed))
                    && !(isCalled && isOtherFile(word, isUnified));
            found = isCase
                    ? new Mention.OfCase(number, isCalled && isNominative(word) && isInHeading(first), first, next)
                    : null;
        } else if (is(word, Token.PROCEEDING) && isInHeading(first) && !CaseNumber.isOfFormerSupremeCourt(number)) {
            ownProceedings.add(number);
        } else if (isSigned || word < 0) {
            found = uncalled(number, word, first, next);
        }
        afterLastCase = found == null ? afterLastCase : next;
        return found;
    }

    /** With no word for it, only the unified shape or that of the former Supreme Court tells a case, and only after a ruling or in the heading. */
    private Mention.@Nullable OfCase uncalled(String number, int word, int first, int next) {
        boolean isUnified = CaseNumber.isUnified(number);
        // That court's rulings are known by their proceedings, unless their case is given too.
        boolean isFormer = !isUnified && CaseNumber.isOfFormerSupremeCourt(number);
        if ((isUnified || isFormer)
                && followsRuling(
                        isFormer && at(word, "9|YEAR|. (? @ PROCEEDING") && !followsCase(word) ? word - 1 : word)) {
            return new Mention.OfCase(number, false, first, next);
        }
        // «наказом … від 24.11.2003 № 142/5/2092» is no heading.
        boolean isOwn = isUnified
                && isInHeading(first)
                && at(word, "!_ || YEAR")
                && !has("наказом|наказу", word + 1 - RULING_REACH, word + 1);
        return isOwn ? new Mention.OfCase(number, true, first, next) : null;
    }

    private boolean followsCase(int word) {
        return before(word, "(|,?") == afterLastCase;
    }

    /**
     * «3-11/2021(25/21)» anywhere, with the number of its petition in brackets; and «1-10/2004» in that court's own decision,
     * whose heading names it before any other.
     */
    private boolean isOfConstitutionalCourt(String number, int next) {
        return (isByConstitutionalCourt || at(next, "( 9&≤5 /&+ 9&=2&+ ,|)")) && CaseNumber.mayBeConstitutional(number);
    }

    /** Only a comma or «та» parts it from the case before, or that and a remark in brackets. */
    private boolean continuesList(int index) {
        int end = before(index, ",|AND|;{3}");
        end = before(end, "( !({22} )");
        return end < index && end == afterLastCase;
    }

    /** «постанови Верховного Суду від 08 травня 2023 року № 300/114/23», or the same after another case. */
    private boolean followsRuling(int word) {
        for (int i = word; i > word - RULING_REACH; i--) {
            if (i + 1 == afterLastCase || at(i, "SUPREME|SUPREME_INITIALS || COURT FROM || BENCH COURT IN RULING")) {
                return true;
            }
            if (!at(i, "AFTER_RULING || , @ STATED")) {
                return false;
            }
        }
        return false;
    }

    /** A number of the old kind, unless the sentence is about a case of the Constitutional Court. */
    private boolean isOldCase(String number, int word, boolean isSigned) {
        if (!CaseNumber.isOld(number) || ownProceedings.contains(number) || (!isSigned && !number.contains("/"))) {
            return false;
        }
        boolean mayBe = sawConstitutionalCourt || number.startsWith("1-");
        int court =
                mayBe ? last("CONSTITUTIONAL|SUPREME|OTHER_COURT|$ || - @ рп", word + 1 - COURT_REACH, word + 1) : NONE;
        return !at(court, "CONSTITUTIONAL|рп");
    }

    /**
     * «спадкова справа № 12/2020», whose number may even have the unified shape; and «рішення Антимонопольного комітету від … у
     * справі № 20/01-18», with no court between.
     */
    private boolean isOtherFile(int word, boolean isUnified) {
        return follows(
                word, isUnified ? "NOT_COURT" : "NOT_COURT ~1 || COMMITTEE !COMMITTEE|COURT|SUPREME_SHORT|${22}");
    }

    /** «Справа №», «ЄУН», «Категорія справи №», as a heading has it; not «у справі №» nor «(справа №». */
    private boolean isNominative(int word) {
        return is(word, Token.UNIQUE) ? !follows(word, "( !END") : at(word, "№|CATEGORY @ *и || !(|, @ *а|*о");
    }

    private String spelled(int first, int next) {
        return CaseNumber.spelled(tokens.text.toString(), tokens.start(first), tokens.end(next - 1));
    }
}
