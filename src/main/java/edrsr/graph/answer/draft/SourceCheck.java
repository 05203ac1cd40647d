package edrsr.graph.answer.draft;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.extract.SourceName;
import edrsr.graph.graph.naming.SourceCaptions;
import edrsr.graph.graph.naming.SourceKeys;
import edrsr.graph.law.RadaDocuments;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.legislation.RadaIds;
import edrsr.graph.schema.SourceType;
import edrsr.graph.store.Graph;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The rows of a draft's by-laws, provisions and decisions of other courts. */
final class SourceCheck {
    private record Node(String key, long citedBy, @Nullable String radaId) {}

    /** Null also for a graph that has no sources. */
    private final @Nullable Graph graph;

    private final Catalog catalog;
    private final Force force;
    private final LocalDate date;
    private final Map<Object, Draft.Checked> known = new HashMap<>();
    private @Nullable SourceKeys keys;

    SourceCheck(@Nullable Graph graph, Catalog catalog, Force force, LocalDate date) {
        this.graph = graph != null && graph.reach().hasPrecedents() ? graph : null;
        this.catalog = catalog;
        this.force = force;
        this.date = date;
    }

    List<Draft.Checked> check(Authority source, String draft) {
        return SourceName.of(source).stream()
                .map(name -> known.computeIfAbsent(source instanceof Authority.EchrCase ? source : name, key -> {
                            CitationRow.Open row = new CitationRow.Open(
                                    SourceCaptions.of(name),
                                    name.type() == SourceType.BYLAW_POINT
                                            ? SourceType.BYLAW.label()
                                            : name.type().label());
                            if (source instanceof Authority.TransitionalProvision provision) {
                                provision(provision, row);
                            } else {
                                other(name, source, draft, row);
                            }
                            return Draft.Checked.of(row.done());
                        })
                        .with(againstItself(source)))
                .toList();
    }

    /** The number of a decision of the Constitutional Court ends in its year. */
    private static Finding againstItself(Authority source) {
        return source instanceof Authority.ConstitutionalDecision one
                        && one.number() != null
                        && one.date() != null
                        && one.number().matches(".*/\\d{4}")
                        && !one.number().endsWith("/" + one.date().getYear())
                ? Finding.fault("its number is of another year than its day, " + one.date())
                : Finding.NONE;
    }

    /** The catalog has no points, so only an act that is out of force settles it. */
    private void provision(Authority.TransitionalProvision provision, CitationRow.Open row) {
        ArticleHistory.Standing act = force.of(provision.act());
        Map<String, @Nullable Object> point =
                new HashMap<>(Map.of("act", provision.act().key(), "point", provision.point()));
        point.put("section", provision.section());
        row.link = RadaDocuments.link(provision.act(), null, date);
        (Boolean.FALSE.equals(act.inForce())
                        ? row.stands(act)
                        : row.add(Finding.unchecked("the catalog lists no transitional points")))
                .cited(graph == null ? null : graph.one("workbench/provision", point, Long.class));
    }

    private void other(SourceName name, Authority source, String draft, CitationRow.Open row) {
        keys = keys != null ? keys : new SourceKeys(new BylawCards(catalog));
        SourceName whole = name.point() == null ? name : name.whole();
        Node node = node(keys.of(whole));
        Node cited = node == null || name.point() == null
                ? node
                : node(SourceKeys.ofProvision(node.key(), null, name.point()));
        BylawCard card = keys.card(whole)
                .or(() -> node == null
                        ? Optional.empty()
                        : RadaCards.of(catalog).bylaws().stream()
                                .filter(one -> one.radaId().equals(node.radaId()))
                                .findFirst())
                .orElse(null);
        row.link = card == null ? null : RadaIds.page(card.radaId());
        row.exists = card != null && name.point() == null ? CitationRow.Exists.YES : CitationRow.Exists.UNKNOWN;
        if (source instanceof Authority.EchrCase european) {
            EuropeanCheck.check(european, draft, row);
        } else if (card == null || card.status() == RadaCards.Status.NOT_SET) {
            row.add(Finding.unchecked(
                    whole.type() == SourceType.BYLAW
                            ? "no card of the Rada gives its force"
                            : "no record of its force is kept"));
        } else {
            byCard(card, name.point() != null, row);
        }
        row.cited(graph == null ? null : cited == null ? 0 : cited.citedBy());
        row.add(
                name.date() != null && name.date().isAfter(date)
                        ? Finding.fault("it is dated after " + date)
                        : Finding.NONE);
    }

    /** A card tells how things stand on its own day, and nothing of a point. */
    private void byCard(BylawCard card, boolean isOfPoint, CitationRow.Open row) {
        LocalDate asOf = RadaCards.of(catalog).asOf();
        Boolean inForce = date.isBefore(card.date())
                ? Boolean.FALSE
                : date.isBefore(asOf) ? null : card.status().inForce();
        row.inForce = (isOfPoint && Boolean.TRUE.equals(inForce)) ? null : inForce;
        row.add(new Finding(
                row.inForce != null
                        ? Verdict.OK
                        : Boolean.TRUE.equals(card.status().inForce()) ? Verdict.UNCHECKED : Verdict.DOUBT,
                date.isBefore(card.date())
                        ? "adopted only on " + card.date()
                        : "the Rada's card " + card.radaId() + " says «"
                                + card.status().label() + "» as of " + asOf));
    }

    private @Nullable Node node(String key) {
        return graph == null
                ? null
                : graph.list("workbench/source", Map.of("key", key), Node.class).stream()
                        .findFirst()
                        .orElse(null);
    }
}
