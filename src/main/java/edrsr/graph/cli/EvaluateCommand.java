package edrsr.graph.cli;

import edrsr.graph.citation.Citation;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.evaluation.Comparison;
import edrsr.graph.evaluation.Label;
import edrsr.graph.evaluation.Score;
import edrsr.graph.evaluation.Verdict;
import edrsr.graph.io.BadInputException;
import edrsr.graph.io.Json;
import edrsr.graph.io.RowWriter;
import edrsr.graph.io.Table;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Inputs;
import edrsr.graph.register.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "evaluate",
        description = "Score the finder against labels: precision, recall and F1 by type, and the errors.")
final class EvaluateCommand extends Action {
    @Parameters(index = "0", paramLabel = "DECISIONS", description = RunCommand.SOURCE)
    String decisions;

    @Parameters(index = "1", paramLabel = "LABELS", description = "JSON Lines, one label a decision.")
    Path labelFile;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "The form of the result (default: table). CSV has no errors.")
    RowWriter.Format format = RowWriter.Format.TABLE;

    @Mixin
    CatalogOption option;

    @Mixin
    ColumnOption column;

    /** A row of the list of errors. */
    record Mistake(long docId, String type, String error, String target) {}

    @Override
    public Integer call() throws IOException {
        Map<Long, Label> labels = Label.read(labelFile);
        require(!labels.isEmpty(), labelFile + " has no labels.");
        List<Verdict> verdicts = verdicts(labels, option.catalog());
        List<Score> scores = Score.byType(verdicts);
        List<Mistake> mistakes = verdicts.stream()
                .filter(verdict -> verdict.kind() != Verdict.Kind.HIT)
                .map(v ->
                        new Mistake(v.docId(), v.type().label(), v.kind().name().toLowerCase(Locale.ROOT), v.target()))
                .toList();
        if (format == RowWriter.Format.JSON) {
            console()
                    .print(Json.pretty(
                            new TreeMap<>(Map.of("decisions", labels.size(), "scores", scores, "errors", mistakes))));
            return 0;
        }
        Table.of(Score.class, scores).print(format, console().out());
        if (format == RowWriter.Format.TABLE && !mistakes.isEmpty()) {
            console().print("");
            Table.of(Mistake.class, mistakes).print(format, console().out());
        }
        return 0;
    }

    private List<Verdict> verdicts(Map<Long, Label> labels, Catalog catalog) throws IOException {
        CitationFinder finder = new CitationFinder(catalog);
        Map<Long, List<Citation>> found = new HashMap<>();
        try (Source source = Source.open(decisions, column.alone(), 1, console())) {
            Inputs.forEach(source, entry -> {
                if (entry instanceof Entry.Decision decision && labels.containsKey(decision.docId())) {
                    found.put(
                            decision.docId(),
                            finder.find(
                                            decision.text(),
                                            decision.metadata().dayOfLaw(),
                                            decision.metadata().causeNumber())
                                    .citations());
                } else if (entry instanceof Entry.Rejected reject) {
                    console().warn(reject.place() + " is passed over: " + reject.reason() + ".");
                }
            });
        }
        List<Long> lacking = labels.keySet().stream()
                .filter(docId -> !found.containsKey(docId))
                .toList();
        if (!lacking.isEmpty()) {
            throw new BadInputException("The decisions lack " + lacking.size() + " of those that are labelled, such as "
                    + lacking.get(0) + ". Add their texts, or take out their labels.");
        }
        return labels.values().stream()
                .flatMap(label -> Comparison.of(label, found.getOrDefault(label.docId(), List.of()), catalog).stream())
                .toList();
    }
}
