package edrsr.graph.cli;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.AuthorityFinder;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.embed.CiteLine;
import edrsr.graph.extract.DatedScan;
import edrsr.graph.format.output.JsonLinesWriter;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.Entry;
import edrsr.graph.register.file.Inputs;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "cite",
        description = "Print the citations in a text or a file of decisions, as JSON Lines. Needs no database.")
final class CiteCommand extends Action {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A document, or a file or folder of decisions (default: - for standard input).")
    String file = "-";

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description =
                    "The date of a text (default: that of its heading), or of decisions that have none. It selects editions.")
    @Nullable
    LocalDate date;

    @Option(
            names = "--all",
            description =
                    "Also precedents, by-laws, transitional provisions, other courts and the outcome of an appeal.")
    boolean all;

    @Mixin
    CatalogOption catalog;

    @Mixin
    ColumnOption column;

    @Override
    public Integer call() throws IOException {
        Catalog known = catalog.read(console()).catalog();
        AuthorityFinder finder = new AuthorityFinder(known);
        BylawCards cards = all ? new BylawCards(known) : null;
        Inputs inputs = new Inputs(column.alone(), date == null, console());
        inputs.read(file, standardInput(), text -> {
            Entry.Decision decision = text.decision();
            boolean isDatedHere = text.docId() == null && date != null;
            Authorities found = isDatedHere
                    ? finder.find(decision.text(), date, null)
                    : new DatedScan(decision, date).authorities(finder);
            print(
                    cards == null
                            ? CiteLine.of(text.docId(), decision.text(), found)
                            : CiteLine.of(text.docId(), decision.text(), found, cards));
            warn(decision.place(), found.findings());
            if (text.docId() == null && date == null && decision.metadata().date() != null) {
                console()
                        .note("Editions are chosen by the date in the heading, "
                                + decision.metadata().date() + ". --date gives another.");
            }
        });
        inputs.requireWhole();
        return 0;
    }

    private void warn(String place, Findings found) {
        if (found.damage().contains(Damage.OVERLOAD_PAGE)) {
            console().warn(place + " is the site's overload page, not a decision. Fetch it again.");
        }
        for (Doubt doubt : found.doubts()) {
            if (doubt.act() != null) {
                console()
                        .warn(place + ": " + doubt.act().name() + " " + doubt.numbers()
                                + (doubt.reason() == Doubt.Reason.RANGE_TOO_WIDE
                                        ? " is too wide a range; only its ends are taken."
                                        : " is not an article that the act can have."));
            }
        }
    }

    private void print(List<Map<String, Object>> lines) throws IOException {
        JsonLinesWriter.write(lines, console().out());
        console().requireWritten();
    }
}
