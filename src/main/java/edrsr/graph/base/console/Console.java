package edrsr.graph.base.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import edrsr.graph.base.error.FailureException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/**
 * Where the program speaks: results on {@code out}, progress and warnings on {@code err}.
 *
 * @param isTerminal whether a person watches {@code err}, so that a line may be redrawn
 * @param width how many characters fit in a line of {@code out}
 */
public record Console(PrintWriter out, PrintWriter err, boolean isTerminal, int width) {
    /** The width of what is no terminal. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    private static final int NARROWEST = 40;

    public Console(PrintWriter out, PrintWriter err, boolean isTerminal) {
        this(out, err, isTerminal, UNLIMITED);
    }

    /** The process's own streams, in UTF-8 whatever the locale. */
    public static Console standard() {
        return new Console(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                Boolean.getBoolean("edrsr.terminal"),
                terminalWidth());
    }

    /** The start script tells it. */
    private static int terminalWidth() {
        int columns = Integer.getInteger("edrsr.columns", 0);
        return columns > 0 ? Math.max(NARROWEST, columns) : UNLIMITED;
    }

    /** A line of the result. */
    public void print(String line) {
        out.println(line);
        out.flush();
    }

    /** A {@code PrintWriter} keeps its errors to itself, so a full disk or a closed pipe must be asked after. */
    public void requireWritten() {
        if (out.checkError()) {
            throw new FailureException("Standard output is closed or its disk is full, so the result is not whole.");
        }
    }

    public void note(String message) {
        err.println(message);
        err.flush();
    }

    public void warn(String message) {
        note("Warning: " + message);
    }
}
