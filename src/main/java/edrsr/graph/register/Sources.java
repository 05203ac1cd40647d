package edrsr.graph.register;

import edrsr.graph.console.Console;
import edrsr.graph.register.file.FileSource;
import edrsr.graph.register.postgres.PostgresSource;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;

/** Opens the source that a location names. */
public final class Sources {
    private Sources() {}

    /** Opens a {@code postgresql://} or {@code jdbc:postgresql://} URL, a file or a folder. */
    public static Source open(String location, SourceOptions options, int connections, Console console)
            throws IOException {
        return PostgresUrl.isOne(location)
                ? new PostgresSource(PostgresUrl.parse(location), options, connections, console)
                : FileSource.open(location, options, console);
    }
}
