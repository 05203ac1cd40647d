package edrsr.graph.format.parquet;

import com.github.luben.zstd.Zstd;
import edrsr.graph.format.input.Slice;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/**
 * The pages of one column in one row group, read from the file one at a time. The library's own reader loads the column
 * of a whole group, and a group of a million decisions has ten gigabytes.
 */
final class Pages implements PageReader {
    /** In bytes. Most writers make pages of 1 MB, and DuckDB of 100 MB. */
    private static final int LARGE = 16 << 20;

    /** A new array for each large page would live long enough for the collector to copy it, which takes a tenth of a run. */
    private static final ThreadLocal<SoftReference<byte[]>> SPARE =
            ThreadLocal.withInitial(() -> new SoftReference<>(null));

    private final InputStream in;
    private final CompressionCodecName codec;
    private final long values;
    private final int rowsToSkip;
    private @Nullable DictionaryPage dictionary;
    private @Nullable PageHeader next;
    private byte @Nullable [] large;

    /** Stands at the page that has {@code firstRow}. The pages before it are passed over by their headers. */
    Pages(Slice.Bytes file, long size, ColumnChunkMetaData column, long firstRow) throws IOException {
        this.in = from(file, size, column);
        this.codec = column.getCodec();
        long passed = 0;
        PageHeader header = Util.readPageHeader(in);
        for (; passed + rowsOf(header) <= firstRow; header = Util.readPageHeader(in)) {
            passed += rowsOf(header);
            if (header.getType() == PageType.DICTIONARY_PAGE) {
                dictionary = new DictionaryPage(
                        unpacked(body(header), 0, header.getUncompressed_page_size(), codec),
                        header.getDictionary_page_header().getNum_values(),
                        encoding(header.getDictionary_page_header().getEncoding()));
            } else {
                in.skipNBytes(header.getCompressed_page_size());
            }
        }
        this.next = header;
        this.values = column.getValueCount() - passed;
        this.rowsToSkip = (int) (firstRow - passed);
    }

    /** The rows at which the pages end, by their headers. Where the first page is small there are none, to spare the seeks. */
    static NavigableSet<Long> endsOfLarge(Slice.Bytes file, long size, ColumnChunkMetaData column) throws IOException {
        InputStream in = from(file, size, column);
        NavigableSet<Long> ends = new TreeSet<>();
        for (long passed = 0; passed < column.getValueCount(); ) {
            PageHeader header = Util.readPageHeader(in);
            if (rowsOf(header) > 0) {
                if (passed == 0 && header.getUncompressed_page_size() < LARGE) {
                    break;
                }
                passed += rowsOf(header);
                ends.add(passed);
            }
            in.skipNBytes(header.getCompressed_page_size());
        }
        return ends;
    }

    /** Old writers understate a column's size, so it is bounded by its count of values. */
    private static InputStream from(Slice.Bytes file, long size, ColumnChunkMetaData column) {
        return new BufferedInputStream(
                new Slice(file, column.getStartingPos(), size - column.getStartingPos()), 1 << 12);
    }

    /** How many rows of the first page come before the one that is wanted. */
    int rowsToSkip() {
        return rowsToSkip;
    }

    /** Lets this thread's next large page overwrite the last of these. */
    void release() {
        if (large != null) {
            SPARE.set(new SoftReference<>(large));
        }
    }

    @Override
    public @Nullable DictionaryPage readDictionaryPage() {
        return dictionary;
    }

    @Override
    public long getTotalValueCount() {
        return values;
    }

