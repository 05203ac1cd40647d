package edrsr.graph.report;

import edrsr.graph.io.Console;
import edrsr.graph.io.Disk;
import edrsr.graph.io.Figures;
import edrsr.graph.io.Json;
import edrsr.graph.io.Table;
import edrsr.graph.io.Templates;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.study.Results;
import edrsr.graph.study.Studies;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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

    private final Results results;
    private final Console console;
    private final Path figures;

    public Report(Results results, Console console) {
        this.results = results;
        this.console = console;
        this.figures = results.folder().resolve("figures");
    }

    /** Reports every result in the folder that came from this corpus, and names those that did not. */
    public Path write(Graph.Corpus corpus) throws IOException {
        Disk.delete(figures);
        List<Section> sections = new ArrayList<>();
        List<String> stale = new ArrayList<>();
        for (Study<?> study : Studies.ALL) {
            StudyOutcome outcome = results.outcome(study).orElse(null);
            if (outcome != null && outcome.corpus().equals(corpus)) {
                sections.add(section(study, outcome));
            } else if (outcome != null) {
                stale.add(study.name());
            }
        }
        String about = Figures.count(corpus.decisions(), "decision")
                + (corpus.synthetic() > 0 ? ", " + Figures.count(corpus.synthetic()) + " of them synthetic" : "")
                + "; corpus " + corpus.digest();
        Path file = results.folder().resolve("report.html");
        Disk.write(
                file,
                Templates.render(
                        Report.class, "report.mustache", new Page(corpus.synthetic() > 0, about, sections, stale)));
        return file;
    }

    private Section section(Study<?> study, StudyOutcome outcome) throws IOException {
        List<Block> blocks = new ArrayList<>();
        Map<String, Table> tables = new LinkedHashMap<>();
        if (outcome.status() == StudyOutcome.Status.DONE) {
            Study.Result result = results.result(study);
            tables.putAll(Results.tables(study, result));
            tables.values().removeIf(table -> table.rows().isEmpty());
            for (Figure figure : Gallery.of(result)) {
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
        String svg;
        try {
            svg = figure.drawing().get().svg(figure.name(), isSynthetic);
        } catch (InternalError | LinkageError | RuntimeException e) {
            // A JDK on a system without fonts fails in any of these ways, and the tables are still worth having.
            console.warn("The figure " + figure.name() + " is left out (" + e
                    + "). Drawing needs fontconfig and a font, such as DejaVu.");
            return "";
        }
        Disk.write(
                figures.resolve(figure.name() + ".svg"), "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
        return svg;
    }

    private static Rows rows(Study<?> study, String file, Table table) {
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
                                + Figures.count(table.rows().size()) + " rows"
                        : Figures.count(shown.size(), "row"));
    }

    private static Cell cell(String column, @Nullable Object value) {
        if (value instanceof Double number) {
            boolean tiny = number != 0 && Math.abs(number) < 1e-3;
            return new Cell(
                    tiny
                            ? String.format(Locale.ROOT, "%.1e", number)
                            : Figures.decimal(
                                    number,
                                    column.matches("(?i).*(rank|degree|gained|plateau)") && !column.equals("pagerank")
                                            ? 1
                                            : 3),
                    true);
        }
        if (value instanceof Number number) {
            return new Cell(
                    column.matches("(?i).*(year|docId)") ? number.toString() : Figures.count(number.longValue()), true);
        }
        return new Cell(value instanceof Boolean yes ? (yes ? "yes" : "no") : Objects.toString(value, ""), false);
    }
}
