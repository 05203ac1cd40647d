package edrsr.graph.cli;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.answer.decision.Rereading;
import edrsr.graph.answer.decision.Sentences;
import edrsr.graph.answer.draft.Draft;
import edrsr.graph.answer.draft.DraftCheck;
import edrsr.graph.answer.draft.page.DraftPage;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.base.console.NearestNames;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.base.storage.Workspace;
import edrsr.graph.format.input.Days;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.format.output.Table;
import edrsr.graph.graph.Commit;
import edrsr.graph.pipeline.CatalogFile;
import edrsr.graph.register.Entry;
import edrsr.graph.register.RegisterLinks;
import edrsr.graph.text.CodePoints;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Read a decision again from the source: its text, or the sentences that cite. Needs no server.")
final class ShowCommand extends Action {
    enum Format {
        TEXT,
        TABLE,
        CSV,
        JSON,
        HTML
    }

    @Parameters(paramLabel = "DOC_ID", description = "Its id, or its link in the register.")
    String id;

    @Option(
            names = "--article",
            paramLabel = "ARTICLE",
            description = "Only the sentences that cite this article, or this part of it.")
    @Nullable
    String article;

    @Option(
            names = {"--case", "--ruling"},
            paramLabel = "NUMBER",
            description = "Only the sentences that cite a ruling of this case.")
    @Nullable
    String number;

    @Option(names = "--date", paramLabel = "DATE", description = "With --case: the day of the ruling.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--format",
            paramLabel = "text|table|csv|json|html",
            description =
                    "As table, csv or json it is a row for each mention. As html it is the text with its citations marked.")
    Format format = Format.TEXT;

    @Option(names = "--lang", paramLabel = "uk|en", description = "The language of the html page (default: uk).")
    @Nullable
    Language language;

    @Option(names = "--source", paramLabel = "PATH|URL", description = "Where the source is now, if it has moved.")
    @Nullable
    String source;

    @Mixin
    WorkspaceOption workspace;

    @Override
    public Integer call() throws IOException {
        require(article == null || number == null, "Give --article or --case, not both.");
        require(date == null || number != null, "--date goes with --case.");
        require(language == null || format == Format.HTML, "--lang goes with --format html.");
        long docId = RegisterLinks.requireId(id);
        Workspace opened = workspace.open();
        Rereading read = Rereading.of(docId, opened, source, console());
        CatalogFile known = workspace.catalog(console());
        Sentences sentences =
                new Sentences(read.decision(), new AuthorityFinder(known.catalog()), new Commit(opened).lawKeys());
        if (number != null) {
            print(
                    Sentences.OfRuling.class,
                    sentences.ofRuling(number, date),
                    sentences.ofRulings(),
                    read.decision(),
                    known);
        } else if (article == null && format == Format.TEXT) {
            console().print(sentences.text());
        } else {
            print(
                    Sentences.OfArticle.class,
                    article == null ? sentences.ofArticles() : sentences.ofArticle(article, known.finder()),
                    sentences.ofArticles(),
                    read.decision(),
                    known);
        }
        if (read.isChanged()) {
            throw new FailureException(
                    "The text of decision " + docId
                            + " has changed since it was extracted. This is the text of now, and the graph may differ from it until «update».");
        }
        return 0;
    }

    private <T extends Sentences.Cited> void print(
            Class<T> type, List<T> wanted, List<T> all, Entry.Decision decision, CatalogFile known) throws IOException {
        String asked = article != null ? article : number;
        switch (format) {
            case TEXT ->
                wanted.forEach(
                        one -> console().print(one.caption() + "\n    " + StringUtils.normalizeSpace(one.sentence())));
            case HTML -> {
                LocalDate day = requireNonNullElse(
                        decision.metadata().dayOfLaw(decision.metadata().causeNumber()), Days.today());
                Draft whole = new DraftCheck(null, known.law(), known.finder(), day)
                        .of(decision.text(), decision.metadata().causeNumber());
                CodePoints offsets = new CodePoints(decision.text());
                Draft marked = asked == null
                        ? whole
                        : whole.only(mark -> wanted.stream().anyMatch(one -> one.start() == offsets.at(mark.start())));
                console()
                        .out()
                        .print(new DraftPage(null, requireNonNullElse(language, Language.UK))
                                .renderDecision(decision.docId(), day, marked));
            }
            default -> Table.of(type, wanted).print(RowWriter.Format.valueOf(format.name()), console());
        }
        if (asked != null && wanted.isEmpty()) {
            console()
                    .note("Decision " + decision.docId() + " does not cite «" + asked + "»."
                            + NearestNames.inWords(
                                    asked,
                                    all.stream().map(Sentences.Cited::caption).toList()));
        }
    }
}
