package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.TokenSet;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rule that tells which day and which court of a sentence go with each of its cases. */
final class PairingRule extends Rule {
    /** In tokens, how far a day may stand from its case when other words part them. */
    private static final int REACH = 16;

    /** The same where the words between tell the course of one case: «…, залишеним без змін постановою … від». */
    private static final int HISTORY_REACH = 48;

    /** In tokens: «у справі № … практикою Верховного Суду». */
    private static final int BESIDE = 3;

    private static final Words HISTORY = Words.of("залишен* скасован* змінен*");
    private static final Words NOT_BETWEEN = Words.of("що оскільки проте однак але висновк* висновок позиці*");
    private static final TokenSet BRACKET = TokenSet.of(Token.OPEN);
    private static final TokenSet SEPARATORS = TokenSet.of(Token.COMMA, Token.AND, Token.SEMICOLON, Token.ALSO);
    private static final TokenSet IN_LIST =
            TokenSet.of(Token.COMMA, Token.AND, Token.SEMICOLON, Token.ALSO, Token.NUMERO, Token.IN, Token.CASE);

    private final Sentence sentence;
    private final List<RulingMention> found = new ArrayList<>();
    private int nextDay;

    private PairingRule(Tokens tokens, Sentence sentence) {
        super(tokens);
        this.sentence = sentence;
    }

    static List<RulingMention> of(Tokens tokens, Sentence sentence) {
        PairingRule rule = new PairingRule(tokens, sentence);
        for (int i = 0; i < sentence.cases.size(); ) {
            i = rule.pair(i);
        }
        return rule.found;
    }

    /** Pairs one case, or a list of them that shares its days. Returns the index of the next. */
    private int pair(int index) {
        Sentence.Case one = sentence.cases.get(index);
        List<Sentence.Day> before = daysBefore(one);
        int last = index;
        while (last + 1 < sentence.cases.size()
                && isListed(sentence.cases.get(last), sentence.cases.get(last + 1))
                && (before.isEmpty() ? isSharedAfter(index) : !hasDayAfter(sentence.cases.get(last + 1)))) {
            last++;
        }
        List<Sentence.Case> list = sentence.cases.subList(index, last + 1);
        int limit =
                last + 1 < sentence.cases.size() ? sentence.cases.get(last + 1).first() : Integer.MAX_VALUE;
        List<Sentence.Day> days = new ArrayList<>(before);
        addDaysAfter(sentence.cases.get(last), limit, days);
        for (int i = 0; i < list.size(); i++) {
            if (days.isEmpty() || (list.size() > 1 && days.size() > 1 && days.size() != list.size())) {
                // Which of several days goes with which of several cases is not guessed.
                add(list.get(i), null);
            } else if (list.size() > 1 && days.size() > 1) {
                add(list.get(i), days.get(i));
            } else {
                for (Sentence.Day day : days) {
                    add(list.get(i), day);
                }
            }
        }
        return last + 1;
    }

    /** «від 1 лютого 2020 року та від 3 березня 2021 року у справі», «від …, залишеним без змін постановою від …, у справі». */
    private List<Sentence.Day> daysBefore(Sentence.Case one) {
        List<Sentence.Day> days = new ArrayList<>(1);
        for (; nextDay < sentence.days.size() && sentence.days.get(nextDay).first() < one.first(); nextDay++) {
            Sentence.Day day = sentence.days.get(nextDay);
            if (!days.isEmpty() && !goesOn(days.get(days.size() - 1), day)) {
                days.clear();
            }
            days.add(day);
        }
        int gap = days.isEmpty() ? NONE : days.get(days.size() - 1).next();
        if (gap != NONE
                && (one.first() - gap > (isAside(one) ? Integer.MAX_VALUE : REACH)
                        || has(NOT_BETWEEN, gap, one.first()))) {
            days.clear();
        }
        return days;
    }

    /** «… видано судовий наказ, яким … (справа № …)»: a case in brackets is that of the one ruling of its sentence. */
    private boolean isAside(Sentence.Case one) {
        return sentence.days.size() == 1 && tokens.seek(one.first() - BESIDE, BRACKET, BESIDE) < one.first();
    }

    private boolean goesOn(Sentence.Day earlier, Sentence.Day later) {
        int begins = later.noun() > earlier.first()
                ? later.noun()
                : later.court() != null && later.court().first() > earlier.first()
                        ? later.court().first()
                        : later.first();
        return (begins - earlier.next() <= 2 && is(earlier.next(), SEPARATORS)) || isHistory(earlier.next(), later);
    }

