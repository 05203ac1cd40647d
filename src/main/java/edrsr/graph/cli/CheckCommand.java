package edrsr.graph.cli;
import edrsr.graph.format.output.Language;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.draft.page.DraftPage;
import edrsr.graph.answer.query.Library;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.format.input.Days;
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
import java.util.List;
import java.util.function.Predicate;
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
    private static final int MOST_TEXTS = 1000;

    enum Format {
        TABLE,
        CSV,
        JSON,
        HTML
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

    @Option(names = "--strict", description = "Exit 1 also if anything is out of force, reversed or departed from.")
    boolean strict;

    @Option(names = "--no-corpus", description = "Check against the catalog alone, and start no server.")
    boolean withoutCorpus;

    @Mixin
    CatalogOption catalog;

    @Mixin
    GraphOptions graph;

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
        List<Draft> drafts = check(texts);
        List<DraftCheck.Row> rows = drafts.stream()
                .flatMap(draft -> draft.rows().stream())
                .distinct()
                .toList();
        if (format != Format.HTML) {
            Table.of(DraftCheck.Row.class, rows).print(RowWriter.Format.valueOf(format.name()), console());
        }
        console().out().flush();
        if (drafts.size() == 1 && !drafts.get(0).next().isEmpty()) {
            console().note(drafts.get(0).nextInWords());
        }
        if (rows.isEmpty()) {
            console().note("The draft has no citations.");
        }
        boolean missing = tell("No such article", rows, row -> row.exists() == DraftCheck.Exists.NO);
        boolean outOfForce =
                tell("Not in force", rows, row -> Boolean.FALSE.equals(row.inForce()) && !row.isOverturned());
        boolean overturned = tell("Reversed or departed from", rows, DraftCheck.Row::isOverturned);
        long uncertain = rows.stream()
                .filter(row -> row.caveat() != null && row.inForce() != null && row.status() == null)
                .count();
        if (uncertain > 0) {
            console()
                    .note("The record does not cover that day for " + Numbers.count(uncertain, "article")
                            + ", so an insertion or a repeal may be missing from it. See «caveat».");
        }
        inputs.requireWhole();
        return missing || (strict && (outOfForce || overturned)) ? Errors.FAILED : 0;
    }

    /** Prints the page, if one is asked for, while the graph is open. */
    private List<Draft> check(List<String> texts) throws IOException {
        CatalogFile known = catalog.over(graph.workspace, console());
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
                .map(new DraftCheck(opened, known.catalog(), known.finder(), day)::of)
                .toList();
        String name = file.equals("-") ? "" : String.valueOf(Path.of(file).getFileName());
        return new Checked(
                drafts,
                format == Format.HTML
                        ? new DraftPage(opened, requireNonNullElse(language, Language.UK)).render(name, day, drafts)
                        : "");
    }

    /** Names the rows that have a fault, and returns whether there are any. */
    private boolean tell(String fault, List<DraftCheck.Row> rows, Predicate<DraftCheck.Row> has) {
        List<String> citations =
                rows.stream().filter(has).map(DraftCheck.Row::citation).toList();
        if (!citations.isEmpty()) {
            console().note(fault + ": " + String.join(", ", citations) + ".");
        }
        return !citations.isEmpty();
    }
}
