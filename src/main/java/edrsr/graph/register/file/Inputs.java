package edrsr.graph.register.file;

import edrsr.graph.input.Encodings;
import edrsr.graph.input.TextInput;
import edrsr.graph.parallel.Workers;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.document.DocumentText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code cite} and {@code check} are given: one text, or a file of decisions. */
public final class Inputs {
    private Inputs() {}

    /** Whether it is a file of decisions. */
    public static boolean holdsRecords(TextInput input, SourceOptions options) {
        return RecordFormat.of(input, new Columns(options.columns())).isPresent();
    }

    /** The decisions of such a file. */
    public static Source records(TextInput input, SourceOptions options) {
        return FileSource.of(input, options);
    }

    /** One text. Of RTF it is the running text; HTML stays as it is, so that offsets point into the file. */
    public static String text(TextInput input) throws IOException {
        String text = input.whole();
        if (!DocumentText.isRtf(text)) {
            return text;
        }
        try {
            return DocumentText.of(text.getBytes(Encodings.WINDOWS_1251), input.name());
        } catch (IOException e) {
            throw TextInput.unreadable(input.name(), e);
        }
    }

    /** Gives every record of a source to a sink, in order and on this thread. */
    public static void forEach(Source source, Workers.Sink<Entry> sink) throws IOException {
        Chunk.Scan<Entry> asItIs = new Chunk.Scan<>() {
            @Override
            public List<@Nullable Entry> recall(long[] stamps) {
                return new ArrayList<>(Collections.nCopies(stamps.length, null));
            }

            @Override
            public Entry scan(long stamp, Entry entry) {
                return entry;
            }
        };
        for (Chunk chunk = source.next(); chunk != null; chunk = source.next()) {
            for (Entry entry : chunk.read(asItIs)) {
                sink.accept(entry);
            }
        }
    }
}
