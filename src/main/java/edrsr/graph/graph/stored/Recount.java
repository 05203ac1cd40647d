package edrsr.graph.graph.stored;

/** The stored counts cannot be carried on, so all is counted from nothing. Its message says why. */
public final class Recount extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Recount(String why) {
        super(why);
    }
}
