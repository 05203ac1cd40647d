package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.text.Parsed;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The courts, days and cases of one sentence, in their order. */
final class Sentence extends Rule {
    /** In tokens. A longer sentence is read in parts. */
    private static final int LONGEST = 1500;

    /** In tokens, the longest remark on a proceeding after a case. */
    private static final int LONGEST_REMARK = 24;

    /** The day of a ruling, with what the words before it say of that. */
    record Day(
            LocalDate date, int first, int next, @Nullable Court court, Authority.@Nullable Form form, int noun) {}

    record Case(
            Mention.OfCase number,
            int afterRemark,
            @Nullable Court court,
            Authority.@Nullable Form form) {
        int first() {
            return number.first();
        }
    }

    final List<Court> courts = new ArrayList<>();
    final List<Day> days = new ArrayList<>();
    final List<Case> cases = new ArrayList<>();
    final int first;

    /** The token that ends it. */
    final int end;

    private final CourtRule courtRule;
    private @Nullable Court ofList;
    private Authority.@Nullable Form form;
    private int noun = NONE;
    private int readUpTo = NONE;

    /** Before these, no day, noun or dot stands, and no court begins. */
    private int cue = NONE;

    private int courtCue = NONE;

    /** Reads on until the sentence ends, and takes its cases from the queue. */
    Sentence(Tokens tokens, int first, Deque<Mention.OfCase> waiting) {
        super(tokens);
        this.first = first;
        this.courtRule = new CourtRule(tokens);
        int i = first;
        while (i < tokens.count && (cases.isEmpty() || (i < first + LONGEST && !endsAt(i)))) {
            Mention.OfCase number = waiting.peek();
            int nextCase = number != null ? number.first() : tokens.count;
            i = i >= nextCase
                    ? takeCase(waiting, i)
                    : nextCue(read(i), cases.isEmpty() ? nextCase : Math.min(nextCase, first + LONGEST));
        }
        end = i;
    }

    /** How many of its courts begin before a token. */
    int courtsBefore(int token) {
        Court sought = new Court(Court.Kind.UNNAMED, Court.Bench.UNTOLD, 0, null, false, token, token);
        int found = Collections.binarySearch(courts, sought, Comparator.comparingInt(Court::first));
        return found >= 0 ? found : -found - 1;
    }

    /** The letter of «… № 120/2187/19-а.» is no abbreviation. */
    private boolean endsAt(int index) {
        return is(index, Token.DOT)
                && (tokens.endsSentence(index)
                        || (index == cases.get(cases.size() - 1).number().next() && at(index, ". ^")));
    }

    /** With «(провадження № 61-123св20)», «, провадження № 61-123св20», or the number of a case inside it: «(910/8758/21)». */
    private int takeCase(Deque<Mention.OfCase> waiting, int reached) {
        Mention.OfCase number = waiting.remove();
        int next = Math.max(reached + 1, number.next());
        int closed = afterBrackets(next, LONGEST_REMARK);
        boolean isRemark = closed > next && at(next, "( № || ( ~1 PROCEEDING || ( 9 /");
        readUpTo = isRemark ? closed : after(next, ",? PROCEEDING № !END _|9|-|/&+{20}");
        cases.add(new Case(number, readUpTo, ofList, form));
        // «(№ 3-211гс14)» is the same ruling's proceeding.
        if (isRemark
                && !waiting.isEmpty()
                && waiting.element().next() + 1 == closed
                && !CaseNumber.isUnified(waiting.element().number())) {
            waiting.remove();
        }
        return next;
    }

    /** The first token from this one on at which anything can be read, unless the limit comes before it. */
    private int nextCue(int from, int limit) {
        if (cue < from) {
            cue = until("FROM|FORM|ABOUT_RULING|. || 9 «? .|MONTH || ; - @ 9", from, limit);
        }
        if (courtCue < from) {
            courtCue = courtRule.mayBeginFrom(from, limit);
        }
        return Math.max(from, Math.min(cue, courtCue));
    }

    private int read(int index) {
        if (is(index, Token.FROM) || is(index, Token.NUMBER)) {
            return readDay(index);
        }
        if (!tokens.isWord(index)) {
            return index + 1;
        }
        if (at(index, "FORM|ABOUT_RULING")) {
            return readNoun(index);
        }
        Court court = courtRule.at(index);
        if (court == null) {
            return index + 1;
        }
        courts.add(court);
        if ((goesOn(index) && (!court.isSubject() || follows(index, "ISSUED_AS"))) || is(court.next(), Token.FROM)) {
            ofList = court;
        } else if (court.isSubject() && court.isNamed() && days.isEmpty()) {
            ofList = null;
        }
        readUpTo = court.next();
        return readUpTo;
    }

