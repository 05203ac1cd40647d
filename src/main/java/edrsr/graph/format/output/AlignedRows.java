package edrsr.graph.format.output;

import static java.util.stream.Collectors.toCollection;

import edrsr.graph.base.console.Console;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/**
 * Columns for a person to read. Their widths come from the first rows, so a long result still streams. A column that
 * does not fit is told under each row, and nothing is cut.
 */
final class AlignedRows implements RowWriter {
    private static final int MEASURED_ROWS = 1000;
    private static final String GAP = "  ";
    private static final String INDENT = "    ";

    private final List<String> columns;
    private final Writer out;
    private final int room;
    private final int[] widths;
    private final boolean[] isText;
    private final boolean[] isFilled;
    private final List<Integer> beside;
    private final List<List<String>> held = new ArrayList<>();
    private boolean isMeasuring = true;

    AlignedRows(List<String> columns, Writer out, int room) {
        this.columns = columns;
        this.out = out;
        this.room = room;
        this.widths = columns.stream().mapToInt(String::length).toArray();
        this.isText = new boolean[widths.length];
        this.isFilled = new boolean[widths.length];
        this.beside = IntStream.range(0, widths.length).boxed().collect(toCollection(ArrayList::new));
    }

    @Override
    public void write(List<? extends @Nullable Object> row) throws IOException {
        List<String> cells = new ArrayList<>();
        for (Object value : row) {
            String cell = cell(value);
            if (isMeasuring) {
                widths[cells.size()] = Math.max(widths[cells.size()], cell.length());
                isText[cells.size()] |= value != null && !(value instanceof Number);
                isFilled[cells.size()] |= !isEmpty(cell);
            }
            cells.add(cell);
        }
        held.add(cells);
        if (!isMeasuring || held.size() >= MEASURED_ROWS) {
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
            isMeasuring = false;
            fit();
            printBeside(columns);
            printBeside(Arrays.stream(widths).mapToObj("-"::repeat).toList());
        }
        for (List<String> cells : held) {
            List<String> first =
                    cells.isEmpty() ? List.of() : wrapped(cells.get(0), room == Console.UNLIMITED ? room : widths[0]);
            List<String> shown = new ArrayList<>(cells);
            if (first.size() > 1) {
                shown.set(0, first.get(0));
            }
            printBeside(shown);
            for (String line : first.subList(Math.min(1, first.size()), first.size())) {
                out.append(line).append('\n');
            }
            for (int i = 0; i < cells.size(); i++) {
                if (!beside.contains(i) && !isEmpty(cells.get(i))) {
                    for (String line : wrapped(columns.get(i) + ": " + cells.get(i), room - INDENT.length())) {
                        out.append(INDENT).append(line).append('\n');
                    }
                }
            }
        }
        held.clear();
    }

    /** The first column always stays. Of the others, the empty ones go first, and then the widest. */
    private void fit() {
        if (width() <= room) {
            return;
        }
        widths[0] = Math.min(widths[0], beside.size() == 1 ? room : room / 2);
        beside.removeIf(column -> column > 0 && !isFilled[column] && !held.isEmpty());
        while (width() > room) {
            beside.remove(Collections.max(
                    beside.subList(1, beside.size()),
                    Comparator.<Integer>comparingInt(column -> widths[column]).thenComparing(column -> column)));
        }
    }

    private int width() {
        return beside.stream().mapToInt(column -> widths[column] + GAP.length()).sum() - GAP.length();
    }

    private void printBeside(List<String> cells) throws IOException {
        StringJoiner line = new StringJoiner(GAP);
        for (int i : beside) {
            String padding = " ".repeat(Math.max(0, widths[i] - cells.get(i).length()));
            line.add(isText[i] ? cells.get(i) + padding : padding + cells.get(i));
        }
        out.append(line.toString().stripTrailing()).append('\n');
    }

    private static List<String> wrapped(String text, int width) {
        return text.length() <= width
                ? List.of(text)
                : WordUtils.wrap(text, width, "\n", true).lines().toList();
    }

    private static boolean isEmpty(String cell) {
        return cell.isEmpty() || cell.equals("[]");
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
