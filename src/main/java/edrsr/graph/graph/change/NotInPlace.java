package edrsr.graph.graph.change;

/** A change that takes an import. Its message says why, and the graph is as it was. */
public final class NotInPlace extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotInPlace(String why) {
        super(why);
    }

    public NotInPlace(String why, Throwable cause) {
        super(why, cause);
    }
}
