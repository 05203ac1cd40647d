package edrsr.graph.answer.draft;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.citation.grammar.CaseNumber;
import edrsr.graph.extract.SourceName;
import edrsr.graph.graph.naming.SourceCaptions;
import edrsr.graph.graph.naming.SourceKeys;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.schema.SourceType;
import edrsr.graph.store.Graph;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a draft's precedents and of its other sources of law. None is ever said to be valid. */
final class SourceCheck {
    private static final String NOTHING_FOUND = "no_negative_treatment_found";

    /** A row of {@code precedent-status}. */
    private record Status(
            @Nullable String date,
            String status,
            @Nullable Long by,
            @Nullable String byDate,
            @Nullable Long docId,
            long citedBy,
            @Nullable String caveat) {
        boolean isNegative() {
            return !status.equals(NOTHING_FOUND);
        }

        String told() {
            return status.replace('_', ' ') + " by decision " + by + (byDate == null ? "" : " of " + byDate);
        }
    }

    private record Node(String key, long citedBy, @Nullable String radaId) {}

    /** Null also for a graph that has no precedents. */
    private final @Nullable Graph graph;

    private final String reach;
    private final Catalog catalog;
    private final Force force;
    private final LocalDate date;
    private final Map<Object, Draft.Checked> known = new HashMap<>();
    private @Nullable SourceKeys keys;

    SourceCheck(@Nullable Graph graph, Catalog catalog, Force force, LocalDate date) {
        Graph.Reach reached = graph == null ? Graph.Reach.NONE : graph.reach();
        this.graph = reached.hasPrecedents() ? graph : null;
        this.reach = reached.lastDay() == null ? "in this corpus" : "in this corpus, up to " + reached.lastDay();
        this.catalog = catalog;
        this.force = force;
        this.date = date;
    }

    List<Draft.Checked> check(Authority source) {
        if (source instanceof Authority.Precedent ruling) {
            // One with no day is told in the row of its case.
            return ruling.date() == null
                    ? List.of()
                    : List.of(
                            known.computeIfAbsent(List.of(ruling.caseNumber(), ruling.date()), key -> ruling(ruling)));
        }
        return SourceName.of(source).stream()
                .map(name -> known.computeIfAbsent(
                        name,
                        key -> source instanceof Authority.TransitionalProvision provision
                                ? provision(name, provision)
                                : other(name)))
                .toList();
    }

    /** The row of a case that the draft cites with no day, with what became of any of its rulings. */
    DraftCheck.Row withRulings(DraftCheck.Row row, String number, Authorities draft) {
        boolean isUndated = draft.sources().stream()
                .anyMatch(source -> source instanceof Authority.Precedent ruling
                        && ruling.date() == null
                        && ruling.caseNumber().equals(number));
        if (graph == null || !isUndated) {
            return row;
        }
        List<Status> all = statuses(number, "");
        String negative = all.stream()
                .filter(Status::isNegative)
                .map(one ->
                        (one.date() == null ? "a ruling of it" : "its ruling of " + one.date()) + " was " + one.told())
                .collect(joining("; "));
        return new DraftCheck.Row(
                row.citation(),
                row.exists(),
                null,
                row.decisions(),
                null,
                List.of(),
                DraftCheck.note(row.note(), negative.isEmpty() ? null : negative),
                negative.isEmpty() ? null : "the draft gives no day, so it is not clear which ruling it means",
                row.type(),
                null,
                null);
    }

    private List<Status> statuses(String number, String day) {
        return requireNonNull(graph)
                .list("library/precedent-status", Map.of("case", number, "date", day), Status.class);
    }

