package edrsr.graph.format.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.format.input.Days;
import edrsr.graph.format.input.Encodings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.apache.parquet.VersionParser;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** The values of one flat column, row by row, each as the text that a CSV would have. */
public final class ParquetColumn {
    /** The Julian day of 1 January 1970. */
    private static final int JULIAN_1970 = 2_440_588;

    private final Pages pages;
    private final ColumnReader reader;
    private final PrimitiveType.PrimitiveTypeName type;
    private final @Nullable LogicalTypeAnnotation meaning;
    private final int defined;
    private boolean hasBegun;

    ParquetColumn(ColumnDescriptor column, Pages pages, @Nullable String writer) {
        this.pages = pages;
        this.type = column.getPrimitiveType().getPrimitiveTypeName();
        this.meaning = column.getPrimitiveType().getLogicalTypeAnnotation();
        this.defined = column.getMaxDefinitionLevel();
        this.reader = new ColumnReaderImpl(column, pages, new PrimitiveConverter() {}, version(writer));
        for (int i = 0; i < pages.rowsToSkip(); i++) {
            if (advance()) {
                reader.skip();
            }
        }
    }

    /** The next value's bytes, which stay where the page has them, or null. It spares a long text a copy. */
    public @Nullable ByteBuffer nextBytes() {
        if (type != PrimitiveType.PrimitiveTypeName.BINARY) {
            String text = next();
            return text == null ? null : ByteBuffer.wrap(text.getBytes(UTF_8));
        }
        return advance() ? reader.getBinary().toByteBuffer() : null;
    }

    /** The next value, or null. */
    public @Nullable String next() {
        if (!advance()) {
            return null;
        }
        return switch (type) {
            case BOOLEAN -> String.valueOf(reader.getBoolean());
            case INT32 -> whole(isUnsigned() ? Integer.toUnsignedLong(reader.getInteger()) : reader.getInteger());
            case INT64 -> whole(reader.getLong());
            case FLOAT -> fraction(reader.getFloat(), 1 << 24);
            case DOUBLE -> fraction(reader.getDouble(), 1L << 53);
            case INT96 -> {
                ByteBuffer time = reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                long nanos = time.getLong();
                yield Days.of(Instant.ofEpochSecond((time.getInt() - (long) JULIAN_1970) * 86_400, nanos))
                        .toString();
            }
            case BINARY, FIXED_LEN_BYTE_ARRAY -> {
                byte[] bytes = reader.getBinary().getBytes();
                yield meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal
                        ? plain(new BigDecimal(new BigInteger(bytes), decimal.getScale()))
                        : isText() ? new String(bytes, UTF_8) : Encodings.decode(bytes, 0, bytes.length, "A value");
            }
        };
    }

    /** Ends the reading. The bytes that it has given may then be overwritten. */
    public void release() {
        pages.release();
    }

    /** Whether the file promises that the values are UTF-8. */
    public boolean isText() {
        return meaning != null || type != PrimitiveType.PrimitiveTypeName.BINARY;
    }

    /** Moves to the next row, and returns whether it has a value. Moving late keeps the page after the last row unread. */
    private boolean advance() {
        if (hasBegun) {
            reader.consume();
        }
        hasBegun = true;
        return reader.getCurrentDefinitionLevel() == defined;
    }

    private String whole(long value) {
        if (meaning instanceof LogicalTypeAnnotation.DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay(value).toString();
        }
        if (meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time) {
            Instant moment = Instant.EPOCH.plus(
                    value,
                    switch (time.getUnit()) {
                        case MILLIS -> ChronoUnit.MILLIS;
                        case MICROS -> ChronoUnit.MICROS;
                        case NANOS -> ChronoUnit.NANOS;
                    });
            return (time.isAdjustedToUTC() ? Days.of(moment) : Days.of(LocalDateTime.ofInstant(moment, ZoneOffset.UTC)))
                    .toString();
        }
        if (meaning instanceof LogicalTypeAnnotation.DecimalLogicalTypeAnnotation decimal) {
            return plain(BigDecimal.valueOf(value, decimal.getScale()));
        }
        return isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
    }

    private boolean isUnsigned() {
        return meaning instanceof LogicalTypeAnnotation.IntLogicalTypeAnnotation whole && !whole.isSigned();
    }

    /** Data frames turn a column with gaps into fractions. Past {@code exact} those have lost digits, and are no ids. */
    private static @Nullable String fraction(double value, long exact) {
        return Double.isNaN(value)
                ? null
                : value == Math.rint(value) && Math.abs(value) < exact
                        ? Long.toString((long) value)
                        : Double.toString(value);
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** The library works round the faults of old writers by their versions. */
    private static VersionParser.@Nullable ParsedVersion version(@Nullable String writer) {
        try {
            return writer == null ? null : VersionParser.parse(writer);
        } catch (VersionParser.VersionParseException e) {
            return new VersionParser.ParsedVersion(writer, null, null);
        }
    }
}
