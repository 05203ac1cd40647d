package edrsr.graph.format.input;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.csv.CSVException;

/** A reader that keeps what it gave since the last good row began, so that reading can go on from inside a broken one. */
final class RewindingReader extends Reader {
    private final Reader source;
    private final int most;
    private final StringBuilder kept = new StringBuilder();

    /** The place of {@code kept}'s first character among all that were given since the last rewind. */
    private long keptFrom;

    private int mark;
    private int given;

    /** Fails with {@code CSVException} rather than keep more than {@code most} characters after the mark. */
    RewindingReader(Reader source, int most) {
        this.source = source;
        this.most = most;
    }

    /** Nothing before this place is needed any more. */
    void markAt(long place) {
        mark = (int) (place - keptFrom);
        if (mark > kept.length() / 2) {
            kept.delete(0, mark);
            given -= mark;
            keptFrom = place;
            mark = 0;
        }
    }

    /** Goes on from so many lines after the mark, and counts places from there. False if those lines are not at hand. */
    boolean rewindPast(long lines) {
        int at = mark;
        for (long left = lines; left > 0; at++) {
            if (at == kept.length()) {
                break;
            }
            boolean endsLine = kept.charAt(at) == '\n'
                    || (kept.charAt(at) == '\r' && (at + 1 == kept.length() || kept.charAt(at + 1) != '\n'));
            left -= endsLine ? 1 : 0;
        }
        boolean endless = at == kept.length() && at - mark > most;
        kept.delete(0, at);
        keptFrom = 0;
        mark = 0;
        given = 0;
        return !endless;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (given < kept.length()) {
            int count = Math.min(length, kept.length() - given);
            kept.getChars(given, given + count, buffer, offset);
            given += count;
            return count;
        }
        if (given - mark > most) {
            throw new CSVException("the row is too long");
        }
        int count = source.read(buffer, offset, length);
        kept.append(buffer, offset, Math.max(0, count));
        given = kept.length();
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
