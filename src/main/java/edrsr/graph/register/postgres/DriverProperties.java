package edrsr.graph.register.postgres;

import static edrsr.graph.base.error.BadInputException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** Says to the JDBC driver what the settings would say to libpq. The driver passes over a name that it does not know. */
final class DriverProperties {
    private DriverProperties() {}

    /** With no password among them, the driver looks for one in {@code .pgpass}. */
    static Properties of(Settings settings) {
        Properties properties = new Properties();
        properties.putAll(settings.forDriver());
        for (Setting setting : Setting.values()) {
            String property = setting.property;
            if (property != null) {
                settings.get(setting).ifPresent(value -> properties.setProperty(property, value));
            }
        }
        addTrust(settings, properties);
        addClientCertificate(settings, properties);
        requireSoundNegotiation(settings, properties);
        settings.get(Setting.CONNECT_TIMEOUT).map(String::strip).ifPresent(seconds -> {
            require(
                    seconds.matches("-?\\d{1,6}"),
                    settings.origin(Setting.CONNECT_TIMEOUT) + " must be a whole number of seconds, below a million.");
            String limit = seconds.startsWith("-") ? "0" : seconds;
            properties.putIfAbsent("connectTimeout", limit);
            properties.putIfAbsent("loginTimeout", limit);
        });
        properties.putIfAbsent(
                "ApplicationName",
                settings.get(Setting.FALLBACK_APPLICATION_NAME).orElse("edrsr-graph"));
        // Statements prepared on the server do not survive PgBouncer.
        properties.putIfAbsent("prepareThreshold", "0");
        properties.putIfAbsent("tcpKeepAlive", String.valueOf(!settings.is(Setting.KEEPALIVES, "0")));
        properties.putIfAbsent("socketTimeout", "600");
        properties.putIfAbsent("loginTimeout", "30");
        return properties;
    }

    /** Which servers' certificates are accepted. */
    private static void addTrust(Settings settings, Properties properties) {
        if (settings.is(Setting.SSLROOTCERT, "system")) {
            String origin = settings.origin(Setting.SSLROOTCERT);
            properties.putIfAbsent("sslmode", "verify-full");
            require(
                    "verify-full".equals(properties.getProperty("sslmode")),
                    origin + " is «system», which is safe only with sslmode=verify-full.");
            require(
                    settings.get(Setting.SSLCERT).isEmpty(),
                    origin + " is «system», which is not supported with sslcert. Name a file of root certificates.");
            properties.putIfAbsent("sslfactory", DefaultJavaSSLFactory.class.getName());
            return;
        }
        Path root = settings.get(Setting.SSLROOTCERT).map(Path::of).orElse(settings.certificateFile("root.crt"));
        if (Files.exists(root)) {
            properties.setProperty("sslrootcert", root.toString());
            // With a root certificate at hand libpq checks the server's even under «require». The driver does not.
            properties.replace("sslmode", "require", "verify-ca");
        }
        Path revoked = settings.certificateFile("root.crl");
        if (properties.getProperty("sslmode", "").startsWith("verify") && Files.exists(revoked)) {
            settings.warnings().add(revoked + " is not read, so a revoked certificate of the server is accepted.");
        }
    }

    /** To the driver an empty name means no certificate, and a missing name means its own usual file, a {@code .pk8}. */
    private static void addClientCertificate(Settings settings, Properties properties) {
        Path key = settings.certificateFile("postgresql.key");
        if (!properties.containsKey("sslkey")
                && Files.exists(key)
                && !Files.exists(settings.certificateFile("postgresql.pk8"))) {
            properties.setProperty("sslkey", key.toString());
            properties.putIfAbsent(
                    "sslcert", settings.certificateFile("postgresql.crt").toString());
        }
        if (settings.is(Setting.SSLCERTMODE, "disable")
                || settings.is(Setting.SSLCERT, "")
                || settings.is(Setting.SSLKEY, "")) {
            properties.setProperty("sslcert", "");
            properties.setProperty("sslkey", "");
        }
    }

    /** With direct TLS the driver does not try GSSAPI at all, even if it is required. */
    private static void requireSoundNegotiation(Settings settings, Properties properties) {
        require(
                !settings.is(Setting.SSLNEGOTIATION, "direct")
                        || (properties.getProperty("sslmode", "").matches("require|verify.*")
                                && !settings.is(Setting.GSSENCMODE, "require")),
                settings.origin(Setting.SSLNEGOTIATION)
                        + " is «direct», which needs sslmode=require or stronger, and no gssencmode=require.");
    }
}
