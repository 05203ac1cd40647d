package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.LEADS_ON;

import edrsr.graph.graph.csv.Buckets;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * For each article, the rulings that lead on it. A ruling's score is the number of decisions that rely on it and cite the
 * article, times their share of all that rely on it. So a ruling that every decision repeats does not lead on everything.
 */
final class LeadingRulings {
    static final int KEPT = 20;

    /** One ruling on one article. */
    record Lead(long ruling, String key, int article, int decisions, int reliedOnBy) {
        double score() {
            return (double) decisions * decisions / reliedOnBy;
        }
    }

    private static final Comparator<Lead> WEAKEST_FIRST =
            Comparator.comparingDouble(Lead::score).thenComparing(Lead::key, Comparator.reverseOrder());

    private final Int2ObjectOpenHashMap<PriorityQueue<Lead>> byArticle = new Int2ObjectOpenHashMap<>();

    void add(long id, RulingNode ruling) {
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        int relied = 0;
        for (RulingNode.Citing one : ruling.citing()) {
            if (one.relies()) {
                relied++;
                for (int article : one.articles()) {
                    counts.addTo(article, 1);
                }
            }
        }
        String key = relied == 0 ? "" : ruling.key();
        for (Int2IntMap.Entry count : counts.int2IntEntrySet()) {
            offer(new Lead(id, key, count.getIntKey(), count.getIntValue(), relied));
        }
    }

    void addAll(LeadingRulings more) {
        more.byArticle.values().forEach(leads -> leads.forEach(this::offer));
    }

    private void offer(Lead lead) {
        PriorityQueue<Lead> leads =
                byArticle.computeIfAbsent(lead.article(), article -> new PriorityQueue<>(2, WEAKEST_FIRST));
        if (leads.size() < KEPT || WEAKEST_FIRST.compare(lead, leads.element()) > 0) {
            leads.add(lead);
            if (leads.size() > KEPT) {
                leads.remove();
            }
        }
    }

    void write(CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(LEADS_ON);
        byArticle.values().stream()
                .flatMap(Collection::stream)
                .sorted(Comparator.<Lead>comparingLong(lead -> lead.ruling() % Buckets.COUNT)
                        .thenComparingLong(Lead::ruling)
                        .thenComparingInt(Lead::article))
                .forEach(lead -> lines.between(LEADS_ON, lead.ruling(), lead.article())
                        .set(LEADS_ON.decisions, lead.decisions())
                        .end());
        files.append(lines);
    }
}
