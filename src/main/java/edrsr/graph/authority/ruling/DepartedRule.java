package edrsr.graph.authority.ruling;

import static java.util.stream.Collectors.toCollection;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule for which rulings a departure is from. The ruling that departs is named in the same sentence as often as not. */
final class DepartedRule extends Rule {
    /** In tokens, how far «від висновку» may stand from the verb: the departing ruling may stand between. */
    private static final int OBJECT_REACH = 40;

    /** In tokens, the longest way to say «від висновків, викладених у цих постановах». */
    private static final int NEAR = 7;

    /** In tokens, how far before its court the departing ruling may end, with its proceeding between. */
    private static final int BESIDE = 14;

    /** It bounds the time for one sentence. */
    private static final int MOST_VERBS = 4;

    private static final Words VIEW = Words.of("висновк* висновок позиці* підход* підхід");
    private static final Words CONCLUSION = Words.anyOf(VIEW, Words.of("практик* правов* тлумаченн*"));
    private static final Words SAID =
            Words.of("цього цієї цих цій так* вказан* указан* зазначен* наведен* означен* згадан* вище*");
    private static final Words IT = Words.of("нього неі них ній якого якої яких");
    private static final Words SET_OUT =
            Words.of("викладен* висловлен* сформульован* сформован* зроблен* наведен* міститься містяться");
    private static final Words TURNS = Words.of(
            "див натомість погоджу* погодил* підтрим* підтвердж* підтвердил* врахов* урахов* урахуванням оскільки адже"
                    + " зазнач* вказа* вказу* сформулюва* сформува* дійшла дійшов визначи* виснува* зробила користь залиша*"
                    + " посиланням суперечи* супереча* всупереч поверта* лише тільки проте однак але відступ*");
    private static final Words CONJUNCTION =
            Words.of("оскільки адже тому проте однак але то бо від як чим тож отже відтак");
    private static final Words QUALIFIES = Words.of("зазначен* вказан* сформульован* сформован*");

    /** A verb, its court, the «від» of its object, and what it does to that, in a sentence. */
    private record Said(int verb, @Nullable Court subject, int object, Authority.Treatment how, int from, int to) {}

    private final DepartureRule departure;
    private final CourtRule courtRule;

    DepartedRule(Tokens tokens, Heading heading) {
        super(tokens);
        this.departure = new DepartureRule(tokens, heading);
        this.courtRule = new CourtRule(tokens);
    }

    /**
     * Changes the treatment of what the sentence in these tokens departs from, or declines to.
     *
     * @param named the rulings that it names
     * @param earlier those of the last sentence that named any, if it is near
     */
    void treat(int from, int to, List<RulingMention> named, List<RulingMention> earlier) {
        int verb = departure.verb(from, to);
        List<Court> courts = verb == NONE ? List.of() : courts(from, to);
        for (int seen = 0; verb != NONE && seen < MOST_VERBS; seen++, verb = departure.verb(verb + 1, to)) {
            int object = object(verb, from, to);
            if (object != NONE) {
                Court subject = departure.subject(verb, courts);
                Authority.Treatment how = departure.treatment(verb, subject, from, to, courts);
                // «не відступає від …, проте відступає від …»: a later verb may add a departure, and takes none back.
                if (seen == 0 || (object > verb && isDeparture(how))) {
                    treat(new Said(verb, subject, object, how, from, to), courts, named, earlier);
                }
            }
        }
    }

    private static boolean isDeparture(Authority.Treatment how) {
        return how.compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0;
    }

    private void treat(Said said, List<Court> courts, List<RulingMention> named, List<RulingMention> earlier) {
        int verb = said.verb();
        int object = said.object();
        Authority.Treatment how = said.how();
        boolean pointsBack = pointsBack(object, named);
        int end = pointsBack ? Math.min(object, verb) : object < verb ? verb : endOfObject(object, said.to(), named);
        // In «висновок у постанові … хибний, і палата від нього відступає» no earlier ruling is the one that departs.
        boolean isOwn = how == Authority.Treatment.DEPARTED && is(object + 1, IT) && named.size() == 1;
        List<RulingMention> objects = named.stream()
                .filter(cited -> cited.place < end
                        && (pointsBack ? isOwn || !isDeparting(cited, said.subject(), verb) : cited.place > object))
                .collect(toCollection(ArrayList::new));
        if (how == Authority.Treatment.REPORTED_DEPARTED
                && objects.size() == named.size()
                && endsWithDeparting(objects)) {
            objects.remove(objects.size() - 1);
        }
        Set<RulingMention> known = Set.copyOf(objects);
        LocalDate day = named.stream()
                .filter(cited -> !known.contains(cited))
                .map(cited -> cited.date)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (objects.isEmpty()
                && pointsBack
                && isDeparture(how)
                && earlier.stream().noneMatch(cited -> isDeparture(cited.treatment))) {
            Authority.Forum author = authorOf(object, courts);
            earlier.stream()
                    .filter(cited -> author == null || author == cited.forum)
                    .forEach(objects::add);
        }
        for (RulingMention cited : objects) {
            // No court departs from a ruling that is later than its own.
            boolean isLater = how == Authority.Treatment.REPORTED_DEPARTED
                    && day != null
                    && cited.date != null
                    && !cited.date.isBefore(day);
            // A refusal to depart from what is not alike leaves it distinguished.
            boolean staysUnalike = !isDeparture(how) && cited.treatment == Authority.Treatment.DISTINGUISHED;
            if (!isLater && !staysUnalike && cited.forum != Authority.Forum.OTHER) {
                cited.treat(how, span(said.from(), said.to()));
            }
        }
    }

