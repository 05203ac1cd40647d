package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.extract.CitedCodec;
import edrsr.graph.extract.CitedRuling;
import edrsr.graph.extract.Outcome;
import edrsr.graph.extract.Wanted;
import edrsr.graph.graph.count.ShardBatch;
import edrsr.graph.graph.csv.Buckets;
import edrsr.graph.graph.csv.CsvFiles;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.Metadata;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.longlong.Roaring64NavigableMap;

/**
 * Joins citations of rulings and appeals with the decisions that they mean. Both sides are spilled by the hash of their case,
 * so memory follows one bucket. Only the decisions of cases that something points at are spilled.
 */
public final class Rulings {
    private static final int DECISION = 0;
    private static final int CITATION = 1;

    private final Buckets byCase;

    /** Links that give no case first meet their decision here, and take its case. */
    private final Buckets byId;

    private final Lookups lookups;
    private final BitSet wantedCases = new BitSet();
    private final Roaring64NavigableMap wantedIds = new Roaring64NavigableMap(false, false);
    private final Map<Integer, Integer> instances = new ConcurrentHashMap<>();

    public Rulings(Path folder, Lookups lookups) {
        this.byCase = new Buckets(folder.resolve("rulings"));
        this.byId = new Buckets(folder.resolve("links"));
        this.lookups = lookups;
    }

    public void see(Wanted wanted) {
        wanted.cases().forEach((int hash) -> wantedCases.set(hash));
        wanted.docIds().forEach(wantedIds::addLong);
    }

    public void add(ShardBatch.Decision decision) throws IOException {
        Outcome.Row row = decision.row();
        Metadata metadata = decision.metadata();
        String own = metadata.causeNumber();
        boolean isLinked = own != null && !wantedIds.isEmpty() && wantedIds.contains(row.docId());
        if (isLinked) {
            byId.of(Long.hashCode(row.docId()))
                    .varint(DECISION)
                    .varint(row.docId())
                    .string(own);
        }
        int hash = own == null ? 0 : Wanted.hash(own);
        if (own != null && (isLinked || wantedCases.get(hash))) {
            Bytes out = byCase.of(hash).varint(DECISION).varint(row.docId()).string(own);
            CitedCodec.write(
                    row.cited().reviewed(),
                    CitedCodec.write(metadata.date(), out)
                            .optional(metadata.form())
                            .optional(metadata.courtCode()));
        }
        for (CitedRuling ruling : row.cited().rulings()) {
            // A lower court that writes «відступає» is quoting.
            int instance = instanceOf(metadata.courtCode());
            boolean quotes =
                    ruling.treatment() == Authority.Treatment.DEPARTED && instance != 0 && instance != Court.CASSATION;
            CitedRuling cited = quotes ? ruling.treated(Authority.Treatment.REPORTED_DEPARTED) : ruling;
            Bytes out = cited.caseNumber() != null
                    ? byCase.of(Wanted.hash(cited.caseNumber()))
                    : byId.of(Long.hashCode(requireNonNull(cited.registerId())));
            write(new RulingNode.Citing(row.docId(), decision.day(), cited, decision.articles()), out);
        }
    }

    public Manifest.Citator write(Workers workers, CsvFiles files) throws IOException {
        List<Manifest.Citator> counts =
                new ArrayList<>(List.of(new Manifest.Citator(0, 0, 0, giveLinksTheirCases(), 0, 0)));
        LeadingRulings leading = new LeadingRulings();
        workers.map(Buckets.ALL, this::join, bucket -> {
            for (CsvLines lines :
                    List.of(bucket.rulings, bucket.cites, bucket.published, bucket.reviews, bucket.doubts)) {
                files.append(lines);
            }
            leading.addAll(bucket.leading);
            counts.add(bucket.counts);
        });
        leading.write(files);
        return counts.stream().reduce(Manifest.Citator.NONE, Manifest.Citator::plus);
    }

    /** Returns how many links lead to no decision with a case. */
    private long giveLinksTheirCases() throws IOException {
        long strays = 0;
        for (int bucket : Buckets.ALL) {
            Map<Long, String> cases = new HashMap<>();
            List<RulingNode.Citing> links = new ArrayList<>();
            for (Bytes.Cursor in = byId.read(bucket); in.hasMore(); ) {
                if (in.count() == DECISION) {
                    cases.put(in.varint(), in.string());
                } else {
                    links.add(citing(in));
                }
            }
            for (RulingNode.Citing link : links) {
                String number = cases.get(link.cited().registerId());
                if (number == null) {
                    strays++;
                } else {
                    write(
                            new RulingNode.Citing(
                                    link.docId(), link.day(), link.cited().inCase(number), link.articles()),
                            byCase.of(Wanted.hash(number)));
                }
            }
        }
        return strays;
    }

    private RulingBucket join(int bucket) throws IOException {
        RulingBucket joined = new RulingBucket(bucket);
        for (Bytes.Cursor in = byCase.read(bucket); in.hasMore(); ) {
            if (in.count() == CITATION) {
                joined.add(citing(in));
                continue;
            }
            long docId = in.varint();
            String number = requireNonNull(in.string());
            LocalDate date = CitedCodec.day(in);
            int form = requireNonNullElse(in.optional(), 0);
            Integer court = in.optional();
            joined.add(new Decided(
                    docId,
                    number,
                    date,
                    form,
                    instanceOf(court),
                    court == null ? null : lookups.courts().get(court),
                    CitedCodec.reviewed(in)));
        }
        return joined.join();
    }

    private int instanceOf(@Nullable Integer court) {
        return court == null
                ? 0
                : instances.computeIfAbsent(court, code -> requireNonNullElse(lookups.instanceOf(code), 0));
    }

    /** Only a decision that relies on a ruling needs its articles. */
    private static void write(RulingNode.Citing citing, Bytes out) {
        CitedCodec.write(
                citing.cited(), out.varint(CITATION).varint(citing.docId()).varint(citing.day()));
        int count = citing.relies() ? citing.articles().length : 0;
        out.varint(count);
        for (int i = 0; i < count; i++) {
            out.varint(citing.articles()[i]);
        }
    }

    private static RulingNode.Citing citing(Bytes.Cursor in) {
        long docId = in.varint();
        int day = in.count();
        CitedRuling cited = CitedCodec.ruling(in);
        int[] articles = new int[in.count()];
        Arrays.setAll(articles, i -> in.count());
        return new RulingNode.Citing(docId, day, cited, articles);
    }
}
