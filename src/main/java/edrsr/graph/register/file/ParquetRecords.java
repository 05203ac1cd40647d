package edrsr.graph.register.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Digest;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.format.input.Utf8;
import edrsr.graph.format.input.Years;
import edrsr.graph.format.parquet.ParquetColumn;
import edrsr.graph.format.parquet.ParquetFile;
import edrsr.graph.register.Chunk;
import edrsr.graph.register.Columns;
import edrsr.graph.register.Entry;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a Parquet file into chunks by its footer and the headers of its pages. A chunk is a run of rows of one group, and the
 * worker that takes it reads and unpacks it. So a resumed run reads no text of the chunks that are done.
 */
final class ParquetRecords implements ChunkReader {
    /** In bytes, about how much text a chunk has. A page that two chunks share is unpacked twice, so a large page is one chunk. */
    private static final long TEXT_A_CHUNK = 64 << 20;

    private static final int MOST_ROWS = 16_384;

    /** A folder such as {@code year=2020}, in which Spark and DuckDB keep a column that the files then lack. */
    private static final Pattern PARTITION = Pattern.compile("(?:^|/)([^/=]+)=([^/]*)(?=/)");

    private final SourceFile source;
    private final Content content;
    private final ParquetFile file;
    private final Years years;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private final Map<Field, String> constants = new EnumMap<>(Field.class);
    private NavigableSet<Long> pageEnds = new TreeSet<>();
    private int group;
    private long rowInGroup;
    private long row;

    private ParquetRecords(SourceFile source, Content content, Reading reading) throws IOException {
        this.source = source;
        this.content = content;
        try (OpenBytes open = OpenBytes.of(source, content)) {
            this.file = new ParquetFile(content.name(), open.bytes(), open.size());
        }
        this.years = reading.years();
        Map<String, String> partitions = new LinkedHashMap<>();
        PARTITION.matcher(source.place()).results().forEach(folder -> partitions.put(folder.group(1), folder.group(2)));
        List<String> names = Stream.concat(file.names().stream().filter(file::isFlat), partitions.keySet().stream())
                .toList();
        reading.columns().in(names).forEach((field, index) -> {
            String name = names.get(index);
            if (index < names.size() - partitions.size()) {
                columns.put(field, name);
            } else if (!"__HIVE_DEFAULT_PARTITION__".equals(partitions.get(name))) {
                constants.put(
                        field,
                        URLDecoder.decode(partitions.getOrDefault(name, "").replace("+", "%2B"), UTF_8));
            }
        });
        columns.remove(Field.DOC_URL);
        if (!columns.containsKey(Field.DOC_ID) || !columns.containsKey(Field.FULL_TEXT)) {
            throw new BadInputException(source.place() + " is a Parquet file without "
                    + (columns.containsKey(Field.DOC_ID) == columns.containsKey(Field.FULL_TEXT)
                            ? Columns.REQUIRED
                            : columns.containsKey(Field.DOC_ID)
                                    ? "the column full_text (map another with --column full_text=NAME)"
                                    : "the column doc_id (map another with --column doc_id=NAME)")
                    + ". Its columns are "
                    + file.names().stream()
                            .map(name -> file.isFlat(name) ? name : name + " (a list or a struct)")
                            .collect(joining(", "))
                    + ".");
        }
        reading.check(names, source.place());
    }

    static ParquetRecords open(SourceFile source, Reading reading) throws IOException {
        Content content = source.open();
        try {
            return new ParquetRecords(source, content, reading);
        } catch (IOException | RuntimeException e) {
            content.close();
            throw e;
        }
    }

    @Override
    public @Nullable Chunk next() {
        while (group < file.groups().size()
                && rowInGroup == file.groups().get(group).getRowCount()) {
            group++;
            rowInGroup = 0;
        }
        if (group == file.groups().size()) {
            return null;
        }
        BlockMetaData block = file.groups().get(group);
        int count = (int) Math.min(Math.min(block.getRowCount() - rowInGroup, MOST_ROWS), rowsThatFit(block));
        Chunk chunk = new Rows(block, rowInGroup, row, count);
        rowInGroup += count;
        row += count;
        return chunk;
    }

    /** Passes over whole groups without a look at their pages. */
    @Override
    public @Nullable Chunk from(long first) throws IOException {
        while (group < file.groups().size() && row + file.groups().get(group).getRowCount() <= first) {
            row += file.groups().get(group++).getRowCount();
        }
        return ChunkReader.super.from(first);
    }

    private long rowsThatFit(BlockMetaData block) {
        String texts = requireNonNull(columns.get(Field.FULL_TEXT));
        long size = file.sizeOf(texts, block);
        if (rowInGroup == 0) {
            pageEnds = size > TEXT_A_CHUNK ? endsOfLargePages(texts, block) : new TreeSet<>();
        }
        Long end = pageEnds.higher(rowInGroup);
        return end != null ? end - rowInGroup : Math.max(1, TEXT_A_CHUNK / (1 + size / block.getRowCount()));
    }

