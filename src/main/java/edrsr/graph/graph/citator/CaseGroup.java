package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.CASE;
import static edrsr.graph.schema.Schema.CITES_CASE;
import static edrsr.graph.schema.Schema.CITES_PRECEDENT;
import static edrsr.graph.schema.Schema.IN_CASE;
import static edrsr.graph.schema.Schema.MAY_REVIEW;
import static edrsr.graph.schema.Schema.PUBLISHED_AS;
import static edrsr.graph.schema.Schema.REVIEWS;
import static edrsr.graph.schema.Schema.RULING;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.graph.stored.LatestDecisions;
import edrsr.graph.schema.GraphTable;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The few cases whose numbers have one hash, joined from their records: their nodes, their rulings, and the reviews among their decisions. */
final class CaseGroup {
    /** The tables whose lines stand in the order of the groups. */
    static final List<GraphTable> TABLES =
            List.of(CASE, IN_CASE, CITES_CASE, RULING, CITES_PRECEDENT, PUBLISHED_AS, REVIEWS, MAY_REVIEW);

    /** A group is so many bits of the hash, of which the lowest tell its bucket. They are also the lowest of its nodes' ids. */
    static final int BITS = 24;

    /** One decision's mentions of a case. */
    record Mention(long docId, String number, int count, int day) {}

    private final int group;
    private final Function<GraphTable, CsvLines> lines;
    private final List<Decided> decisions = new ArrayList<>(2);
    private final List<Mention> mentions = new ArrayList<>(0);
    private final List<RulingNode.Citing> citations = new ArrayList<>(0);
    private Manifest.Citator counts = Manifest.Citator.NONE;

    CaseGroup(int group, Function<GraphTable, CsvLines> lines) {
        this.group = group;
        this.lines = lines;
    }

    /** The same for every spelling of a number. */
    static int of(String number) {
        return HashCommon.murmurHash3(CaseNumber.core(number).hashCode()) >>> (Integer.SIZE - BITS);
    }

    static int ofNode(long id) {
        return (int) id & ((1 << BITS) - 1);
    }

    void add(Decided decision) {
        decisions.add(decision);
    }

    void add(Mention mention) {
        mentions.add(mention);
    }

    void add(RulingNode.Citing citing) {
        citations.add(citing);
    }

    /** Writes its lines, and gives each ruling's leads to a list. */
    Manifest.Citator write(List<LeadingRulings.Lead> leads) {
        writeCases();
        if (citations.isEmpty() && decisions.stream().allMatch(one -> one.names.isEmpty())) {
            return counts;
        }
        Map<String, CaseHistory> histories = new TreeMap<>();
        decisions.forEach(one -> histories
                .computeIfAbsent(CaseNumber.core(one.number), core -> new CaseHistory())
                .add(one));
        for (CaseHistory history : histories.values()) {
            history.settle();
            history.decisions.stream()
                    .filter(one -> one.docId != Decided.ABSENT)
                    .forEach(this::writeReviews);
            counts = counts.plus(new Manifest.Citator(0, 0, 0, 0, history.reviews, history.linkedReviews));
        }
        NavigableMap<String, RulingNode> rulings = new TreeMap<>();
        citations.stream()
                .collect(groupingBy(
                        one -> CaseNumber.core(requireNonNull(one.cited().caseNumber()))))
                .forEach((core, citing) -> rulingsOf(citing, histories.getOrDefault(core, new CaseHistory()))
                        .forEach(ruling -> rulings.put(ruling.key(), ruling)));
        LongList taken = new LongArrayList();
        rulings.forEach((key, ruling) -> write(ruling, newId(key, taken), leads));
        return counts;
    }

    private static final class Case {
        long id;
        int citedBy;

        @Nullable
        LatestDecisions latest;
    }

    private void writeCases() {
        NavigableMap<String, Case> cases = new TreeMap<>();
        decisions.forEach(one -> cases.computeIfAbsent(one.number, number -> new Case()));
        mentions.forEach(one -> cases.computeIfAbsent(one.number, number -> new Case()).citedBy++);
        LongList taken = new LongArrayList();
        cases.forEach((number, one) -> {
            one.id = newId(number, taken);
            // A case that few cite needs no list: its relationships are as quick to read.
            one.latest = one.citedBy > LatestDecisions.KEPT ? new LatestDecisions() : null;
        });
        decisions.forEach(one -> lines.apply(IN_CASE)
                .between(IN_CASE, one.docId, requireNonNull(cases.get(one.number)).id)
                .end());
        for (Mention mention : mentions) {
            Case cited = requireNonNull(cases.get(mention.number));
            lines.apply(CITES_CASE).cites(CITES_CASE, mention.docId, cited.id, mention.count);
            if (cited.latest != null) {
                cited.latest.add(mention.day, mention.docId);
            }
        }
        cases.forEach((number, one) -> lines.apply(CASE)
                .set(CASE.id, one.id)
                .set(CASE.number, number)
                .set(CASE.citedBy, one.citedBy)
                .set(CASE.latest, one.latest == null ? LongList.of() : one.latest.docIds(one.citedBy))
                .end());
    }

