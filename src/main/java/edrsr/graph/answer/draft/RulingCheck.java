package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.graph.naming.SourceCaptions;
import edrsr.graph.law.Departures;
import edrsr.graph.store.Graph;
import edrsr.graph.text.Dates;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a draft's rulings, by the Supreme Court's list of departures and by the corpus. None is ever said to be valid. */
public final class RulingCheck {
    public static final String ONE_CONCLUSION =
            "a departure concerns one conclusion, so the ruling may stand on another";

    private static final String NOTHING_FOUND = "no_negative_treatment_found";
    private static final String DEPARTED = "departed_from";

    /** «6-2759цс15» has its year at the end. */
    private static final Pattern FORMER_SUPREME = Pattern.compile("\\d+-\\d+[а-я]{1,3}([01]\\d)");

    private static final Pattern DAY_BEFORE_CASE = Pattern.compile(
            "від\\s(\\d\\d\\.\\d\\d\\.\\d{4})(?:\\sроку|\\sр\\.)?\\s(?:[ув]|по)\\s(?:справі\\s)?(?:№\\s?)?$");

    /** In characters. */
    private static final int DAY_REACH = 40;

    /** A row of {@code precedent-status}. */
    private record Status(
            @Nullable LocalDate date,
            String status,
            @Nullable Long by,
            @Nullable LocalDate byDate,
            @Nullable LocalDate departedOn,
            @Nullable Long docId,
            long citedBy,
            @Nullable String caveat) {
        /** What only the list tells has no deciding decision, and is told from the list. */
        boolean isNegative() {
            return by != null && !status.equals(NOTHING_FOUND);
        }

        @Nullable
        LocalDate since() {
            return departedOn != null ? departedOn : byDate;
        }

        String told() {
            return (departedOn == null || departedOn.equals(byDate)
                            ? status.replace('_', ' ') + " by decision "
                            : "departed from on " + departedOn + ", as is reported in decision ")
                    + by
                    + (byDate == null ? "" : " of " + byDate);
        }
    }

    /** Null also for a graph that has no precedents. */
    private final @Nullable Graph graph;

    private final String reach;
    private final Departures departures;
    private final LocalDate date;

    RulingCheck(@Nullable Graph graph, Departures departures, LocalDate date) {
        Graph.Reach reached = graph == null ? Graph.Reach.NONE : graph.reach();
        this.graph = reached.hasPrecedents() ? graph : null;
        this.reach = reached.lastDay() == null ? "in this corpus" : "in this corpus, up to " + reached.lastDay();
        this.departures = departures;
        this.date = date;
    }

