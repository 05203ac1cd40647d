package edrsr.graph.register.postgres;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.TimeZone;

/** Opens a session on the first server that answers and is of the wanted kind. */
final class Connector {
    /**
     * Kyiv time as a rule, which needs no file of zones on the server: some servers know only «Europe/Kiev» and some
     * only «Europe/Kyiv». In UTC, a view that cuts the register's midnight to a date would give the day before.
     */
    private static final String KYIV = "EET-2EEST,M3.5.0/3,M10.5.0/4";

    private static final String CANNOT_CONNECT = "08001";

    private final PostgresAddress address;
    private final Properties properties;
    private final String wanted;
    private final String wantedBy;
    private final boolean isShuffled;

    Connector(PostgresAddress address, Settings settings) {
        this.address = address;
        this.properties = DriverProperties.of(settings);
        this.wanted = settings.get(Setting.TARGET_SESSION_ATTRS).orElse("any");
        this.wantedBy = settings.origin(Setting.TARGET_SESSION_ATTRS);
        this.isShuffled = settings.is(Setting.LOAD_BALANCE_HOSTS, "random");
    }

    Connection connect() throws SQLException {
        // The driver sends the JVM's zone at login and has no setting for another. A server refuses a zone that it
        // does not know, and GMT is built into each. Nothing else in the program uses the JVM's zone.
        TimeZone.setDefault(TimeZone.getTimeZone("GMT"));
        List<SQLException> failures = new ArrayList<>();
        for (String kind : wanted.equals("prefer-standby") ? List.of("standby", "any") : List.of(wanted)) {
            for (String server : servers()) {
                try {
                    return open(server, kind);
                } catch (SQLException e) {
                    failures.add(e);
                }
            }
        }
        SQLException last = failures.remove(failures.size() - 1);
        failures.forEach(last::addSuppressed);
        throw last;
    }

    /** One at a time, so that each finds its line in {@code .pgpass}, unless the driver is told to choose among them. */
    private List<String> servers() {
        List<String> servers = new ArrayList<>(address.servers());
        if (isShuffled) {
            Collections.shuffle(servers);
        }
        return properties.containsKey("targetServerType") || properties.containsKey("loadBalanceHosts")
                ? List.of(String.join(",", servers))
                : servers;
    }

    private Connection open(String server, String kind) throws SQLException {
        Connection connection =
                // Not through DriverManager, which looks for drivers once a JVM, and so misses one under the Spark
                // job's loader.
                requireNonNull(new org.postgresql.Driver()
                        .connect("jdbc:postgresql://" + server + "/" + address.database(), properties));
        try (Statement statement = connection.createStatement();
                ResultSet session = statement.executeQuery(
                        "SELECT pg_is_in_recovery(), current_setting('transaction_read_only')::boolean,"
                                + " set_config('TimeZone', '" + KYIV + "', false)")) {
            session.next();
            if (!isOf(kind, session.getBoolean(1), session.getBoolean(2))) {
                throw new SQLException(
                        wantedBy + " asks for a " + kind + " server, and " + server + " is not one.", CANNOT_CONNECT);
            }
            return connection;
        } catch (SQLException e) {
            try (connection) {
                throw e;
            }
        }
    }

    /** The driver's {@code targetServerType} will not do: it takes a read-only role on a primary for a standby. */
    private static boolean isOf(String kind, boolean isStandby, boolean isReadOnly) {
        return switch (kind) {
            case "primary" -> !isStandby;
            case "standby" -> isStandby;
            case "read-write" -> !isReadOnly;
            case "read-only" -> isReadOnly;
            default -> true;
        };
    }
}
