package edrsr.graph.answer.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.storage.Json;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a tool gives: as many rows as fit, and notes that a model should read with them. */
final class Answer {
    static final int MOST_ROWS = 500;
    static final int MOST_CHARACTERS = 100_000;

    private final List<Object> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private long characters;
    private boolean isCut;

    /** Takes rows until they end or the answer is full. */
    Answer rows(Iterator<?> more) {
        while (!isCut && more.hasNext()) {
            JsonNode row = Json.MAPPER.valueToTree(more.next());
            characters += row.toString().length();
            isCut = rows.size() == MOST_ROWS || characters > MOST_CHARACTERS;
            if (isCut) {
                note("The answer is cut after " + Numbers.count(rows.size(), "row") + ", since it may hold " + MOST_ROWS
                        + " rows and " + Numbers.count(MOST_CHARACTERS)
                        + " characters. Ask for less, or for the rest apart.");
            } else {
                rows.add(Json.MAPPER.convertValue(row, Object.class));
            }
        }
        return this;
    }

    int size() {
        return rows.size();
    }

    /** A field of the last row. */
    @Nullable
    Object last(String field) {
        return !rows.isEmpty() && rows.get(rows.size() - 1) instanceof Map<?, ?> row ? row.get(field) : null;
    }

    boolean isCut() {
        return isCut;
    }

    Answer note(String note) {
        notes.add(note);
        return this;
    }

    Map<String, Object> content() {
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("truncated", isCut);
        content.put("notes", notes);
        content.put("rows", rows);
        return content;
    }
}
