package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.RULING;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.extract.CitedRuling;
import edrsr.graph.graph.count.Decision;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.stored.LatestDecisions;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One ruling with the decisions that cite it, from which its status follows. */
final class RulingNode {

    /** One decision's citation. {@code day} is as {@link Decision#day}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Citing(long docId, int day, CitedRuling cited, long[] articles) {
        boolean relies() {
            return cited.treatment() == Authority.Treatment.RELIED;
        }
    }

    private final String number;
    private final @Nullable LocalDate date;

    /** One decision if it is told which, and else all that it may be. */
    private final List<Decided> fitting;

    private final Long2ObjectLinkedOpenHashMap<Citing> citing = new Long2ObjectLinkedOpenHashMap<>(2);

    RulingNode(String number, @Nullable LocalDate date, List<Decided> fitting) {
        this.number = number;
        this.date = date;
        this.fitting = fitting;
    }

    void add(Citing one) {
        // No decision departs from a ruling that is later than itself, so one of the two days is wrong.
        boolean isEarly = date != null
                && one.day() != 0
                && one.day() < Decision.dayOf(date)
                && one.cited().treatment().compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0;
        Citing checked = isEarly
                ? new Citing(one.docId(), one.day(), one.cited().treated(Authority.Treatment.MENTIONED), one.articles())
                : one;
        citing.merge(
                one.docId(),
                checked,
                (a, b) -> new Citing(
                        a.docId(),
                        a.day(),
                        a.cited().and(b.cited()),
                        a.articles().length > 0 ? a.articles() : b.articles()));
    }

    Collection<Citing> citing() {
        return citing.values();
    }

    boolean isAmbiguous() {
        return fitting.size() > 1;
    }

    /** The id of its decision, or {@link Decided#ABSENT}. */
    long docId() {
        return fitting.size() == 1 ? fitting.get(0).docId : Decided.ABSENT;
    }

    /** It tells apart two rulings of one case and day, which differ in their decision. */
    String key() {
        return number + " " + requireNonNullElse(date, "undated") + (docId() == Decided.ABSENT ? "" : " " + docId());
    }

    void describe(CsvLines line) {
        LatestDecisions relying = new LatestDecisions();
        LatestDecisions late = new LatestDecisions();
        Citing departure = departure();
        LocalDate reportedDay = departure == null || departure.cited().treatment() == Authority.Treatment.DEPARTED
                ? null
                : reportedDay();
        int departureDay = reportedDay != null ? Decision.dayOf(reportedDay) : departure == null ? 0 : departure.day();
        int relied = 0;
        int after = 0;
        for (Citing one : citing.values()) {
            if (one.relies()) {
                relied++;
                relying.add(one.day(), one.docId());
                if (departureDay != 0 && one.day() > departureDay) {
                    after++;
                    late.add(one.day(), one.docId());
                }
            }
        }
        line.set(RULING.key, key())
                .set(RULING.number, number)
                .set(RULING.date, date)
                .set(RULING.forum, forum())
                .set(RULING.citedBy, citing.size())
                .set(RULING.reliedOnBy, relied)
                .set(RULING.latest, relied > LatestDecisions.KEPT ? relying.docIds(relied) : LongList.of());
        if (departure != null) {
            line.set(RULING.departedBy, departure.docId())
                    .set(RULING.isReported, departure.cited().treatment() != Authority.Treatment.DEPARTED)
                    .set(RULING.departedOn, reportedDay)
                    .set(RULING.reliedAfter, after)
                    .set(RULING.latestAfter, late.docIds(after));
        }
        describeStatus(departure, line);
    }

    private void describeStatus(@Nullable Citing departure, CsvLines line) {
        Decided.Review effect = fitting.size() == 1 ? fitting.get(0).effect : null;
        if (effect != null && (departure == null || effect.outcome() == Disposition.Result.REVERSED)) {
            line.set(RULING.status, effect.outcome().label()).set(RULING.by, effect.by().docId);
        } else if (departure != null) {
            line.set(RULING.status, "departed_from").set(RULING.by, departure.docId());
        }
        fitting.stream()
                .flatMap(
                        one -> Stream.concat(one.doubts.stream(), Stream.ofNullable(isAmbiguous() ? one.effect : null)))
                .mapToLong(review -> review.by().docId)
                .min()
                .ifPresent(docId -> line.set(RULING.doubtedBy, docId));
    }

    /** The first decision that departed from it, or else the first that says so of another. */
    private @Nullable Citing departure() {
        return citing.values().stream()
                .filter(one -> one.cited().treatment().compareTo(Authority.Treatment.REPORTED_DEPARTED) >= 0)
                .min(Comparator.<Citing, Boolean>comparing(
                                one -> one.cited().treatment() != Authority.Treatment.DEPARTED)
                        .thenComparing(one -> one.day() == 0)
                        .thenComparing(Citing::day)
                        .thenComparing(Citing::docId))
                .orElse(null);
    }

    /** The earliest that a report gives, unless that is later than the report itself. */
    private @Nullable LocalDate reportedDay() {
        return citing.values().stream()
                .flatMap(one -> Stream.ofNullable(one.cited().departedOn())
                        .filter(day -> one.day() == 0 || Decision.dayOf(day) <= one.day()))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    /** What most citations say. «Верховний Суд» is also said of the Grand Chamber, so for that a third is enough. */
    private @Nullable String forum() {
        int[] votes = new int[Authority.Forum.values().length];
        citing.values().stream()
                .map(one -> one.cited().forum())
                .filter(Objects::nonNull)
                .forEach(forum -> votes[forum.ordinal()]++);
        int grand = votes[Authority.Forum.GRAND_CHAMBER.ordinal()];
        int supreme = votes[Authority.Forum.SUPREME_COURT.ordinal()];
        if (votes[Authority.Forum.OTHER.ordinal()] > grand + supreme) {
            return Authority.Forum.OTHER.label();
        }
        return grand + supreme == 0
                ? null
                : (2 * grand >= supreme ? Authority.Forum.GRAND_CHAMBER : Authority.Forum.SUPREME_COURT).label();
    }
}
