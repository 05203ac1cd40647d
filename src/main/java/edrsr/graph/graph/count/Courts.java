package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CITED_AT;
import static edrsr.graph.schema.Schema.COURT;

import edrsr.graph.base.stats.Strongest;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.Ranks;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Tally;
import edrsr.graph.register.Lookups;
import java.io.IOException;

/** The courts, and the articles that each cites most. It counts every pair of a court and an article that it cites. */
public final class Courts {
    static final int TOP_ARTICLES = 100;

    private enum Count {
        DECISIONS,
        CITING_ARTICLE
    }

    private final Tally<Count> tally;

    public Courts(CountsFolder folder) throws IOException {
        tally = new Tally<>("courts", folder);
    }

    public void add(Decision decision) {
        Integer code = decision.metadata().courtCode();
        if (code != null) {
            Tally<Count>.Node court = tally.of(code).add(Count.DECISIONS, decision.sign());
            for (long article : decision.articles().ids()) {
                court.add(Count.CITING_ARTICLE, article, decision.sign());
            }
        }
    }

    public void write(Lookups lookups, Ranks ranks, CsvFiles files) throws IOException {
        tally.store();
        CsvLines nodes = new CsvLines(COURT);
        CsvLines edges = new CsvLines(CITED_AT);
        for (long code : tally.ids()) {
            Tally.Counts<Count> counts = tally.counts(code);
            nodes.set(COURT.id, code)
                    .set(COURT.name, lookups.courts().get((int) code))
                    .set(COURT.instance, lookups.instanceOf((int) code))
                    .set(COURT.region, lookups.regions().get((int) code))
                    .set(COURT.decisions, counts.sum(Count.DECISIONS))
                    .end();
            Strongest top = new Strongest(TOP_ARTICLES);
            counts.forEach(Count.CITING_ARTICLE, (article, decisions) -> {
                if (top.mayTake(decisions)) {
                    top.offer(ranks.of(article), decisions);
                }
            });
            for (int place = 0; place < top.size(); place++) {
                edges.between(CITED_AT, ranks.id(top.item(place)), code)
                        .set(CITED_AT.decisions, top.weight(place))
                        .end();
            }
        }
        files.append(nodes);
        files.append(edges);
    }
}
