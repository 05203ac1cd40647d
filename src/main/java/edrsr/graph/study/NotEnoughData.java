package edrsr.graph.study;

/** A study cannot be done on this corpus. That is an answer, not a failure. */
public final class NotEnoughData extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotEnoughData(String reason) {
        super(reason);
    }
}