    private Draft.Checked ruling(Authority.Precedent ruling) {
        String name = "справа" + SourceCaptions.numberAndDay(ruling.caseNumber(), ruling.date());
        if (graph == null) {
            return new Draft.Checked(
                    new DraftCheck.Row(
                            name,
                            DraftCheck.Exists.UNKNOWN,
                            null,
                            null,
                            null,
                            List.of(),
                            "its later treatment is not checked without a corpus",
                            null,
                            ruling.type(),
                            null,
                            null),
                    null,
                    null,
                    ruling.registerId());
        }
        List<Status> all = statuses(ruling.caseNumber(), String.valueOf(ruling.date()));
        List<Status> published = all.stream().filter(one -> one.docId() != null).toList();
        List<Status> meant = meant(ruling, all, published);
        Status negative = meant.stream().filter(Status::isNegative).findFirst().orElse(null);
        boolean isClear =
                negative != null && (meant.size() == 1 || negative.status().equals("departed_from"));
        boolean isLater = negative != null
                && negative.byDate() != null
                && LocalDate.parse(negative.byDate()).isAfter(date);
        Status status = isClear && !isLater ? negative : null;
        DraftCheck.Row row = new DraftCheck.Row(
                name,
                published.isEmpty() ? DraftCheck.Exists.UNKNOWN : DraftCheck.Exists.YES,
                (status != null && !status.status().equals("modified")) ? Boolean.FALSE : null,
                meant.stream().mapToLong(Status::citedBy).sum(),
                null,
                List.of(),
                status != null
                        ? status.told()
                        : all.isEmpty()
                                ? "nothing is known of it " + reach
                                : "no negative treatment found " + (isLater ? "by that day " : "") + reach,
                negative != null && status == null
                        ? (isClear ? "later it was " : "one of the decisions of that day was ") + negative.told()
                        : meant.stream()
                                .map(Status::caveat)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null),
                ruling.type(),
                status != null ? status.status() : NOTHING_FOUND,
                status != null ? status.by() : null);
        return new Draft.Checked(
                row,
                null,
                null,
                meant.size() == 1 && meant.get(0).docId() != null ? meant.get(0).docId() : ruling.registerId());
    }

    /** An id tells the decision. An old number, as «2-354/2006», does not tell the court, so its decisions are not taken for the ruling. */
    private static List<Status> meant(Authority.Precedent ruling, List<Status> all, List<Status> published) {
        List<Status> byId = published.stream()
                .filter(one -> Objects.equals(one.docId(), ruling.registerId()))
                .toList();
        boolean isTold = CaseNumber.isUnified(ruling.caseNumber())
                || (ruling.forum() != null && ruling.forum() != Authority.Forum.OTHER);
        return !byId.isEmpty()
                ? byId
                : isTold ? all : all.stream().filter(one -> one.docId() == null).toList();
    }

    /** The catalog has no points, so only an act that is out of force settles it. */
    private Draft.Checked provision(SourceName name, Authority.TransitionalProvision provision) {
        ArticleHistory.Standing act = force.of(provision.act());
        boolean isOver = Boolean.FALSE.equals(act.inForce());
        Map<String, @Nullable Object> point =
                new HashMap<>(Map.of("act", provision.act().key(), "point", provision.point()));
        point.put("section", provision.section());
        Long decisions = graph == null ? null : graph.one("workbench/provision", point, Long.class);
        return row(
                name,
                DraftCheck.pageOf(provision.act()),
                DraftCheck.Exists.UNKNOWN,
                isOver ? Boolean.FALSE : null,
                decisions,
                isOver ? act.cause() : "the catalog lists no transitional points");
    }

    private Draft.Checked other(SourceName name) {
        keys = keys != null ? keys : new SourceKeys(new BylawCards(catalog));
        SourceName whole = name.point() == null ? name : name.whole();
        Node node = node(keys.of(whole));
        Node cited = node == null || name.point() == null
                ? node
                : node(SourceKeys.ofProvision(node.key(), null, name.point()));
        Long decisions = graph == null ? null : cited == null ? 0 : cited.citedBy();
        BylawCard card = keys.card(whole)
                .or(() -> node == null
                        ? Optional.empty()
                        : RadaCards.of(catalog).bylaws().stream()
                                .filter(one -> one.radaId().equals(node.radaId()))
                                .findFirst())
                .orElse(null);
        if (card == null || card.status() == RadaCards.Status.NOT_SET) {
            return row(
                    name,
                    card == null ? null : card.radaId(),
                    card != null && name.point() == null ? DraftCheck.Exists.YES : DraftCheck.Exists.UNKNOWN,
                    null,
                    decisions,
                    whole.type() == SourceType.BYLAW
                            ? "no card of the Rada gives its force"
                            : "no record of its force is kept");
        }
        // A card tells how things stand on its own day, and nothing of a point.
        LocalDate asOf = RadaCards.of(catalog).asOf();
        Boolean inForce = date.isBefore(card.date())
                ? Boolean.FALSE
                : date.isBefore(asOf) ? null : card.status().inForce();
        return row(
                name,
                card.radaId(),
                name.point() == null ? DraftCheck.Exists.YES : DraftCheck.Exists.UNKNOWN,
                (name.point() != null && Boolean.TRUE.equals(inForce)) ? null : inForce,
                decisions,
                date.isBefore(card.date())
                        ? "adopted only on " + card.date()
                        : "the Rada's card " + card.radaId() + " says «"
                                + card.status().label() + "» as of " + asOf);
    }

    private @Nullable Node node(String key) {
        return graph == null
                ? null
                : graph.list("workbench/source", Map.of("key", key), Node.class).stream()
                        .findFirst()
                        .orElse(null);
    }

    private static Draft.Checked row(
            SourceName name,
            @Nullable String radaId,
            DraftCheck.Exists exists,
            @Nullable Boolean inForce,
            @Nullable Long decisions,
            @Nullable String note) {
        DraftCheck.Row row = new DraftCheck.Row(
                SourceCaptions.of(name),
                exists,
                inForce,
                decisions,
                null,
                List.of(),
                DraftCheck.note(note, decisions != null && decisions == 0 ? DraftCheck.NEVER_CITED : null),
                null,
                name.type() == SourceType.BYLAW_POINT
                        ? SourceType.BYLAW.label()
                        : name.type().label(),
                null,
                null);
        return Draft.Checked.of(row, radaId);
    }
}
