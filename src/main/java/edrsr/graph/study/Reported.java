package edrsr.graph.study;

import edrsr.graph.study.chart.Figure;
import java.util.List;

/** What has a result in {@code results/} and a section of the report. */
public interface Reported<R extends Study.Result> {
    /** Its name on the command line and of its files. */
    String name();

    /** Its heading in the report. */
    String title();

    Class<R> resultType();

    /** Its figures in the report. Without any it is shown by its findings and tables. */
    default List<Figure> figures(R result) {
        return List.of();
    }
}
