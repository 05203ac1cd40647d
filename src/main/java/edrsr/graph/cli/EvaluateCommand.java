package edrsr.graph.cli;

import edrsr.graph.base.storage.Json;
import edrsr.graph.extract.evaluation.Evaluation;
import edrsr.graph.extract.evaluation.Label;
import edrsr.graph.extract.evaluation.LabelFile;
import edrsr.graph.extract.evaluation.RoleLabel;
import edrsr.graph.extract.evaluation.Score;
import edrsr.graph.extract.evaluation.ScoredTarget;
import edrsr.graph.extract.evaluation.SourceLabel;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Source;
import edrsr.graph.register.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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

    @Parameters(
            index = "1",
            paramLabel = "LABELS",
            description = "JSON Lines, one label a decision, or one a mention for roles.")
    Path labelFile;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            description = "The form of the result (default: table). CSV has no errors.")
    RowWriter.Format format = RowWriter.Format.TABLE;

    @Option(
            names = "--all",
            description = "Also score precedents, other sources and outcomes. Labels of only those need no flag.")
    boolean all;

    @Mixin
    CatalogOption option;

    @Mixin
    ColumnOption column;

    /** A row of the list of errors. */
    record Mistake(long docId, String type, String error, String target) {}

    @Override
    public Integer call() throws IOException {
        LabelFile labels = new LabelFile(labelFile);
        List<Label> citations = labels.hasOnlySources() ? List.of() : labels.citations();
        List<SourceLabel> sources =
                (all && labels.hasDecisions()) || labels.hasOnlySources() ? labels.sources() : List.of();
        List<RoleLabel> roles = labels.roles();
        Catalog catalog = option.read(console()).catalog();
        List<ScoredTarget> verdicts = new ArrayList<>();
        try (Source source = Sources.open(decisions, column.alone(), 1, console())) {
            Evaluation evaluation = new Evaluation(source, labels.docIds(), catalog, console());
            verdicts.addAll(evaluation.ofCitations(citations));
            verdicts.addAll(evaluation.ofSources(sources));
            verdicts.addAll(evaluation.ofRoles(roles));
        }
        List<Score> scores = new ArrayList<>(citations.isEmpty() ? List.of() : Score.byType(verdicts));
        scores.addAll(sources.isEmpty() ? List.of() : Score.bySource(verdicts));
        scores.addAll(roles.isEmpty() ? List.of() : Score.byRole(verdicts));
        List<Mistake> mistakes = verdicts.stream()
                .filter(verdict -> verdict.kind() != ScoredTarget.Kind.HIT)
                .map(v -> new Mistake(v.docId(), v.type(), v.kind().name().toLowerCase(Locale.ROOT), v.target()))
                .toList();
        if (format == RowWriter.Format.JSON) {
            console()
                    .print(Json.pretty(new TreeMap<>(
                            Map.of("decisions", labels.docIds().size(), "scores", scores, "errors", mistakes))));
            return 0;
        }
        Table.of(Score.class, scores).print(format, console());
        if (format == RowWriter.Format.TABLE && !mistakes.isEmpty()) {
            console().print("");
            Table.of(Mistake.class, mistakes).print(format, console());
        }
        return 0;
    }
}
