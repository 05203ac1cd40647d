package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.COHORT;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Disposition;
import edrsr.graph.extract.Outcome;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Tally;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The decisions of each year and justice kind, with their totals. */
public final class Cohorts {
    static final int MONTHS = 12;

    /** An id is made of the kind and the year, each of which is 0 if it is not known. */
    private static final int YEARS = 10_000;

    private enum Count {
        /** By how many citations each has. */
        DECISIONS,
        IN_MONTH,
        WITH_OUTCOME,
        /** By the index of their type. */
        MENTIONS
    }

    private final Tally<Count> tally;

    public Cohorts(CountsFolder folder) throws IOException {
        tally = new Tally<>("cohorts", folder);
    }

    static long idOf(Metadata metadata) {
        return (requireNonNullElse(metadata.justiceKind(), -1) + 1L) * YEARS + requireNonNullElse(metadata.year(), 0);
    }

    /** It is 0 for the decisions without a year. */
    static int yearOf(long id) {
        return (int) (id % YEARS);
    }

    public void add(Decision decision) {
        Tally<Count>.Node cohort = tally.of(idOf(decision.metadata()));
        Outcome.Row row = decision.row();
        int size = 0;
        for (int i = 0; i < row.targets().length; i++) {
            cohort.add(Count.MENTIONS, row.targets()[i].type().index(), (long) decision.sign() * row.mentions()[i]);
            size += row.mentions()[i];
        }
        cohort.add(Count.DECISIONS, size, decision.sign());
        if (row.cited().outcome() != null) {
            cohort.add(Count.WITH_OUTCOME, row.cited().outcome().ordinal(), decision.sign());
        }
        if (decision.metadata().date() != null) {
            cohort.add(Count.IN_MONTH, decision.metadata().date().getMonthValue() - 1, decision.sign());
        }
    }

    /** Returns the decisions in each month, against which first and last citations are judged. */
    public CitingMonths write(CsvFiles files) throws IOException {
        tally.store();
        CsvLines lines = new CsvLines(COHORT);
        Map<Integer, Long> volumes = new TreeMap<>();
        for (long id : tally.ids()) {
            Tally.Counts<Count> counts = tally.counts(id);
            LongList sizes = new LongArrayList();
            LongList sizeCounts = new LongArrayList();
            counts.forEach(Count.DECISIONS, (size, count) -> {
                sizes.add(size);
                sizeCounts.add(count);
            });
            counts.forEach(
                    Count.IN_MONTH,
                    (month, count) -> volumes.merge(
                            Decision.monthOf(Decision.dayOf(LocalDate.of(yearOf(id), (int) month + 1, 1))),
                            count,
                            Long::sum));
            Schema.TARGET_TYPES.forEach(
                    type -> lines.set(COHORT.mentions(type), counts.get(Count.MENTIONS, type.index())));
            lines.set(COHORT.id, id)
                    .set(COHORT.year, yearOf(id) == 0 ? null : yearOf(id))
                    .set(COHORT.justiceKind, id < YEARS ? null : (int) (id / YEARS - 1))
                    .set(COHORT.decisions, counts.sum(Count.DECISIONS))
                    .set(COHORT.citing, counts.sum(Count.DECISIONS) - counts.get(Count.DECISIONS, 0))
                    .set(COHORT.outcomes, counts.range(Count.WITH_OUTCOME, 0, Disposition.Result.values().length))
                    .set(COHORT.months, counts.range(Count.IN_MONTH, 0, MONTHS))
                    .set(COHORT.sizes, sizes)
                    .set(COHORT.sizeCounts, sizeCounts)
                    .end();
        }
        files.append(lines);
        return new CitingMonths(volumes);
    }

    /** Call it after {@link #write}. */
    public Map<String, Long> mentionsByType() {
        Map<String, Long> mentions = new LinkedHashMap<>();
        for (TargetType type : Schema.TARGET_TYPES) {
            mentions.put(
                    type.label(),
                    Arrays.stream(tally.ids())
                            .map(id -> tally.counts(id).get(Count.MENTIONS, type.index()))
                            .sum());
        }
        return mentions;
    }
}
