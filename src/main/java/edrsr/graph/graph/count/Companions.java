package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.SUGGESTS;

import edrsr.graph.base.stats.Recency;
import edrsr.graph.base.stats.Strongest;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Each article's strongest companions by {@link Recency}, so that a suggestion reads a few relationships even of a hub. */
public final class Companions {
    private final @Nullable Strongest[] byArticle;

    public Companions(int articles) {
        byArticle = new Strongest[articles];
    }

    /** Takes triples: two articles, and the weight of the pair. */
    public void add(LongList pairs) {
        for (int i = 0; i < pairs.size(); i += 3) {
            int first = (int) pairs.getLong(i);
            int second = (int) pairs.getLong(i + 1);
            of(first).offer(second, pairs.getLong(i + 2));
            of(second).offer(first, pairs.getLong(i + 2));
        }
    }

    public void write(CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(SUGGESTS);
        for (int article = 0; article < byArticle.length; article++) {
            Strongest companions = of(article);
            for (int rank = 0; rank < companions.size(); rank++) {
                lines.between(SUGGESTS, article, companions.item(rank))
                        .set(SUGGESTS.recent, companions.weight(rank))
                        .end();
            }
            files.append(lines);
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
