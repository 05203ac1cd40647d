package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.ARTICLE;
import static edrsr.graph.schema.Schema.CITED_IN;
import static edrsr.graph.schema.Schema.PART_OF;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.stats.Recency;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Tally;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Each article's totals, its latest decisions, and its counts by cohort, month, part and role. */
public final class ArticleCounts {
    /** How many articles' lines are one task. */
    private static final int BLOCK = 256;

    /** The key of a month is that many times the id of its cohort, and its number. That of no month is 0. */
    private static final int MONTH_KEYS = 1 + Cohorts.MONTHS;

    private static final int ROLES = Authority.Role.values().length;

    private static final LongList NO_ROLES = LongList.of(new long[ROLES]);

    private enum Count {
        IN_COHORT,
        MENTIONS_IN_MONTH,
        ON_DAY,
        IN_ROLE,
        OF_PART,
        MENTIONS_OF_PART
    }

    private final Tally<Count> tally;
    private final CitedLegislation legislation;
    private final Naming naming;

    public ArticleCounts(CountsFolder folder, CitedLegislation legislation, Naming naming) throws IOException {
        this.tally = new Tally<>("articles", folder);
        this.legislation = legislation;
        this.naming = naming;
    }

    public void add(Decision decision) {
        int sign = decision.sign();
        int day = decision.day();
        long cohort = Cohorts.idOf(decision.metadata());
        LocalDate date = decision.metadata().date();
        long month = cohort * MONTH_KEYS + (date == null ? 0 : date.getMonthValue());
        for (int i = 0; i < decision.articles().ids().length; i++) {
            Tally<Count>.Node article = tally.of(decision.articles().ids()[i]);
            article.add(Count.IN_COHORT, cohort, sign)
                    .add(
                            Count.MENTIONS_IN_MONTH,
                            month,
                            (long) sign * decision.articles().mentions()[i])
                    .list(sign, day, decision.row().docId());
            if (date != null) {
                article.add(Count.ON_DAY, day, sign);
            }
            Usage usage = decision.usages()[i];
            if (usage != null) {
                add(usage, cohort, sign, article);
            }
        }
    }

    private static void add(Usage usage, long cohort, int sign, Tally<Count>.Node article) {
        if (usage.role != null) {
            article.add(Count.IN_ROLE, cohort * ROLES + usage.role.ordinal(), sign);
        }
        for (int i = 0; i < usage.parts.size(); i++) {
            long key = cohort << PartKeys.BITS | PartKeys.of(usage.parts.get(i));
            article.add(Count.OF_PART, key, sign)
                    .add(Count.MENTIONS_OF_PART, key, (long) sign * usage.ofParts.getInt(i));
        }
    }

    private static void describeUsage(Tally.Counts<Count> counts, long cohort, CsvLines line) {
        List<String> parts = new ArrayList<>();
        LongList decisions = new LongArrayList();
        LongList citations = new LongArrayList();
        counts.forEach(Count.OF_PART, cohort << PartKeys.BITS, 1 << PartKeys.BITS, (key, citing) -> {
            parts.add(PartKeys.name(key));
            decisions.add(citing);
            citations.add(counts.get(Count.MENTIONS_OF_PART, key));
        });
        line.set(CITED_IN.parts, parts).set(CITED_IN.partDecisions, decisions).set(CITED_IN.partCitations, citations);
        LongList roles = counts.range(Count.IN_ROLE, cohort * ROLES, ROLES);
        if (!roles.equals(NO_ROLES)) {
            line.set(CITED_IN.roles, roles);
        }
    }

    /** Returns the mentions of each act's articles, by the act's rank. */
    public long[] write(LegislationFacts facts, CitingMonths months, Workers workers, CsvFiles files)
            throws IOException {
        tally.store();
        long[] mentions = new long[legislation.articles().size()];
        workers.map(
                IntStream.iterate(0, first -> first < mentions.length, first -> first + BLOCK)
                        .boxed()
                        .toList(),
                first -> {
                    Lines lines = new Lines();
                    for (int rank = first; rank < Math.min(mentions.length, first + BLOCK); rank++) {
                        mentions[rank] = write(rank, facts, months, lines);
                    }
                    return lines;
                },
                lines -> lines.appendTo(files));
        long[] byAct = new long[legislation.acts().size()];
        for (int rank = 0; rank < mentions.length; rank++) {
            byAct[legislation.articles().get(rank).act()] += mentions[rank];
        }
        return byAct;
    }

    private static final class Lines {
        final CsvLines articles = new CsvLines(ARTICLE);
        final CsvLines partOf = new CsvLines(PART_OF);
        final CsvLines citedIn = new CsvLines(CITED_IN);
        long recent;

        void appendTo(CsvFiles files) throws IOException {
            files.append(articles);
            files.append(partOf);
            files.append(citedIn);
        }
    }

    private long write(int rank, LegislationFacts facts, CitingMonths months, Lines lines) {
        long id = naming.id(legislation.keyOf(rank));
        Tally.Counts<Count> counts = tally.counts(id);
        long decisions = counts.sum(Count.IN_COHORT);
        if (decisions == 0) {
            // Only a superseded duplicate cites it.
            return 0;
        }
        lines.recent = 0;
        counts.forEach(Count.IN_COHORT, (cohort, citing) -> {
            LongList byMonth = counts.range(Count.MENTIONS_IN_MONTH, cohort * MONTH_KEYS, MONTH_KEYS);
            long citations = 0;
            for (int month = 0; month < MONTH_KEYS; month++) {
                citations += byMonth.getLong(month);
            }
            byMonth.removeLong(0);
            describeUsage(counts, cohort, lines.citedIn);
            lines.citedIn
                    .between(CITED_IN, id, cohort)
                    .set(CITED_IN.citations, citations)
                    .set(CITED_IN.decisions, citing)
                    .set(CITED_IN.months, byMonth)
                    .end();
            lines.recent += citing * Recency.of(Cohorts.yearOf(cohort));
        });
        long mentions = counts.sum(Count.MENTIONS_IN_MONTH);
        CitingMonths.Span span = months.span(counts, Count.ON_DAY);
        facts.describe(legislation.actOf(rank), legislation.articles().get(rank).number(), lines.articles)
                .set(ARTICLE.id, id)
                .set(ARTICLE.citations, mentions)
                .set(ARTICLE.decisions, decisions)
                .set(ARTICLE.recent, lines.recent)
                .set(ARTICLE.firstCited, span.first())
                .set(ARTICLE.lastCited, span.last())
                .set(ARTICLE.strays, span.strays() == 0 ? null : span.strays())
                .set(ARTICLE.latest, counts.latest(decisions))
                .end();
        lines.partOf
                .between(PART_OF, id, naming.id(legislation.actOf(rank).key()))
                .end();
        return mentions;
    }
}
