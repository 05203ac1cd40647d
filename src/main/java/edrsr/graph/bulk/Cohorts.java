package edrsr.graph.bulk;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.citation.Citation;
import edrsr.graph.extract.Outcome;
import edrsr.graph.register.Metadata;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The decisions of each year and justice kind, with their totals. Ids follow first appearance. */
final class Cohorts {
    private static final Citation.Type[] TYPES = Citation.Type.values();

    private static final class Cohort {
        final int id;
        final @Nullable Integer year;
        final @Nullable Integer justiceKind;
        long decisions;
        long citing;
        final long[] months = new long[12];
        final long[] mentions = new long[TYPES.length];
        final Int2LongOpenHashMap bySize = new Int2LongOpenHashMap();

        Cohort(int id, Metadata metadata) {
            this.id = id;
            this.year = metadata.year();
            this.justiceKind = metadata.justiceKind();
        }
    }

    private final Long2ObjectLinkedOpenHashMap<Cohort> cohorts = new Long2ObjectLinkedOpenHashMap<>();
    private final int[] typeOfArticle;

    Cohorts(Legislation legislation) {
        typeOfArticle = IntStream.range(0, legislation.articles().size())
                .map(article -> Citation.Type.ofArticle(
                                legislation.actOf(article).kind())
                        .ordinal())
                .toArray();
    }

    /** Counts a decision, and returns the id of its cohort. */
    int add(Batch.Decision decision) {
        Metadata metadata = decision.metadata();
        long key = (long) requireNonNullElse(metadata.year(), -1) << 32
                | (requireNonNullElse(metadata.justiceKind(), -1) + 1L);
        Cohort cohort = cohorts.get(key);
        if (cohort == null) {
            cohort = new Cohort(cohorts.size(), metadata);
            cohorts.put(key, cohort);
        }
        int size = 0;
        for (int i = 0; i < decision.articles().length; i++) {
            cohort.mentions[typeOfArticle[decision.articles()[i]]] += decision.mentions()[i];
            size += decision.mentions()[i];
        }
        Outcome.Row row = decision.row();
        for (int i = 0; i < row.targets().length; i++) {
            Citation.Type type = switch (row.targets()[i].kind()) {
                case LAW -> Citation.Type.LAW_BY_NUMBER;
                case CASE -> Citation.Type.CASE_REFERENCE;
                case FORUM -> Citation.Type.SUPREME_COURT_RULING;
                case ARTICLE, IMPOSSIBLE_ARTICLE -> null;
            };
            if (type != null) {
                cohort.mentions[type.ordinal()] += row.mentions()[i];
                size += row.mentions()[i];
            }
        }
        cohort.decisions++;
        cohort.citing += size > 0 ? 1 : 0;
        cohort.bySize.addTo(size, 1);
        if (metadata.date() != null) {
            cohort.months[metadata.date().getMonthValue() - 1]++;
        }
        return cohort.id;
    }

    Map<String, Long> mentionsByType() {
        Map<String, Long> mentions = new LinkedHashMap<>();
        for (Citation.Type type : TYPES) {
            mentions.put(
                    type.label(),
                    cohorts.values().stream()
                            .mapToLong(cohort -> cohort.mentions[type.ordinal()])
                            .sum());
        }
        return mentions;
    }

    void write(CsvFiles files) throws IOException {
        Lines lines = new Lines();
        for (Cohort cohort : cohorts.values()) {
            lines.number(cohort.id)
                    .optional(cohort.year)
                    .optional(cohort.justiceKind)
                    .number(cohort.decisions)
                    .number(cohort.citing)
                    .numbers(LongList.of(cohort.months));
            Arrays.stream(cohort.mentions).forEach(lines::number);
            int[] sizes = cohort.bySize.keySet().intStream().sorted().toArray();
            lines.numbers(LongList.of(Arrays.stream(sizes).asLongStream().toArray()))
                    .numbers(LongList.of(
                            Arrays.stream(sizes).mapToLong(cohort.bySize::get).toArray()))
                    .end();
        }
        files.append(CsvFile.COHORTS, lines);
    }
}
