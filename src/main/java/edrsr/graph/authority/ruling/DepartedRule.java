package edrsr.graph.authority.ruling;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Sections;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.authority.voice.Voices;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rule for which rulings a departure is from. The ruling that departs, and those that the court sides with, are named in the
 * same sentence as often as not. So a ruling counts only if it hangs on the object, «від висновку», by the sentence's structure.
 */
final class DepartedRule extends Rule {
    /** In tokens, how far «від висновку» may stand from the verb: the departing ruling may stand between. */
    private static final int OBJECT_REACH = 40;

    /** In tokens, the longest way to say «від висновків, викладених у цих постановах». */
    private static final int NEAR = 7;

    /** In tokens, how far before its court the departing ruling may end, with its proceeding between. */
    private static final int BESIDE = 14;

    /** In tokens, the most that leads up to a ruling: a participle, a paragraph, a bench and a proceeding. */
    private static final int LONGEST_LEAD = 70;

    /** It bounds the time for one sentence. */
    private static final int MOST_VERBS = 4;

    /** «від висновку», «від цієї правової позиції», «від якого», «від викладеного у постанові», «від постанови». */
    private static final String OBJECT =
            "!відміну @ FROM THAT_ONE|постанови|постанов || !відміну @ FROM CONCLUSION || !відміну @ FROM _ ~3 CONCLUSION || FROM SET_OUT ,? NAMELY? ,? IN RULING";

    /** A verb, its court, the «від» of its object, and what it does to that, in a sentence. */
    private record Said(int verb, @Nullable Court subject, int object, Authority.Treatment how, int from, int to) {}

    private final DepartureRule departure;

    DepartedRule(Sections sections, Voices voices) {
        super(sections.tokens);
        this.departure = new DepartureRule(sections, voices);
    }

    /**
     * Changes the treatment of what the sentence in these tokens departs from, or declines to.
     *
     * @param named the rulings that it names
     * @param earlier those of the last sentence that named any, if it is near
     */
    void treat(int from, int to, List<RulingMention> named, List<RulingMention> earlier) {
        int verb = has("DEPARTURE", from, to) ? departure.verb(from, to) : NONE;
        List<Court> courts = verb == NONE ? List.of() : new CourtRule(tokens).among(from, to);
        for (int seen = 0; verb != NONE && seen < MOST_VERBS; seen++, verb = departure.verb(verb + 1, to)) {
            int object = object(verb, from, to);
            if (object != NONE) {
                Court subject = departure.subject(verb, courts);
                Authority.Treatment how = departure.treatment(verb, subject, from, to, courts);
                // «не відступає від …, проте відступає від …»: a later verb may add a departure, and takes none back.
                if (seen == 0 || (object >= verb && isDeparture(how))) {
                    treat(new Said(verb, subject, object, how, from, to), courts, named, earlier);
                }
            }
        }
    }

    private static boolean isDeparture(Authority.Treatment how) {
        return how.compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0;
    }

    /** Its «від». Where a slip has lost that, as in «відступила висновку», it is the verb. */
    private int object(int verb, int from, int to) {
        if (at(verb, "DEPARTURE висновку|висновків")) {
            return verb;
        }
        int after = first(OBJECT, verb + 1, Math.min(to, verb + OBJECT_REACH));
        // One that opens the sentence may have any number of rulings before the verb.
        return after != NONE
                ? after
                : at(from, OBJECT) ? from : last(OBJECT, Math.max(from, verb - OBJECT_REACH), verb);
    }

