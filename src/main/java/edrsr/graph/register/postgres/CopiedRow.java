package edrsr.graph.register.postgres;

import edrsr.graph.format.input.Utf8;
import edrsr.graph.register.Field;
import edrsr.graph.register.RecordFields;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/**
 * A row as {@code COPY} sends it in its binary format, read from left to right. Unlike a cursor, {@code COPY} needs no
 * open transaction, and hands over texts as bytes, so that invalid UTF-8 is damage and no error.
 */
final class CopiedRow {
    private static final int FILE_HEADER = 19;

    private final byte[] message;
    private final ByteBuffer row;

    private CopiedRow(byte[] message, int start) {
        this.message = message;
        this.row = ByteBuffer.wrap(message).position(start);
    }

    /** Hands over the rows of a query as they arrive. The server sends each in a message of its own. */
    static void forEach(Connection connection, String select, Consumer<CopiedRow> rows) throws SQLException {
        CopyOut copy = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("COPY (" + select + ") TO STDOUT (FORMAT binary)");
        int start = FILE_HEADER;
        for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy()) {
            CopiedRow copied = new CopiedRow(message, start);
            start = 0;
            // The trailer has -1 in the place of a count of columns.
            if (copied.row.getShort() >= 0) {
                rows.accept(copied);
            }
        }
    }

    /** The next column, a {@code bigint}, or {@code otherwise} for null. */
    long number(long otherwise) {
        return row.getInt() < 0 ? otherwise : row.getLong();
    }

    /** The next column, a long text. */
    @Nullable
    String text(Encoding encoding, Utf8 decoder) {
        int length = row.getInt();
        return length < 0 ? null : encoding.text(message, take(length), length, decoder);
    }

    /** The next column, a short text, which is empty for null. */
    String value(Encoding encoding) {
        int length = row.getInt();
        return length < 0 ? "" : encoding.value(message, take(length), length);
    }

    /** The next columns, one a field. */
    RecordFields values(Collection<Field> fields, Encoding encoding) {
        RecordFields values = new RecordFields();
        for (Field field : fields) {
            values.set(field, value(encoding));
        }
        return values;
    }

    /** Passes over some bytes, and returns where they begin. */
    private int take(int length) {
        int from = row.position();
        row.position(from + length);
        return from;
    }
}
