package edrsr.graph.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One study. To add one, implement this in a subpackage and list it in {@code Studies}. */
public interface Study<R extends Study.Result> extends Reported<R> {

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

    /** The values of parameters that it declares to nobody else, for its result. */
    default Map<String, @Nullable Object> ownValues(StudyParameters given) {
        return Map.of();
    }

    /** A record. Its components are the fields of the JSON, and each list of records is also a CSV table. */
    interface Result {
        /** What was found, in plain sentences. */
        List<String> findings();

        /** How many of the first findings the report's summary needs, so as not to mislead. */
        default int summarised() {
            return 1;
        }

        /** By the name of a table, the rows that the text and the figure are about, where those are not its first ones. */
        default Map<String, List<?>> shown() {
            return Map.of();
        }

        /** For a sweep: the score of each thing that it ranks. */
        default Map<String, Double> ranking() {
            return Map.of();
        }

        /** For a sweep: the group of each thing that it puts into groups. */
        default Map<String, ?> partition() {
            return Map.of();
        }

        /** For a sweep: what its main figure is called, and its value. Without it, that is the first of its numbers that varies. */
        default Optional<Map.Entry<String, Double>> headline() {
            return Optional.empty();
        }
    }
}