    private void treat(Said said, List<Court> courts, List<RulingMention> named, List<RulingMention> earlier) {
        boolean pointsBack = pointsBack(said.object(), named);
        List<RulingMention> objects = pointsBack ? pointedAt(said, named) : hangingOn(said, named);
        Set<RulingMention> known = Set.copyOf(objects);
        LocalDate latestOther = named.stream()
                .filter(cited -> !known.contains(cited)
                        && (pointsBack
                                || cited.place() < Math.max(said.object(), said.verb())
                                || said.object() < said.verb())
                        && isDeparting(cited, said))
                .map(cited -> cited.date)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        if (objects.isEmpty()
                && pointsBack
                && isDeparture(said.how())
                && earlier.stream().noneMatch(cited -> isDeparture(cited.treatment))) {
            Authority.Forum author = authorOf(said.object(), courts);
            earlier.stream()
                    .filter(cited -> author == null || author == cited.forum)
                    .forEach(objects::add);
        }
        for (RulingMention cited : objects) {
            // No court departs from a ruling that is later than its own.
            boolean isLater = said.how() == Authority.Treatment.REPORTED_DEPARTED
                    && latestOther != null
                    && cited.date != null
                    && !cited.date.isBefore(latestOther);
            // A refusal to depart from what is not alike leaves it distinguished.
            boolean staysUnalike = !isDeparture(said.how()) && cited.treatment == Authority.Treatment.DISTINGUISHED;
            if (!isLater && !staysUnalike && cited.forum != Authority.Forum.OTHER) {
                cited.treat(said.how(), Spans.of(tokens, said.from(), said.to()));
                // The court that departs is not the ruling's own merely by being the nearest.
                if (isDeparture(said.how())
                        && !cited.namesCourt
                        && cited.place() >= said.from()
                        && said.subject() != null
                        && said.subject().first() > cited.place()) {
                    cited.forum = Authority.Forum.SUPREME_COURT;
                }
            }
        }
    }

    /** «від цього висновку», «від висновків, викладених у цих постановах»; but «від цього висновку, викладеного у …» goes on to name it. */
    private boolean pointsBack(int object, List<RulingMention> named) {
        int next = named.stream()
                .mapToInt(cited -> cited.first)
                .filter(first -> first > object)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        int pointer = first(
                "THAT_ONE || FROM @ SUCH !IN || SUCH RULING || SET_OUT IN @ ній|них",
                object + 1,
                Math.min(next, object + NEAR));
        return pointer != NONE
                && (next == Integer.MAX_VALUE
                        || at(pointer, "THAT_ONE")
                        || !has("SET_OUT", pointer + 1, Math.min(next, pointer + NEAR)));
    }

    /** The rulings before «від нього», less the one that departs and those that the sentence holds against them. */
    private List<RulingMention> pointedAt(Said said, List<RulingMention> named) {
        // In «висновок у постанові … хибний, і палата від нього відступає» no earlier ruling is the one that departs.
        boolean isOwn =
                said.how() == Authority.Treatment.DEPARTED && at(said.object(), "FROM THAT_ONE") && named.size() == 1;
        List<RulingMention> objects = new ArrayList<>();
        int previous = NONE;
        for (RulingMention cited : named) {
            int lead = leadOf(cited, previous);
            boolean isAnother = !objects.isEmpty() && lead > previous && !at(lead, "~2 SET_OUT|підтриман*");
            boolean isContrasted = has("відміну FROM", before(lead, "!END{2}"), cited.first);
            if (cited.place() < Math.min(said.object(), said.verb())
                    && (isOwn || !isDeparting(cited, said))
                    && !isAnother
                    && !isContrasted) {
                objects.add(cited);
                previous = cited.next;
            }
        }
        return objects;
    }

    /** The rulings that the object names: at once, after a clause of its own, or in a second list. */
    private List<RulingMention> hangingOn(Said said, List<RulingMention> named) {
        int object = said.object();
        int end = object < said.verb()
                ? said.subject() != null && said.subject().first() > object
                        ? Math.min(said.verb(), said.subject().first())
                        : said.verb()
                : said.to();
        List<RulingMention> objects = new ArrayList<>();
        int previous = object;
        for (RulingMention cited : named) {
            if (cited.place() < object || cited.place() >= end) {
                continue;
            }
            int lead = leadOf(cited, previous);
            boolean hangs = objects.isEmpty()
                    ? lead <= object + 1 || namesAfterClause(object, lead, cited.first)
                    : lead <= previous
                            ? !beginsOtherPhrase(objects.get(objects.size() - 1), cited, said)
                            : resumesList(previous, lead, cited.first);
            if (!hangs) {
                break;
            }
            objects.add(cited);
            previous = cited.next;
        }
        return objects;
    }

