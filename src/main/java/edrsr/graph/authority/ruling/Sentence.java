package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.citation.grammar.Parsed;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The courts, days and cases of one sentence, in their order. Token 0 begins it. */
final class Sentence extends Rule {
    /** In tokens, the longest remark on a proceeding after a case. */
    private static final int LONGEST_REMARK = 24;

    private static final int NEAR = 4;
    private static final TokenSet CASE = TokenSet.of(Token.CASE);
    private static final Words ABOUT_RULING = Words.of("висновок висновк* позиці* справа");
    private static final Words PARTICIPLE = Words.of("ухвален* прийнят* постановлен* винесен* викладен* датован*");
    private static final Words ISSUES = Words.of("ухвал* прийня* постанови* постановлен* виніс винесл* винесен* вида*");
    private static final TokenSet SEPARATORS =
            TokenSet.of(Token.COMMA, Token.AND, Token.SEMICOLON, Token.ALSO, Token.DASH, Token.NAMELY, Token.COLON);

    private static final TokenSet IN_NUMBER = TokenSet.of(Token.NUMBER, Token.DASH, Token.SLASH);

    /** The day of a ruling, with what the words before it say of that. */
    record Day(
            LocalDate date, int first, int next, @Nullable Court court, Authority.@Nullable Form form, int noun) {}

    record Case(
            Mention.OfCase number,
            int first,
            int next,
            int afterRemark,
            @Nullable Court court,
            Authority.@Nullable Form form) {}

    final List<Court> courts = new ArrayList<>();
    final List<Day> days = new ArrayList<>();
    final List<Case> cases = new ArrayList<>();

    /** The token that ends it. */
    int end;

    private final List<Integer> courtStarts = new ArrayList<>();
    private final CourtRule courtRule;
    private @Nullable Court ofList;
    private Authority.@Nullable Form form;
    private int noun = NONE;
    private int readUpTo = NONE;

    /** Reads on until the sentence ends, and takes its cases from the queue. */
    Sentence(Tokens tokens, Deque<Mention.OfCase> waiting, int mostTokens) {
        super(tokens);
        courtRule = new CourtRule(tokens);
        int i = 0;
        while (!is(i, Token.END) && (cases.isEmpty() || (i < mostTokens && !endsAt(i)))) {
            Mention.OfCase number = waiting.peek();
            i = number != null && tokens.end(i) > number.start() ? takeCase(i, waiting.remove()) : read(i);
        }
        end = i;
        courts.forEach(court -> courtStarts.add(court.first()));
    }

    /** The letter of «… № 120/2187/19-а.» is no abbreviation. */
    private boolean endsAt(int index) {
        return tokens.endsSentence(index)
                || (is(index, Token.DOT)
                        && index == cases.get(cases.size() - 1).next()
                        && tokens.isCapitalised(index + 1));
    }

    private int takeCase(int first, Mention.OfCase number) {
        int next = Math.max(first + 1, tokens.firstAt(first, number.end()));
        int closed = afterBrackets(next, LONGEST_REMARK);
        boolean isRemark =
                closed > next && (is(next + 1, Token.PROCEEDING, Token.NUMERO) || is(next + 2, Token.PROCEEDING));
        readUpTo = isRemark ? closed : afterProceeding(next);
        cases.add(new Case(number, first, next, readUpTo, ofList, form));
        return next;
    }

    /** «, провадження № 61-123св20». */
    private int afterProceeding(int index) {
        int word = skip(index, Token.COMMA);
        if (!is(word, Token.PROCEEDING) || !is(word + 1, Token.NUMERO)) {
            return index;
        }
        int next = word + 3;
        while (next < index + LONGEST_REMARK && tokens.isGlued(next) && (tokens.isWord(next) || is(next, IN_NUMBER))) {
            next++;
        }
        return next;
    }

    private int read(int index) {
        if (is(index, Token.FROM, Token.NUMBER)) {
            Parsed<LocalDate> date = date(index);
            if (date == null && is(index, Token.FROM) && follows(index)) {
                return takeListed(index);
            }
            if (date != null && isOfRuling(index, date.next())) {
                days.add(new Day(date.value(), index, date.next(), ofList, form, noun));
                readUpTo = date.next();
            } else if (date != null && is(index, Token.NUMBER)) {
                return takeTold(index, date);
            }
            // «р.» may end the sentence too.
            return date == null ? index + 1 : date.next();
        }
        if (!tokens.isWord(index)) {
            return index + 1;
        }
        Authority.Form named = Forms.at(tokens, index);
        if (named != null || is(index, ABOUT_RULING)) {
            // «висновки Верховного Суду, викладені у постановах від …» keep their court.
            ofList = named != null && form == null && readUpTo >= index - LONGEST_REMARK && days.isEmpty()
                    ? ofList
                    : tokens.spells(index, "справа") ? ofList : null;
            form = tokens.spells(index, "справа") ? form : named;
            noun = index;
            readUpTo = index + 1;
            return index + 1;
        }
        Court court = courtRule.at(index);
        if (court == null) {
            return index + 1;
        }
        courts.add(court);
        if ((follows(index) && (!court.isSubject() || is(index - 1, PARTICIPLE))) || is(court.next(), Token.FROM)) {
            ofList = court;
        } else if (court.isSubject() && court.forum() != null && days.isEmpty()) {
            ofList = null;
        }
        readUpTo = court.next();
        return court.next();
    }

