package edrsr.graph.format.output;

import edrsr.graph.base.console.Console;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints rows as they come. Closing ends the output and flushes it, and leaves the writer open. */
public interface RowWriter extends Closeable {

    void write(List<? extends @Nullable Object> row) throws IOException;

    /** The forms that rows can take. */
    enum Format {
        TABLE,
        CSV,
        JSON;

        public RowWriter open(List<String> columns, Writer out) throws IOException {
            return open(columns, out, Console.UNLIMITED);
        }

        /** On standard output, where a table fits the terminal. */
        public RowWriter open(List<String> columns, Console console) throws IOException {
            return open(columns, console.out(), console.width());
        }

        private RowWriter open(List<String> columns, Writer out, int width) throws IOException {
            return switch (this) {
                case TABLE -> new AlignedRows(columns, out, width);
                case CSV -> new CsvRows(columns, out);
                case JSON -> new JsonRows(columns, out);
            };
        }
    }
}