    private NavigableSet<Long> endsOfLargePages(String column, BlockMetaData block) {
        try (OpenBytes open = OpenBytes.of(source, content)) {
            return file.endsOfLargePages(open.bytes(), column, block);
        } catch (IOException | IllegalArgumentException e) {
            throw Content.unreadable(source.place() + ", row " + (row + 1), e);
        }
    }

    /** A chunk opens a plain file for itself, so that a folder of thousands keeps few open. */
    @Override
    public boolean isNeededByChunks() {
        return OpenBytes.addressOf(source, content).isEmpty();
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private final class Rows implements Chunk {
        private final BlockMetaData block;
        private final long firstInGroup;
        private final long first;
        private final int count;

        Rows(BlockMetaData block, long firstInGroup, long first, int count) {
            this.block = block;
            this.firstInGroup = firstInGroup;
            this.first = first;
            this.count = count;
        }

        @Override
        public String place() {
            return placeOf(0);
        }

        @Override
        public Ticket ticket() {
            return new Ticket(
                    source.place(), first, OpenBytes.addressOf(source, content).orElse(null), source.size(), List.of());
        }

        @Override
        public boolean isShared() {
            return ticket().file() != null;
        }

        @Override
        public State state() {
            return new State(Long.toHexString(source.stamp()) + " " + count + " " + years, (long)
                    ((double) source.size() * count / file.rows()));
        }

        @Override
        public <R> void read(Scanning<R> scan, Workers.Sink<R> results) throws IOException {
            try (OpenBytes open = OpenBytes.of(source, content)) {
                Map<Field, ParquetColumn> readers = new EnumMap<>(Field.class);
                for (Map.Entry<Field, String> column : columns.entrySet()) {
                    readers.put(
                            column.getKey(),
                            decoded(() -> file.read(open.bytes(), column.getValue(), block, firstInGroup)));
                }
                ParquetColumn texts = requireNonNull(readers.remove(Field.FULL_TEXT));
                Utf8 decoder = texts.isText() ? new Utf8() : null;
                for (int done = 0; done < count; ) {
                    List<Row> batch = new ArrayList<>();
                    for (long bytes = 0; done < count && bytes < CHUNK; done++) {
                        int index = done;
                        Row next = decoded(() -> row(index, readers, texts));
                        if (next.values().isWithin(years)) {
                            batch.add(next);
                            bytes += next.text().remaining();
                        }
                    }
                    new ListedChunk(
                                    place(),
                                    ticket(),
                                    batch.stream().mapToLong(Row::stamp).toArray(),
                                    0,
                                    index -> entry(batch.get(index), decoder))
                            .read(scan, results);
                }
                texts.release();
            }
        }

        private Row row(int index, Map<Field, ParquetColumn> readers, ParquetColumn texts) {
            RecordFields values = new RecordFields();
            constants.forEach(values::set);
            readers.forEach((field, reader) -> values.set(field, reader.next()));
            return new Row(index, values, requireNonNullElse(texts.nextBytes(), ByteBuffer.allocate(0)));
        }

        private Entry entry(Row read, @Nullable Utf8 decoder) {
            String place = placeOf(read.index());
            ByteBuffer text = read.text();
            if (text.remaining() > Entry.LARGEST_IN_HEAP) {
                return Entry.Rejected.ofSize(place, text.remaining());
            }
            try {
                read.values().set(Field.FULL_TEXT, read.decoded(decoder));
            } catch (BadInputException e) {
                return Entry.Rejected.malformed(place, String.valueOf(e.getMessage()));
            }
            return read.values().toEntry(place);
        }

        /** The decoders throw all manner of exceptions at a damaged page. */
        private <T> T decoded(Workers.Feed<T> decoding) {
            try {
                return requireNonNull(decoding.next());
            } catch (IOException | RuntimeException e) {
                throw Content.unreadable(
                        place(), e instanceof UncheckedIOException wrapped ? requireNonNull(wrapped.getCause()) : e);
            }
        }

        private String placeOf(int index) {
            return source.place() + ", row " + (first + index + 1);
        }
    }

    /** A row whose text is still the bytes of its page. */
    @SuppressWarnings("ByteBufferBackingArray") // Pages are unpacked into arrays, and the offset is heeded.
    private record Row(int index, RecordFields values, ByteBuffer text) {
        int from() {
            return text.arrayOffset() + text.position();
        }

        /** Without a decoder the file promises no encoding. */
        String decoded(@Nullable Utf8 decoder) {
            return decoder != null
                    ? decoder.decode(text.array(), from(), text.remaining())
                    : Encodings.decode(text.array(), from(), from() + text.remaining(), "it");
        }

        long stamp() {
            return Digest.combine(values.stamp(), Digest.stamp(text.array(), from(), from() + text.remaining()));
        }
    }
}
