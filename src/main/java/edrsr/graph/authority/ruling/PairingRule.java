package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.Mention;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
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

    private static final String HISTORY = "залишен*|скасован*|змінен*";

    private final Sentence sentence;
    private final List<RulingMention> found = new ArrayList<>();
    private int nextDay;

    private PairingRule(Sentence sentence) {
        super(sentence.tokens);
        this.sentence = sentence;
    }

    static List<RulingMention> of(Sentence sentence) {
        PairingRule rule = new PairingRule(sentence);
        for (int i = 0; i < sentence.cases.size(); ) {
            i = rule.pair(i);
        }
        return rule.found;
    }

    /** Pairs one case, or a list of them that shares its days. Returns the index of the next. */
    private int pair(int index) {
        List<Sentence.Case> cases = sentence.cases;
        List<Sentence.Day> days = daysBefore(cases.get(index));
        // «у справах № … та № … від …»; in «у справі № …, у справі № … від …» the day is of the last alone.
        boolean isPlural = follows(cases.get(index).first(), "*ах !END");
        int next = index + 1;
        while (next < cases.size()
                && isListed(cases.get(next - 1), cases.get(next))
                && (days.isEmpty() ? isPlural : !hasDayAfter(cases.get(next)))) {
            next++;
        }
        List<Sentence.Case> list = cases.subList(index, next);
        addDaysAfter(cases.get(next - 1), next < cases.size() ? cases.get(next).first() : Integer.MAX_VALUE, days);
        for (int i = 0; i < list.size(); i++) {
            Sentence.Case one = list.get(i);
            if (list.size() > 1 && days.size() > 1) {
                // Which of several days goes with which of several cases is not guessed.
                add(one, days.size() == list.size() ? days.get(i) : null);
            } else if (days.isEmpty()) {
                add(one, null);
            } else {
                days.forEach(day -> add(one, day));
            }
        }
        return next;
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
        int gap = days.isEmpty() ? one.first() : days.get(days.size() - 1).next();
        // «… видано судовий наказ, яким … (справа № …)»: a case in brackets is that of the one ruling of its sentence.
        boolean isAside = sentence.days.size() == 1 && follows(one.first(), "( ~2");
        if ((one.first() - gap > REACH && !isAside) || has("PARTS_DAY_FROM_CASE", gap, one.first())) {
            days.clear();
        }
        return days;
    }

    private boolean goesOn(Sentence.Day earlier, Sentence.Day later) {
        Court court = later.court();
        int begins = later.noun() > earlier.first()
                ? later.noun()
                : court != null && court.first() > earlier.first() ? court.first() : later.first();
        return (begins - earlier.next() < BESIDE && at(earlier.next(), "SEPARATOR"))
                || isHistory(earlier.next(), later);
    }

    private boolean isHistory(int from, Sentence.Day later) {
        return later.first() - from <= HISTORY_REACH && has(HISTORY, from, later.first());
    }

    /** «у справі № … від …», «у справі № … Верховний Суд у постанові від …», «…, залишеним без змін постановою від …». */
    private void addDaysAfter(Sentence.Case one, int limit, List<Sentence.Day> days) {
        int from = one.afterRemark();
        for (; nextDay < sentence.days.size() && sentence.days.get(nextDay).first() < limit; nextDay++) {
            Sentence.Day day = sentence.days.get(nextDay);
            if (!(days.isEmpty()
                    ? isFirstAfter(from, day, limit)
                    : isNextAfter(one, days.get(days.size() - 1), from, day, limit))) {
                return;
            }
            days.add(day);
            from = day.next();
        }
    }

    private boolean isFirstAfter(int from, Sentence.Day day, int limit) {
        return day.first() <= after(from, ")? (?")
                || (day.first() - from <= 2 * REACH
                        && !leadsTo(day, limit)
                        && !has("PARTS_DAY_FROM_CASE", from, day.first()));
    }

    private boolean isNextAfter(Sentence.Case one, Sentence.Day last, int from, Sentence.Day day, int limit) {
        return !leadsTo(day, limit) && (isHistory(from, day) || (last.first() > one.first() && goesOn(last, day)));
    }

    /** Whether a day is one of those that stand before the case at {@code limit}. */
    private boolean leadsTo(Sentence.Day day, int limit) {
        int next = day.next();
        while (next < Math.min(limit, day.next() + HISTORY_REACH) && at(next, "SEPARATOR") && date(next + 1) != null) {
            next = requireNonNull(date(next + 1)).next();
        }
        return limit - next <= REACH
                && !is(next, Token.CLOSE)
                && (!at(next, "SEPARATOR IN") || has(HISTORY, day.noun() - REACH, day.noun()));
    }

    private boolean isListed(Sentence.Case one, Sentence.Case next) {
        return after(one.afterRemark(), "SEPARATOR|№|IN|CASE{16}") >= next.first();
    }

    private boolean hasDayAfter(Sentence.Case one) {
        return is(one.afterRemark(), Token.FROM) && date(one.afterRemark()) != null;
    }

    private void add(Sentence.Case one, Sentence.@Nullable Day day) {
        Mention.OfCase number = one.number();
        RulingMention cited = day == null
                ? new RulingMention(number, number.first(), number.next(), null)
                : new RulingMention(
                        number, Math.min(number.first(), day.first()), Math.max(number.next(), day.next()), day.date());
        cited.form = day == null ? one.form() : day.form();
        Court own = day == null ? one.court() : day.court();
        // Beside its ruling, «господарського суду» is enough to tell.
        boolean isLower = own != null && own.kind() == Court.Kind.UNNAMED && own.instance() > Court.CASSATION;
        Court court = own != null ? own : courtNear(cited);
        cited.forum = isLower ? Authority.Forum.OTHER : court == null ? null : RulingMention.forumOf(court);
        cited.namesCourt = own != null || (court != null && !court.isSubject());
        found.add(cited);
    }

    /** The court that acts right after the ruling, or else the Supreme Court if the sentence has named it. */
    private @Nullable Court courtNear(RulingMention cited) {
        int next = sentence.courtsBefore(cited.first);
        // «Відступаючи у постанові від … від висновку …, Велика Палата вказала»: the ruling is that of the gerund's
        // subject.
        if (follows(cited.first, "GERUND IN RULING")) {
            return sentence.courts.stream()
                    .skip(next)
                    .filter(court -> court.isSubject() && follows(court.first(), ","))
                    .findFirst()
                    .orElse(null);
        }
        Court before = null;
        for (int i = next - 1; i >= Math.max(0, next - REACH) && before == null; i--) {
            Court court = sentence.courts.get(i);
            before = court.isNamed() && (court.instance() == Court.CASSATION || cited.first - court.next() <= REACH)
                    ? court
                    : null;
        }
        Court after =
                next < sentence.courts.size() && sentence.courts.get(next).isNamed() ? sentence.courts.get(next) : null;
        if (after == null || (!after.isSubject() && after.first() >= cited.next + BESIDE)) {
            return before;
        }
        return (before == null || (!before.isSubject() && after.first() - cited.next <= REACH)) ? after : before;
    }
}
