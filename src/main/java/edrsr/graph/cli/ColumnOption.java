package edrsr.graph.cli;

import edrsr.graph.format.input.Years;
import edrsr.graph.register.SourceOptions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Option;

/** The source's own names for columns. */
final class ColumnOption {
    @Option(
            names = "--column",
            paramLabel = "FIELD=NAME",
            description = "The source's name for a field, such as full_text=body.")
    Map<String, String> columns = new TreeMap<>();

    SourceOptions alone() {
        return new SourceOptions(Years.ALL, columns, null, null, List.of());
    }
}
