package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.format.input.Encodings;
import edrsr.graph.format.input.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How a column's text is fetched and decoded. A server that converts or checks text on its way out fails a whole
 * statement for one bad byte, so wherever that can happen the stored bytes are fetched, and decoded here.
 *
 * @param bypassesServer whether the server must be asked for the stored bytes
 * @param charset of the bytes that arrive, or null if each value has to be judged by itself
 */
record Encoding(boolean bypassesServer, @Nullable Charset charset) {
    /** Of a {@code bytea} column. */
    static final Encoding BYTES = new Encoding(false, null);

    /** Of the database's {@code text} columns. */
    static Encoding of(Database database) throws IOException {
        String name =
                database.rows("the encoding", "SHOW server_encoding").get(0).get(0);
        if (name.equals("SQL_ASCII")) {
            return new Encoding(true, null);
        }
        // The single-byte encodings in which some bytes stand for no character.
        String java = name.replaceFirst("^WIN(125\\d|874)$", "windows-$1")
                .replaceFirst("^ISO_8859_([678])$", "ISO-8859-$1")
                .replaceFirst("^LATIN3$", "ISO-8859-3");
        return !java.equals(name) && Charset.isSupported(java)
                ? new Encoding(true, Charset.forName(java))
                : new Encoding(false, UTF_8);
    }

    /** What to select for an expression of text. A conversion to SQL_ASCII leaves the bytes as they are. */
    String select(String expression) {
        return bypassesServer ? "convert_to(" + expression + ", 'SQL_ASCII')" : expression;
    }

    /**
     * A decision's text. Invalid bytes become U+FFFD.
     *
     * @throws BadInputException if it is plainly in an encoding that would be misread
     */
    String text(byte[] bytes, int from, int length, Utf8 decoder) {
        Charset found = charsetOf(bytes, from, length);
        return found.equals(UTF_8) ? decoder.decode(bytes, from, length) : new String(bytes, from, length, found);
    }

    /** A name or a number. What cannot be decoded becomes U+FFFD. */
    String value(byte[] bytes, int from, int length) {
        try {
            return new String(bytes, from, length, charsetOf(bytes, from, length));
        } catch (BadInputException e) {
            return new String(bytes, from, length, UTF_8);
        }
    }

    private Charset charsetOf(byte[] bytes, int from, int length) {
        return charset != null
                ? charset
                : Encodings.of(bytes, from, from + length, "its text").charset();
    }
}
