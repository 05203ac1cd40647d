package edrsr.graph.answer.mcp;

import com.fasterxml.jackson.core.type.TypeReference;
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

    /** With the notes it stays below the 50,000 at which some clients move a result to a file. */
    static final int MOST_CHARACTERS = 45_000;

    private final List<Map<String, Object>> rows = new ArrayList<>();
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
                cut();
            } else {
                rows.add(Json.MAPPER.convertValue(row, new TypeReference<Map<String, Object>>() {}));
            }
        }
        return this;
    }

    void cut() {
        isCut = true;
        note("The answer is cut after " + Numbers.count(rows.size(), "row") + ", since it may hold " + MOST_ROWS
                + " rows and " + Numbers.count(MOST_CHARACTERS) + " characters. Ask for less, or for the rest apart.");
    }

    int size() {
        return rows.size();
    }

    /** A field of the last row. */
    @Nullable
    Object last(String field) {
        return rows.isEmpty() ? null : rows.get(rows.size() - 1).get(field);
    }

    List<Map<String, Object>> rows() {
        return rows;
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
