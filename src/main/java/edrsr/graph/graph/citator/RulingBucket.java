package edrsr.graph.graph.citator;

import static edrsr.graph.schema.Schema.CITES_PRECEDENT;
import static edrsr.graph.schema.Schema.MAY_REVIEW;
import static edrsr.graph.schema.Schema.PUBLISHED_AS;
import static edrsr.graph.schema.Schema.REVIEWS;
import static edrsr.graph.schema.Schema.RULING;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.graph.csv.Buckets;
import edrsr.graph.graph.csv.CsvLines;
import edrsr.graph.graph.csv.Manifest;
import it.unimi.dsi.fastutil.longs.LongList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** The join of one bucket of cases: its rulings, their citations and the reviews among its decisions, as lines. */
final class RulingBucket {
    final CsvLines rulings = new CsvLines(RULING);
    final CsvLines cites = new CsvLines(CITES_PRECEDENT);
    final CsvLines published = new CsvLines(PUBLISHED_AS);
    final CsvLines reviews = new CsvLines(REVIEWS);
    final CsvLines doubts = new CsvLines(MAY_REVIEW);
    final LeadingRulings leading = new LeadingRulings();
    Manifest.Citator counts = Manifest.Citator.NONE;

    private final int bucket;
    private final Map<String, CaseHistory> histories = new LinkedHashMap<>();
    private final Map<String, List<RulingNode.Citing>> citations = new LinkedHashMap<>();
    private int rank;

    RulingBucket(int bucket) {
        this.bucket = bucket;
    }

    void add(Decided decision) {
        histories
                .computeIfAbsent(CaseNumber.core(decision.number), core -> new CaseHistory())
                .add(decision);
    }

    void add(RulingNode.Citing citing) {
        citations
                .computeIfAbsent(
                        CaseNumber.core(requireNonNull(citing.cited().caseNumber())), core -> new ArrayList<>(1))
                .add(citing);
    }

    RulingBucket join() {
        for (CaseHistory history : histories.values()) {
            history.settle();
            history.decisions.stream()
                    .filter(one -> one.docId != Decided.ABSENT)
                    .forEach(this::writeReviews);
            counts = counts.plus(new Manifest.Citator(0, 0, 0, 0, history.reviews, history.linkedReviews));
        }
        CaseHistory unknown = new CaseHistory();
        citations.forEach((core, citing) ->
                rulingsOf(citing, histories.getOrDefault(core, unknown)).forEach(this::write));
        histories.clear();
        citations.clear();
        return this;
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

    private void write(RulingNode ruling) {
        long id = Buckets.id(bucket, rank++);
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
            published.between(PUBLISHED_AS, id, ruling.docId()).end();
        }
        leading.add(id, ruling);
        counts = counts.plus(new Manifest.Citator(size, isLinked ? size : 0, ruling.isAmbiguous() ? size : 0, 0, 0, 0));
    }

    private void writeReviews(Decided below) {
        Decided.Review effect = below.effect;
        for (Decided.Review review : below.reviews) {
            reviews.between(REVIEWS, review.by().docId, below.docId)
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
                .forEach(doubt -> doubts.between(MAY_REVIEW, doubt.by().docId, below.docId)
                        .set(MAY_REVIEW.outcome, doubt.outcome().label())
                        .end());
    }
}
