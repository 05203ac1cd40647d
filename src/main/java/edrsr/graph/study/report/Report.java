package edrsr.graph.study.report;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Table;
import edrsr.graph.format.output.Templates;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Reported;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.chart.Drawing;
import edrsr.graph.study.chart.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes {@code report.html}, one file that needs nothing else, and each figure as an SVG file beside it. */
public final class Report {
    /** A table shows this many rows, and points to its CSV file for the rest. */
    private static final int ROWS = 12;

    // The template reads these by name.
    public record Page(boolean synthetic, String corpus, List<Section> sections, List<String> stale) {}

    public record Section(
            String name,
            String title,
            boolean done,
            List<String> findings,
            List<Block> blocks,
            List<Rows> otherTables,
            String provenance) {}

    public record Block(
            String sentence,
            String svg,
            String file,
            @Nullable Rows table) {}

    public record Rows(String title, String file, List<Cell> columns, List<List<Cell>> rows, String extent) {}

    public record Cell(String text, boolean number) {}

    /**
     * A report that was written.
     *
     * @param faults the figures that could not be drawn, by name
     */
    public record Written(Path file, Map<String, RuntimeException> faults) {}

    private final Map<String, RuntimeException> faults = new LinkedHashMap<>();
    private final boolean hasFonts;
    private final Results results;

    private final Path figures;

    public Report(Results results, Console console) {
        this.results = results;
        Optional<Throwable> missing = Drawing.missingFonts();
        missing.ifPresent(cause -> console.warn("The report's figures are left out (" + cause
                + "). Drawing needs fontconfig and a font, such as DejaVu."));
        this.hasFonts = missing.isEmpty();
        this.figures = results.folder().resolve("figures");
    }

    /** Reports every result in the folder that came from this corpus, and names those that did not. */
    public Written write(List<? extends Reported<?>> studies, Graph.Corpus corpus) throws IOException {
        Disk.delete(figures);
        List<Section> sections = new ArrayList<>();
        List<String> stale = new ArrayList<>();
        for (Reported<?> study : studies) {
            StudyOutcome outcome = results.outcome(study).orElse(null);
            if (outcome != null && outcome.corpus().equals(corpus)) {
                sections.add(section(study, outcome));
            } else if (outcome != null) {
                stale.add(study.name());
            }
        }
        String about = Numbers.count(corpus.decisions(), "decision")
                + (corpus.synthetic() > 0 ? ", " + Numbers.count(corpus.synthetic()) + " of them synthetic" : "")
                + "; corpus " + corpus.digest();
        Path file = results.folder().resolve("report.html");
        Disk.write(
                file,
                Templates.render(
                        Report.class, "report.mustache", new Page(corpus.synthetic() > 0, about, sections, stale)));
        return new Written(file, faults);
    }

    private <R extends Study.Result> Section section(Reported<R> study, StudyOutcome outcome) throws IOException {
        List<Block> blocks = new ArrayList<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        if (outcome.status() == StudyOutcome.Status.DONE) {
            R result = results.result(study);
            tables.putAll(Results.tables(study, result));
            tables.values().removeIf(table -> table.rows().isEmpty());
            for (Figure figure : study.figures(result)) {
                String file = study.name() + "-" + figure.table() + ".csv";
                Table table = tables.remove(file);
                blocks.add(new Block(
                        figure.sentence(),
                        draw(figure, outcome.corpus().synthetic() > 0),
                        figure.name() + ".svg",
                        table == null ? null : rows(study, file, table)));
            }
        }
        List<Rows> others = tables.entrySet().stream()
                .map(table -> rows(study, table.getKey(), table.getValue()))
                .toList();
        return new Section(
                study.name(),
                study.title(),
                outcome.status() == StudyOutcome.Status.DONE,
                outcome.findings(),
                blocks,
                others,
                Json.pretty(new TreeMap<>(Map.of("parameters", outcome.parameters(), "versions", outcome.versions()))));
    }

    private String draw(Figure figure, boolean isSynthetic) throws IOException {
        if (!hasFonts) {
            return "";
        }
        String svg;
        try {
            svg = figure.drawing().get().svg(figure.name(), isSynthetic);
        } catch (RuntimeException e) {
            // The rest of the report is still worth having.
            faults.put("the figure " + figure.name(), new FailureException("Drawing it failed: " + e, e));
            return "";
        }
        Disk.write(
                figures.resolve(figure.name() + ".svg"), "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
        return svg;
    }

    private static Rows rows(Reported<?> study, String file, Table table) {
        List<List<@Nullable Object>> shown =
                table.rows().subList(0, Math.min(ROWS, table.rows().size()));
        int[] kept = IntStream.range(0, table.columns().size())
                .filter(i -> !table.columns().get(i).matches("key|otherKey|anchor|nameUk")
                        && shown.stream().anyMatch(row -> row.get(i) != null))
                .toArray();
        List<Cell> columns = Arrays.stream(kept)
                .mapToObj(i -> new Cell(
                        table.columns().get(i).replaceAll("[A-Z]|\\d+", " $0").toLowerCase(Locale.ROOT),
                        shown.stream().anyMatch(row -> row.get(i) instanceof Number)))
                .toList();
        List<List<Cell>> rows = shown.stream()
                .map(row -> Arrays.stream(kept)
                        .mapToObj(i -> cell(table.columns().get(i), row.get(i)))
                        .toList())
                .toList();
        String title =
                file.substring(study.name().length() + 1).replace(".csv", "").replace('-', ' ');
        return new Rows(
                title,
                file,
                columns,
                rows,
                shown.size() < table.rows().size()
                        ? "The first " + ROWS + " of "
                                + Numbers.count(table.rows().size()) + " rows"
                        : Numbers.count(shown.size(), "row"));
    }

    private static Cell cell(String column, @Nullable Object value) {
        if (value instanceof Double number) {
            boolean tiny = number != 0 && Math.abs(number) < 1e-3;
            return new Cell(
                    tiny
                            ? String.format(Locale.ROOT, "%.1e", number)
                            : Numbers.decimal(
                                    number,
                                    column.matches("(?i).*(rank|degree|gained|plateau)") && !column.equals("pagerank")
                                            ? 1
                                            : 3),
                    true);
        }
        if (value instanceof Number number) {
            return new Cell(
                    column.matches("(?i).*(year|docId)") ? number.toString() : Numbers.count(number.longValue()), true);
        }
        return new Cell(value instanceof Boolean yes ? (yes ? "yes" : "no") : Objects.toString(value, ""), false);
    }
}
