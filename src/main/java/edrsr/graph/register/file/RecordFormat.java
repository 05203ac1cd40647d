package edrsr.graph.register.file;

import edrsr.graph.input.TableInput;
import edrsr.graph.input.TextInput;
import edrsr.graph.input.Years;
import edrsr.graph.register.Columns;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The formats of a file that holds many decisions. A file has the first format that claims it. */
enum RecordFormat {
    JSON_LINES("jsonl", "ndjson") {
        @Override
        boolean begins(String head, Columns columns) {
            return JsonLines.begin(head);
        }

        @Override
        ChunkReader open(TextInput input, Columns columns, Years years) throws IOException {
            return new JsonLines(input, columns, years);
        }
    },
    DELIMITED("csv", "tsv") {
        @Override
        boolean begins(String head, Columns columns) {
            return TableInput.hasHeader(head, columns::holdDecisions);
        }

        @Override
        ChunkReader open(TextInput input, Columns columns, Years years) throws IOException {
            return new DelimitedRecords(input, columns, years);
        }
    };

    private final Pattern names;

    RecordFormat(String... endings) {
        names = Pattern.compile("(?is).*\\.(" + String.join("|", endings) + ")(\\.gz)?");
    }

    /** Whether a text begins as a file of this format does. */
    abstract boolean begins(String head, Columns columns);

    abstract ChunkReader open(TextInput input, Columns columns, Years years) throws IOException;

    /** Whether a text is many records rather than one decision. */
    static boolean anyBegins(String head, Columns columns) {
        return Arrays.stream(values()).anyMatch(format -> format.begins(head, columns));
    }

    /** The format that a file's name or beginning tells, if either does. */
    static Optional<RecordFormat> of(TextInput input, Columns columns) {
        return Arrays.stream(values())
                .filter(format -> format.names.matcher(input.name()).matches() || format.begins(input.head(), columns))
                .findFirst();
    }
}
