package edrsr.graph.study.report;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.format.output.Table;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Reported;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.chart.Drawing;
import edrsr.graph.study.chart.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** Writes {@code report.html}, one file that needs nothing else, and each figure as an SVG file beside it. */
public final class Report {

    // The template reads these by name.
    public record Page(boolean synthetic, boolean small, String corpus, List<Section> sections, List<String> stale) {}

    public record Section(
            String name,
            String title,
            boolean done,
            List<String> summary,
            List<String> findings,
            List<Block> blocks,
            List<ShownTable> otherTables,
            String provenance) {}

    public record Block(
            String sentence,
            String svg,
            String file,
            @Nullable ShownTable table) {}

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

    private final Phrasebook words;

    public Report(Results results, Language language, Console console) {
        this.words = new Phrasebook(language, Report.class);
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
                words.render(
                        Report.class,
                        "report.mustache",
                        new Page(
                                corpus.synthetic() > 0,
                                corpus.decisions() < StudyContext.ENOUGH_DECISIONS,
                                words.say(about),
                                sections,
                                stale)));
        return new Written(file, faults);
    }

    private <R extends Study.Result> Section section(Reported<R> study, StudyOutcome outcome) throws IOException {
        List<Block> blocks = new ArrayList<>();
        Map<String, ShownTable> tables = new LinkedHashMap<>();
        int summarised = 0;
        if (outcome.status() == StudyOutcome.Status.DONE) {
            R result = results.result(study);
            summarised = result.summarised();
            Results.tables(study, result).values().forEach(this::learnNames);
            Results.tables(study, result).forEach((file, table) -> {
                String name = Strings.CS.removeEnd(file.substring(study.name().length() + 1), ".csv");
                if (!table.rows().isEmpty()) {
                    tables.put(
                            name,
                            ShownTable.of(name, file, table, result.shown().get(name), words));
                }
            });
            for (Figure figure : study.figures(result)) {
                blocks.add(new Block(
                        words.say(figure.sentence()),
                        draw(figure, outcome.corpus().synthetic() > 0),
                        figure.name() + ".svg",
                        tables.remove(figure.table())));
            }
        }
        List<String> findings = outcome.findings().stream().map(words::say).toList();
        return new Section(
                study.name(),
                words.say(study.title()),
                outcome.status() == StudyOutcome.Status.DONE,
                findings.stream().limit(summarised).toList(),
                findings,
                blocks,
                List.copyOf(tables.values()),
                Json.pretty(new TreeMap<>(Map.of("parameters", outcome.parameters(), "versions", outcome.versions()))));
    }

    private String draw(Figure figure, boolean isSynthetic) throws IOException {
        if (!hasFonts) {
            return "";
        }
        String svg;
        try {
            svg = figure.drawing().get().svg(figure.name(), isSynthetic, words);
        } catch (RuntimeException e) {
            // The rest of the report is still worth having.
            faults.put("the figure " + figure.name(), new FailureException("Drawing it failed: " + e, e));
            return "";
        }
        Disk.write(
                figures.resolve(figure.name() + ".svg"), "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
        return svg;
    }

    /** An expert may have named a domain in both languages. */
    private void learnNames(Table table) {
        int ukrainian = table.columns().indexOf("nameUk");
        int english = table.columns().indexOf("name");
        if (ukrainian >= 0 && english >= 0) {
            table.rows()
                    .forEach(row -> words.learn(String.valueOf(row.get(english)), String.valueOf(row.get(ukrainian))));
        }
    }
}
