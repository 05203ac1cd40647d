package edrsr.graph.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Columns for a person to read. Their widths come from the first rows, so a long result still streams. */
final class AlignedRows implements RowWriter {
    private static final int MEASURED_ROWS = 1000;

    private final Writer out;
    private final int[] widths;
    private final boolean[] isText;
    private final List<List<String>> held = new ArrayList<>();
    private boolean isMeasuring = true;

    AlignedRows(List<String> columns, Writer out) {
        this.out = out;
        this.widths = columns.stream().mapToInt(String::length).toArray();
        this.isText = new boolean[widths.length];
        held.add(columns);
    }

    @Override
    public void write(List<? extends @Nullable Object> row) throws IOException {
        List<String> cells = new ArrayList<>();
        for (Object value : row) {
            String cell = cell(value);
            if (isMeasuring) {
                widths[cells.size()] = Math.max(widths[cells.size()], cell.length());
                isText[cells.size()] |= value != null && !(value instanceof Number);
            }
            cells.add(cell);
        }
        held.add(cells);
        if (!isMeasuring || held.size() > MEASURED_ROWS) {
            release();
        }
    }

    @Override
    public void close() throws IOException {
        release();
        out.flush();
    }

    private void release() throws IOException {
        if (isMeasuring) {
            held.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
            isMeasuring = false;
        }
        for (List<String> cells : held) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < cells.size(); i++) {
                String padding = " ".repeat(Math.max(0, widths[i] - cells.get(i).length()));
                line.add(isText[i] ? cells.get(i) + padding : padding + cells.get(i));
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
        held.clear();
    }

    /** Control characters would break the lines, or speak to the terminal. */
    private static String cell(@Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number)
                    .round(new MathContext(Math.abs(number) < 1e5 ? 5 : 17))
                    .stripTrailingZeros()
                    .toPlainString();
        }
        return value == null ? "" : value.toString().replaceAll("\\p{Cc}", " ");
    }
}
