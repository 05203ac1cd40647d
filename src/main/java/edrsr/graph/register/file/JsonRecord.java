package edrsr.graph.register.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import edrsr.graph.base.storage.Bytes;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.format.input.Utf8;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one decision from JSON. Thread-safe. */
final class JsonRecord {
    /** A record is flat; this leaves room for whatever else it carries. */
    private static final int DEEPEST_NESTING = 64;

    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .maxStringLength(Entry.LARGEST_TEXT)
                    .build())
            .build();

    /** In bytes, the shortest line whose text is worth decoding apart. */
    private static final int LONG_LINE = 1500;

    /** What stands for the text while the rest of its line is parsed. */
    private static final String TAKEN_OUT = "\u0001";

    private final Columns columns;

    JsonRecord(Columns columns) {
        this.columns = columns;
    }

    /** The names in the first object of a text, as far as that can be read. Nothing if it is broken. */
    static Optional<List<String>> namesIn(String head) {
        List<String> names = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(head)) {
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                parser.nextToken();
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                names.add(name);
                parser.nextToken();
                parser.skipChildren();
            }
        } catch (IOException e) {
            return Optional.empty();
        }
        return Optional.of(names).filter(found -> !found.isEmpty());
    }

    static Entry entry(RecordFields values, String place) {
        return values.has(Field.FULL_TEXT)
                ? values.toEntry(place)
                : Entry.Rejected.malformed(
                        place, "it has no full_text (map another field with --column full_text=NAME)");
    }

    /** What the parser found wrong, without its account of itself. */
    static String causeOf(IOException e) {
        String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
        return String.valueOf(why).replaceFirst("(?s)(: was expecting| \\(start marker|, from `|\n).*", "");
    }

    Entry entry(byte[] bytes, int from, int to, String place, Utf8 decoder) {
        try {
            RecordFields values = to - from < LONG_LINE ? null : withTextApart(bytes, from, to, decoder);
            return entry(values != null ? values : values(bytes, from, to, place), place);
        } catch (IOException e) {
            return Entry.Rejected.malformed(place, "it is not one JSON object on one line (" + causeOf(e) + ")");
        }
    }

    boolean isWithin(Years years, byte[] bytes, int from, int to, Utf8 decoder) {
        return !(entry(bytes, from, to, "", decoder) instanceof Entry.Decision decision)
                || years.contains(decision.metadata().year());
    }

    /** The parser decodes Cyrillic at a third of the speed of {@link Utf8}, so it gets the line without its text. Null at any doubt. */
    private @Nullable RecordFields withTextApart(byte[] bytes, int from, int to, Utf8 decoder) {
        try {
            int open = from + quoteOfText(bytes, from, to);
            int close = open > from && bytes[open] == '"' ? decoder.jsonString(bytes, open, to) : -1;
            if (close < 0) {
                return null;
            }
            Bytes rest = new Bytes()
                    .raw(bytes, from, open + 1)
                    .ascii(TAKEN_OUT.charAt(0))
                    .raw(bytes, close, to);
            try (JsonParser parser = JSON.createParser(rest.array(), 0, rest.length())) {
                RecordFields values = values(parser);
                if (TAKEN_OUT.equals(values.get(Field.FULL_TEXT))) {
                    values.set(Field.FULL_TEXT, decoder.text());
                    return values;
                }
                return null;
            }
        } catch (IOException e) {
            return null;
        }
    }

    /** How far into the line its text begins, or 0. The parser reads a string only when it is asked for or passed. */
    private int quoteOfText(byte[] bytes, int from, int to) throws IOException {
        try (JsonParser parser = JSON.createParser(bytes, from, to - from)) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                Columns.Choice choice = columns.choice(name);
                if (parser.nextToken() == JsonToken.VALUE_STRING
                        && choice != null
                        && choice.field() == Field.FULL_TEXT) {
                    return (int) parser.currentTokenLocation().getByteOffset();
                }
                parser.skipChildren();
            }
            return 0;
        }
    }

    private RecordFields values(byte[] bytes, int from, int to, String place) throws IOException {
        try (JsonParser parser = JSON.createParser(bytes, from, to - from)) {
            return values(parser);
        } catch (JsonParseException e) {
            // The bytes may be no UTF-8, or begin with the mark of a file that was appended.
            try (JsonParser parser = JSON.createParser(Encodings.decode(bytes, from, to, place))) {
                return values(parser);
            }
        }
    }

    private RecordFields values(JsonParser parser) throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new IOException("it does not begin with {");
        }
        RecordFields values = fields(parser);
        if (parser.nextToken() != null) {
            throw new IOException("more follows the object");
        }
        return values;
    }

    /** The object at whose first token the parser stands. */
    RecordFields fields(JsonParser parser) throws IOException {
        RecordFields values = new RecordFields();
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
        return values;
    }
}
