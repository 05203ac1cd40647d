package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.authority.words.Words;
import edrsr.graph.citation.token.Token;
import edrsr.graph.citation.token.Tokens;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule for a departure from a conclusion. «Відступ» is mostly a party's ground, a refusal, a proposal or the
 * assignment of a claim, so a departure is taken only where its verb, its court and its object are all plain.
 */
final class DepartureRule extends Rule {
    /** In tokens, how far a word that governs the verb may stand before it. */
    private static final int NEAR = 8;

    /** In tokens, how far «від висновку» may follow the verb: the departing ruling may stand between. */
    private static final int OBJECT_REACH = 40;

    private static final Words DEPARTURE = Words.of("відступ* відійш* відійти відходить");
    private static final Words NOW = Words.of("відступає відступають відступаючи відступаємо відходить");
    private static final Words PAST =
            Words.of("відступила відступив відступили відступлено відступивши відступала відступав відійшла відійшов");
    private static final Words MADE =
            Words.of("здійснила здійснив здійснено здійснений здійсненим здійсненого відбувся");
    private static final Words MAKES = Words.of("здійснює");
    private static final Words NEEDED = Words.of(
            "необхідн* доцільн* потрібн* слід належить варто підстав* потреб* вимушен* змушен* має повинна можлив*");
    private static final Words FINDS = Words.of(
            "вважає вбачає дійшла дійшов доходить приходить прийшла визнає є наявні існують слід належить необхідно має вимушена змушена повинна");
    private static final Words NO_GROUND = Words.of("не немає відсутн* нема без");
    private static final Words CONCLUSION = Words.of("висновк* позиці* практик* підход* правов* тлумаченн*");
    private static final Words SAID =
            Words.of("цього цієї цих так* вказан* указан* зазначен* наведен* означен* згадан* вище*");
    private static final Words IT = Words.of("нього неі них якого якої яких");
    private static final Words REFERS =
            Words.of("переда* пропону* просить клопотанн* ухвалою ухвалі ухвали мотивув* якщо питання разі");
    private static final Words HANDS_OVER = Words.of("переда*");
    private static final Words TURNS = Words.of(
            "натомість погоджу* погодил* підтрим* підтвердж* підтвердил* врахов* урахов* урахуванням оскільки адже зазнач* вказа* вказу* сформулюва* сформува* дійшла дійшов визначи* виснува* зробила користь залиша*");
    private static final Words QUALIFIES = Words.of("зазначен* вказан* сформульован* сформован*");

    private final Heading heading;
    private final Voices voices;

    DepartureRule(Tokens tokens, Heading heading) {
        super(tokens);
        this.heading = heading;
        this.voices = new Voices(tokens);
    }

    /** Changes the treatment of the rulings that a sentence departs from, or declines to. */
    void treat(List<Cited> rulings, Sentence sentence) {
        int verb = verb(0, sentence.end);
        int object = verb == NONE ? NONE : object(verb, 0, sentence.end);
        if (object == NONE) {
            return;
        }
        boolean pointsBack = is(object + 1, IT) || (is(object + 1, SAID) && rulings.get(0).place < object);
        int from = pointsBack ? 0 : object;
        int to = pointsBack ? Math.min(object, verb) : object < verb ? verb : endOfObject(object, sentence.end);
        Authority.Treatment how = treatment(verb, 0, sentence.end, sentence.courts);
        LocalDate departedOn = dayOfDeparture(rulings, from, to);
        List<Cited> objects = rulings.stream()
                .filter(cited -> cited.place > from && cited.place < to)
                .toList();
        Cited trailing = how == Authority.Treatment.REPORTED_DEPARTED && objects.size() == rulings.size()
                ? trailing(objects)
                : null;
        for (Cited cited : objects) {
            // No court departs from a ruling that is later than its own.
            boolean isLater = departedOn != null
                    && cited.date != null
                    && !cited.date.isBefore(departedOn)
                    && how == Authority.Treatment.REPORTED_DEPARTED;
            // A refusal to depart from what is not alike leaves it distinguished.
            boolean staysUnalike =
                    how == Authority.Treatment.RELIED && cited.treatment == Authority.Treatment.DISTINGUISHED;
            if (!isLater && !staysUnalike && !cited.equals(trailing) && cited.forum != Authority.Forum.OTHER) {
                cited.treat(how, span(0, sentence.end));
            }
        }
    }

    /** «Велика Палата відступає від цього висновку», of the one list of rulings in the sentence before. */
    void treatAsSaid(List<Cited> rulings, int from, int to) {
        int verb = verb(from, to);
        int object = verb == NONE ? NONE : object(verb, from, to);
        if (object == NONE
                || !(is(object + 1, SAID) || is(object + 1, IT))
                || rulings.stream().anyMatch(cited -> cited.treatment.compareTo(Authority.Treatment.RELIED) > 0)) {
            return;
        }
        List<Court> courts = new ArrayList<>();
        CourtRule rule = new CourtRule(tokens);
        for (int i = from; i < to; ) {
            Court court = rule.at(i);
            courts.addAll(Stream.ofNullable(court).toList());
            i = court == null ? i + 1 : court.next();
        }
        Authority.Treatment how = treatment(verb, from, to, courts);
        if (how.compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0) {
            rulings.stream()
                    .filter(cited -> cited.forum != Authority.Forum.OTHER)
                    .forEach(cited -> cited.treat(how, span(from, to)));
        }
    }

    private int verb(int from, int to) {
        for (int i = first(DEPARTURE, from, to); i != NONE; i = first(DEPARTURE, i + 1, to)) {
            if (!tokens.beginsWith(i + 1, "прав")) {
                return i;
            }
        }
        return NONE;
    }