    private List<Court> courts(int from, int to) {
        List<Court> courts = new ArrayList<>();
        for (int i = from; i < to; ) {
            Court court = courtRule.at(i);
            courts.addAll(Stream.ofNullable(court).toList());
            i = court == null ? i + 1 : court.next();
        }
        return courts;
    }

    /** The «від» of «від висновку», «від цієї правової позиції» or «від якого». */
    private int object(int verb, int from, int to) {
        for (int i = verb + 1; i < Math.min(to, verb + OBJECT_REACH); i++) {
            if (isObject(i)) {
                return i;
            }
        }
        for (int i = verb - 1; i >= Math.max(from, verb - OBJECT_REACH); i--) {
            if (isObject(i) && !tokens.spells(i - 1, "відміну")) {
                return i;
            }
        }
        return NONE;
    }

    private boolean isObject(int index) {
        return is(index, Token.FROM)
                && tokens.isWord(index + 1)
                && (is(index + 1, IT)
                        || has(CONCLUSION, index + 1, index + NEAR - 1)
                        || (is(index + 1, SET_OUT) && tokens.pair(index + 2, Token.IN, Token.RULING)));
    }

    /** «від цього висновку», «від висновків, викладених у цих постановах»; but «від цього висновку, викладеного у …» goes on to name it. */
    private boolean pointsBack(int object, List<RulingMention> named) {
        int next = firstAfter(object, named);
        for (int i = object + 1; i < object + NEAR && (next == NONE || i < next); i++) {
            if (is(i, IT) || (is(i, SAID) && ((i == object + 1 && !is(i + 1, Token.IN)) || is(i + 1, Token.RULING)))) {
                return next == NONE || is(i, IT) || !has(SET_OUT, i + 1, Math.min(next, i + NEAR));
            }
        }
        return false;
    }

    /** «Велика Палата у постанові … відступила», «У постанові … Велика Палата відступила». */
    private boolean isDeparting(RulingMention cited, @Nullable Court subject, int verb) {
        if (subject == null || subject.first() > verb) {
            return subject == null
                    && (tokens.endsWith(verb, "о") || tokens.endsWith(verb - 1, "но"))
                    && verb - cited.next <= NEAR
                    && !is(cited.next, Token.COMMA);
        }
        return cited.place > subject.first()
                ? !has(CONCLUSION, subject.next(), cited.first)
                : subject.first() - cited.next <= BESIDE && !has(CONJUNCTION, cited.next, subject.first());
    }

    /** The court in «від цього висновку Верховного Суду України». */
    private static Authority.@Nullable Forum authorOf(int object, List<Court> courts) {
        return courts.stream()
                .filter(court -> !court.isSubject() && court.first() > object && court.first() < object + NEAR - 2)
                .findFirst()
                .map(Court::forum)
                .orElse(null);
    }

    /** Where the sentence turns from what is departed from to the new conclusion and its authorities. */
    private int endOfObject(int object, int end, List<RulingMention> named) {
        int ruling = firstAfter(object, named);
        for (int i = object + 3; i < end; i++) {
            boolean turns = (is(i, TURNS) && !is(i, QUALIFIES)) || (isNegated(i + 1, 1) && is(i + 1, Token.FROM));
            if (i < ruling ? turns && !resumes(i, ruling) : turns || isAnotherConclusion(i)) {
                return i;
            }
        }
        return end;
    }

    /** In «від висновку про те, що договір суперечить закону, викладеного у …» the words between are the conclusion's own. */
    private boolean resumes(int turn, int ruling) {
        for (int i = turn; i < ruling && i < turn + OBJECT_REACH && !is(i, VIEW); i++) {
            if (is(i, Token.COMMA) && is(i + 1, SET_OUT) && tokens.endsInOneOf(i + 1, "оїх")) {
                return true;
            }
        }
        return false;
    }

    /** «… і повертається до підходу», but not «… та від висновку» or «…, та висновків». */
    private boolean isAnotherConclusion(int index) {
        if (!is(index, VIEW) || is(index - 1, Token.AND, Token.ALSO)) {
            return false;
        }
        for (int i = index - 3; i < index; i++) {
            if (is(i, Token.FROM, Token.OPEN)) {
                return false;
            }
        }
        return true;
    }

    private static int firstAfter(int object, List<RulingMention> named) {
        return named.stream()
                .mapToInt(cited -> cited.first)
                .filter(first -> first > object)
                .findFirst()
                .orElse(NONE);
    }

    /** In «відступила від висновку, викладеного у постанові …, у постанові …» the last ruling may be the one that did. */
    private boolean endsWithDeparting(List<RulingMention> objects) {
        if (objects.size() < 2) {
            return false;
        }
        RulingMention last = objects.get(objects.size() - 1);
        boolean isApart = false;
        for (int i = objects.get(objects.size() - 2).next; i < last.first; i++) {
            isApart |= is(i, Token.RULING) && !is(i - 1, Token.AND) && !is(i - 2, Token.AND, Token.ALSO);
        }
        LocalDate day = last.date;
        return isApart
                && day != null
                && objects.stream().allMatch(other -> other.date == null || !other.date.isAfter(day));
    }
}