    /** «від 11 лютого, 19 березня 2021 року», «від 4 та 11 вересня 2024 року»: days that share the year of the last. */
    private int takeListed(int first) {
        List<Integer> starts = new ArrayList<>();
        int i = first;
        while (date(i) == null) {
            int day = skip(i, Token.FROM);
            int next = skip(day + 1, Token.MONTH);
            if (!tokens.isNumber(day, 2) || !is(next, Token.COMMA, Token.AND) || starts.size() == LONGEST_REMARK) {
                return first + 1;
            }
            starts.add(day);
            i = next + 1;
        }
        LocalDate last = requireNonNull(date(i)).value();
        for (int k = 0; k < starts.size(); k++) {
            int day = starts.get(k);
            int named = starts.subList(k, starts.size()).stream()
                    .filter(start -> is(start + 1, Token.MONTH))
                    .findFirst()
                    .orElse(NONE);
            YearMonth month =
                    YearMonth.of(last.getYear(), named == NONE ? last.getMonthValue() : tokens.value(named + 1));
            if (month.isValidDay(tokens.value(day))) {
                readUpTo = skip(day + 1, Token.MONTH);
                days.add(new Day(month.atDay(tokens.value(day)), k == 0 ? first : day, readUpTo, ofList, form, noun));
            }
        }
        return i;
    }

    /** «24 січня 2023 року Печерський районний суд ухвалив рішення», «… суд 24 січня 2023 року ухвалив рішення». */
    private int takeTold(int first, Parsed<LocalDate> date) {
        Court after = courtRule.at(date.next());
        Court before = courts.isEmpty() || courts.get(courts.size() - 1).next() != first
                ? null
                : courts.get(courts.size() - 1);
        if (((before != null && before.forum() != null) || tokens.pair(date.next(), Token.IN, Token.RULING))
                && tokens.seek(date.next(), CASE, NEAR) < date.next() + NEAR) {
            // «Верховним Судом України 13 листопада 2013 року при розгляді справи».
            days.add(new Day(date.value(), first, date.next(), before, null, first));
            readUpTo = date.next();
            return readUpTo;
        }
        Court court = after != null ? after : before;
        int next = after != null ? after.next() : date.next();
        int verb = court == null || !court.isSubject() || is(first - 1, Token.SINCE, Token.UNTIL)
                ? NONE
                : first(ISSUES, next, next + NEAR);
        for (int i = verb + 1; verb != NONE && i <= verb + 2; i++) {
            Authority.Form named = Forms.at(tokens, i);
            if (named != null) {
                courts.addAll(Stream.ofNullable(after).toList());
                days.add(new Day(date.value(), first, i + 1, court, named, first));
                readUpTo = i + 1;
                return readUpTo;
            }
        }
        return date.next();
    }

    /** A day is a ruling's if it follows a ruling, a court or an entry of a list, or if a case follows it. */
    private boolean isOfRuling(int first, int next) {
        if (ofList != null && ofList.kind() == Court.Kind.OUTSIDE) {
            return false;
        }
        int word = skip(skip(next, Token.IN), Token.OPEN);
        boolean leadsToCase = is(word, Token.CASE) && is(word + 1, Token.NUMERO, Token.NUMBER);
        boolean hasFrom = is(first, Token.FROM);
        boolean isOfOther =
                hasFrom && is(first - 1, Token.WORD, Token.INSTRUMENT) && !is(first - 1, PARTICIPLE) && form == null;
        return follows(first)
                ? hasFrom || leadsToCase || noun == first - 1 || !days.isEmpty()
                : leadsToCase && !isOfOther;
    }

    /** Whether only signs, a remark in brackets or a participle part a token from what was last read. */
    private boolean follows(int index) {
        if (readUpTo == NONE || index - readUpTo > LONGEST_REMARK) {
            return false;
        }
        for (int i = readUpTo; i < index; i++) {
            int closed = afterBrackets(i, LONGEST_REMARK);
            if (closed > i && closed <= index) {
                i = closed - 1;
            } else if (!is(i, SEPARATORS)
                    && !is(i, Token.OPEN, Token.CLOSE)
                    && !is(i, PARTICIPLE)
                    && !is(i, Token.STATED)) {
                return false;
            }
        }
        return true;
    }

    /** How many of its courts begin before a token. */
    int courtsBefore(int token) {
        int found = Collections.binarySearch(courtStarts, token);
        return found >= 0 ? found : -found - 1;
    }
}
