package edrsr.graph.register.file;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts a CSV or TSV file into chunks. Quotes may hold line breaks, so one thread parses it from the start. */
final class DelimitedRecords implements ChunkReader {
    private final TextInput input;
    private final TableInput table;
    private final Map<Field, Integer> indexes;
    private final Years years;
    private long position;
    private long count;

    DelimitedRecords(TextInput input, Reading reading) throws IOException {
        Columns columns = reading.columns();
        this.input = input;
        this.table = new TableInput(input, columns::holdDecisions, Columns.REQUIRED);
        this.indexes = columns.in(table.columns());
        this.years = reading.years();
        reading.check(table.columns(), input.name());
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        List<Entry> entries = new ArrayList<>();
        LongArrayList stamps = new LongArrayList();
        Chunk.Ticket ticket = new Chunk.Ticket(input.name(), count);
        long chars = 0;
        TableInput.Row row;
        while (chars < CHUNK / 2 && (row = table.next()) != null) {
            String place = input.name() + ", line " + row.line();
            RecordFields values = RecordFields.of(row.cells(), indexes);
            count++;
            String fault = row.fault();
            if (fault != null || values.isWithin(years)) {
                entries.add(fault != null ? Entry.Rejected.malformed(place, fault) : values.toEntry(place));
                stamps.add(fault != null ? Digest.stamp(place + fault) : values.stamp());
                chars += 100 + row.cells().stream().mapToInt(String::length).sum();
            }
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
        table.close();
    }
}
