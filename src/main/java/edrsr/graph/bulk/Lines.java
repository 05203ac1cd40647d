package edrsr.graph.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.io.Bytes;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Lines of a CSV file, built by one worker. Numbers are written directly, which is most of the work at this scale. */
final class Lines {
    static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Bytes bytes = new Bytes();
    private long count;
    private boolean inLine;

    Lines number(long value) {
        separate().decimal(value);
        return this;
    }

    Lines optional(@Nullable Integer value) {
        return value == null ? empty() : number(value);
    }

    Lines empty() {
        separate();
        return this;
    }

    /** An array as the importer reads it. */
    Lines numbers(LongList values) {
        separate();
        for (int i = 0; i < values.size(); i++) {
            (i == 0 ? bytes : bytes.ascii(';')).decimal(values.getLong(i));
        }
        return this;
    }

    Lines date(@Nullable LocalDate date) {
        separate();
        if (date != null) {
            byte[] text = date.toString().getBytes(UTF_8);
            bytes.raw(text, 0, text.length);
        }
        return this;
    }

    /** Text on one line, quoted by Commons CSV where it needs to be. */
    Lines text(@Nullable String text) {
        if (text == null || text.isEmpty()) {
            return empty();
        }
        boolean plain = true;
        for (int i = 0; i < text.length() && plain; i++) {
            plain = text.charAt(i) > ',';
        }
        byte[] utf8 = (plain ? text : FORMAT.format(text.replaceAll("[\\s\\p{Cc}]+", " "))).getBytes(UTF_8);
        separate().raw(utf8, 0, utf8.length);
        return this;
    }

    void end() {
        bytes.ascii('\n');
        inLine = false;
        count++;
    }

    /** Writes the lines out and forgets them. Returns how many they were. */
    long drainTo(OutputStream out) throws IOException {
        bytes.drainTo(out);
        long drained = count;
        count = 0;
        return drained;
    }

    private Bytes separate() {
        if (inLine) {
            bytes.ascii(',');
        }
        inLine = true;
        return bytes;
    }
}
