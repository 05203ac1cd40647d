package edrsr.graph.cli;

import edrsr.graph.input.Days;
import edrsr.graph.input.TextInput;
import edrsr.graph.neo4j.Graph;
import edrsr.graph.output.RowWriter;
import edrsr.graph.output.Table;
import edrsr.graph.register.file.Inputs;
import edrsr.graph.workbench.DraftCheck;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Check that each citation in a draft exists and is in force. Exits 1 if an article does not exist.")
final class CheckCommand extends Action {
    @Parameters(paramLabel = "FILE", description = "The draft as text, HTML or RTF, or - for standard input.")
    String file;

    @Option(names = "--date", paramLabel = "DATE", description = "The day on which it is to hold (default: today).")
    @Nullable
    LocalDate date;

    @Option(names = "--format", paramLabel = "table|csv|json", description = "The form of the result (default: table).")
    RowWriter.Format format = RowWriter.Format.TABLE;

    @Mixin
    GraphOptions graph;

    @Override
    public Integer call() throws IOException {
        String text;
        try (TextInput input = input(file)) {
            text = Inputs.text(input);
        }
        List<DraftCheck.Row> rows;
        try (Graph opened = graph.open(console())) {
            rows = new DraftCheck(opened, graph.workspace.finder()).of(text, date != null ? date : Days.today());
            if (opened.corpus().synthetic() > 0) {
                console().note("The counts are of synthetic decisions.");
            }
        }
        Table.of(DraftCheck.Row.class, rows).print(format, console().out());
        List<String> missing = rows.stream()
                .filter(row -> row.exists() == DraftCheck.Exists.NO)
                .map(DraftCheck.Row::citation)
                .toList();
        if (rows.isEmpty() || !missing.isEmpty()) {
            console()
                    .note(
                            rows.isEmpty()
                                    ? "The draft has no citations."
                                    : "No such article: " + String.join(", ", missing) + ".");
        }
        return missing.isEmpty() ? 0 : Errors.FAILED;
    }
}
