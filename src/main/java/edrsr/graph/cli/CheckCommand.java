package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.answer.draft.CitationRow;
import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.draft.Verdict;
import edrsr.graph.answer.draft.page.DraftPage;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.pipeline.CatalogFile;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.file.Inputs;
import edrsr.graph.store.Graph;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description =
                "Give each citation in a draft a verdict: fault, doubt, unchecked or ok. Exits 1 if an article or a part does not exist.")
final class CheckCommand extends Action {
    private static final int MOST_TEXTS = 1000;

    enum Format {
        TABLE,
        CSV,
        JSON,
        HTML
    }

    /** A row of the table, which is for people. */
    record Shown(
            String verdict,
            String citation,
            @Nullable String title,
            @Nullable String note,
            @Nullable Long decisions,
            @Nullable String lastCited,
            List<String> usuallyWith) {
        static Shown of(CitationRow row) {
            String note = Stream.of(row.note(), row.ownCaveat())
                    .filter(Objects::nonNull)
                    .flatMap(told -> Arrays.stream(told.split("; ", -1)))
                    .distinct()
                    .collect(Collectors.joining("; "));
            return new Shown(
                    row.verdict().sign + " " + row.verdict().label(),
                    row.citation(),
                    row.title(),
                    note,
                    row.decisions(),
                    row.lastCited(),
                    row.usuallyWith());
        }
    }

    private record Checked(List<Draft> drafts, String page) {}

    @Parameters(
            paramLabel = "FILE",
            description = "The draft as text, Word, OpenDocument, PDF, RTF or HTML, or - for standard input.")
    String file;

    @Option(names = "--date", paramLabel = "DATE", description = "The day on which it is to hold (default: today).")
    @Nullable
    LocalDate date;

    @Option(
            names = "--format",
            paramLabel = "table|csv|json|html",
            description = "The form of the result (default: table). As html it is the draft with its citations marked.")
    Format format = Format.TABLE;

    @Option(names = "--lang", paramLabel = "uk|en", description = "The language of the html page (default: uk).")
    @Nullable
    Language language;

    @Option(names = "--strict", description = "Exit 1 for any fault.")
    boolean strict;

    @Option(names = "--no-corpus", description = "Check against the catalog alone, and start no server.")
    boolean withoutCorpus;

    @Option(
            names = "--titles",
            paramLabel = "FILE",
            description = "Titles of articles: a table with rada_id, article and title.")
    @Nullable
    Path titles;

    @Mixin
    CatalogOption catalog;

    @Mixin
    GraphOptions graph;

    private final List<String> cautions = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        require(language == null || format == Format.HTML, "--lang goes with --format html.");
        List<String> texts = new ArrayList<>();
        Inputs inputs = new Inputs(SourceOptions.DEFAULT, false, console());
        inputs.read(file, standardInput(), text -> {
            texts.add(text.decision().text());
            require(
                    texts.size() <= MOST_TEXTS,
                    file + " holds more than " + Numbers.count(MOST_TEXTS)
                            + " texts, so it is no draft. Use «cite» or «run».");
        });
        cautions.addAll(inputs.doubts());
        List<Draft> drafts = check(texts);
        List<CitationRow> rows = drafts.stream()
                .flatMap(draft -> draft.rows().stream())
                .distinct()
                .toList();
        drafts.stream()
                .map(Draft::reach)
                .min(Comparator.comparing(Draft.Reach::until))
                .filter(reach -> !rows.isEmpty())
                .ifPresent(reach -> {
                    if (reach.isLongBefore()) {
                        console().warn(reach.inWords());
                    } else {
                        console().note(reach.inWords());
                    }
                });
        if (format != Format.HTML) {
            (format == Format.TABLE
                            ? Table.of(Shown.class, rows.stream().map(Shown::of).toList())
                            : Table.of(CitationRow.class, rows))
                    .print(RowWriter.Format.valueOf(format.name()), console());
        }
        console().out().flush();
        if (drafts.size() == 1 && !drafts.get(0).next().isEmpty()) {
            console().note(drafts.get(0).nextInWords());
        }
        if (rows.isEmpty()) {
            console().note("The draft has no citations.");
        }
        tell("No such article", rows, row -> row.exists() == CitationRow.Exists.NO && row.part() == null);
        tell("No such part", rows, row -> row.exists() == CitationRow.Exists.NO && row.part() != null);
        tell("Not in force", rows, row -> Boolean.FALSE.equals(row.inForce()) && !row.isOverturned());
        tell("Reversed or departed from", rows, CitationRow::isOverturned);
        tell(
                "Contradicts itself",
                rows,
                row -> row.verdict() == Verdict.FAULT
                        && row.exists() != CitationRow.Exists.NO
                        && !Boolean.FALSE.equals(row.inForce()));
        inputs.requireWhole();
        return rows.stream().anyMatch(row -> row.exists() == CitationRow.Exists.NO)
                        || (strict && rows.stream().anyMatch(row -> row.verdict() == Verdict.FAULT))
                ? Errors.FAILED
                : 0;
    }

    /** Prints the page, if one is asked for, while the graph is open. */
    private List<Draft> check(List<String> texts) throws IOException {
        CatalogFile known = catalog.over(graph.workspace, titles, console());
        try (Graph opened = graph.isNamed(spec) && !withoutCorpus ? graph.open(console()) : null) {
            if (opened == null) {
                console()
                        .note((withoutCorpus ? "The" : "There is no workspace, so the")
                                + " draft is checked against the catalog alone.");
            } else if (opened.corpus().synthetic() > 0) {
                console().note("The counts are of synthetic decisions.");
            }
            if (opened != null && !opened.reach().hasPrecedents()) {
                console()
                        .note("Release 1.0.0 made this graph, so precedents are not checked. "
                                + Library.WHAT_UPDATE_ADDS);
            }
            LocalDate day = date != null ? date : Days.today();
            Checked checked = opened == null
                    ? check(texts, null, known, day)
                    : opened.steadily(steady -> check(texts, steady, known, day));
            console().out().print(checked.page());
            return checked.drafts();
        }
    }

    private Checked check(List<String> texts, @Nullable Graph opened, CatalogFile known, LocalDate day) {
        List<Draft> drafts = texts.stream()
                .map(new DraftCheck(opened, known.law(), known.finder(), day)::of)
                .toList();
        String name = file.equals("-") ? "" : String.valueOf(Path.of(file).getFileName());
        return new Checked(
                drafts,
                format == Format.HTML
                        ? new DraftPage(opened, requireNonNullElse(language, Language.UK))
                                .render(name, day, drafts, cautions)
                        : "");
    }

    /** Names the rows that have a fault. */
    private void tell(String fault, List<CitationRow> rows, Predicate<CitationRow> has) {
        List<String> citations =
                rows.stream().filter(has).map(CitationRow::citation).toList();
        if (!citations.isEmpty()) {
            console().note(fault + ": " + String.join(", ", citations) + ".");
        }
    }
}
