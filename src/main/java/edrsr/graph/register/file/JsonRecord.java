package edrsr.graph.register.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import edrsr.graph.input.Encodings;
import edrsr.graph.input.Years;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.Values;
import edrsr.graph.storage.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads one line of JSON Lines. Thread-safe. */
final class JsonRecord {
    /** A record is flat; this leaves room for whatever else it carries. */
    private static final int DEEPEST_NESTING = 64;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(Entry.LARGEST_TEXT)
                    .build())
            .build();

    private final Columns columns;

    JsonRecord(Columns columns) {
        this.columns = columns;
    }

    /** Judges the file by its first record, if that can be read, so that a wrong name is one error and not millions. */
    void checkColumns(String firstLine, String file) {
        List<String> names = new ArrayList<>();
        try {
            Json.MAPPER.readTree(firstLine).fieldNames().forEachRemaining(names::add);
        } catch (JsonProcessingException e) {
            return;
        }
        if (!names.isEmpty()) {
            columns.requireMapped(names, file);
        }
    }

    Entry entry(byte[] bytes, int from, int to, String place) {
        try {
            Values values = values(bytes, from, to, place);
            return values.has(Field.FULL_TEXT)
                    ? values.toEntry(place)
                    : Entry.Rejected.malformed(
                            place, "it has no full_text (map another field with --column full_text=NAME)");
        } catch (IOException e) {
            String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            return Entry.Rejected.malformed(
                    place,
                    "it is not one JSON object on one line ("
                            + String.valueOf(why)
                                    .replaceFirst("(?s)(: was expecting| \\(start marker|, from `|\n).*", "")
                            + ")");
        }
    }

    boolean isWithin(Years years, byte[] bytes, int from, int to) {
        return !(entry(bytes, from, to, "") instanceof Entry.Decision decision)
                || years.contains(decision.metadata().year());
    }

    private Values values(byte[] bytes, int from, int to, String place) throws IOException {
        try (JsonParser parser = JSON.createParser(bytes, from, to - from)) {
            return values(parser);
        } catch (JsonParseException e) {
            // The bytes may be no UTF-8, or begin with the mark of a file that was appended.
            try (JsonParser parser = JSON.createParser(Encodings.decode(bytes, from, to, place))) {
                return values(parser);
            }
        }
    }

    private Values values(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new IOException("it does not begin with {");
        }
        Values values = new Values();
        int[] ranks = new int[Field.COUNT];
        Arrays.fill(ranks, Integer.MAX_VALUE);
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            JsonToken token = parser.nextToken();
            Columns.Choice choice = columns.choice(name);
            if (choice != null && token.isStructStart() && choice.rank() == 0) {
                throw new IOException(name + " is a list or an object");
            }
            if (choice != null
                    && token.isScalarValue()
                    && choice.rank() <= ranks[choice.field().ordinal()]) {
                ranks[choice.field().ordinal()] = choice.rank();
                values.set(choice.field(), token == JsonToken.VALUE_NULL ? null : parser.getText());
            }
            parser.skipChildren();
        }
        if (parser.nextToken() != null) {
            throw new IOException("more follows the object");
        }
        return values;
    }
}
