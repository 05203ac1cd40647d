package edrsr.graph.embed;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.citation.Citation;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.BylawCard;
import edrsr.graph.text.CodePoints;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What {@code cite} prints for one mention. A field with no value is left out, and offsets count code points. */
public final class CiteLine {
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private final CodePoints offsets;

    private CiteLine(@Nullable Long docId, String type, CodePoints offsets) {
        this.offsets = offsets;
        put("doc_id", docId).put("type", type);
    }

    /** The citations of legislation, cases and rulings. */
    public static List<Map<String, Object>> of(@Nullable Long docId, String text, Authorities found) {
        CodePoints offsets = new CodePoints(text);
        return found.findings().citations().stream()
                .map(citation -> new CiteLine(docId, citation.type().label(), offsets)
                        .describe(citation)
                        .put(
                                "role",
                                found.roleOf(citation)
                                        .map(Authority.Role::label)
                                        .orElse(null))
                        .at("", new Authority.Span(citation.start(), citation.end()))
                        .fields)
                .toList();
    }

    /** Those lines, and then what {@code --all} adds. */
    public static List<Map<String, Object>> of(@Nullable Long docId, String text, Authorities found, BylawCards cards) {
        CodePoints offsets = new CodePoints(text);
        List<Map<String, Object>> lines = new ArrayList<>(of(docId, text, found));
        for (Authority source : found.sources()) {
            lines.add(new CiteLine(docId, source.type(), offsets)
                    .describe(source, cards)
                    .at("", source.span())
                    .fields);
        }
        found.disposition()
                .ifPresent(done -> lines.add(new CiteLine(docId, "outcome", offsets)
                        .put("outcome", done.outcome().label())
                        .put(
                                "reviewed",
                                done.days().stream().map(LocalDate::toString).toList())
                        .put(
                                "outcomes",
                                done.reviewed().stream()
                                        .filter(one -> one.date() != null)
                                        .collect(Collectors.toMap(
                                                one -> String.valueOf(one.date()),
                                                one -> one.outcome().label(),
                                                (first, later) -> first,
                                                LinkedHashMap::new)))
                        .at("", done.span())
                        .fields));
        return lines;
    }

    private CiteLine describe(Citation citation) {
        if (citation instanceof Citation.OfArticle cited) {
            return act(cited.act())
                    .put("edition_assumed", cited.editionAssumed() ? Boolean.TRUE : null)
                    .put("article", cited.article().toString())
                    .put("part", cited.part())
                    .put("point", cited.point())
                    .put("key", cited.act().keyOf(cited.article()));
        } else if (citation instanceof Citation.OfLaw law) {
            return act(law.act()).put("key", law.act().key());
        } else if (citation instanceof Citation.OfCase other) {
            return put("case_number", other.number());
        } else if (citation instanceof Citation.OfRuling ruling) {
            return put("forum", ruling.forum().label());
        }
        throw new IllegalArgumentException("no line is declared for " + citation);
    }

    private CiteLine act(Act act) {
        return put("act", act.name())
                .put("act_number", act.number())
                .put("rada_id", act.radaId())
                .put("edition", act.edition());
    }

    private CiteLine describe(Authority source, BylawCards cards) {
        if (source instanceof Authority.Precedent ruling) {
            return put("case_number", ruling.caseNumber())
                    .put("date", ruling.date())
                    .put("forum", ruling.forum() == null ? null : ruling.forum().label())
                    .put("treatment", ruling.treatment().label())
                    .put("register_id", ruling.registerId())
                    .at("evidence_", ruling.evidence());
        } else if (source instanceof Authority.RegisterLink link) {
            return put("register_id", link.registerId());
        } else if (source instanceof Authority.Bylaw bylaw) {
            return put("issuer", bylaw.issuer())
                    .put("number", bylaw.number())
                    .put("date", bylaw.date())
                    .put("title", bylaw.title())
                    .put(
                            "rada_id",
                            cards.of(bylaw.issuer(), bylaw.number(), bylaw.date(), bylaw.title())
                                    .map(BylawCard::radaId)
                                    .orElse(null))
                    .points(bylaw.points());
        } else if (source instanceof Authority.TransitionalProvision provision) {
            return put("act", provision.act().name())
                    .put("act_number", provision.act().number())
                    .put("edition", provision.act().edition())
                    .put("section", provision.section())
                    .put("point", provision.point());
        } else if (source instanceof Authority.PlenumResolution resolution) {
            return put("court", resolution.court())
                    .put("number", resolution.number())
                    .put("date", resolution.date())
                    .put("title", resolution.title())
                    .points(resolution.points());
        } else if (source instanceof Authority.ConstitutionalDecision decision) {
            return put("number", decision.number()).put("date", decision.date());
        } else if (source instanceof Authority.EchrCase echr) {
            return put("name", echr.name()).put("other_name", echr.otherName()).put("application", echr.application());
        }
        throw new IllegalArgumentException("no line is declared for " + source);
    }

    private CiteLine points(List<String> points) {
        return put("point", points.isEmpty() ? null : String.join(",", points));
    }

    private CiteLine at(String prefix, Authority.@Nullable Span span) {
        return span == null
                ? this
                : put(prefix + "start", offsets.at(span.start())).put(prefix + "end", offsets.at(span.end()));
    }

    private CiteLine put(String name, @Nullable Object value) {
        if (value != null) {
            fields.put(name, value instanceof LocalDate day ? day.toString() : value);
        }
        return this;
    }
}
