package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CITED_AT;
import static edrsr.graph.schema.Schema.COURT;

import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.register.Lookups;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;

/** The courts, and the articles that each cites most. It counts every pair of a court and an article that it cites. */
public final class Courts {
    static final int TOP_ARTICLES = 100;

    private static final class Court {
        long decisions;
        final Int2IntOpenHashMap byArticle = new Int2IntOpenHashMap();
    }

    private final Int2ObjectOpenHashMap<Court> courts = new Int2ObjectOpenHashMap<>();

    public void add(ShardBatch.Decision decision) {
        Integer code = decision.metadata().courtCode();
        if (code != null) {
            Court court = courts.computeIfAbsent(code.intValue(), c -> new Court());
            court.decisions++;
            for (int article : decision.articles()) {
                court.byArticle.addTo(article, 1);
            }
        }
    }

    public void write(Lookups lookups, CsvFiles files) throws IOException {
        CsvLines nodes = new CsvLines(COURT);
        CsvLines edges = new CsvLines(CITED_AT);
        for (int code : courts.keySet().intStream().sorted().toArray()) {
            Court court = courts.get(code);
            nodes.set(COURT.id, code)
                    .set(COURT.name, lookups.courts().get(code))
                    .set(COURT.instance, lookups.instanceOf(code))
                    .set(COURT.decisions, court.decisions)
                    .end();
            court.byArticle.int2IntEntrySet().stream()
                    .mapToLong(entry -> (long) -entry.getIntValue() << 32 | entry.getIntKey())
                    .sorted()
                    .limit(TOP_ARTICLES)
                    .forEach(packed -> edges.between(CITED_AT, packed & Integer.MAX_VALUE, code)
                            .set(CITED_AT.decisions, -(packed >> 32))
                            .end());
        }
        files.append(nodes);
        files.append(edges);
    }
}
