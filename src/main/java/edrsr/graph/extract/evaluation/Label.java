package edrsr.graph.extract.evaluation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct targets of one decision, in the format that {@code docs/citations.md} describes. */
public record Label(
        @JsonProperty("doc_id") long docId,
        List<ActLabel> articles,
        @JsonProperty("law_numbers") List<String> lawNumbers,
        List<String> cases,
        @JsonProperty("unsure_cases") List<String> unsureCases,
        @JsonProperty("supreme_court") @Nullable Boolean supremeCourt) {

    /**
     * The articles of one act. Those that are {@code unsure} count neither way.
     *
     * @param edition the year of the code's edition, if it is labelled
     * @param parts by article, all the parts of it that the decision cites, for those articles where they are labelled
     */
    public record ActLabel(
            @Nullable String act,
            @Nullable String number,
            List<String> also,
            List<String> explicit,
            List<String> implicit,
            List<String> unsure,
            @Nullable Integer edition,
            Map<String, List<String>> parts) {
        public ActLabel {
            also = requireNonNullElse(also, List.of());
            explicit = checked(explicit);
            implicit = checked(implicit);
            unsure = checked(unsure);
            parts = requireNonNullElse(parts, Map.of());
        }

        private static List<String> checked(@Nullable List<String> articles) {
            for (String article : requireNonNullElse(articles, List.<String>of())) {
                if (article.contains("..") && !article.matches("\\d{1,4}(-\\d{1,3})?\\.\\.\\d{1,4}(-\\d{1,3})?")) {
                    throw new IllegalArgumentException("«" + article + "» is not a range like 82..85");
                }
            }
            return requireNonNullElse(articles, List.of());
        }
    }

    public Label {
        articles = requireNonNullElse(articles, List.of());
        lawNumbers = requireNonNullElse(lawNumbers, List.of());
        cases = requireNonNullElse(cases, List.of());
        unsureCases = requireNonNullElse(unsureCases, List.of());
    }
}