    /** «висновки Верховного Суду, викладені у постановах від …» keep their court. */
    private int readNoun(int index) {
        Authority.Form named = RulingMention.formAt(this, index);
        if (!at(index, "справа")) {
            boolean keepsCourt = named != null && form == null && readUpTo >= index - LONGEST_REMARK && days.isEmpty();
            ofList = keepsCourt ? ofList : null;
            form = named;
        }
        noun = index;
        readUpTo = index + 1;
        return readUpTo;
    }

    private int readDay(int index) {
        // A new entry of a list is not of the arbitration or the Plenum that the entry before has named.
        ofList = ofList != null && !ofList.hearsCases() && follows(index, "; -") ? null : ofList;
        Parsed<LocalDate> date = date(index);
        if (date == null) {
            return is(index, Token.FROM) && goesOn(index) ? takeListed(index) : index + 1;
        }
        if (isOfRuling(index, date.next())) {
            add(new Day(date.value(), index, date.next(), ofList, form, noun));
        } else if (is(index, Token.NUMBER)) {
            return takeTold(index, date);
        }
        return date.next();
    }

    private int add(Day day) {
        days.add(day);
        readUpTo = day.next();
        return readUpTo;
    }

    /** «від 11 лютого, 19 березня 2021 року», «від 4 та 11 вересня 2024 року»: days that share the year of the last. */
    private int takeListed(int from) {
        List<Integer> starts = new ArrayList<>();
        int i = from;
        Parsed<LocalDate> last = null;
        for (; last == null; last = date(i)) {
            int next = after(i, "FROM? 9&≤2 MONTH? ,|AND");
            if (next == i || starts.size() == LONGEST_REMARK) {
                return from + 1;
            }
            starts.add(skip(i, Token.FROM));
            i = next;
        }
        for (int day : starts) {
            int named = first("MONTH", day, i);
            YearMonth month = YearMonth.of(
                    last.value().getYear(), named == NONE ? last.value().getMonthValue() : tokens.value(named));
            if (month.isValidDay(tokens.value(day))) {
                add(new Day(
                        month.atDay(tokens.value(day)),
                        day == starts.get(0) ? from : day,
                        skip(day + 1, Token.MONTH),
                        ofList,
                        form,
                        noun));
            }
        }
        return i;
    }

    /** «24 січня 2023 року Печерський районний суд ухвалив рішення», «… суд 24 січня 2023 року ухвалив рішення». */
    private int takeTold(int day, Parsed<LocalDate> date) {
        Court before =
                courts.isEmpty() || courts.get(courts.size() - 1).next() != day ? null : courts.get(courts.size() - 1);
        if (((before != null && before.isNamed()) || at(date.next(), "IN RULING")) && at(date.next(), "~3 CASE")) {
            // «Верховним Судом України 13 листопада 2013 року при розгляді справи».
            return add(new Day(date.value(), day, date.next(), before, null, day));
        }
        Court after = courtRule.at(date.next());
        Court court = after != null ? after : before;
        int rest = after != null ? after.next() : date.next();
        int next = court == null || !court.isSubject() || follows(day, "SINCE|UNTIL")
                ? rest
                : after(rest, "!ISSUES{3} ISSUES ~1 FORM");
        if (next == rest) {
            return date.next();
        }
        if (after != null) {
            courts.add(after);
        }
        return add(new Day(date.value(), day, next, court, RulingMention.formAt(this, next - 1), day));
    }

    /** A day is a ruling's if it follows a ruling, a court or an entry of a list, or if a case follows it. */
    private boolean isOfRuling(int day, int next) {
        if (ofList != null && !ofList.hearsCases()) {
            return false;
        }
        boolean leadsToCase = at(next, "IN? (? CASE №|9");
        if (goesOn(day)) {
            return is(day, Token.FROM) || leadsToCase || noun == day - 1 || !days.isEmpty();
        }
        // «договору від … у справі № …».
        return leadsToCase && !(form == null && at(day, "WORD|INSTRUMENT&!ISSUED_AS @ FROM"));
    }

    /** Whether only signs, a remark in brackets or a participle part a token from what was last read. */
    private boolean goesOn(int index) {
        if (readUpTo == NONE || index - readUpTo > LONGEST_REMARK) {
            return false;
        }
        for (int i = readUpTo; i < index; i++) {
            int closed = afterBrackets(i, LONGEST_REMARK);
            if (closed > i && closed <= index) {
                i = closed - 1;
            } else if (!at(i, ",|AND|;|ALSO|-|NAMELY|:|(|)|ISSUED_AS|STATED")) {
                return false;
            }
        }
        return true;
    }
}
