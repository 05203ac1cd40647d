package edrsr.graph.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.error.FailureException;
import edrsr.graph.format.input.Content;
import edrsr.graph.format.input.FileKind;
import edrsr.graph.format.input.Slice;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** What the footer of a Parquet file says. It holds no open file. */
public final class ParquetFile {
    /** The footer's length and «PAR1». */
    private static final int TAIL = 8;

    private final ParquetMetadata footer;
    private final MessageType schema;
    private final long size;

    public ParquetFile(String name, Slice.Bytes file, long size) {
        this.size = size;
        try {
            byte[] tail = new Slice(file, Math.max(0, size - TAIL), TAIL).readNBytes(TAIL);
            int length = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
            if (!new String(tail, 4, 4, UTF_8).equals("PAR1") || length <= 0 || length > size - TAIL) {
                throw new IOException("it is a Parquet file without its footer");
            }
            FileMetaData written =
                    Util.readFileMetaData(new BufferedInputStream(new Slice(file, size - TAIL - length, length)));
            if (written.isSetEncryption_algorithm()) {
                throw FileKind.ENCRYPTED_PARQUET.refusal(name, "a table");
            }
            // A type or an order that is newer than the library is read as a union with no member. The column keeps its
            // physical type.
            written.getSchema().stream()
                    .filter(column ->
                            column.isSetLogicalType() && column.getLogicalType().getSetField() == null)
                    .forEach(SchemaElement::unsetLogicalType);
            written.unsetColumn_orders();
            footer = new ParquetMetadataConverter().fromParquetMetadata(written);
            schema = footer.getFileMetaData().getSchema();
        } catch (BadInputException | FailureException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw Content.unreadable(name, e);
        }
    }

    public long rows() {
        return groups().stream().mapToLong(BlockMetaData::getRowCount).sum();
    }

    public List<BlockMetaData> groups() {
        return footer.getBlocks();
    }

    /** The names of the outermost columns. */
    public List<String> names() {
        return schema.getFields().stream().map(Type::getName).toList();
    }

    /** Whether a column has one value a row, and is no list or struct. */
    public boolean isFlat(String column) {
        return schema.getType(column).isPrimitive() && !schema.getType(column).isRepetition(Type.Repetition.REPEATED);
    }

    /** In bytes, a flat column's part of a row group when it is unpacked. */
    public long sizeOf(String column, BlockMetaData group) {
        return partOf(column, group).getTotalUncompressedSize();
    }

    /** The rows of a group at which the pages of a flat column end, if they are so large that two readers should not share one. */
    public NavigableSet<Long> endsOfLargePages(Slice.Bytes file, String column, BlockMetaData group)
            throws IOException {
        return Pages.endsOfLarge(file, size, partOf(column, group));
    }

    /** The values of a flat column, from a row of a group on. */
    public ParquetColumn read(Slice.Bytes file, String column, BlockMetaData group, long firstRow) throws IOException {
        ColumnDescriptor descriptor = schema.getColumnDescription(new String[] {column});
        return new ParquetColumn(
                descriptor,
                new Pages(file, size, partOf(column, group), firstRow),
                footer.getFileMetaData().getCreatedBy());
    }

    private static ColumnChunkMetaData partOf(String column, BlockMetaData group) {
        return group.getColumns().stream()
                .filter(part -> Arrays.equals(part.getPath().toArray(), new String[] {column}))
                .findFirst()
                .orElseThrow();
    }
}
