package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.extract.CitedRuling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The decisions of one case under all spellings of its number: which of them a text means, and what became of each. */
final class CaseHistory {
    private static final int DISSENT = 10;

    /** The register's codes for each form that a text names. */
    private static final Map<Authority.Form, Integer> CODES = Map.of(
            Authority.Form.VERDICT,
            1,
            Authority.Form.RESOLUTION,
            2,
            Authority.Form.JUDGMENT,
            3,
            Authority.Form.COURT_ORDER,
            4,
            Authority.Form.ORDER,
            5,
            Authority.Form.SUPPLEMENT,
            7);

    private static final Set<Integer> PROCEDURAL = Set.of(5, 6);
    private static final Set<Integer> ON_MERITS = Set.of(1, 2, 3, 4, 7);

    final List<Decided> decisions = new ArrayList<>(2);
    private final Map<LocalDate, List<Decided>> byDay = new HashMap<>(2);

    long reviews;
    long linkedReviews;

    void add(Decided decision) {
        decisions.add(decision);
        if (decision.date != null && decision.form != DISSENT) {
            byDay.computeIfAbsent(decision.date, day -> new ArrayList<>(1)).add(decision);
        }
    }

    /** Call it after every decision was added. */
    void settle() {
        for (Decided appeal : List.copyOf(decisions)) {
            for (Disposition.Reviewed named : appeal.names) {
                if (named.date() != null
                        && (appeal.date == null || !named.date().isAfter(appeal.date))) {
                    review(appeal, named, named.date());
                }
            }
        }
        decisions.stream()
                .sorted(Comparator.comparingLong(Decided::lateness).reversed())
                .forEach(Decided::settle);
    }

    private void review(Decided appeal, Disposition.Reviewed named, LocalDate day) {
        int form = requireNonNull(CODES.get(named.form()));
        int instance = requireNonNullElse(named.instance(), 0);
        boolean isUnique = CaseNumber.isUnified(appeal.number);
        // Every court had its own «2-354/2006», so there the court's name must agree too.
        List<Decided> fitting = narrowed(
                on(day, appeal.number, instance).stream()
                        .filter(one -> !one.equals(appeal) && isAlike(form, one.form))
                        .filter(one -> isUnique
                                || (one.court != null
                                        && named.court() != null
                                        && CourtRule.isNamed(one.court, named.court())))
                        .toList(),
                form);
        Decided.Review review = new Decided.Review(appeal, named.outcome());
        reviews++;
        if (fitting.size() == 1) {
            Decided below = fitting.get(0);
            linkedReviews += below.docId == Decided.ABSENT ? 0 : 1;
            // Appeals are taken one by one, so only the last review can be by this one.
            if (below.reviews.isEmpty()
                    || !below.reviews.get(below.reviews.size() - 1).by().equals(appeal)) {
                below.reviews.add(review);
            }
        } else if (fitting.isEmpty() && isUnique) {
            Decided absent = new Decided(Decided.ABSENT, appeal.number, day, form, instance, null, List.of());
            absent.reviews.add(review);
            add(absent);
        } else if (named.outcome() != Disposition.Result.AFFIRMED) {
            fitting.forEach(one -> one.doubts.add(review));
        }
    }

    /** The decisions that a citation may mean. A form only chooses among several, since texts are loose with it. */
    List<Decided> meantBy(CitedRuling cited) {
        List<Decided> byId = cited.registerId() == null
                ? List.of()
                : decisions.stream()
                        .filter(one -> cited.registerId().equals(one.docId))
                        .toList();
        String number = requireNonNull(cited.caseNumber());
        boolean isSupreme = cited.forum() != null && cited.forum() != Authority.Forum.OTHER;
        if (!byId.isEmpty() || cited.date() == null || !(CaseNumber.isUnified(number) || isSupreme)) {
            return byId;
        }
        List<Decided> fitting = on(cited.date(), number, isSupreme ? Court.CASSATION : 0);
        if (fitting.isEmpty()) {
            return fitting;
        }
        // «рішення» is said of a ruling of any form.
        int form = cited.form() == null || (cited.form() == Authority.Form.JUDGMENT && isSupreme)
                ? 0
                : requireNonNull(CODES.get(cited.form()));
        List<Decided> alike =
                fitting.stream().filter(one -> isAlike(form, one.form)).toList();
        // What became of a procedural ruling says nothing of the judgment of that day.
        boolean isSafe = fitting.stream().allMatch(one -> one.docId != Decided.ABSENT && one.effect == null);
        return narrowed(alike.isEmpty() && isSafe ? fitting : alike, form);
    }

    private List<Decided> on(LocalDate day, String number, int instance) {
        List<Decided> ofDay = byDay.get(day);
        if (ofDay == null) {
            return List.of();
        }
        String suffix = CaseNumber.suffix(number);
        return ofDay.stream()
                .filter(one -> instance == 0 || one.instance == 0 || one.instance == instance)
                .filter(one -> suffix.isEmpty()
                        || CaseNumber.suffix(one.number).isEmpty()
                        || suffix.equals(CaseNumber.suffix(one.number)))
                .toList();
    }

    private static boolean isAlike(int form, int other) {
        return !(PROCEDURAL.contains(form) && ON_MERITS.contains(other))
                && !(ON_MERITS.contains(form) && PROCEDURAL.contains(other));
    }

    /** Those of that very form, if the form of each is known and some have it. */
    private static List<Decided> narrowed(List<Decided> fitting, int form) {
        if (fitting.size() < 2 || fitting.stream().anyMatch(one -> one.form == 0)) {
            return fitting;
        }
        List<Decided> exact = fitting.stream().filter(one -> one.form == form).toList();
        return exact.isEmpty() ? fitting : exact;
    }
}
