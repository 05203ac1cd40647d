package edrsr.graph.answer.export.tables;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/** Writes rows of CSV cells as typed Parquet. An empty cell is null. */
final class ParquetRows extends WriteSupport<List<String>> {
    /** In bytes. A row group is held in memory while it is written. */
    private static final long ROW_GROUP = 32 << 20;

    /** A column, with the importer's name of its type. */
    record Typed(String name, String type) {}

    private final List<Typed> columns;
    private @Nullable RecordConsumer consumer;

    private ParquetRows(List<Typed> columns) {
        this.columns = columns;
    }

    static ParquetWriter<List<String>> writer(Path file, List<Typed> columns) throws IOException {
        return new Builder(file, new ParquetRows(columns))
                .withConf(new PlainParquetConfiguration())
                .withCodecFactory(new SnappyPages())
                .withCompressionCodec(CompressionCodecName.SNAPPY)
                .withRowGroupSize(ROW_GROUP)
                .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                .build();
    }

    @Override
    public WriteContext init(ParquetConfiguration configuration) {
        return new WriteContext(
                new MessageType(
                        "graph", columns.stream().map(ParquetRows::typeOf).toList()),
                Map.of());
    }

    @Override
    @SuppressWarnings("deprecation") // It is abstract.
    public WriteContext init(Configuration configuration) {
        return init(new PlainParquetConfiguration());
    }

    @Override
    public void prepareForWrite(RecordConsumer given) {
        consumer = given;
    }

    @Override
    public void write(List<String> cells) {
        RecordConsumer out = requireNonNull(consumer);
        out.startMessage();
        for (int i = 0; i < cells.size(); i++) {
            if (!cells.get(i).isEmpty()) {
                out.startField(columns.get(i).name(), i);
                value(columns.get(i).type(), cells.get(i), out);
                out.endField(columns.get(i).name(), i);
            }
        }
        out.endMessage();
    }

    private static Type typeOf(Typed column) {
        return switch (column.type()) {
            case "long" -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
            case "int" -> Types.optional(PrimitiveTypeName.INT32).named(column.name());
            case "date" ->
                Types.optional(PrimitiveTypeName.INT32)
                        .as(LogicalTypeAnnotation.dateType())
                        .named(column.name());
            case "boolean" -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
            case "short[]", "int[]", "long[]" ->
                Types.optionalList().requiredElement(PrimitiveTypeName.INT64).named(column.name());
            case "string[]" ->
                Types.optionalList()
                        .requiredElement(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(column.name());
            case "" ->
                Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(column.name());
            default -> throw new IllegalArgumentException("no Parquet type is declared for " + column);
        };
    }

    private static void value(String type, String cell, RecordConsumer out) {
        switch (type) {
            case "long" -> out.addLong(Long.parseLong(cell));
            case "int" -> out.addInteger(Integer.parseInt(cell));
            case "date" -> out.addInteger((int) LocalDate.parse(cell).toEpochDay());
            case "boolean" -> out.addBoolean(Boolean.parseBoolean(cell));
            case "" -> out.addBinary(Binary.fromString(cell));
            case "string[]" -> list("", cell, out);
            default -> list("long", cell, out);
        }
    }

    private static void list(String type, String cell, RecordConsumer out) {
        out.startGroup();
        out.startField("list", 0);
        for (String element : StringUtils.split(cell, ';')) {
            out.startGroup();
            out.startField("element", 0);
            value(type, element, out);
            out.endField("element", 0);
            out.endGroup();
        }
        out.endField("list", 0);
        out.endGroup();
    }

    private static final class Builder extends ParquetWriter.Builder<List<String>, Builder> {
        private final ParquetRows rows;

        Builder(Path file, ParquetRows rows) {
            super(new LocalOutputFile(file));
            this.rows = rows;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<List<String>> getWriteSupport(ParquetConfiguration configuration) {
            return rows;
        }

        @Override
        @SuppressWarnings("deprecation") // It is abstract.
        protected WriteSupport<List<String>> getWriteSupport(Configuration configuration) {
            return rows;
        }
    }

    /** The library's own codecs need a whole Hadoop. Snappy is the one that every reader has. */
    private static final class SnappyPages
            implements CompressionCodecFactory, CompressionCodecFactory.BytesInputCompressor {
        @Override
        public BytesInput compress(BytesInput page) throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream((int) page.size());
            page.writeAllTo(bytes);
            return BytesInput.from(Snappy.compress(bytes.toByteArray()));
        }

        @Override
        public CompressionCodecName getCodecName() {
            return CompressionCodecName.SNAPPY;
        }

        @Override
        public BytesInputCompressor getCompressor(CompressionCodecName codec) {
            return this;
        }

        @Override
        public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
            throw new UnsupportedOperationException("it only writes");
        }

        @Override
        public void release() {}
    }
}
