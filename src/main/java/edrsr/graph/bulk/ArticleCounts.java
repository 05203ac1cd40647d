package edrsr.graph.bulk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Each article's totals, latest decisions, and counts by cohort and month: some 80 bytes an article and cohort. */
final class ArticleCounts {
    /** A cell is the citations, the decisions, and the citations in each month. */
    private static final int CELL = 14;

    final long[] citations;
    final long[] decisions;
    private final int[] firstDay;
    private final int[] lastDay;
    private final @Nullable Latest[] latest;
    private final Long2IntOpenHashMap cellAt = new Long2IntOpenHashMap();
    private final IntArrayList cells = new IntArrayList();

    ArticleCounts(int articles) {
        citations = new long[articles];
        decisions = new long[articles];
        firstDay = new int[articles];
        lastDay = new int[articles];
        latest = new Latest[articles];
        cellAt.defaultReturnValue(-1);
    }

    void add(Batch.Decision decision, int cohort) {
        int day = decision.day();
        LocalDate date = decision.metadata().date();
        for (int i = 0; i < decision.articles().length; i++) {
            int article = decision.articles()[i];
            int mentions = decision.mentions()[i];
            citations[article] += mentions;
            decisions[article]++;
            latestOf(article).add(day, decision.row().docId());
            int at = cell(article, cohort);
            int[] cell = cells.elements();
            cell[at] += mentions;
            cell[at + 1]++;
            if (date != null) {
                cell[at + 1 + date.getMonthValue()] += mentions;
                firstDay[article] = firstDay[article] == 0 ? day : Math.min(firstDay[article], day);
                lastDay[article] = Math.max(lastDay[article], day);
            }
        }
    }

    /** Adds an article's counts to its line. */
    Lines describe(int article, Lines line) {
        return line.number(citations[article])
                .number(decisions[article])
                .date(Batch.Decision.dateOf(firstDay[article]))
                .date(Batch.Decision.dateOf(lastDay[article]))
                .numbers(latestOf(article).docIds());
    }

    void writeCells(CsvFiles files) throws IOException {
        long[] keys = cellAt.keySet().toLongArray();
        Arrays.sort(keys);
        Lines lines = new Lines();
        LongArrayList months = new LongArrayList();
        for (long key : keys) {
            int at = cellAt.get(key);
            months.clear();
            for (int month = 2; month < CELL; month++) {
                months.add(cells.getInt(at + month));
            }
            lines.number(key >> 32)
                    .number(key & Integer.MAX_VALUE)
                    .number(cells.getInt(at))
                    .number(cells.getInt(at + 1))
                    .numbers(months)
                    .end();
            files.append(CsvFile.CITED_IN, lines);
        }
    }

    private int cell(int article, int cohort) {
        long key = (long) article << 32 | cohort;
        int at = cellAt.get(key);
        if (at < 0) {
            at = cells.size();
            cellAt.put(key, at);
            cells.addElements(at, new int[CELL]);
        }
        return at;
    }

    private Latest latestOf(int article) {
        Latest known = latest[article];
        if (known == null) {
            known = new Latest();
            latest[article] = known;
        }
        return known;
    }
}
