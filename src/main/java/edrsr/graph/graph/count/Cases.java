package edrsr.graph.graph.count;

import static edrsr.graph.schema.Schema.CASE;
import static edrsr.graph.schema.Schema.CITES_CASE;
import static edrsr.graph.schema.Schema.IN_CASE;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.extract.Outcome;
import edrsr.graph.graph.csv.Buckets;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.schema.TargetType;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Gives ids to tens of millions of case numbers without holding them. Each mention is spilled to one of 256 files by the
 * hash of its number, and each file is then small enough to number in memory.
 */
public final class Cases {

    private record Numbered(CsvLines cases, CsvLines inCase, CsvLines citesCase) {}

    private final Buckets buckets;

    public Cases(Path folder) {
        buckets = new Buckets(folder.resolve("cases"));
    }

    public void add(ShardBatch.Decision decision) throws IOException {
        Outcome.Row row = decision.row();
        String own = decision.metadata().causeNumber();
        if (own != null) {
            spill(own, row.docId(), 0, 0);
        }
        for (int i = 0; i < row.targets().length; i++) {
            if (row.targets()[i].type().family() == TargetType.Family.CASE) {
                spill(row.targets()[i].label(), row.docId(), row.mentions()[i], decision.day());
            }
        }
    }

    public void write(Workers workers, CsvFiles files) throws IOException {
        workers.map(Buckets.ALL, this::number, numbered -> {
            files.append(numbered.cases());
            files.append(numbered.inCase());
            files.append(numbered.citesCase());
        });
    }

    /** A record is the number, the decision, its mentions (0 for its own case) and its day. */
    private void spill(String number, long docId, int mentions, int day) throws IOException {
        buckets.of(HashCommon.murmurHash3(number.hashCode()))
                .string(number)
                .varint(docId)
                .varint(mentions)
                .varint(day);
    }

    private Numbered number(int bucket) throws IOException {

        Numbered out = new Numbered(new CsvLines(CASE), new CsvLines(IN_CASE), new CsvLines(CITES_CASE));
        Object2IntLinkedOpenHashMap<String> ranks = new Object2IntLinkedOpenHashMap<>();
        ranks.defaultReturnValue(-1);
        Int2IntOpenHashMap citedBy = new Int2IntOpenHashMap();
        Int2ObjectOpenHashMap<LatestDecisions> latest = new Int2ObjectOpenHashMap<>();
        for (Bytes.Cursor in = buckets.read(bucket); in.hasMore(); ) {
            int known = ranks.putIfAbsent(in.string(), ranks.size());
            int rank = known >= 0 ? known : ranks.size() - 1;
            long docId = in.varint();
            int mentions = in.count();
            int day = in.count();
            if (mentions == 0) {
                out.inCase().between(IN_CASE, docId, Buckets.id(bucket, rank)).end();
            } else {
                out.citesCase().cites(CITES_CASE, docId, Buckets.id(bucket, rank), mentions);
                citedBy.addTo(rank, 1);
                latest.computeIfAbsent(rank, r -> new LatestDecisions()).add(day, docId);
            }
        }
        int rank = 0;
        for (String number : ranks.keySet()) {
            // A case that few cite needs no list: its relationships are as quick to read.
            LongList citing =
                    citedBy.get(rank) > LatestDecisions.KEPT ? latest.get(rank).docIds() : LongList.of();
            out.cases()
                    .set(CASE.id, Buckets.id(bucket, rank))
                    .set(CASE.number, number)
                    .set(CASE.citedBy, citedBy.get(rank++))
                    .set(CASE.latest, citing)
                    .end();
        }
        return out;
    }
}