    @Override
    public DataPage readPage() {
        try {
            PageHeader header = next != null ? next : Util.readPageHeader(in);
            next = null;
            for (; rowsOf(header) == 0; header = Util.readPageHeader(in)) {
                in.skipNBytes(header.getCompressed_page_size());
            }
            return header.getType() == PageType.DATA_PAGE ? first(header) : second(header);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private DataPage first(PageHeader header) throws IOException {
        DataPageHeader page = header.getData_page_header();
        int size = header.getUncompressed_page_size();
        return new DataPageV1(
                unpacked(body(header), 0, size, codec),
                page.getNum_values(),
                size,
                null,
                encoding(page.getRepetition_level_encoding()),
                encoding(page.getDefinition_level_encoding()),
                encoding(page.getEncoding()));
    }

    /** In the second version of a page, the levels stand unpacked before the values. */
    private DataPage second(PageHeader header) throws IOException {
        DataPageHeaderV2 page = header.getData_page_header_v2();
        byte[] body = body(header);
        int repetitions = page.getRepetition_levels_byte_length();
        int levels = repetitions + page.getDefinition_levels_byte_length();
        return DataPageV2.uncompressed(
                page.getNum_rows(),
                page.getNum_nulls(),
                page.getNum_values(),
                BytesInput.from(body, 0, repetitions),
                BytesInput.from(body, repetitions, levels - repetitions),
                encoding(page.getEncoding()),
                unpacked(
                        body,
                        levels,
                        header.getUncompressed_page_size() - levels,
                        page.isIs_compressed() ? codec : CompressionCodecName.UNCOMPRESSED),
                null);
    }

    private byte[] body(PageHeader header) throws IOException {
        int largest = Math.max(header.getCompressed_page_size(), header.getUncompressed_page_size());
        if (largest > Runtime.getRuntime().maxMemory() / 3) {
            throw new IOException(
                    "it has a page of " + (largest >> 20) + " MiB, which needs more memory; set JAVA_OPTS=-Xmx8g");
        }
        byte[] body = IOUtils.toByteArray(in, header.getCompressed_page_size());
        if (header.isSetCrc()) {
            CRC32 crc = new CRC32();
            crc.update(body);
            if ((int) crc.getValue() != header.getCrc()) {
                throw new IOException("a page differs from its checksum");
            }
        }
        return body;
    }

    private BytesInput unpacked(byte[] body, int from, int size, CompressionCodecName codec) throws IOException {
        int length = body.length - from;
        if (codec == CompressionCodecName.UNCOMPRESSED || length == 0) {
            return BytesInput.from(body, from, length);
        }
        byte[] out = arrayFor(size);
        InputStream packed = new ByteArrayInputStream(body, from, length);
        long got = switch (codec) {
            case SNAPPY ->
                Snappy.uncompressedLength(body, from, length) == size
                        ? Snappy.uncompress(body, from, length, out, 0)
                        : -1;
            case ZSTD -> Zstd.decompressByteArray(out, 0, size, body, from, length);
            case GZIP -> fill(out, size, new GZIPInputStream(packed, 1 << 16));
            case BROTLI -> fill(out, size, new BrotliInputStream(packed));
            case LZ4_RAW -> fill(out, size, new BlockLZ4CompressorInputStream(packed));
            default -> throw new IOException("its codec " + codec + " is not read; write it with Snappy or zstd");
        };
        if (got != size) {
            throw new IOException("a page is damaged");
        }
        return BytesInput.from(out, 0, size);
    }

    private byte[] arrayFor(int size) {
        if (size < LARGE) {
            return new byte[size];
        }
        byte[] spare = SPARE.get().get();
        SPARE.remove();
        // The pages of a file differ a little in size.
        large = spare != null && spare.length >= size ? spare : new byte[Math.max(size, size + LARGE / 16)];
        return large;
    }

    private static int fill(byte[] out, int size, InputStream unpacking) throws IOException {
        try (unpacking) {
            return unpacking.readNBytes(out, 0, size);
        }
    }

    private static int rowsOf(PageHeader header) {
        return header.isSetData_page_header()
                ? header.getData_page_header().getNum_values()
                : header.isSetData_page_header_v2()
                        ? header.getData_page_header_v2().getNum_values()
                        : 0;
    }

    private static Encoding encoding(org.apache.parquet.format.Encoding encoding) {
        return Encoding.valueOf(encoding.name());
    }
}
