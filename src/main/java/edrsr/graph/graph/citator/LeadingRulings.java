package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.LEADS_ON;
import static java.util.Objects.requireNonNull;

import edrsr.graph.base.storage.Bytes;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.naming.Ranks;
import edrsr.graph.graph.stored.BlockFile;
import edrsr.graph.graph.stored.CountsFolder;
import edrsr.graph.graph.stored.Recount;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * For each article, the rulings that lead on it. A ruling's score is the number of decisions that rely on it and cite the article, times
 * their share of all that rely on it. So a ruling that every decision repeats does not lead on everything.
 *
 * <p>An article holds every lead above some floor, and more of them than are shown, so that some can weaken or go.
 */
final class LeadingRulings {
    static final int KEPT = 20;

    private static final int WITH_RESERVE = 60;
    private static final String FILE = "leads";

    record Ruling(long id, String key, int reliedOnBy) {}

    /** One ruling on one article. The stronger is the lesser. */
    record Lead(Ruling ruling, long article, int decisions) implements Comparable<Lead> {
        @Override
        public int compareTo(Lead other) {
            int byScore = Double.compare(other.score(), score());
            return byScore != 0 ? byScore : ruling.key.compareTo(other.ruling.key);
        }

        private double score() {
            return (double) decisions * decisions / ruling.reliedOnBy;
        }
    }

    private static final class Leads {
        final List<Lead> above = new ArrayList<>(1);

        /** The strongest that was let go. */
        @Nullable
        Lead floor;

        void trim() {
            Collections.sort(above);
            if (above.size() > WITH_RESERVE) {
                floor = above.get(WITH_RESERVE);
                above.subList(WITH_RESERVE, above.size()).clear();
            }
        }
    }

    private final CountsFolder folder;
    private final Long2ObjectOpenHashMap<Leads> byArticle = new Long2ObjectOpenHashMap<>();

    /** Goes on with the stored leads of the rulings that {@code stay} as they were. */
    LeadingRulings(CountsFolder folder, LongPredicate stay) throws IOException {
        this.folder = folder;
        List<Ruling> rulings = new ArrayList<>();
        folder.forEachRecord(FILE, in -> {
            long article = in.varint();
            Leads leads = of(article);
            leads.floor = in.count() == 0 ? null : read(in, article, rulings);
            for (int left = in.count(); left > 0; left--) {
                Lead lead = read(in, article, rulings);
                if (stay.test(lead.ruling.id)) {
                    leads.above.add(lead);
                }
            }
        });
    }

    static void addLeads(long id, RulingNode node, List<Lead> leads) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        int relied = 0;
        for (RulingNode.Citing one : node.citing()) {
            if (one.relies()) {
                relied++;
                for (long article : one.articles()) {
                    counts.addTo(article, 1);
                }
            }
        }
        Ruling ruling = new Ruling(id, node.key(), relied);
        counts.long2IntEntrySet()
                .fastForEach(count -> leads.add(new Lead(ruling, count.getLongKey(), count.getIntValue())));
    }

    void offer(Lead lead) {
        Leads leads = of(lead.article);
        if (leads.floor == null || lead.compareTo(leads.floor) < 0) {
            leads.above.add(lead);
            if (leads.above.size() >= 2 * WITH_RESERVE) {
                leads.trim();
            }
        }
    }

    void write(Ranks ranks, CsvFiles files) throws IOException {
        CsvLines lines = new CsvLines(LEADS_ON);
        IdentityHashMap<Ruling, Integer> written = new IdentityHashMap<>();
        try (BlockFile.Writer out = folder.writer(FILE)) {
            for (int rank = 0; rank < ranks.size(); rank++) {
                Leads leads = byArticle.get(ranks.id(rank));
                if (leads == null) {
                    continue;
                }
                leads.trim();
                if (leads.floor != null && leads.above.size() < KEPT) {
                    throw new Recount("many of the rulings that led on one article have changed");
                }
                Bytes record = out.record().varint(ranks.id(rank)).varint(leads.floor == null ? 0 : 1);
                Stream.ofNullable(leads.floor).forEach(floor -> write(floor, record, written));
                record.varint(leads.above.size());
                leads.above.forEach(lead -> write(lead, record, written));
                for (Lead lead : leads.above.subList(0, Math.min(KEPT, leads.above.size()))) {
                    lines.between(LEADS_ON, lead.ruling.id, lead.article)
                            .set(LEADS_ON.decisions, lead.decisions)
                            .end();
                }
            }
        }
        files.append(lines);
    }

    private Leads of(long article) {
        return byArticle.computeIfAbsent(article, absent -> new Leads());
    }

    /** Rulings are numbered as they come, and each is written out only the first time. */
    private static void write(Lead lead, Bytes out, Map<Ruling, Integer> written) {
        Integer known = written.putIfAbsent(lead.ruling, written.size());
        out.varint(known != null ? known : written.size() - 1);
        (known != null
                        ? out
                        : out.varint(lead.ruling.id).string(lead.ruling.key).varint(lead.ruling.reliedOnBy))
                .varint(lead.decisions);
    }

    private static Lead read(Bytes.Cursor in, long article, List<Ruling> rulings) {
        int number = in.count();
        if (number == rulings.size()) {
            rulings.add(new Ruling(in.varint(), requireNonNull(in.string()), in.count()));
        }
        return new Lead(rulings.get(number), article, in.count());
    }
}
