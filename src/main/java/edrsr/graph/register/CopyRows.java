package edrsr.graph.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyOut;

/**
 * The rows of a query, streamed by {@code COPY} in its binary format. Unlike a cursor it needs no open transaction, holds
 * one row in memory, and hands over texts as bytes, so that invalid UTF-8 is damage and no error.
 */
final class CopyRows {
    private static final int FILE_HEADER = 19;

    private final CopyOut copy;
    private ByteBuffer row = ByteBuffer.allocate(0);
    private boolean isFirst = true;

    CopyRows(Connection connection, String select) throws SQLException {
        copy = connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("COPY (" + select + ") TO STDOUT (FORMAT binary)");
    }

    /** Moves to the next row. The server sends each in a message of its own. */
    boolean next() throws SQLException {
        for (byte[] message = copy.readFromCopy(); message != null; message = copy.readFromCopy()) {
            row = ByteBuffer.wrap(message).position(isFirst ? FILE_HEADER : 0);
            isFirst = false;
            if (row.getShort() >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The next column, a {@code bigint}, or {@code otherwise} for null. */
    long number(long otherwise) {
        return row.getInt() < 0 ? otherwise : row.getLong();
    }

    /** The next column, of text or bytes. */
    @Nullable
    String text() {
        int length = row.getInt();
        if (length < 0) {
            return null;
        }
        int from = row.position();
        row.position(from + length);
        return new String(row.array(), from, length, UTF_8);
    }

    /** The next columns, one a field. */
    Values values(Collection<Field> fields) {
        Values values = new Values();
        for (Field field : fields) {
            values.set(field, text());
        }
        return values;
    }
}
