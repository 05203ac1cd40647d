package edrsr.graph.extract;

import edrsr.graph.authority.Authority;
import edrsr.graph.schema.SourceType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A source of law as one text names it. The CSV stage joins the spellings of one source.
 *
 * @param issuer also a Plenum's court
 * @param number also the number of an application to the European Court
 * @param title also the name of a case
 * @param other a by-law's kind, a case's name in Latin letters, or the section of a transitional provision
 */
public record SourceName(
        SourceType type,
        @Nullable String issuer,
        @Nullable String number,
        @Nullable LocalDate date,
        @Nullable String title,
        @Nullable String other,
        Target.@Nullable ActName act,
        @Nullable String point) {

    /** The source of a mention, and then each of a by-law's points. Empty for a ruling. */
    public static List<SourceName> of(Authority mention) {
        if (mention instanceof Authority.Bylaw bylaw) {
            SourceName whole = new SourceName(
                    SourceType.BYLAW,
                    bylaw.issuer(),
                    bylaw.number(),
                    bylaw.date(),
                    bylaw.title(),
                    bylaw.kind(),
                    null,
                    null);
            List<SourceName> all = new ArrayList<>(List.of(whole));
            bylaw.points().forEach(point -> all.add(whole.with(SourceType.BYLAW_POINT, point)));
            return all;
        } else if (mention instanceof Authority.TransitionalProvision provision) {
            return List.of(new SourceName(
                    SourceType.TRANSITIONAL_PROVISION,
                    null,
                    null,
                    null,
                    null,
                    provision.section(),
                    Target.ActName.of(provision.act()),
                    provision.point()));
        } else if (mention instanceof Authority.PlenumResolution plenum) {
            return List.of(new SourceName(
                    SourceType.PLENUM_RESOLUTION,
                    plenum.court(),
                    plenum.number(),
                    plenum.date(),
                    plenum.title(),
                    null,
                    null,
                    null));
        } else if (mention instanceof Authority.ConstitutionalDecision decision) {
            return List.of(new SourceName(
                    SourceType.CONSTITUTIONAL_DECISION,
                    null,
                    decision.number(),
                    decision.date(),
                    null,
                    null,
                    null,
                    null));
        } else if (mention instanceof Authority.EchrCase echr) {
            return List.of(new SourceName(
                    SourceType.ECHR_CASE, null, echr.application(), null, echr.name(), echr.otherName(), null, null));
        }
        return List.of();
    }

    /** The by-law of a point. */
    public SourceName whole() {
        return with(SourceType.BYLAW, null);
    }

    private SourceName with(SourceType otherType, @Nullable String otherPoint) {
        return new SourceName(otherType, issuer, number, date, title, other, act, otherPoint);
    }
}
