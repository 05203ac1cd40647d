package edrsr.graph.register.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import edrsr.graph.error.BadInputException;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is. The password is kept apart, so that the rest can be shown. */
public final class PostgresUrl {
    private static final Pattern FORM = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?://(?:([^:@/?]*)(?::([^/?]*))?@)?([^/?]*)(?:/([^?]*))?(?:\\?(.*))?");

    private final String address;
    private final Properties properties;

    private PostgresUrl(String address, Properties properties) {
        this.address = address;
        this.properties = properties;
    }

    public static boolean isOne(String location) {
        return location.startsWith("jdbc:") || location.startsWith("postgresql:") || location.startsWith("postgres:");
    }

    /** Without a password in the URL, {@code PGPASSWORD} is taken, and without that the driver reads {@code .pgpass}. */
    public static PostgresUrl parse(String location) {
        Matcher url = FORM.matcher(location);
        Properties properties = url.matches() ? driverProperties(url) : null;
        if (properties == null) {
            throw new BadInputException(
                    "The URL is not of the form postgresql://USER@HOST:PORT/DATABASE. Put the password in PGPASSWORD or .pgpass.");
        }
        setIfAbsent(properties, "user", url.group(1) == null ? System.getenv("PGUSER") : decoded(url.group(1)));
        setIfAbsent(properties, "password", url.group(2) == null ? System.getenv("PGPASSWORD") : decoded(url.group(2)));
        setIfAbsent(properties, "ApplicationName", "edrsr-graph");
        // Statements prepared on the server do not survive PgBouncer.
        setIfAbsent(properties, "prepareThreshold", "0");
        setIfAbsent(properties, "tcpKeepAlive", "true");
        setIfAbsent(properties, "socketTimeout", "600");
        setIfAbsent(properties, "loginTimeout", "30");
        return new PostgresUrl(address(url), properties);
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:postgresql://" + address, properties);
    }

    /** For a first connection that failed, which is no passing fault. */
    public BadInputException unreachable(SQLException cause) {
        return new BadInputException(
                "Cannot connect to " + this + ": "
                        + String.valueOf(cause.getMessage()).strip()
                        + " Check the URL and that the server runs; the password comes from PGPASSWORD or .pgpass.",
                cause);
    }

    @Override
    public String toString() {
        return "postgresql://" + address;
    }

    private static String address(Matcher url) {
        String host = url.group(3).isEmpty() ? "localhost" : url.group(3);
        return (host.matches(".*:\\d+") ? host : host + ":5432") + "/" + requireNonNullElse(url.group(4), "");
    }

    /** Null for what cannot be a URL. An unescaped slash in a password would otherwise pass as a host, and be shown. */
    private static @Nullable Properties driverProperties(Matcher url) {
        if (!address(url).matches("(([\\w.-]+|\\[[\\p{XDigit}:]+])(:\\d{1,5})?,?)+/[^@]*")) {
            return null;
        }
        Properties properties = new Properties();
        for (String pair : requireNonNullElse(url.group(5), "").split("&", -1)) {
            String[] halves = pair.split("=", 2);
            setIfAbsent(
                    properties,
                    halves[0].equals("application_name") ? "ApplicationName" : halves[0],
                    halves.length > 1 ? decoded(halves[1]) : null);
        }
        return properties;
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    private static void setIfAbsent(Properties properties, String name, @Nullable String value) {
        if (value != null) {
            properties.putIfAbsent(name, value);
        }
    }
}
