package edrsr.graph.register.file;

import edrsr.graph.format.input.Years;
import edrsr.graph.register.Columns;
import java.util.List;
import java.util.function.Consumer;

/** How the records of files are read, and where warnings about a file go. */
record Reading(Columns columns, Years years, Consumer<String> warnings) {
    /** Judges a file by the names of its columns, so that a wrong name is one message and not millions. */
    void check(List<String> names, String file) {
        columns.requireMapped(names, file);
        if (columns.holdDecisions(names)) {
            columns.lackOfDates(names, file).ifPresent(warnings);
        }
    }
}
