package edrsr.graph.extract.evaluation;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The distinct precedents and other sources of one decision, and its outcome, as {@code docs/citator.md} describes them. */
public record SourceLabel(
        @JsonProperty("doc_id") long docId,
        @Nullable List<Entry> precedents,
        @Nullable List<Entry> plenum,
        @Nullable List<Entry> constitutional,
        @Nullable List<Entry> echr,
        @Nullable List<Entry> bylaws,
        @Nullable List<Entry> transitional,
        @Nullable String outcome,
        @Nullable List<String> reviewed,
        @JsonProperty("unsure_outcome") @Nullable Boolean unsureOutcome) {
    static final List<String> FIELDS =
            List.of("precedents", "plenum", "constitutional", "echr", "bylaws", "transitional", "outcome");

    /** One source, with the fields that its kind has. One that is {@code unsure} counts neither way. */
    public record Entry(
            @JsonProperty("case") @Nullable String caseNumber,
            @Nullable String number,
            @Nullable String date,
            @Nullable String forum,
            @Nullable String treatment,
            @Nullable String name,
            @Nullable String application,
            @Nullable String title,
            @Nullable List<String> points,
            @Nullable String act,
            @Nullable String point,
            @Nullable Boolean unsure) {

        String told() {
            return Stream.of(caseNumber, name, act, number, application, date, point, number == null ? title : null)
                    .filter(Objects::nonNull)
                    .collect(joining(" "));
        }
    }
}
