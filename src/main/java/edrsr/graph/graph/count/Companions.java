package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.SUGGESTS;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.base.stats.Strongest;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.Ranks;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Each article's strongest companions by {@link Recency}, so that a suggestion reads a few relationships even of a hub. */
final class Companions {
    private final Ranks ranks;
    private final @Nullable Strongest[] byArticle;

    /** For each article, the weight under which no companion is taken any more. Nearly all offers end at it. */
    private final long[] least;

    Companions(Ranks ranks) {
        this.ranks = ranks;
        byArticle = new Strongest[ranks.size()];
        least = new long[ranks.size()];
    }

    /** Takes triples: the ranks of two articles, and the weight of the pair. */
    void add(LongList pairs) {
        for (int i = 0; i < pairs.size(); i += 3) {
            int first = (int) pairs.getLong(i);
            int second = (int) pairs.getLong(i + 1);
            offer(first, second, pairs.getLong(i + 2));
            offer(second, first, pairs.getLong(i + 2));
        }
    }

    void write(CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(SUGGESTS);
        for (int article = 0; article < byArticle.length; article++) {
            Strongest companions = of(article);
            for (int rank = 0; rank < companions.size(); rank++) {
                lines.between(SUGGESTS, ranks.id(article), ranks.id(companions.item(rank)))
                        .set(SUGGESTS.recent, companions.weight(rank))
                        .end();
            }
            files.append(lines);
        }
    }

    private void offer(int article, int companion, long weight) {
        if (weight >= least[article]) {
            Strongest companions = of(article);
            companions.offer(companion, weight);
            least[article] = companions.size() == Recency.COMPANIONS ? companions.weight(companions.size() - 1) : 0;
        }
    }

    private Strongest of(int article) {
        Strongest known = byArticle[article];
        if (known == null) {
            known = new Strongest(Recency.COMPANIONS);
            byArticle[article] = known;
        }
        return known;
    }
}
