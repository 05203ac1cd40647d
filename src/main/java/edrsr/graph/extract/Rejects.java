package edrsr.graph.extract;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.format.output.RowWriter;
import edrsr.graph.register.Entry;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Lists the records that are not loaded, and ends the run when so many are malformed that the source must be wrong. */
final class Rejects implements Closeable {
    /** So many are shown as warnings, and so many never end a run in which anything loads. */
    private static final int FEW = 5;

    /** The share is judged on the way only after this many records, since faults come in runs. */
    private static final int ENOUGH_TO_JUDGE = 10_000;

    private final Path file;
    private final Writer out;
    private final RowWriter rejected;
    private final Writer refetchOut;
    private final RowWriter refetch;
    private final double largestShare;
    private final Console console;
    private long read;
    private long malformed;
    private long overloadPages;
    private long withoutText;
    private String first = "";

    Rejects(Path folder, double largestShare, Console console) throws IOException {
        Files.createDirectories(folder);
        this.file = folder.resolve("rejects.csv");
        this.out = new OutputStreamWriter(Disk.create(file), UTF_8);
        this.rejected = RowWriter.Format.CSV.open(List.of("place", "doc_id", "reason"), out);
        this.refetchOut = new OutputStreamWriter(Disk.create(folder.resolve("refetch.csv")), UTF_8);
        this.refetch = RowWriter.Format.CSV.open(List.of("doc_id"), refetchOut);
        this.largestShare = largestShare;
        this.console = console;
    }

    void add(int rows, List<Entry.Rejected> rejects) throws IOException {
        read += rows + rejects.size();
        for (Entry.Rejected reject : rejects) {
            rejected.write(Arrays.asList(reject.place(), reject.docId(), reject.reason()));
            if (reject.needsText()) {
                refetch.write(Arrays.asList(reject.docId()));
                overloadPages += reject.reason().equals(DecisionScanner.OVERLOAD_REASON) ? 1 : 0;
                withoutText += reject.reason().equals(DecisionScanner.OVERLOAD_REASON) ? 0 : 1;
            } else if (++malformed <= FEW) {
                String message = reject.place() + " is rejected: " + reject.reason() + ".";
                first = first.isEmpty() ? message : first;
                console.warn(message);
            }
        }
        if (read >= ENOUGH_TO_JUDGE) {
            judge();
        }
    }

    void judge() {
        if (malformed > largestShare * read && (malformed > FEW || malformed == read)) {
            throw new BadInputException(Numbers.count(malformed) + " of " + Numbers.count(read, "record")
                    + " are malformed, more than " + Numbers.percent(largestShare) + ". " + first
                    + " All are listed in " + file + ". Mend the source, or raise --max-rejected.");
        }
    }

    void requireAnyText() {
        if (read > 0 && counts().total() == read) {
            throw new BadInputException("The source has no records with a text: it gave no text in "
                    + Numbers.count(read, "record") + ". The causes are listed in " + file + ".");
        }
    }

    Extraction.Rejected counts() {
        return new Extraction.Rejected(malformed, overloadPages, withoutText);
    }

    long read() {
        return read;
    }

    @Override
    public void close() throws IOException {
        try (out;
                refetchOut) {
            rejected.close();
            refetch.close();
        }
    }
}
