package edrsr.graph.authority.ruling;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.authority.words.Words;
import edrsr.graph.citation.token.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rule for whether a sentence tells of a departure, and whose it is. «Відступ» is mostly a party's ground, a refusal, a proposal or the
 * assignment of a claim, so a departure is taken only where its verb, its court and its object are all plain.
 */
final class DepartureRule extends Rule {
    /** In tokens, how far a word that governs the verb may stand before it. */
    private static final int NEAR = 8;

    private static final Words DEPARTURE = Words.of("відступ* відійш* відійти відходить");
    private static final Words NOW = Words.of("відступає відступають відступаючи відступаємо відходить");
    private static final Words PAST =
            Words.of("відступила відступив відступили відступлено відступивши відступала відступав відійшла відійшов");
    private static final Words MADE =
            Words.of("здійснила здійснив здійснивши здійснено здійснений здійсненим здійсненого відбувся");
    private static final Words MAKES = Words.of("здійснює");
    private static final Words NEEDED = Words.of(
            "необхідн* доцільн* потрібн* слід належить варто підстав* потреб* вимушен* змушен* має повинна можлив*");
    private static final Words FINDS = Words.of(
            "вважає вважають вбачає дійшла дійшов доходить приходить прийшла визнає є наявні існують слід належить необхідно має вимушена змушена повинна");
    private static final Words NO_GROUND = Words.of("не немає відсутн* нема без");
    private static final Words ALLEGEDLY = Words.of("нібито начебто ніби буцімто");
    private static final Words FOUND = Words.of("визнала вважала");
    private static final Words REFERS =
            Words.of("переда* пропону* просить клопотанн* ухвалою ухвалі ухвали мотивув* якщо питання разі");
    private static final Words HANDS_OVER = Words.of("переда*");

    private final Heading heading;
    private final Voices voices;

    DepartureRule(Tokens tokens, Heading heading) {
        super(tokens);
        this.heading = heading;
        this.voices = new Voices(tokens);
    }

    /** The word for it, or {@link #NONE}. */
    int verb(int from, int to) {
        for (int i = first(DEPARTURE, from, to); i != NONE; i = first(DEPARTURE, i + 1, to)) {
            if (!tokens.beginsWith(i + 1, "прав")) {
                return i;
            }
        }
        return NONE;
    }

    /** What the verb does to its object, in a sentence that names these courts. */
    Authority.Treatment treatment(int verb, int from, int to, List<Court> courts) {
        int near = Math.max(from, verb - NEAR);
        if ((voices.retoldFrom(from, to) < verb && !is(verb, NOW)) || has(ALLEGEDLY, from, verb)) {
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
        if (subject != null
                && subject.bench() == Court.Bench.GRAND_CHAMBER
                && has(FOUND, near, verb)
                && has(NEEDED, near, verb)) {
            return Authority.Treatment.REPORTED_DEPARTED;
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
    static @Nullable Court subject(int verb, List<Court> courts) {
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