    private boolean isHistory(int from, Sentence.Day later) {
        return later.first() - from <= HISTORY_REACH && has(HISTORY, from, later.first());
    }

    /** «у справі № … від …», «у справі № … Верховний Суд у постанові від …», «…, залишеним без змін постановою від …». */
    private void addDaysAfter(Sentence.Case one, int limit, List<Sentence.Day> days) {
        int from = one.afterRemark();
        for (; nextDay < sentence.days.size() && sentence.days.get(nextDay).first() < limit; nextDay++) {
            Sentence.Day day = sentence.days.get(nextDay);
            boolean isAdjacent = day.first() <= skip(skip(from, Token.CLOSE), Token.OPEN);
            boolean isOwn = days.isEmpty()
                    ? isAdjacent
                            || (day.first() - from <= 2 * REACH
                                    && !leadsTo(day, limit)
                                    && !has(NOT_BETWEEN, from, day.first()))
                    : !leadsTo(day, limit)
                            && (isHistory(from, day)
                                    || (days.get(days.size() - 1).first() > one.first()
                                            && goesOn(days.get(days.size() - 1), day)));
            if (!isOwn) {
                return;
            }
            days.add(day);
            from = day.next();
        }
    }

    /** Whether a day is one of those that stand before the case at {@code limit}. */
    private boolean leadsTo(Sentence.Day day, int limit) {
        int next = day.next();
        while (next < limit && next < day.next() + HISTORY_REACH && is(next, SEPARATORS) && date(next + 1) != null) {
            next = requireNonNull(date(next + 1)).next();
        }
        return limit - next <= REACH
                && !is(next, Token.CLOSE)
                && (!is(next, SEPARATORS)
                        || !tokens.isWord(next + 1)
                        || !is(next + 1, Token.IN)
                        || isHistoryBefore(day));
    }

    private boolean isHistoryBefore(Sentence.Day day) {
        return day.noun() != NONE && has(HISTORY, day.noun() - REACH, day.noun());
    }

    private boolean isListed(Sentence.Case one, Sentence.Case next) {
        return tokens.skipRun(one.afterRemark(), IN_LIST, REACH) >= next.first();
    }

    private boolean hasDayAfter(Sentence.Case one) {
        return is(one.afterRemark(), Token.FROM) && date(one.afterRemark()) != null;
    }

    /** «у справах № … та № … від …»; in «у справі № …, у справі № … від …» the day is of the last alone. */
    private boolean isSharedAfter(int index) {
        return tokens.endsWith(sentence.cases.get(index).first() - 2, "ах");
    }

    private void add(Sentence.Case one, Sentence.@Nullable Day day) {
        RulingMention cited = day == null
                ? new RulingMention(one.number(), one.first(), one.first(), one.next(), null)
                : new RulingMention(
                        one.number(),
                        one.first(),
                        Math.min(one.first(), day.first()),
                        Math.max(one.next(), day.next()),
                        day.date());
        cited.form = day == null ? one.form() : day.form();
        Court court = day == null ? one.court() : day.court();
        cited.forum = court != null ? court.forumOfRuling() : forumNear(cited);
        found.add(cited);
    }

    /** The court that acts right after the ruling, or else the Supreme Court if the sentence has named it. */
    private Authority.@Nullable Forum forumNear(RulingMention cited) {
        Court before = null;
        Court after = null;
        int next = sentence.courtsBefore(cited.first);
        for (int i = next - 1; i >= Math.max(0, next - REACH) && before == null; i--) {
            Court court = sentence.courts.get(i);
            before = (court.instance() == Court.CASSATION && court.forum() != null)
                            || (court.forum() != null && cited.first - court.next() <= REACH)
                    ? court
                    : null;
        }
        if (next < sentence.courts.size() && sentence.courts.get(next).forum() != null) {
            after = sentence.courts.get(next);
        }
        boolean actsAfter = after != null && (after.isSubject() || after.first() < cited.next + BESIDE);
        Court court = actsAfter
                        && (before == null || !before.isSubject())
                        && (before == null || requireNonNull(after).first() - cited.next <= REACH)
                ? after
                : before;
        return court == null ? null : court.forum();
    }
}