    /** The «від» of «від висновку», «від цієї правової позиції» or «від якого». */
    private int object(int verb, int from, int to) {
        for (int i = verb + 1; i < Math.min(to, verb + OBJECT_REACH); i++) {
            if (is(i, Token.FROM) && isConclusion(i)) {
                return i;
            }
        }
        for (int i = verb - 1; i >= Math.max(from, verb - OBJECT_REACH); i--) {
            if (is(i, Token.FROM) && isConclusion(i) && !tokens.spells(i - 1, "відміну")) {
                return i;
            }
        }
        return NONE;
    }

    private boolean isConclusion(int from) {
        return tokens.isWord(from + 1) && (is(from + 1, IT) || has(CONCLUSION, from + 1, from + 6));
    }

    /** Where the sentence turns from what is departed from to the new conclusion and its authorities. */
    private int endOfObject(int object, int end) {
        for (int i = object + 3; i < end; i++) {
            if (is(i, TURNS) && !is(i, QUALIFIES)) {
                return i;
            }
        }
        return end;
    }

    private static @Nullable LocalDate dayOfDeparture(List<Cited> rulings, int from, int to) {
        return rulings.stream()
                .filter(cited -> cited.place < from || cited.place > to)
                .map(cited -> cited.date)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** In «відступила від висновку, викладеного у постанові …, у постанові …» the last ruling may be the one that did. */
    private @Nullable Cited trailing(List<Cited> objects) {
        Cited last = objects.get(objects.size() - 1);
        if (objects.size() == 1) {
            return null;
        }
        Cited before = objects.get(objects.size() - 2);
        boolean isApart = false;
        for (int i = before.next; i < last.first; i++) {
            isApart |= is(i, Token.RULING) && !is(i - 1, Token.AND) && !is(i - 2, Token.AND, Token.ALSO);
        }
        LocalDate day = last.date;
        return isApart
                        && day != null
                        && objects.stream().allMatch(other -> other.date == null || !other.date.isAfter(day))
                ? last
                : null;
    }

    private Authority.Treatment treatment(int verb, int from, int to, List<Court> courts) {
        int near = Math.max(from, verb - NEAR);
        if (voices.retoldFrom(from, to) < verb && !is(verb, NOW)) {
            return Authority.Treatment.MENTIONED;
        }
        if (has(NO_GROUND, near, verb) || (!is(verb, NOW) && !is(verb, PAST) && endsInDenial(to))) {
            return Authority.Treatment.RELIED;
        }
        Court subject = subject(verb, courts);
        boolean isSupreme = subject != null && (subject.kind() == Court.Kind.SUPREME || subject.mayDepart());
        if (is(verb, PAST) || has(MADE, near, verb + NEAR)) {
            boolean isImpersonal = subject == null && (tokens.endsWith(verb, "о") || has(MADE, near, verb + NEAR));
            boolean could = isSupreme && requireNonNull(subject).bench() != Court.Bench.PANEL;
            return (could || isImpersonal) && !tokens.spells(verb + 1, "б") && !tokens.spells(verb + 1, "би")
                    ? Authority.Treatment.REPORTED_DEPARTED
                    : Authority.Treatment.MENTIONED;
        }
        boolean states = is(verb, NOW) || has(MAKES, near, verb);
        boolean resolves = has(NEEDED, near, verb) && has(FINDS, Math.max(from, near - NEAR), verb);
        if (!(states || resolves)
                || has(REFERS, from, verb)
                || (!states && has(HANDS_OVER, verb, to))
                || voices.retoldFrom(from, to) < verb) {
            return Authority.Treatment.MENTIONED;
        }
        return byWhom(subject, states);
    }

    /** «Підстав для відступу від висновку … немає». */
    private boolean endsInDenial(int end) {
        return has(NO_GROUND, end - NEAR / 2, end);
    }

    /** The court that the sentence last named as acting, or one that follows the verb if that is nearer. */
    private static @Nullable Court subject(int verb, List<Court> courts) {
        Court found = null;
        for (Court court : courts) {
            if (court.isSubject()
                    && (court.first() < verb
                            || (court.first()
                                    <= verb + (found == null || verb - found.next() > NEAR ? NEAR / 2 : 0)))) {
                found = court;
            }
        }
        return found;
    }

    /** A departure is the court's own only if that court may depart. In another's decision it is a quotation. */
    private Authority.Treatment byWhom(@Nullable Court subject, boolean states) {
        Court own = heading.court();
        Court.Bench bench = heading.bench();
        boolean isChamber = bench == Court.Bench.CHAMBER || bench == Court.Bench.GRAND_CHAMBER;
        if (subject != null && subject.mayDepart()) {
            boolean isSelf = own == null
                    ? bench == Court.Bench.UNTOLD || bench == subject.bench()
                    : own.kind() == Court.Kind.SUPREME
                            && (bench == subject.bench()
                                    || (bench == Court.Bench.UNTOLD && subject.bench() == Court.Bench.CHAMBER));
            if (isSelf) {
                return heading.onlyProposes() ? Authority.Treatment.MENTIONED : Authority.Treatment.DEPARTED;
            }
            // Only the Grand Chamber has no one to whom it could be proposing.
            return states || subject.bench() == Court.Bench.GRAND_CHAMBER
                    ? Authority.Treatment.REPORTED_DEPARTED
                    : Authority.Treatment.MENTIONED;
        }
        boolean speaksAsCourt = subject == null
                || (subject.bench() == Court.Bench.UNTOLD
                        && (subject.instance() == 0
                                || (subject.kind() == Court.Kind.SUPREME && (states || bench == Court.Bench.CHAMBER))));
        return speaksAsCourt && isChamber && !heading.onlyProposes()
                ? Authority.Treatment.DEPARTED
                : Authority.Treatment.MENTIONED;
    }
}
