package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.COHORT;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Disposition;
import edrsr.graph.extract.Outcome;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The decisions of each year and justice kind, with their totals. Ids follow first appearance. */
public final class Cohorts {

    private static final class Cohort {
        final int id;
        final @Nullable Integer year;
        final @Nullable Integer justiceKind;
        long decisions;
        long citing;
        final long[] months = new long[12];
        final long[] outcomes = new long[Disposition.Result.values().length];
        final long[] mentions = new long[Schema.TARGET_TYPES.size()];
        final Int2LongOpenHashMap bySize = new Int2LongOpenHashMap();

        Cohort(int id, Metadata metadata) {
            this.id = id;
            this.year = metadata.year();
            this.justiceKind = metadata.justiceKind();
        }
    }

    private final Long2ObjectLinkedOpenHashMap<Cohort> cohorts = new Long2ObjectLinkedOpenHashMap<>();

    /** Counts a decision, and returns the id of its cohort. */
    public int add(ShardBatch.Decision decision) {
        Metadata metadata = decision.metadata();
        long key = (long) requireNonNullElse(metadata.year(), -1) << 32
                | (requireNonNullElse(metadata.justiceKind(), -1) + 1L);
        Cohort cohort = cohorts.get(key);
        if (cohort == null) {
            cohort = new Cohort(cohorts.size(), metadata);
            cohorts.put(key, cohort);
        }
        int size = 0;
        Outcome.Row row = decision.row();
        for (int i = 0; i < row.targets().length; i++) {
            cohort.mentions[row.targets()[i].type().index()] += row.mentions()[i];
            size += row.mentions()[i];
        }
        cohort.decisions++;
        if (row.cited().outcome() != null) {
            cohort.outcomes[row.cited().outcome().ordinal()]++;
        }
        cohort.citing += size > 0 ? 1 : 0;
        cohort.bySize.addTo(size, 1);
        if (metadata.date() != null) {
            cohort.months[metadata.date().getMonthValue() - 1]++;
        }
        return cohort.id;
    }

    public Map<String, Long> mentionsByType() {
        Map<String, Long> mentions = new LinkedHashMap<>();
        for (TargetType type : Schema.TARGET_TYPES) {
            mentions.put(
                    type.label(),
                    cohorts.values().stream()
                            .mapToLong(cohort -> cohort.mentions[type.index()])
                            .sum());
        }
        return mentions;
    }

    public void write(CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(COHORT);
        for (Cohort cohort : cohorts.values()) {
            lines.set(COHORT.id, cohort.id)
                    .set(COHORT.year, cohort.year)
                    .set(COHORT.justiceKind, cohort.justiceKind)
                    .set(COHORT.decisions, cohort.decisions)
                    .set(COHORT.citing, cohort.citing)
                    .set(COHORT.outcomes, LongList.of(cohort.outcomes))
                    .set(COHORT.months, LongList.of(cohort.months));
            Schema.TARGET_TYPES.forEach(type -> lines.set(COHORT.mentions(type), cohort.mentions[type.index()]));
            int[] sizes = cohort.bySize.keySet().intStream().sorted().toArray();
            lines.set(
                            COHORT.sizes,
                            LongList.of(Arrays.stream(sizes).asLongStream().toArray()))
                    .set(
                            COHORT.sizeCounts,
                            LongList.of(Arrays.stream(sizes)
                                    .mapToLong(cohort.bySize::get)
                                    .toArray()))
                    .end();
        }
        files.append(lines);
    }
}
