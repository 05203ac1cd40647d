package edrsr.graph.cli;

import static edrsr.graph.error.BadInputException.require;

import edrsr.graph.citation.CitationFinder;
import edrsr.graph.citation.Damage;
import edrsr.graph.citation.Doubt;
import edrsr.graph.citation.Findings;
import edrsr.graph.console.Numbers;
import edrsr.graph.input.TextInput;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Source;
import edrsr.graph.register.file.Inputs;
import edrsr.graph.storage.Json;
import edrsr.graph.workbench.CitationLine;
import java.io.IOException;
import java.time.LocalDate;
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
            description = "A text, or JSON Lines or CSV of decisions (default: - for standard input).")
    String file = "-";

    @Option(
            names = "--date",
            paramLabel = "DATE",
            description = "The date of a text, or of decisions that have none. It selects editions.")
    @Nullable
    LocalDate date;

    @Mixin
    CatalogOption catalog;

    @Mixin
    ColumnOption column;

    private long rejected;

    @Override
    public Integer call() throws IOException {
        CitationFinder finder = catalog.read(console()).finder();
        try (TextInput input = input(file)) {
            if (!Inputs.holdsRecords(input, column.alone())) {
                String text = Inputs.text(input);
                print(input.name(), null, text, finder.find(text, date));
                return 0;
            }
            try (Source source = Inputs.records(input, column.alone())) {
                Inputs.forEach(source, entry -> cite(entry, finder));
            }
        }
        require(rejected == 0, Numbers.count(rejected, "record") + " could not be read; the others were.");
        return 0;
    }

    private void cite(Entry entry, CitationFinder finder) throws IOException {
        if (entry instanceof Entry.Decision decision) {

            print(decision.place(), decision.docId(), decision.text(), decision.citations(finder, date));
        } else if (entry instanceof Entry.Rejected reject) {
            rejected += reject.needsText() ? 0 : 1;
            console().warn(reject.place() + " is passed over: " + reject.reason() + ".");
        }
    }

    private void print(String place, @Nullable Long docId, String text, Findings found) throws IOException {
        for (CitationLine line : CitationLine.of(docId, text, found.citations())) {
            console().out().append(Json.MAPPER.writeValueAsString(line)).append('\n');
        }
        console().requireWritten();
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
}
