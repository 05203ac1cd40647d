package edrsr.graph.register.file;

import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.format.parquet.ParquetFile;
import edrsr.graph.register.Columns;
import java.io.IOException;
import java.util.Optional;

/** The formats of a file that holds many decisions. */
enum RecordFormat {
    PARQUET {
        @Override
        ChunkReader open(SourceFile file, Reading reading) throws IOException {
            return ParquetRecords.open(file, reading);
        }

        @Override
        long estimate(SourceFile file) throws IOException {
            return file.look(content -> {
                try (OpenBytes open = OpenBytes.of(file, content)) {
                    return new ParquetFile(content.name(), open.bytes(), open.size()).rows();
                }
            });
        }
    },
    JSON_VALUES {
        @Override
        ChunkReader open(SourceFile file, Reading reading) throws IOException {
            return new JsonValues(file.text(), reading);
        }
    },
    JSON_LINES {
        @Override
        ChunkReader open(SourceFile file, Reading reading) throws IOException {
            return new JsonLines(file.text(), reading);
        }
    },
    DELIMITED {
        @Override
        ChunkReader open(SourceFile file, Reading reading) throws IOException {
            return new DelimitedRecords(file.text(), reading);
        }
    };

    abstract ChunkReader open(SourceFile file, Reading reading) throws IOException;

    /** About how many decisions it has: by those in its beginning, each on a line that begins with a brace or an id. */
    long estimate(SourceFile file) throws IOException {
        return file.look(content -> {
            long records = new TextInput(content)
                    .head()
                    .lines()
                    .filter(line -> line.stripLeading().startsWith("{") || line.matches("\"?\\d+\"?[,;\t].*"))
                    .count();
            return (long) (Math.max(1, records) * Math.max(1, (double) file.size() / Math.max(1, content.position())));
        });
    }

    /** The format that a file's content tells, if it does. */
    static Optional<RecordFormat> of(Content content, Columns columns) throws IOException {
        return switch (content.kind()) {
            case PARQUET -> Optional.of(PARQUET);
            case TEXT -> {
                // RTF may be in a code page that no other text may be in.
                yield content.beginsWith("{\\rtf") ? Optional.empty() : of(new TextInput(content).head(), columns);
            }
            default -> Optional.empty();
        };
    }

    /** The format that the beginning of a text tells, if it does. */
    static Optional<RecordFormat> of(String head, Columns columns) {
        if (JsonValues.begin(head)) {
            return Optional.of(JSON_VALUES);
        }
        return JsonLines.begin(head)
                ? Optional.of(JSON_LINES)
                : Optional.of(DELIMITED).filter(format -> TableInput.hasHeader(head, columns::holdDecisions));
    }

    /** The format that a name promises. Its reader then says what the file lacks. */
    static Optional<RecordFormat> named(SourceFile file) {
        return file.fileName().matches("(?s).*\\.(jsonl|ndjson|json)")
                ? Optional.of(JSON_LINES)
                : Optional.of(DELIMITED).filter(format -> file.fileName().matches("(?s).*\\.(csv|tsv|tab|xlsx)"));
    }
}
