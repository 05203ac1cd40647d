package edrsr.graph.base.error;

/** The work failed though the call was right. The message names the cause and the remedy. */
public final class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FailureException(String message) {
        super(message);
    }

    public FailureException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For a thread that was interrupted while it waited. Keeps the thread's flag set. */
    public static FailureException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new FailureException("Interrupted.", cause);
    }
}