    /** It is made from the key, so it stays the same from one extraction to the next. */
    private long newId(String key, LongList taken) {
        long id = Digest.stamp(key) >>> Integer.SIZE << BITS | group;
        while (taken.contains(id)) {
            id += 1 << BITS;
        }
        taken.add(id);
        return id;
    }

    private static Collection<RulingNode> rulingsOf(List<RulingNode.Citing> citing, CaseHistory history) {
        Map<String, String> spellings = spellings(citing, history);
        Map<List<Object>, RulingNode> found = new LinkedHashMap<>();
        for (RulingNode.Citing one : citing) {
            List<Decided> meant = history.meantBy(one.cited());
            Decided only = meant.size() == 1 ? meant.get(0) : null;
            if (only != null && only.docId == one.docId()) {
                continue;
            }
            boolean isPublished = only != null && only.docId != Decided.ABSENT;
            String number = isPublished
                    ? requireNonNull(only).number
                    : requireNonNull(spellings.get(
                            CaseNumber.suffix(requireNonNull(one.cited().caseNumber()))));
            LocalDate date =
                    isPublished ? requireNonNull(only).date : one.cited().date();
            found.computeIfAbsent(
                            isPublished ? List.of(requireNonNull(only).docId) : List.of(number, String.valueOf(date)),
                            key -> new RulingNode(number, date, meant))
                    .add(one);
        }
        return found.values();
    }

    /** The spelling for each suffix. A number without one is that with the case's only suffix. */
    private static Map<String, String> spellings(List<RulingNode.Citing> citing, CaseHistory history) {
        Map<String, String> bySuffix = new HashMap<>();
        Stream.concat(
                        history.decisions.stream().map(one -> one.number),
                        citing.stream().map(one -> requireNonNull(one.cited().caseNumber())))
                .forEach(number -> bySuffix.merge(
                        CaseNumber.suffix(number),
                        number,
                        BinaryOperator.minBy(
                                Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))));
        if (bySuffix.size() == 2 && bySuffix.remove("") != null) {
            bySuffix.put("", bySuffix.values().iterator().next());
        }
        return bySuffix;
    }

    private void write(RulingNode ruling, long id, List<LeadingRulings.Lead> leads) {
        CsvLines rulings = lines.apply(RULING);
        CsvLines cites = lines.apply(CITES_PRECEDENT);
        ruling.describe(rulings.set(RULING.id, id));
        rulings.end();
        for (RulingNode.Citing one : ruling.citing()) {
            Authority.Span evidence = one.cited().evidence();
            cites.between(CITES_PRECEDENT, one.docId(), id)
                    .set(CITES_PRECEDENT.treatment, one.cited().treatment().label())
                    .set(CITES_PRECEDENT.count, one.cited().mentions())
                    .set(
                            CITES_PRECEDENT.evidence,
                            evidence == null ? LongList.of() : LongList.of(evidence.start(), evidence.end()))
                    .end();
        }
        int size = ruling.citing().size();
        boolean isLinked = ruling.docId() != Decided.ABSENT;
        if (isLinked) {
            lines.apply(PUBLISHED_AS).between(PUBLISHED_AS, id, ruling.docId()).end();
        }
        LeadingRulings.addLeads(id, ruling, leads);
        counts = counts.plus(new Manifest.Citator(size, isLinked ? size : 0, ruling.isAmbiguous() ? size : 0, 0, 0, 0));
    }

    private void writeReviews(Decided below) {
        Decided.Review effect = below.effect;
        for (Decided.Review review : below.reviews) {
            lines.apply(REVIEWS)
                    .between(REVIEWS, review.by().docId, below.docId)
                    .set(REVIEWS.outcome, review.outcome().label())
                    .set(
                            REVIEWS.effect,
                            effect != null && effect.by().equals(review.by())
                                    ? effect.outcome().label()
                                    : null)
                    .end();
        }
        below.doubts.stream()
                .collect(toMap(doubt -> doubt.by().docId, doubt -> doubt, (first, later) -> first, LinkedHashMap::new))
                .values()
                .forEach(doubt -> lines.apply(MAY_REVIEW)
                        .between(MAY_REVIEW, doubt.by().docId, below.docId)
                        .set(MAY_REVIEW.outcome, doubt.outcome().label())
                        .end());
    }
}
