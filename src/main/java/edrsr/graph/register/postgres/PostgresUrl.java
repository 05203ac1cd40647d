package edrsr.graph.register.postgres;

import static edrsr.graph.base.error.BadInputException.require;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import edrsr.graph.base.error.BadInputException;
import edrsr.graph.register.postgres.Settings.Given;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is and how to reach it. The password is kept apart, so that the rest can be shown. */
public final class PostgresUrl {
    /** An unescaped slash in a password would pass as a host and a path, and be shown, if a path could hold an @. */
    private static final Pattern FORM = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?://(?:([^:@/?]*)(?::([^/?]*))?@)?([^/?@]*)(?:/([^/?@]*))?(?:\\?(.*))?");

    private static final Pattern SERVER = Pattern.compile("(?:\\[([\\p{XDigit}:.]+)]|([\\w.%-]*))(?::(\\d{1,5}))?");

    private static final String MALFORMED =
            "The URL is not of the form postgresql://USER@HOST:PORT/DATABASE. Put the password in PGPASSWORD or .pgpass.";

    private final PostgresAddress address;
    private final Connector connector;
    private final List<String> warnings;
    private final String withoutPassword;

    private PostgresUrl(PostgresAddress address, Settings settings, String withoutPassword) {
        this.withoutPassword = withoutPassword;
        this.address = address;
        this.connector = new Connector(address, settings);
        this.warnings = List.copyOf(settings.warnings());
    }

    public static boolean isOne(String location) {
        return location.startsWith("jdbc:") || location.startsWith("postgresql:") || location.startsWith("postgres:");
    }

    public static PostgresUrl parse(String location) {
        return parse(location, System.getenv());
    }

    /** What the URL does not say comes from a service or the {@code PG…} variables, as for {@code psql}. */
    public static PostgresUrl parse(String location, Map<String, String> environment) {
        Matcher url = FORM.matcher(location);
        require(url.matches(), MALFORMED);
        List<Given> given = new ArrayList<>(servers(url.group(3)));
        addPart(given, "user", url.group(1));
        addPart(given, "password", url.group(2));
        List<Given> parameters = parameters(requireNonNullElse(url.group(5), ""));
        given.addAll(parameters);
        Settings settings = new Settings(given, environment);
        boolean isOverridden = parameters.stream().anyMatch(one -> one.name().equals(Setting.DBNAME.keyword()));
        return new PostgresUrl(
                PostgresAddress.of(settings, isOverridden ? "" : requireNonNullElse(url.group(4), "")),
                settings,
                withoutPassword(url));
    }

    /** The URL as it was given, with no password and no parameter that could be the rest of one. */
    public String withoutPassword() {
        return withoutPassword;
    }

    private static String withoutPassword(Matcher url) {
        return "postgresql://" + (url.group(1) == null ? "" : url.group(1) + "@") + url.group(3) + "/"
                + requireNonNullElse(url.group(4), "")
                + Arrays.stream(requireNonNullElse(url.group(5), "").split("&", -1))
                        .filter(pair -> {
                            String name = decoded(pair.split("=", 2)[0]);
                            return Setting.named(name).isPresent()
                                    && !name.toLowerCase(Locale.ROOT).contains("password");
                        })
                        .collect(joining("&", "?", ""));
    }

    /** A session in Kyiv time. This sets the JVM's default time zone to GMT, which the driver leaves no way around. */
    public Connection connect() throws SQLException {
        return connector.connect();
    }

    /** A sentence for each thing that was given and has no effect. */
    public List<String> warnings() {
        return warnings;
    }

    /** For a first connection that failed, which is no passing fault. */
    public BadInputException unreachable(SQLException cause) {
        String reasons = Stream.concat(Arrays.stream(cause.getSuppressed()), Stream.of(cause))
                .map(failure -> String.valueOf(failure.getMessage()).strip().replaceFirst("(?<![.?])$", "."))
                .distinct()
                .collect(joining(" "));
        return new BadInputException(
                "Cannot connect to " + this + ": " + reasons
                        + " Check the URL, the PG… variables and that the server runs; the password comes from PGPASSWORD or .pgpass.",
                cause);
    }

    @Override
    public String toString() {
        return address.toString();
    }

    /** «a:5433,b» is the hosts «a,b» and the ports «5433,». */
    private static List<Given> servers(String list) {
        List<String> hosts = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        for (String one : list.split(",", -1)) {
            Matcher server = SERVER.matcher(one);
            require(server.matches(), MALFORMED);
            hosts.add(requireNonNullElse(server.group(1), server.group(2)));
            ports.add(requireNonNullElse(server.group(3), ""));
        }
        List<Given> given = new ArrayList<>();
        addPart(given, "host", String.join(",", hosts));
        addPart(given, "port", String.join(",", ports));
        return given;
    }

    private static void addPart(List<Given> given, String name, @Nullable String value) {
        if (value != null && !value.isEmpty()) {
            given.add(new Given(name, decoded(value), "The URL's " + name));
        }
    }

    /** An unescaped ? or & in a password makes the rest of it look like a parameter, so such a name is not shown. */
    private static List<Given> parameters(String query) {
        List<Given> given = new ArrayList<>();
        boolean mayBeSecret = query.contains("@");
        for (String pair : query.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] halves = pair.split("=", 2);
                // Here the @ ends a password, whose beginning would be shown as the port.
                require(!halves[0].contains("@"), MALFORMED);
                String name = decoded(halves[0]);
                boolean isShown = Setting.named(name).isPresent() || (!mayBeSecret && name.matches("[\\w.-]+"));
                given.add(new Given(
                        name,
                        halves.length > 1 ? decoded(halves[1]) : "",
                        "The URL's parameter " + (isShown ? name : "number " + (given.size() + 1))));
                mayBeSecret |= name.endsWith("password");
            }
        }
        return given;
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }
}
