package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CITES;
import static edrsr.graph.schema.Schema.CITES_ACT;
import static edrsr.graph.schema.Schema.CITES_SOURCE;
import static edrsr.graph.schema.Schema.DECIDED_BY;
import static edrsr.graph.schema.Schema.DECISION;

import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.extract.SourceName;
import edrsr.graph.extract.Target;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.register.ImpossibleDate;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Relationships;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One shard's loaded decisions, with ids in place of names, and their lines of the files that need no totals. */
public final class ShardBatch {

    /**
     * A decision.
     *
     * @param metadata as it is counted: without its date and year if that cannot be true
     * @param articles rising ids
     * @param mentions for each of those, how often it is cited
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Decision(
            Outcome.Row row,
            Metadata metadata,
            @Nullable ImpossibleDate fault,
            int[] articles,
            int[] mentions,
            int[] laws,
            int[] lawMentions,
            int[] sources) {

        /** A number that rises with the date; 0 without one. */
        public int day() {
            return metadata.date() == null ? 0 : dayOf(metadata.date());
        }
    }

    public final List<Decision> decisions = new ArrayList<>();
    public final Map<GraphTable, CsvLines> lines = new HashMap<>();

    private final CitedLegislation legislation;
    private final NamedTargets named;
    private final Reference2IntOpenHashMap<Target> ids = new Reference2IntOpenHashMap<>();
    private final Reference2IntOpenHashMap<SourceName> sourceIds = new Reference2IntOpenHashMap<>();
    private final LongArrayList others = new LongArrayList();
    private final LongArrayList articles = new LongArrayList();
    private final LongArrayList laws = new LongArrayList();

    /** Takes the rows last first: sources rise in time, and lists of the latest fill fastest from the latest. */
    public ShardBatch(
            Shard shard,
            int index,
            CitedLegislation legislation,
            NamedTargets named,
            SourceNodes sources,
            Duplicates duplicates,
            LocalDate today) {
        this.named = named;
        shard.sources().keySet().forEach(name -> sourceIds.put(name, sources.id(name)));
        this.legislation = legislation;
        List<Outcome.Row> rows = shard.rows();
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (duplicates.isLoaded(rows.get(i).docId(), index, i)) {
                add(rows.get(i), ImpossibleDate.of(rows.get(i).metadata(), today));
            }
        }
    }

    public static int dayOf(LocalDate date) {
        return date.getYear() << 9 | date.getMonthValue() << 5 | date.getDayOfMonth();
    }

    private void add(Outcome.Row row, @Nullable ImpossibleDate fault) {
        Metadata metadata = fault == null ? row.metadata() : row.metadata().undated();
        if (fault != null) {
            lines(DECISION).set(DECISION.impossibleDate, true);
        }
        lines(DECISION)
                .set(DECISION.id, row.docId())
                .set(DECISION.date, row.metadata().date())
                .set(DECISION.year, metadata.year())
                .set(DECISION.justiceKind, metadata.justiceKind())
                .set(DECISION.form, metadata.form())
                .set(DECISION.categoryCode, metadata.categoryCode())
                .set(
                        DECISION.outcome,
                        row.cited().outcome() == null
                                ? null
                                : row.cited().outcome().label())
                .end();
        if (metadata.courtCode() != null) {
            lines(DECIDED_BY)
                    .between(DECIDED_BY, row.docId(), metadata.courtCode())
                    .end();
        }
        articles.clear();
        laws.clear();
        for (int i = 0; i < row.targets().length; i++) {
            Target target = row.targets()[i];
            switch (target.type().family()) {
                case ARTICLE -> articles.add((long) articleId(target) << 32 | row.mentions()[i]);
                case ACT -> laws.add((long) legislation.actId(target) << 32 | row.mentions()[i]);
                case NAMED ->
                    lines(target.type().edge())
                            .cites(target.type().edge(), row.docId(), named.id(target), row.mentions()[i]);
                case CASE -> {
                    // Cases get their ids only after all shards.
                }
            }
        }
        int[][] cited = edges(row.docId(), articles, CITES);
        int[][] numbered = edges(row.docId(), laws, CITES_ACT);
        others.clear();
        row.cited().sources().forEach((name, mentions) -> others.add((long) sourceIds.getInt(name) << 32 | mentions));
        int[] sources = others.isEmpty() ? IntArrays.EMPTY_ARRAY : edges(row.docId(), others, CITES_SOURCE)[0];
        decisions.add(new Decision(row, metadata, fault, cited[0], cited[1], numbered[0], numbered[1], sources));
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
    private int[][] edges(long docId, LongArrayList packed, Relationships.Cites edge) {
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
        CsvLines out = lines(edge);
        for (int i = 0; i < count; i++) {
            out.cites(edge, docId, targets[i], mentions[i]);
        }
        return count == targets.length
                ? new int[][] {targets, mentions}
                : new int[][] {Arrays.copyOf(targets, count), Arrays.copyOf(mentions, count)};
    }

    private CsvLines lines(GraphTable table) {
        return lines.computeIfAbsent(table, CsvLines::new);
    }
}
