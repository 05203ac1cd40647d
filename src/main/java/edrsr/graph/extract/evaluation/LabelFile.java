package edrsr.graph.extract.evaluation;

import static edrsr.graph.base.error.BadInputException.require;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.input.TextInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file of labels: one JSON object a decision, which may label its citations, its other sources, or both; and one object a mention for roles. */
public final class LabelFile {
    private record Line(String place, JsonNode json) {}

    private final Map<Long, Line> lines = new LinkedHashMap<>();
    private final List<Line> mentions = new ArrayList<>();
    private final Set<Long> docIds = new LinkedHashSet<>();

    public LabelFile(Path file) throws IOException {
        String place = file.toString();
        try (JsonParser parser = Json.MAPPER.createParser(TextInput.read(file))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                place = file + ", line " + parser.currentTokenLocation().getLineNr();
                // An array of labels is read as its items.
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    add(new Line(place, parser.readValueAsTree()));
                }
            }
        } catch (JsonProcessingException e) {
            throw noLabel(
                    e.getLocation() == null
                            ? place
                            : file + ", line " + e.getLocation().getLineNr(),
                    e);
        }
        require(!docIds.isEmpty(), file + " has no labels.");
    }

    public Set<Long> docIds() {
        return docIds;
    }

    private void add(Line line) throws JsonProcessingException {
        require(line.json().hasNonNull("doc_id"), line.place() + " is no label: it needs doc_id and articles.");
        long docId = Json.MAPPER.treeToValue(line.json().get("doc_id"), Long.class);
        docIds.add(docId);
        if (line.json().has("role")) {
            require(
                    line.json().has("start") && line.json().has("end"),
                    line.place() + " labels a role, so it needs start and end.");
            mentions.add(line);
            return;
        }
        require(
                lines.put(docId, line) == null,
                line.place() + " labels decision " + docId + " a second time. Keep one.");
    }

    /** Whether it has any label but those of roles. */
    public boolean hasDecisions() {
        return !lines.isEmpty();
    }

    /** Whether it labels the other sources and no article. */
    public boolean hasOnlySources() {
        return lines.values().stream().noneMatch(line -> line.json().has("articles"))
                && lines.values().stream()
                        .anyMatch(line -> SourceLabel.FIELDS.stream().anyMatch(line.json()::has));
    }

    public List<Label> citations() {
        lines.values()
                .forEach(line -> require(
                        line.json().has("articles"), line.place() + " is no label: it needs doc_id and articles."));
        return as(Label.class, lines.values());
    }

    public List<RoleLabel> roles() {
        return as(RoleLabel.class, mentions);
    }

    public List<SourceLabel> sources() {
        require(
                lines.values().stream()
                        .anyMatch(line -> SourceLabel.FIELDS.stream().anyMatch(line.json()::has)),
                "The labels have none of " + String.join(", ", SourceLabel.FIELDS) + ". Leave out --all.");
        return as(SourceLabel.class, lines.values());
    }

    private static <L> List<L> as(Class<L> type, Collection<Line> chosen) {
        List<L> labels = new ArrayList<>();
        for (Line line : chosen) {
            try {
                labels.add(Json.MAPPER.treeToValue(line.json(), type));
            } catch (JsonProcessingException e) {
                throw noLabel(line.place(), e);
            }
        }
        return labels;
    }

    private static BadInputException noLabel(String place, JsonProcessingException cause) {
        return new BadInputException(
                place + " is no label (" + cause.getOriginalMessage() + "). Write one JSON object a line.", cause);
    }
}
