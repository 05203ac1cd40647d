package edrsr.graph.register.postgres;

import static edrsr.graph.base.error.BadInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Where a database is.
 *
 * @param servers each as {@code HOST:PORT}, or as {@code HOST} on the usual port
 * @param database as a URL spells it; if it is empty, the database is named as the user is
 */
record PostgresAddress(List<String> servers, String database) {
    private static final String USUAL_PORT = "5432";

    /**
     * The address that the settings give.
     *
     * @param path the URL's own spelling of the database, which counts unless a parameter names one
     */
    static PostgresAddress of(Settings settings, String path) {
        require(
                settings.get(Setting.HOSTADDR).isEmpty()
                        || settings.get(Setting.HOST).isEmpty()
                        || settings.get(Setting.HOST).equals(settings.get(Setting.HOSTADDR)),
                settings.origin(Setting.HOSTADDR) + " is not supported together with a host. Give only one of them.");
        Setting where = settings.get(Setting.HOSTADDR).isPresent() ? Setting.HOSTADDR : Setting.HOST;
        String[] hosts = settings.get(where).orElse("").split(",", -1);
        String[] ports = settings.get(Setting.PORT).orElse("").split(",", -1);
        require(
                ports.length == 1 || ports.length == hosts.length,
                settings.origin(Setting.PORT) + " must give one port, or one for each host.");
        List<String> servers = new ArrayList<>();
        for (int i = 0; i < hosts.length; i++) {
            String port = ports[ports.length == 1 ? 0 : i].strip();
            require(
                    port.isEmpty() || (port.matches("0*[1-9]\\d{0,4}") && Integer.parseInt(port) < 1 << 16),
                    settings.origin(Setting.PORT) + " must be a number from 1 to 65535.");
            // Workspaces have stored this spelling, in which only the last port is filled in.
            port = port.isEmpty() && i == hosts.length - 1 ? USUAL_PORT : port;
            servers.add(host(hosts[i].strip(), settings.origin(where)) + (port.isEmpty() ? "" : ":" + port));
        }
        return new PostgresAddress(
                List.copyOf(servers),
                !path.isEmpty()
                        ? path
                        : settings.get(Setting.DBNAME)
                                .map(PostgresAddress::escaped)
                                .orElse(""));
    }

    /** A workspace knows its source by this, so it must stay the same from release to release. */
    @Override
    public String toString() {
        return "postgresql://" + String.join(",", servers) + "/" + database;
    }

    private static String host(String host, String origin) {
        require(
                !host.startsWith("/") && !host.startsWith("@"),
                origin + " names a Unix socket, and only TCP is supported. Name a host in the URL, such as localhost.");
        if (host.matches("[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,8}")) {
            return "[" + host + "]";
        }
        require(host.matches("[\\w.-]*"), origin + " is not a host name or an IP address.");
        return host.isEmpty() ? "localhost" : host;
    }

    private static String escaped(String name) {
        String escaped = name;
        for (char c : "%+/?@ ".toCharArray()) {
            escaped = escaped.replace(
                    String.valueOf(c), "%" + Integer.toHexString(c).toUpperCase(Locale.ROOT));
        }
        return escaped;
    }
}
