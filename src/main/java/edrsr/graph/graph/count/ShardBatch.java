package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CITES;
import static edrsr.graph.schema.Schema.CITES_ACT;
import static edrsr.graph.schema.Schema.CITES_SOURCE;
import static edrsr.graph.schema.Schema.DECIDED_BY;
import static edrsr.graph.schema.Schema.DECISION;
import static edrsr.graph.schema.Schema.TABLES;
import static java.util.Objects.requireNonNull;

import edrsr.graph.citation.Damage;
import edrsr.graph.extract.Extraction;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Shard;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.register.ImpossibleDate;
import edrsr.graph.register.Metadata;
import edrsr.graph.schema.GraphTable;
import edrsr.graph.schema.Relationships;
import edrsr.graph.schema.Schema;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/** One shard's loaded decisions: their lines in the files that need no totals, their account, and those of them that are to be counted. */
public final class ShardBatch {
    /** The tables whose lines stand in the order of the shards. */
    public static final List<GraphTable> TABLES = Stream.<GraphTable>concat(
                    Stream.of(DECISION, DECIDED_BY, CITES, CITES_ACT, CITES_SOURCE),
                    Schema.TARGET_TYPES.stream()
                            .filter(type -> type.family() == TargetType.Family.NAMED)
                            .map(TargetType::edge))
            .distinct()
            .toList();

    public final List<Decision> toCount = new ArrayList<>();
    public final Map<GraphTable, CsvLines> lines = new LinkedHashMap<>();
    public final ShardAccount account;

    private final Resolving resolving;
    private final long[] damaged = new long[Damage.values().length];
    private final List<ShardAccount.ImpossibleNumbers> impossibleNumbers = new ArrayList<>();
    private final List<ShardAccount.WrongDate> wrongDates = new ArrayList<>();
    private @Nullable LocalDate lastDay;
    private @Nullable LocalDate due;
    private long synthetic;
    private long unclear;
    private long strayLinks;

    /** Takes the rows last first: sources rise in time, and lists of the latest fill fastest from the latest. */
    public ShardBatch(
            Extraction.Stored shard, Set<Integer> superseded, Resolving resolving, Predicate<Outcome.Row> isCounted)
            throws IOException {
        this.resolving = resolving;
        TABLES.forEach(table -> lines.put(table, new CsvLines(table)));
        List<Outcome.Row> rows = Shard.read(shard.file()).rows();
        for (int i = rows.size() - 1; i >= 0; i--) {
            if (!superseded.contains(i)) {
                Decision decision = resolving.decision(1, rows.get(i));
                ImpossibleDate fault = decision.metadata().year() == null ? resolving.faultOf(rows.get(i)) : null;
                write(decision, fault);
                note(decision, fault);
                if (!isCounted.test(rows.get(i))) {
                    toCount.add(decision);
                }
            }
        }
        account = new ShardAccount(
                String.valueOf(shard.file().getFileName()),
                shard.checksum(),
                shard.part(),
                superseded,
                lines.values().stream().map(CsvLines::length).toList(),
                (long) rows.size() - superseded.size(),
                synthetic,
                unclear,
                strayLinks,
                LongList.of(damaged),
                lastDay,
                due,
                ShardAccount.ImpossibleNumbers.summed(impossibleNumbers.stream()),
                wrongDates);
    }

    private void write(Decision decision, @Nullable ImpossibleDate fault) {
        Outcome.Row row = decision.row();
        Metadata metadata = decision.metadata();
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
        Decision.Cited articles = decision.articles();
        for (int i = 0; i < articles.ids().length; i++) {
            Usage usage = decision.usages()[i];
            if (usage != null) {
                usage.describe(lines(CITES), articles.mentions()[i]);
            }
            lines(CITES).cites(CITES, row.docId(), articles.ids()[i], articles.mentions()[i]);
        }
        write(row.docId(), decision.laws(), CITES_ACT);
        write(row.docId(), decision.sources(), CITES_SOURCE);
        for (int i = 0; i < row.targets().length; i++) {
            TargetType type = row.targets()[i].type();
            if (type.family() == TargetType.Family.NAMED) {
                lines(type.edge()).cites(type.edge(), row.docId(), resolving.id(row.targets()[i]), row.mentions()[i]);
            }
        }
    }

    private void write(long docId, Decision.Cited cited, Relationships.Cites edge) {
        for (int i = 0; i < cited.ids().length; i++) {
            lines(edge).cites(edge, docId, cited.ids()[i], cited.mentions()[i]);
        }
    }

    private void note(Decision decision, @Nullable ImpossibleDate fault) {
        Outcome.Row row = decision.row();
        lastDay = ObjectUtils.max(lastDay, decision.metadata().date());
        synthetic += row.isSynthetic() ? 1 : 0;
        unclear += row.unclear();
        strayLinks += row.cited().rulings().size() - decision.rulings().size();
        for (int flags = row.flags() & ((1 << damaged.length) - 1); flags != 0; flags &= flags - 1) {
            damaged[Integer.numberOfTrailingZeros(flags)]++;
        }
        row.impossible()
                .forEach(number -> impossibleNumbers.add(
                        new ShardAccount.ImpossibleNumbers(number.act().key(), number.numbers(), 1, row.docId())));
        if (fault != null) {
            Metadata given = row.metadata();
            wrongDates.add(new ShardAccount.WrongDate(
                    row.docId(),
                    String.valueOf(given.date() != null ? given.date() : given.filedYear()),
                    given.causeNumber(),
                    fault));
            due = fault == ImpossibleDate.IN_THE_FUTURE ? ObjectUtils.min(due, ImpossibleDate.earliestDay(given)) : due;
        }
    }

    private CsvLines lines(GraphTable table) {
        return requireNonNull(lines.get(table));
    }
}
