package edrsr.graph.study;

import edrsr.graph.study.chart.Figure;
import java.util.List;

/** One study. To add one, implement this in a subpackage and list it in {@code Studies}. */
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
    R run(StudyContext context);

    /** What can be set for it alone. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }

    /** The thresholds that only it uses. */
    default List<Threshold> thresholds() {
        return List.of();
    }

    /** Its figures in the report. Without any it is shown by its findings and tables. */
    default List<Figure> figures(R result) {
        return List.of();
    }

    /** A record. Its components are the fields of the JSON, and each list of records is also a CSV table. */
    interface Result {
        /** What was found, in plain sentences. */
        List<String> findings();
    }
}
