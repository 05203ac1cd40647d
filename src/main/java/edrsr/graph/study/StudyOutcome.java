package edrsr.graph.study;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.store.Graph;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What every result file says beside its study's own fields. It has no time in it, so the same input gives the same bytes.
 *
 * @param findings the result in sentences, or the reason why there is none
 */
public record StudyOutcome(
        String study,
        Status status,
        List<String> findings,
        Graph.Corpus corpus,
        Map<String, String> versions,
        JsonNode parameters,
        List<LeftOut> leftOut) {

    /** How a study ended. */
    public enum Status {
        DONE,
        INSUFFICIENT_DATA,
        FAILED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
