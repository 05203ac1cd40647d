package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.ARTICLE;
import static edrsr.graph.schema.Schema.CITED_IN;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Each article's totals, latest decisions, and counts by cohort and month: some 80 bytes an article and cohort. */
public final class ArticleCounts {
    /** A cell is the citations, the decisions, and the citations in each month. */
    private static final int CELL = 14;

    public final long[] citations;
    public final long[] decisions;
    private final long[] recent;
    private final CitingMonths citing;
    private final @Nullable LatestDecisions[] latest;
    private final Long2IntOpenHashMap cellAt = new Long2IntOpenHashMap();
    private final IntArrayList cells = new IntArrayList();

    public ArticleCounts(int articles) {
        citations = new long[articles];
        decisions = new long[articles];
        recent = new long[articles];
        citing = new CitingMonths(articles);
        latest = new LatestDecisions[articles];
        cellAt.defaultReturnValue(-1);
    }

    public void add(ShardBatch.Decision decision, int cohort) {
        int day = decision.day();
        long weight = Recency.of(requireNonNullElse(decision.metadata().year(), 0));
        LocalDate date = decision.metadata().date();
        if (date != null) {
            citing.add(date, decision.articles());
        }
        for (int i = 0; i < decision.articles().length; i++) {
            int article = decision.articles()[i];
            int mentions = decision.mentions()[i];
            citations[article] += mentions;
            decisions[article]++;
            recent[article] += weight;
            latestOf(article).add(day, decision.row().docId());
            int at = cell(article, cohort);
            int[] cell = cells.elements();
            cell[at] += mentions;
            cell[at + 1]++;
            if (date != null) {
                cell[at + 1 + date.getMonthValue()] += mentions;
            }
        }
    }

    /** Adds an article's counts to its line. */
    CsvLines describe(int article, CsvLines line) {
        CitingMonths.Span span = citing.span(article);
        return line.set(ARTICLE.citations, citations[article])
                .set(ARTICLE.decisions, decisions[article])
                .set(ARTICLE.recent, recent[article])
                .set(ARTICLE.firstCited, span.first())
                .set(ARTICLE.lastCited, span.last())
                .set(ARTICLE.strays, span.strays() == 0 ? null : span.strays())
                .set(ARTICLE.latest, latestOf(article).docIds());
    }

    public void writeCells(CsvFiles files) throws IOException {
        long[] keys = cellAt.keySet().toLongArray();
        Arrays.sort(keys);
        CsvLines lines = new CsvLines(CITED_IN);
        LongArrayList months = new LongArrayList();
        for (long key : keys) {
            int at = cellAt.get(key);
            months.clear();
            for (int month = 2; month < CELL; month++) {
                months.add(cells.getInt(at + month));
            }
            lines.between(CITED_IN, key >> 32, key & Integer.MAX_VALUE)
                    .set(CITED_IN.citations, cells.getInt(at))
                    .set(CITED_IN.decisions, cells.getInt(at + 1))
                    .set(CITED_IN.months, months)
                    .end();
            files.append(lines);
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

    private LatestDecisions latestOf(int article) {
        LatestDecisions known = latest[article];
        if (known == null) {
            known = new LatestDecisions();
            latest[article] = known;
        }
        return known;
    }
}
