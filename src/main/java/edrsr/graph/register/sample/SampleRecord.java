package edrsr.graph.register.sample;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A generated decision as the register has it, which may lack some of its metadata. */
record SampleRecord(
        long docId,
        @Nullable LocalDate date,
        @Nullable Integer justiceKind,
        int form,
        int categoryCode,
        int courtCode,
        @Nullable String causeNumber,
        String text) {
    static SampleRecord of(SyntheticDecision decision) {
        return new SampleRecord(
                decision.docId(),
                decision.date(),
                decision.justiceKind(),
                decision.form(),
                decision.categoryCode(),
                decision.courtCode(),
                decision.causeNumber(),
                decision.text());
    }

    SampleRecord dated(@Nullable LocalDate other) {
        return new SampleRecord(docId, other, justiceKind, form, categoryCode, courtCode, causeNumber, text);
    }
}
