package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.ACT;

import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.CitedLegislation;
import edrsr.graph.graph.naming.Naming;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Tally;
import edrsr.graph.legislation.Act;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The acts that a loaded decision cites. */
public final class ActCounts {
    /** A row of {@code unknown-laws.csv}, with the catalog's own column names. */
    public record UnknownLaw(String act, @Nullable String number, long citations) {}

    private enum Count {
        DECISIONS,
        DECISIONS_BY_NUMBER,
        MENTIONS_BY_NUMBER,
        ON_DAY
    }

    private final Tally<Count> tally;
    private final CitedLegislation legislation;
    private final Naming naming;

    public ActCounts(CountsFolder folder, CitedLegislation legislation, Naming naming) throws IOException {
        this.tally = new Tally<>("acts", folder);
        this.legislation = legislation;
        this.naming = naming;
    }

    public void add(Decision decision) {
        int sign = decision.sign();
        for (int i = 0; i < decision.laws().ids().length; i++) {
            tally.of(decision.laws().ids()[i])
                    .add(Count.DECISIONS_BY_NUMBER, sign)
                    .add(Count.MENTIONS_BY_NUMBER, (long) sign * decision.laws().mentions()[i]);
        }
        for (long id : decision.acts()) {
            Tally<Count>.Node act = tally.of(id).add(Count.DECISIONS, sign);
            if (decision.metadata().date() != null) {
                act.add(Count.ON_DAY, decision.day(), sign);
            }
        }
    }

    /**
     * Returns the laws that the catalog lacks, most cited first.
     *
     * @param ofArticles by an act's rank, the mentions of its articles
     * @param withProvisions the acts that get a node for a cited provision
     */
    public List<UnknownLaw> write(
            long[] ofArticles, LongSet withProvisions, LegislationFacts facts, CitingMonths months, CsvFiles files)
            throws IOException {
        tally.store();
        List<UnknownLaw> unknown = new ArrayList<>();
        CsvLines lines = new CsvLines(ACT);
        for (int rank = 0; rank < ofArticles.length; rank++) {
            Act act = legislation.acts().get(rank);
            long id = naming.id(act.key());
            Tally.Counts<Count> counts = tally.counts(id);
            long mentions = ofArticles[rank] + counts.sum(Count.MENTIONS_BY_NUMBER);
            if (mentions > 0 || withProvisions.contains(id)) {
                facts.describe(act, lines)
                        .set(ACT.id, id)
                        .set(ACT.citations, mentions)
                        .set(ACT.citedBy, counts.sum(Count.DECISIONS_BY_NUMBER))
                        .set(ACT.decisions, counts.sum(Count.DECISIONS))
                        .set(ACT.firstCited, months.span(counts, Count.ON_DAY).first())
                        .setKeys(ACT.otherKeys, legislation.otherKeys.get(rank))
                        .end();
            }
            if (mentions > 0 && !act.catalogued()) {
                unknown.add(new UnknownLaw(act.name(), act.number(), mentions));
            }
        }
        files.append(lines);
        unknown.sort(Comparator.comparingLong(UnknownLaw::citations).reversed());
        return unknown;
    }
}
