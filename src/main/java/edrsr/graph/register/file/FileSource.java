package edrsr.graph.register.file;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.console.Numbers;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.embed.spark.Lake;
import edrsr.graph.format.document.Document;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.FileKind;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/** Files of many decisions and of one each, with the open-data dump. Each is told by its content. */
public final class FileSource implements Source {
    /** The courts of a file that is named on its own may stand beside it, under its name with this ending. */
    public static final String OWN_COURTS = ".courts.csv";

    private record Records(SourceFile file, RecordFormat format) {}

    private final String identity;

    /** The source's path as it was given, with which the place of each of its files begins. */
    private final String root;

    private final FileListing members = new FileListing();
    private final Console console;
    private final Reading reading;
    private final Dump dump = new Dump();
    private final Deque<Records> recordFiles = new ArrayDeque<>();
    private final List<SourceFile> documents = new ArrayList<>();
    private final List<ChunkReader> shared = new ArrayList<>();
    private @Nullable ChunkReader reader;
    private String lastPart = "";
    private boolean hasWarned;

    FileSource(String identity, String root, SourceOptions options, Console console) {
        this.identity = identity;
        this.root = root;
        this.console = console;
        this.reading = new Reading(new Columns(options.columns()), options.years(), this::warnOnce);
    }

    public static FileSource open(String location, SourceOptions options, Console console) throws IOException {
        if (location.matches("[A-Za-z][\\w+]+://.*")) {
            throw new BadInputException("A source is a postgresql:// URL, a file or a folder, not "
                    + location.substring(0, location.indexOf(':')) + "://.");
        }
        Path path = Path.of(location);
        FileSource source =
                new FileSource(path.toAbsolutePath().normalize().toString(), path.toString(), options, console);
        try {
            source.sort(source.members.at(path));
            if (Files.isRegularFile(Path.of(path + OWN_COURTS))) {
                source.dump.take(SourceFile.of(Path.of(path + OWN_COURTS)));
            }
            source.takeMetadata(options);
            return source;
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** A file or folder in one of Spark's file systems other than this machine's. */
    public static FileSource open(URI location, Lake lake, SourceOptions options, Console console) throws IOException {
        BadInputException.require(
                location.getUserInfo() == null || !location.getUserInfo().contains(":"),
                "Give the file system's secret in Spark's configuration, and not in the address.");
        String root = Strings.CS.removeEnd(location.toString(), "/");
        FileSource source = new FileSource(root, root, options, console);
        try {
            source.sort(lake.list(location).stream()
                    .filter(file -> Arrays.stream(
                                    location.relativize(file.uri()).getPath().split("/", -1))
                            .noneMatch(FileListing::isHidden))
                    // In the order of a walk through the folders.
                    .sorted(Comparator.comparing(file -> file.uri().getPath().replace('/', '\0')))
                    .<SourceFile>map(file -> new SourceFile.InLake(
                            root
                                    + Strings.CS.removeStart(
                                            file.uri().getPath(), Strings.CS.removeEnd(location.getPath(), "/")),
                            lake,
                            file))
                    .toList());
            source.takeMetadata(options);
            return source;
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** The chunk of a Parquet file that another process has listed. */
    public static Chunk chunk(Chunk.Ticket ticket, Lake lake, SourceOptions options) throws IOException {
        SourceFile file = new SourceFile.InLake(
                ticket.part(), lake, new Lake.File(requireNonNull(ticket.file()), ticket.size(), 0));
        try (ParquetRecords records = ParquetRecords.open(
                file, new Reading(new Columns(options.columns()), options.years(), warning -> {}))) {
            Chunk chunk = records.from(ticket.first());
            if (chunk != null && chunk.ticket().first() == ticket.first()) {
                return chunk;
            }
        }
        throw new BadInputException(ticket.part() + " has changed since it was listed. Run the same command again.");
    }

    /** Takes one file, which may be an archive. */
    void take(SourceFile file) throws IOException {
        sort(members.in(file));
    }

    /** Gives no warning of a file without dates. */
    void expectNoDates() {
        hasWarned = true;
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public String location() {
        return root;
    }

    @Override
    public Size size() throws IOException {
        long bytes = documents.stream().mapToLong(SourceFile::size).sum();
        long decisions = documents.size();
        for (Records records : recordFiles) {
            bytes += records.file().size();
            decisions += records.format().estimate(records.file());
        }
        return new Size(bytes, decisions);
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        while (true) {
            Chunk chunk = reader == null ? null : reader.next();
            if (chunk != null) {
                return chunk;
            }
            closeReader();
            Records records = recordFiles.poll();
            if (records != null) {
                lastPart = records.file().place();
                reader = records.format().open(records.file(), reading);
            } else if (!documents.isEmpty()) {
                reader = new DocumentFiles(List.copyOf(documents), root, dump, reading);
                lastPart = root;
                documents.clear();
            } else {
                return null;
            }
        }
    }

    @Override
    public String part() {
        return lastPart;
    }

    @Override
    public Lookups lookups() throws IOException {
        return dump.lookups();
    }

    @Override
    public void close() throws IOException {
        closeReader();
        IOUtils.close(shared.toArray(new Closeable[0]));
        members.close();
    }

    private void sort(List<SourceFile> found) throws IOException {
        if (found.size() == 1 && found.get(0).place().equals(root)) {
            sortOne(found.get(0));
            return;
        }
        List<String> others = new ArrayList<>();
        for (SourceFile member : found) {
            if (FileListing.hasNameOfDocument(member)) {
                documents.add(member);
            } else {
                member.look(content -> sort(member, content)
                        || others.add(member.place() + " (" + content.kind().description() + ")"));
            }
        }
        if (documents.isEmpty() && recordFiles.isEmpty()) {
            throw new BadInputException(root + " holds no texts: no table of decisions, and no document"
                    + (others.isEmpty() ? "" : ". It has " + others.get(0))
                    + ". The open data has none; name the folder of texts, and add --metadata with the dump.");
        }
        if (!others.isEmpty()) {
            console.warn("Passing over " + Numbers.count(others.size(), "file") + " of no known kind, such as "
                    + others.get(0) + ".");
        }
    }

    /** Returns whether the file is of any use. A plain text is a decision only if it is named as the register names them. */
    private boolean sort(SourceFile member, Content content) throws IOException {
        boolean isText = content.kind() == FileKind.TEXT;
        Optional<RecordFormat> format = RecordFormat.of(content, reading.columns());
        if (format.isEmpty() && isText && Dump.hasNameOf(member)) {
            dump.take(member);
            return true;
        }
        format = format.or(() -> RecordFormat.named(member).filter(named -> isText));
        if (format.isPresent()) {
            return recordFiles.add(new Records(member, format.get()));
        }
        return (isDocument(content) || (isText && member.fileName().matches("\\d+|\\p{XDigit}{32}")))
                && documents.add(member);
    }

    /** A file that is named on its own is never passed over. The reader of tables says what a text of no known format lacks. */
    private void sortOne(SourceFile file) throws IOException {
        Optional<RecordFormat> format = file.look(content -> {
            Optional<RecordFormat> told = RecordFormat.of(content, reading.columns());
            if (told.isPresent() || isDocument(content)) {
                return told;
            }
            boolean isBlank = new TextInput(content).head().isBlank();
            return FileListing.hasNameOfDocument(file)
                    ? Optional.empty()
                    : Optional.of(
                            isBlank
                                    ? RecordFormat.JSON_LINES
                                    : RecordFormat.named(file).orElse(RecordFormat.DELIMITED));
        });
        format.ifPresentOrElse(known -> recordFiles.add(new Records(file, known)), () -> documents.add(file));
    }

    private static boolean isDocument(Content content) throws IOException {
        return content.kind().isDocument()
                || (content.kind() == FileKind.TEXT
                        && (content.beginsWith("{\\rtf") || Document.isMarkedUp(new TextInput(content).head())));
    }

    /** The files of one source are alike, and there may be thousands. */
    private void warnOnce(String warning) {
        if (!hasWarned) {
            console.warn(warning);
        }
        hasWarned = true;
    }

    /** Workers may still be reading the chunks of a reader that has given its last. */
    private void closeReader() throws IOException {
        if (reader != null && reader.isNeededByChunks()) {
            shared.add(reader);
        } else if (reader != null) {
            reader.close();
        }
        reader = null;
    }

    private void takeMetadata(SourceOptions options) throws IOException {
        for (String metadata : options.metadata()) {
            List<SourceFile> files = members.at(Path.of(metadata)).stream()
                    .filter(Dump::hasNameOf)
                    .toList();
            files.forEach(dump::take);
            if (files.isEmpty()) {
                throw new BadInputException(metadata
                        + " holds no documents.csv or courts.csv. Give --metadata a zip or folder of the open data.");
            }
        }
    }
}
