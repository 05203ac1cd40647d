package edrsr.graph.register;

import edrsr.graph.base.console.Console;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.embed.spark.Cluster;
import edrsr.graph.register.file.FileSource;
import edrsr.graph.register.postgres.PostgresSource;
import edrsr.graph.register.postgres.PostgresUrl;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Pattern;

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

    /** The same for a Spark job, where a path is in one of Spark's file systems. A local one is the source that {@link #open} gives. */
    public static Source open(String location, Cluster cluster, SourceOptions options, int connections, Console console)
            throws IOException {
        if (PostgresUrl.isOne(location)) {
            BadInputException.require(
                    !Pattern.compile("//[^/@]*:[^/]*@|(?i)password=")
                            .matcher(location)
                            .find(),
                    "Spark shows its arguments in its pages and logs, so the URL may not have a password. Put it in PGPASSWORD.");
            return open(location, options, connections, console);
        }
        URI address = cluster.lake().qualified(location);
        return address.getScheme().equals("file")
                ? FileSource.open(location.startsWith("file:") ? address.getPath() : location, options, console)
                : FileSource.open(address, cluster.lake(), options, console);
    }
}
