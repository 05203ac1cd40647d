package edrsr.graph.register.file;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.format.document.Document;
import edrsr.graph.format.document.HeadingDate;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.FileKind;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Metadata;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code cite} and {@code check} are given: one document, or anything that {@code extract} reads from files. */
public final class Inputs {
    /**
     * One text.
     *
     * @param docId null for a document that was given alone
     * @param decision its text, into which offsets point, with what its file or its heading says of it
     */
    public record Text(@Nullable Long docId, Entry.Decision decision) {}

    private final SourceOptions options;
    private final Console console;
    private final boolean needsDates;
    private long texts;
    private long unread;
    private @Nullable String gap;
    private final List<String> doubts = new ArrayList<>();

    /** With {@code needsDates}, a table that has none gets a warning. */
    public Inputs(SourceOptions options, boolean needsDates, Console console) {
        this.options = options;
        this.needsDates = needsDates;
        this.console = console;
    }

    /** Gives each text of a file, a folder, or standard input for {@code -}. An input without any is an error. */
    public void read(String name, InputStream standardInput, Workers.Sink<Text> sink) throws IOException {
        String shown = name.equals("-") ? "standard input" : name;
        if (!name.equals("-") && Files.isDirectory(Path.of(name))) {
            try (FileSource source = FileSource.open(name, options, console)) {
                readAll(source, sink);
            }
        } else {
            BadInputException.require(
                    name.equals("-") || Files.exists(Path.of(name)), "There is no file " + name + ". Check the path.");
            readFile(
                    name.equals("-")
                            ? new SourceFile.Piped(new Content(shown, standardInput), 0)
                            : SourceFile.of(Path.of(name)),
                    sink);
        }
        BadInputException.require(texts > 0, shown + " gave no text, so nothing was looked for in it.");
    }

    /** What may have been read in the wrong order, in sentences. */
    public List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** Fails if anything was left unread or is in doubt. It is for after the results of the rest are printed. */
    public void requireWhole() {
        BadInputException.require(gap == null, gap + ", so it was read only in part. Recognise its text first (OCR).");
        BadInputException.require(
                doubts.isEmpty(),
                String.join(" ", doubts) + " Look at that page, or give the document as Word or text.");
        BadInputException.require(
                unread == 0, Numbers.count(unread, "record") + " could not be read; the others were.");
    }

    private void readFile(SourceFile file, Workers.Sink<Text> sink) throws IOException {
        Columns columns = new Columns(options.columns());
        boolean isMany = file.look(content -> switch (content.kind()) {
            case ZIP, TAR, XLSX, PARQUET -> true;
            case TEXT ->
                RecordFormat.of(content, columns)
                        .or(() -> RecordFormat.named(file))
                        .isPresent();
            default -> false;
        });
        if (isMany) {
            try (FileSource source = new FileSource(file.place(), file.place(), options, console)) {
                source.take(file);
                readAll(source, sink);
            }
            return;
        }
        try (Content content = file.open()) {
            Document document =
                    Document.read(content, TextInput.LARGEST_WHOLE).orElseThrow(() -> TextInput.tooLarge(file.place()));
            BadInputException.require(
                    document.text().chars().anyMatch(Character::isLetterOrDigit),
                    file.place()
                            + (content.kind() == FileKind.TEXT
                                    ? ""
                                    : " is " + content.kind().description() + " that")
                            + " has no text, so nothing was looked for in it.");
            gap = document.gap() == null ? null : file.place() + ": " + document.gap();
            Optional.ofNullable(document.doubt()).ifPresent(doubts::add);
            texts++;
            Metadata heading =
                    new Metadata(HeadingDate.of(document.text()).orElse(null), null, null, null, null, null, null);
            sink.accept(new Text(null, new Entry.Decision(file.place(), 0, document.source(), heading)));
        }
    }

    private void readAll(FileSource source, Workers.Sink<Text> sink) throws IOException {
        if (!needsDates) {
            source.expectNoDates();
        }
        forEach(source, entry -> {
            if (entry instanceof Entry.Decision decision) {
                texts++;
                sink.accept(new Text(decision.docId(), decision));
            } else if (entry instanceof Entry.Rejected reject) {
                unread += reject.needsText() ? 0 : 1;
                console.warn(reject.place() + " is passed over: " + reject.reason() + ".");
            }
        });
    }

    /** Gives every record of a source to a sink, in order and on this thread. */
    public static void forEach(Source source, Workers.Sink<Entry> sink) throws IOException {
        Chunk.Scanning<Entry> asItIs = new Chunk.Scanning<>() {
            @Override
            public List<@Nullable Entry> recall(long[] stamps) {
                return new ArrayList<>(Collections.nCopies(stamps.length, null));
            }

            @Override
            public Entry scan(long stamp, Entry entry) {
                return entry;
            }
        };
        for (Chunk chunk = source.next(); chunk != null; chunk = source.next()) {
            chunk.read(asItIs, sink);
        }
    }
}