    /** Adds to the row of a case that the draft cites with no day what became of any of its rulings. */
    void undated(String number, CitationRow.Open row) {
        List<String> negative = Stream.concat(
                        statuses(number, "").stream()
                                .filter(Status::isNegative)
                                .map(one -> (one.date == null ? "a ruling of it" : "its ruling of " + one.date)
                                        + " was " + one.told()),
                        departures.of(number).stream().map(one -> "its ruling of " + one.date() + " was " + told(one)))
                .toList();
        negative.forEach(note -> row.add(Finding.doubt(note)));
        row.caveat = negative.isEmpty() ? null : "the draft gives no day, so it is not clear which ruling it means";
        row.link = departures.of(number).stream()
                .map(Departures.Listed::link)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    Draft.Checked dated(Authority.Precedent ruling) {
        LocalDate day = requireNonNull(ruling.date());
        CitationRow.Open row = new CitationRow.Open(
                        "справа" + SourceCaptions.numberAndDay(ruling.caseNumber(), day), ruling.type())
                .add(Finding.unchecked(null))
                .add(againstItself(ruling.caseNumber(), day));
        Departures.Listed listed = departures.of(ruling.caseNumber()).stream()
                .filter(one -> one.date().equals(day))
                .findFirst()
                .orElse(null);
        List<Status> all = statuses(ruling.caseNumber(), day.toString());
        List<Status> meant = meant(ruling, all);
        if (listed != null) {
            byList(listed, row);
        }
        if (graph != null) {
            byCorpus(all, meant, listed != null, row);
        } else if (listed == null) {
            row.add(Finding.remark(
                    "the Supreme Court's list of departures lacks it, and there is no corpus to search"));
        }
        if (listed == null
                && all.stream().noneMatch(one -> day.equals(one.date) && (one.docId != null || one.isNegative()))) {
            row.add(slip(ruling.caseNumber(), day));
        }
        return new Draft.Checked(
                row.done(),
                null,
                meant.size() == 1 && meant.get(0).docId != null ? meant.get(0).docId : ruling.registerId(),
                List.of());
    }

    /** The finder takes «від 31.02.2020» for no day, so a case after it would pass as undated. */
    static Finding ofDayBefore(String draft, int start) {
        Matcher day = DAY_BEFORE_CASE.matcher(draft).region(Math.max(0, start - DAY_REACH), start);
        return day.find() && Dates.at(new Rule(Tokens.of(day.group(1))), 0) == null
                ? Finding.fault("there is no such day as " + day.group(1))
                : Finding.NONE;
    }

    public static String told(Departures.Listed one) {
        return "departed from by " + (one.forum().isEmpty() ? "ВС" : one.forum())
                + (one.byCase().isEmpty() ? "" : " in case " + one.byCase())
                + (one.byDate() == null ? "" : " on " + one.byDate());
    }

    private Finding againstItself(String number, LocalDate day) {
        Matcher former = FORMER_SUPREME.matcher(number);
        int opened = former.matches()
                ? 2000 + Integer.parseInt(former.group(1))
                : CaseNumber.yearOf(number).orElse(0);
        // A number that ends in 99 is of the last century.
        return day.isAfter(date)
                ? Finding.fault("the ruling is dated after " + date)
                : day.getYear() < opened && opened < 2090
                        ? Finding.fault("the ruling is dated before its case, which is of " + opened)
                        : Finding.NONE;
    }

    private void byList(Departures.Listed listed, CitationRow.Open row) {
        row.exists = CitationRow.Exists.YES;
        row.link = listed.link();
        row.caveat = listed.isFromMemory() ? Force.UNCONFIRMED : null;
        if (!listed.certainFrom().isAfter(date)) {
            row.status = DEPARTED;
            row.inForce = false;
            row.add(Finding.fault(told(listed) + "; " + ONE_CONCLUSION));
        } else {
            row.add(Finding.doubt(
                    listed.byDate() == null
                            ? told(listed) + ", and the exact day is not on record"
                            : "later it was " + told(listed)));
        }
    }

    private void byCorpus(List<Status> all, List<Status> meant, boolean isListed, CitationRow.Open row) {
        Status negative = meant.stream().filter(Status::isNegative).findFirst().orElse(null);
        boolean isClear = negative != null && (meant.size() == 1 || negative.status.equals(DEPARTED));
        boolean isLater = negative != null
                && Optional.ofNullable(negative.since()).filter(date::isBefore).isPresent();
        row.exists = all.stream().anyMatch(one -> one.docId != null) ? CitationRow.Exists.YES : row.exists;
        row.decisions = meant.stream().mapToLong(Status::citedBy).sum();
        row.status = requireNonNullElse(row.status, NOTHING_FOUND);
        if (negative != null && isClear && !isLater) {
            boolean isChanged = negative.status.equals("modified");
            row.status = isChanged && row.inForce != null ? row.status : negative.status;
            row.by = negative.by;
            row.inForce = isChanged ? row.inForce : Boolean.FALSE;
            row.add(Finding.doubt(negative.told()));
        } else if (!isListed) {
            row.add(Finding.remark(
                    all.isEmpty()
                            ? "nothing is known of it " + reach
                            : "no negative treatment found " + (isLater ? "by that day " : "") + reach));
        }
        if (negative != null && row.by == null) {
            row.caveat = (isClear ? "later it was " : "one of the decisions of that day was ") + negative.told();
            row.add(Finding.doubt(row.caveat));
        } else if (!isListed) {
            row.caveat = meant.stream()
                    .map(Status::caveat)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            row.add(
                    row.caveat != null && row.caveat.matches(".*(may have reversed|gives no day).*")
                            ? Finding.doubt(row.caveat)
                            : Finding.NONE);
        }
    }

    /** A known ruling of the case whose day is a slip away, with what became of it. */
    private Finding slip(String number, LocalDate day) {
        return Stream.concat(
                        departures.of(number).stream()
                                .filter(one -> isSlip(day, one.date()))
                                .map(one -> "its ruling of " + one.date() + " was " + told(one)),
                        statuses(number, "").stream()
                                .filter(one -> one.date != null
                                        && isSlip(day, one.date)
                                        && (one.docId != null || one.isNegative()))
                                .map(one -> "its ruling of " + one.date
                                        + (one.isNegative() ? " was " + one.told() : " has no negative treatment")))
                .findFirst()
                .map(known -> Finding.doubt("the day may be a slip; " + known))
                .orElse(Finding.NONE);
    }

    /** One of the day, the month and the year differs, or the day and the month have changed places. */
    private static boolean isSlip(LocalDate one, LocalDate other) {
        long differing = Stream.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH)
                .filter(field -> one.get(field) != other.get(field))
                .count();
        return differing == 1
                || (differing > 1
                        && (Math.abs(one.toEpochDay() - other.toEpochDay()) == 1
                                || (one.getYear() == other.getYear()
                                        && one.getMonthValue() == other.getDayOfMonth()
                                        && one.getDayOfMonth() == other.getMonthValue())));
    }

    private List<Status> statuses(String number, String day) {
        return graph == null
                ? List.of()
                : graph.list("library/precedent-status", Map.of("case", number, "date", day), Status.class);
    }

    /** An id tells the decision. An old number, as «2-354/2006», does not tell the court, so its decisions are not taken for the ruling. */
    private static List<Status> meant(Authority.Precedent ruling, List<Status> all) {
        List<Status> byId = all.stream()
                .filter(one -> one.docId != null && one.docId.equals(ruling.registerId()))
                .toList();
        boolean isTold = CaseNumber.isUnified(ruling.caseNumber())
                || (ruling.forum() != null && ruling.forum() != Authority.Forum.OTHER);
        return !byId.isEmpty()
                ? byId
                : isTold ? all : all.stream().filter(one -> one.docId == null).toList();
    }
}
