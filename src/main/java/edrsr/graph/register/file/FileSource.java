package edrsr.graph.register.file;

import static java.util.Objects.requireNonNull;

import edrsr.graph.console.Console;
import edrsr.graph.console.Numbers;
import edrsr.graph.error.BadInputException;
import edrsr.graph.input.TextInput;
import edrsr.graph.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Lookups;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Files of many decisions (JSON Lines, CSV, TSV) and of one each (RTF, HTML, text), with the open-data dump. */
public final class FileSource implements Source {

    private static final Pattern RECORDS = Pattern.compile(".*\\.(jsonl|ndjson|json|csv|tsv|tab)(\\.gz)?");
    private static final Pattern DOCUMENT = Pattern.compile(".*\\.(rtf|html?|txt)(\\.gz)?");

    private final String identity;

    /** The source's path as it was given, with which the place of each of its files begins. */
    private final String root;

    private final FileListing members = new FileListing();
    private final Columns columns;
    private final Years years;
    private final Dump dump = new Dump();
    private final Deque<SourceFile> recordFiles = new ArrayDeque<>();
    private final List<SourceFile> documents = new ArrayList<>();
    private @Nullable ChunkReader reader;

    /** A source that is one file is opened once, since it may be a pipe. */
    private @Nullable TextInput opened;

    private FileSource(String identity, String root, SourceOptions options) {
        this.identity = identity;
        this.root = root;
        this.columns = new Columns(options.columns());
        this.years = options.years();
    }

    public static FileSource open(String location, SourceOptions options, Console console) throws IOException {
        if (location.matches("[A-Za-z][\\w+]+://.*")) {
            throw new BadInputException("A source is a postgresql:// URL, a file or a folder, not "
                    + location.substring(0, location.indexOf(':')) + "://.");
        }
        Path path = Path.of(location);
        FileSource source = new FileSource(path.toAbsolutePath().normalize().toString(), path.toString(), options);
        try {
            source.sort(path, console);
            for (String metadata : options.metadata()) {
                List<SourceFile> files = source.members.at(Path.of(metadata)).stream()
                        .filter(Dump::hasNameOf)
                        .toList();
                files.forEach(source.dump::take);
                if (files.isEmpty()) {
                    throw new BadInputException(
                            metadata
                                    + " holds no documents.csv or courts.csv. Give --metadata a zip or folder of the open data.");
                }
            }
            return source;
        } catch (IOException | RuntimeException e) {
            source.close();
            throw e;
        }
    }

    /** One stream of JSON Lines, CSV or TSV. */
    static FileSource of(TextInput input, SourceOptions options) {
        FileSource source = new FileSource(input.name(), input.name(), options);
        source.opened = input;
        return source;
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public Size size() throws IOException {
        long bytes = documents.stream().mapToLong(SourceFile::size).sum();
        long decisions = documents.size();
        for (SourceFile file : recordFiles) {
            bytes += file.size();
            if (opened != null) {
                decisions += estimate(file, opened);
            } else {
                try (TextInput input = file.text()) {
                    decisions += estimate(file, input);
                }
            }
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
            SourceFile file = recordFiles.poll();
            if (opened != null || file != null) {
                TextInput input = opened != null ? opened : requireNonNull(file).text();
                opened = null;
                reader = records(input);
            } else if (!documents.isEmpty()) {
                reader = new DocumentFiles(List.copyOf(documents), root, dump, columns, years);
                documents.clear();
            } else {
                return null;
            }
        }
    }

    @Override
    public Lookups lookups() throws IOException {
        return new Lookups(dump.courts(), Map.of());
    }

    @Override
    public void close() throws IOException {
        closeReader();
        if (opened != null) {
            opened.close();
        }
        members.close();
    }

    private void sort(Path path, Console console) throws IOException {
        List<SourceFile> found = members.at(path);
        if (found.size() == 1
                && found.get(0) instanceof SourceFile.OnDisk only
                && only.file().equals(path)) {
            sortOne(only);
            return;
        }
        List<String> others = new ArrayList<>();
        for (SourceFile member : found) {
            if (DOCUMENT.matcher(member.fileName()).matches()) {
                documents.add(member);
            } else if (Dump.hasNameOf(member) && !hasTexts(member)) {
                dump.take(member);
            } else if (RECORDS.matcher(member.fileName()).matches()) {
                recordFiles.add(member);
            } else {
                others.add(member.place());
            }
        }
        if (documents.isEmpty() && recordFiles.isEmpty()) {
            throw new BadInputException(
                    path
                            + " holds no texts: no file ends in .jsonl, .csv, .tsv, .rtf, .html or .txt. The open data has none; name the folder of texts, and add --metadata with the dump.");
        }
        if (!others.isEmpty()) {
            console.warn("Passing over " + Numbers.count(others.size(), "file") + " of no known kind, such as "
                    + others.get(0) + ".");
        }
    }

    private boolean hasTexts(SourceFile member) throws IOException {
        try (TextInput input = member.text()) {
            return RecordFormat.anyBegins(input.head(), columns);
        }
    }

    /** A file that is named on its own is judged by its content, where its name does not settle it. */
    private void sortOne(SourceFile file) throws IOException {
        TextInput input = file.text();
        if (DOCUMENT.matcher(file.fileName()).matches() && !RecordFormat.anyBegins(input.head(), columns)) {
            input.close();
            documents.add(file);
        } else {
            opened = input;
            recordFiles.add(file);
        }
    }

    private ChunkReader records(TextInput input) throws IOException {
        if (input.head().stripLeading().startsWith("[")) {
            throw new BadInputException(
                    input.name() + " is a JSON array. Write one object a line, as jq -c '.[]' does.");
        }
        // The reader of tables says what a file of no known format lacks.
        RecordFormat format = input.head().isBlank()
                ? RecordFormat.JSON_LINES
                : RecordFormat.of(input, columns).orElse(RecordFormat.DELIMITED);
        return format.open(input, columns, years);
    }

    /** By the records in the beginning of the file, each of which has a line that begins with a brace or an id. */
    private static long estimate(SourceFile file, TextInput input) {
        long records = input.head()
                .lines()
                .filter(line -> line.startsWith("{") || line.matches("\"?\\d+\"?[,;\t].*"))
                .count();
        return (long) (Math.max(1, records) * Math.max(1, (double) file.size() / Math.max(1, input.position())));
    }

    private void closeReader() throws IOException {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }
}
