package edrsr.graph.bulk;

import edrsr.graph.citation.Citation;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.Target;
import edrsr.graph.register.Metadata;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One shard's loaded decisions, with ids in place of names, and their lines of the files that need no totals. */
final class Batch {

    /**
     * A decision.
     *
     * @param articles rising ids
     * @param mentions for each of those, how often it is cited
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Decision(Outcome.Row row, int[] articles, int[] mentions, int[] laws, int[] lawMentions) {
        Metadata metadata() {
            return row.metadata();
        }

        /** A number that rises with the date; 0 without one. */
        int day() {
            LocalDate date = metadata().date();
            return date == null ? 0 : date.getYear() << 9 | date.getMonthValue() << 5 | date.getDayOfMonth();
        }

        static @Nullable LocalDate dateOf(int day) {
            return day == 0 ? null : LocalDate.of(day >> 9, day >> 5 & 15, day & 31);
        }
    }

    static final List<String> FORUMS =
            Arrays.stream(Citation.Forum.values()).map(Citation.Forum::label).toList();

    final List<Decision> decisions = new ArrayList<>();
    final Map<CsvFile, Lines> lines = new EnumMap<>(CsvFile.class);

    private final Legislation legislation;
    private final Reference2IntOpenHashMap<Target> ids = new Reference2IntOpenHashMap<>();
    private final LongArrayList articles = new LongArrayList();
    private final LongArrayList laws = new LongArrayList();

    /** Takes the rows last first: sources rise in time, and lists of the latest fill fastest from the latest. */
    Batch(Shard shard, int index, Legislation legislation, Duplicates duplicates) {
        this.legislation = legislation;
        List<Outcome.Row> rows = shard.rows();
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (duplicates.isLoaded(rows.get(i).docId(), index, i)) {
                add(rows.get(i));
            }
        }
    }

    private void add(Outcome.Row row) {
        Metadata metadata = row.metadata();
        lines(CsvFile.DECISIONS)
                .number(row.docId())
                .date(metadata.date())
                .optional(metadata.year())
                .optional(metadata.justiceKind())
                .optional(metadata.form())
                .optional(metadata.categoryCode())
                .end();
        if (metadata.courtCode() != null) {
            lines(CsvFile.DECIDED_BY)
                    .number(row.docId())
                    .optional(metadata.courtCode())
                    .end();
        }
        articles.clear();
        laws.clear();
        for (int i = 0; i < row.targets().length; i++) {
            Target target = row.targets()[i];
            switch (target.kind()) {
                case ARTICLE -> articles.add((long) articleId(target) << 32 | row.mentions()[i]);
                case LAW -> laws.add((long) legislation.actId(target) << 32 | row.mentions()[i]);
                case FORUM ->
                    lines(CsvFile.CITES_RULING)
                            .number(row.docId())
                            .number(FORUMS.indexOf(target.label()))
                            .number(row.mentions()[i])
                            .end();
                case CASE, IMPOSSIBLE_ARTICLE -> {}
            }
        }
        int[][] cited = edges(row.docId(), articles, CsvFile.CITES);
        int[][] numbered = edges(row.docId(), laws, CsvFile.CITES_ACT);
        decisions.add(new Decision(row, cited[0], cited[1], numbered[0], numbered[1]));
    }

    private int articleId(Target target) {
        int id = ids.getOrDefault(target, -1);
        if (id < 0) {
            id = legislation.articleId(target);
            ids.put(target, id);
        }
        return id;
    }

    /** Writes one edge a target, since two spellings may have become one id. Returns the ids and their mentions. */
    private int[][] edges(long docId, LongArrayList packed, CsvFile file) {
        Arrays.sort(packed.elements(), 0, packed.size());
        int[] targets = new int[packed.size()];
        int[] mentions = new int[packed.size()];
        int count = 0;
        for (int i = 0; i < packed.size(); i++) {
            int id = (int) (packed.getLong(i) >> 32);
            count += count > 0 && targets[count - 1] == id ? 0 : 1;
            targets[count - 1] = id;
            mentions[count - 1] += (int) packed.getLong(i);
        }
        Lines out = lines(file);
        for (int i = 0; i < count; i++) {
            out.number(docId).number(targets[i]).number(mentions[i]).end();
        }
        return count == targets.length
                ? new int[][] {targets, mentions}
                : new int[][] {Arrays.copyOf(targets, count), Arrays.copyOf(mentions, count)};
    }

    private Lines lines(CsvFile file) {
        return lines.computeIfAbsent(file, f -> new Lines());
    }
}
