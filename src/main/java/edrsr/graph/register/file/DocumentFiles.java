package edrsr.graph.register.file;

import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.document.Document;
import edrsr.graph.format.document.HeadingDate;
import edrsr.graph.format.input.Years;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Cuts a list of files, one decision each, into chunks. It holds their names and metadata: some 500 bytes a file. */
final class DocumentFiles implements ChunkReader {
    private static final int FILES_A_CHUNK = 1000;

    /** Ids made from names begin here: far above the register's, and still exact in JavaScript. */
    private static final long FIRST_MADE_ID = 1L << 52;

    private final List<SourceFile> files;
    private final Map<String, RecordFields> metadata;
    private final String root;
    private final Columns columns;
    private final Years years;
    private int next;

    DocumentFiles(List<SourceFile> files, String root, Dump dump, Reading reading) throws IOException {
        this.root = root;
        this.columns = reading.columns();
        this.files = files;
        this.metadata = dump.metadataOf(files.stream().map(DocumentFiles::name).collect(toSet()));
        this.years = reading.years();
    }

    @Override
    public @Nullable Chunk next() throws IOException {
        List<SourceFile> batch = new ArrayList<>();
        long weight = 0;
        for (; next < files.size() && batch.size() < FILES_A_CHUNK; next++) {
            SourceFile file = files.get(next);
            weight += file.size();
            if (isWanted(file)) {
                batch.add(file);
            }
        }
        long[] stamps = batch.stream()
                .mapToLong(file -> Digest.combine(
                        idOf(file.place(), root) ^ file.stamp(), known(file).stamp()))
                .toArray();
        return batch.isEmpty()
                ? null
                : new ListedChunk(
                        batch.get(0).place(),
                        new Chunk.Ticket(
                                root,
                                0,
                                null,
                                0,
                                batch.stream().map(SourceFile::place).toList()),
                        stamps,
                        weight,
                        index -> entry(batch.get(index)));
    }

    @Override
    public void close() {}

    private boolean isWanted(SourceFile file) {
        if (years.equals(Years.ALL) || known(file).get(Field.ADJUDICATION_DATE) != null) {
            return known(file).isWithin(years);
        }
        return !(entry(file) instanceof Entry.Decision decision)
                || years.contains(decision.metadata().year());
    }

    private Entry entry(SourceFile file) {
        Document document;
        try {
            document = file.look(content -> Document.read(content, Entry.LARGEST_IN_HEAP))
                    .orElse(null);
        } catch (IOException | BadInputException e) {
            return Entry.Rejected.unreadable(file.place(), e);
        }
        if (document == null) {
            return Entry.Rejected.ofSize(file.place(), Math.max(file.size(), Entry.LARGEST_IN_HEAP + 1L));
        }
        if (document.doubt() != null) {
            return Entry.Rejected.malformed(file.place(), StringUtils.chop(document.doubt()));
        }
        if (document.gap() != null) {
            return Entry.Rejected.malformed(file.place(), document.gap());
        }
        String text = document.text();
        if (file.fileName().endsWith(".txt") && RecordFormat.of(text, columns).isPresent()) {
            return Entry.Rejected.malformed(file.place(), "it holds many decisions; end its name in .csv or .jsonl");
        }
        RecordFields values = new RecordFields();
        values.set(Field.DOC_ID, Long.toString(idOf(file.place(), root)));
        values.set(
                Field.ADJUDICATION_DATE,
                HeadingDate.of(text).map(LocalDate::toString).orElse(null));
        values.overlay(known(file));
        values.set(Field.FULL_TEXT, text);
        return values.toEntry(file.place());
    }

    /** An id or the register's hash names one decision wherever it lies; any other name only within its folder. */
    static long idOf(String place, String root) {
        String name = Dump.stem(SourceFile.fileName(place));
        if (name.matches("\\d{1,15}")) {
            return Long.parseLong(name);
        }
        return FIRST_MADE_ID
                | Digest.stamp(name.matches("\\p{XDigit}{32}") ? name : place.substring(root.length()) + name) >>> 12;
    }

    private RecordFields known(SourceFile file) {
        return metadata.getOrDefault(name(file), new RecordFields());
    }

    private static String name(SourceFile file) {
        return Dump.stem(file.fileName());
    }
}
