package edrsr.graph.extract;

import edrsr.graph.authority.Authority;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A ruling that a decision cites, with the strongest treatment of all its mentions.
 *
 * @param caseNumber null for a link to the register that stands alone
 * @param evidence in code points; kept for a treatment that is stronger than reliance
 */
public record CitedRuling(
        @Nullable String caseNumber,
        @Nullable LocalDate date,
        Authority.@Nullable Forum forum,
        Authority.@Nullable Form form,
        @Nullable Long registerId,
        Authority.Treatment treatment,
        Authority.@Nullable Span evidence,
        @Nullable LocalDate departedOn,
        int mentions) {

    /** This and another mention of the same ruling. */
    public CitedRuling and(CitedRuling other) {
        CitedRuling stronger = other.treatment.compareTo(treatment) > 0 ? other : this;
        return new CitedRuling(
                caseNumber,
                date,
                forum != null ? forum : other.forum,
                form != null && form != Authority.Form.JUDGMENT ? form : other.form,
                registerId != null ? registerId : other.registerId,
                stronger.treatment,
                stronger.evidence,
                departedOn != null ? departedOn : other.departedOn,
                mentions + other.mentions);
    }

    public CitedRuling inCase(String number) {
        return new CitedRuling(number, date, forum, form, registerId, treatment, evidence, departedOn, mentions);
    }

    public CitedRuling treated(Authority.Treatment how) {
        return new CitedRuling(
                caseNumber,
                date,
                forum,
                form,
                registerId,
                how,
                how == Authority.Treatment.MENTIONED ? null : evidence,
                departedOn,
                mentions);
    }
}
