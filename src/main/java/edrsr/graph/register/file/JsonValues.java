package edrsr.graph.register.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Cuts a JSON array of decisions, or objects that each take many lines, into chunks. One thread parses it from the start. */
final class JsonValues implements ChunkReader {
    private static final Pattern BEGINNING = Pattern.compile("\\s*(\\[\\s*(\\{|]\\s*$)|\\{[ \t]*[\r\n]\\s*\")");

    private final TextInput input;
    private final JsonParser parser;
    private final JsonRecord record;
    private final Years years;
    private long position;
    private long count;

    JsonValues(TextInput input, Reading reading) throws IOException {
        this.input = input;
        this.parser = JsonRecord.JSON.createParser(input.reader());
        this.record = new JsonRecord(reading.columns());
        this.years = reading.years();
        JsonRecord.namesIn(input.head()).ifPresent(names -> reading.check(names, input.name()));
    }

    static boolean begin(String head) {
        return BEGINNING.matcher(head).lookingAt();
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        List<Entry> entries = new ArrayList<>();
        LongArrayList stamps = new LongArrayList();
        Chunk.Ticket ticket = new Chunk.Ticket(input.name(), count);
        try {
            for (long chars = 0; chars < CHUNK / 2 && toNextValue(); ) {
                String place = input.name() + ", record " + ++count;
                if (parser.currentToken() != JsonToken.START_OBJECT) {
                    parser.skipChildren();
                    entries.add(Entry.Rejected.malformed(place, "it is not a JSON object"));
                    stamps.add(Digest.stamp(place));
                    chars += 100;
                    continue;
                }
                RecordFields values = record.fields(parser);
                if (values.isWithin(years)) {
                    entries.add(JsonRecord.entry(values, place));
                    stamps.add(values.stamp());
                    chars += 100 + StringUtils.length(values.get(Field.FULL_TEXT));
                }
            }
        } catch (IOException e) {
            throw new BadInputException(
                    input.name() + " cannot be read past line "
                            + parser.currentLocation().getLineNr() + " (" + JsonRecord.causeOf(e)
                            + "). Mend it, or write one object a line, where a fault costs only its line.",
                    e);
        }
        long before = position;
        position = input.position();
        return entries.isEmpty()
                ? null
                : new ListedChunk(
                        entries.get(0).place(), ticket, stamps.toLongArray(), position - before, entries::get);
    }

    @Override
    public void close() throws IOException {
        input.close();
    }

    /** Passes the brackets of an outermost array. */
    private boolean toNextValue() throws IOException {
        JsonToken token = parser.nextToken();
        while (token == JsonToken.END_ARRAY
                || (token == JsonToken.START_ARRAY
                        && parser.getParsingContext().getParent().inRoot())) {
            token = parser.nextToken();
        }
        return token != null;
    }
}
