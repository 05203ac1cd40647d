package edrsr.graph.study;

import java.util.List;

/** One study. To add one, implement this and list it in {@link Studies}. */
public interface Study<R extends Study.Result> {

    /** Its name on the command line and of its files. */
    String name();

    /** Its heading in the report. */
    String title();

    Class<R> resultType();

    /**
     * Runs it.
     *
     * @throws NotEnoughData saying what is lacking
     */
    R run(Lab lab);

    /** A record. Its components are the fields of the JSON, and each list of records is also a CSV table. */
    interface Result {
        /** What was found, in plain sentences. */
        List<String> findings();
    }
}