    /** The first token of the words that lead up to a ruling and say only whose and where it is. It is not before {@code floor}. */
    private int leadOf(RulingMention cited, int floor) {
        int lead = cited.first;
        for (int least = Math.max(floor, lead - LONGEST_LEAD); lead > least; ) {
            int remark = before(lead, "( !(|){22} )");
            if (remark < lead && !has("TURNS", remark, lead)) {
                lead = remark;
            } else if (at(lead - 1, "LEADS_TO_RULING || _&≤4&+ || _&≤4 + || який|які|що|яка SET_OUT")
                    || (tokens.isCapitalised(lead - 1) && !at(lead - 1, "TURNS"))) {
                lead--;
            } else {
                break;
            }
        }
        return lead;
    }

    /** «від висновку про те, що …, викладеного у постанові»; «від висновку щодо строку у постанові». */
    private boolean namesAfterClause(int object, int lead, int ruling) {
        int noun = until("CONCLUSION", object, lead);
        boolean isOnlyView = !has("VIEW", after(noun, "CONCLUSION{2}"), ruling) || !has("VIEW", lead, ruling);
        return isOnlyView
                && (has(",|. SET_OUT&*о|*ї|*х|*ому", lead, ruling)
                        || (has("SET_OUT || IN RULING", lead, ruling) && !has("TURNS|VERB|на", object, lead)));
    }

    /** «…, про те, що …, а також схожих висновків у постанові», «…; - від 02.10.2019 у справі». */
    private boolean resumesList(int previous, int lead, int ruling) {
        boolean isSecondObject = has("AND|ALSO|; FROM? ~2 висновку|висновків|позиції|позицій|підходу", lead, ruling);
        return (isSecondObject || follows(ruling, "; -?"))
                && (!has("SIDES_WITH", previous, lead) || has("FROM ~2 VIEW", lead, ruling));
    }

    /** «… у постанові A, у постанові B»: a last and later ruling that no «та» joins may be the one that departs, and so is one in brackets. */
    private boolean beginsOtherPhrase(RulingMention previous, RulingMention cited, Said said) {
        if (has(
                "( постанова|див* || , ~1 палата|суд|колегія || VIEW&!висновку|висновків|позиції|позицій|підходу",
                previous.next,
                cited.first)) {
            return true;
        }
        int noun = last("RULING", previous.next, cited.first);
        boolean isApart = noun != NONE
                && !has("AND|ALSO|;|PANEL|підтриман*", previous.next, noun)
                && !has("RULING", cited.next, said.to())
                && !has("CASE", cited.next, said.to());
        return said.how() == Authority.Treatment.REPORTED_DEPARTED
                && isApart
                && cited.date != null
                && (previous.date == null || !previous.date.isAfter(cited.date));
    }

    /** «Велика Палата у постанові … відступила», «У постанові … Велика Палата відступила», «відступила від нього у постанові …». */
    private boolean isDeparting(RulingMention cited, Said said) {
        Court subject = said.subject();
        int verb = said.verb();
        if (cited.place() > verb) {
            return true;
        }
        if (subject == null || subject.first() > verb) {
            return subject == null
                    && at(verb, "*о || *но @")
                    && verb - cited.next <= NEAR
                    && !is(cited.next, Token.COMMA);
        }
        return cited.place() > subject.first()
                ? !has("CONCLUSION", subject.next(), cited.first)
                : subject.first() - cited.next <= BESIDE && !has("CONJUNCTION", cited.next, subject.first());
    }

    /** The court in «від цього висновку Верховного Суду України». */
    private Authority.@Nullable Forum authorOf(int object, List<Court> courts) {
        return courts.stream()
                .filter(court ->
                        !court.isSubject() && court.first() > object && court.first() <= after(object, "FROM !END{3}"))
                .findFirst()
                .map(RulingMention::forumOf)
                .orElse(null);
    }
}
