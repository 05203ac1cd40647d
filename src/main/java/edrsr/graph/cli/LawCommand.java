package edrsr.graph.cli;

import edrsr.graph.answer.draft.LawText;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.pipeline.CatalogFile;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "law",
        description =
                "Print a provision as it read on a day, from a folder of editions. Exits 1 if it had no text then.")
final class LawCommand extends Action {
    enum Format {
        TEXT,
        JSON
    }

    @Parameters(paramLabel = "PROVISION", description = "An article or its part, such as 'ч. 4 ст. 185 КК'.")
    String provision;

    @Option(names = "--date", paramLabel = "DATE", description = "The day (default: today).")
    @Nullable
    LocalDate date;

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the result (default: text).")
    Format format = Format.TEXT;

    @Mixin
    CatalogOption catalog;

    @Mixin
    WorkspaceOption workspace;

    @Override
    public Integer call() throws IOException {
        CatalogFile known = catalog.over(workspace, null, console());
        List<LawText> texts =
                LawText.of(provision, date != null ? date : Days.today(), known.law(), known.finder(), console()::warn);
        if (format == Format.JSON) {
            Table.of(LawText.class, texts).print(RowWriter.Format.JSON, console());
        }
        for (LawText one : format == Format.TEXT ? texts : List.<LawText>of()) {
            console()
                    .print(one.citation() + (one.title() == null ? "" : ". " + one.title()) + "\nEdition of "
                            + one.edition() + (one.link() == null ? "" : ", " + one.link())
                            + (one.note() == null ? "" : "\n" + one.verdict().sign + " " + one.note()) + "\n\n"
                            + one.text());
        }
        return texts.stream()
                        .anyMatch(one ->
                                one.text().isEmpty() || one.text().lines().allMatch(line -> line.startsWith("{")))
                ? Errors.FAILED
                : 0;
    }
}
