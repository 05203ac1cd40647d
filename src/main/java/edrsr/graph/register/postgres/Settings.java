package edrsr.graph.register.postgres;

import static edrsr.graph.base.error.BadInputException.require;

import edrsr.graph.base.error.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.postgresql.PGProperty;

/**
 * The settings of a connection, gathered in libpq's order: the URL overrides a service, which overrides the environment.
 * No message shows a value, since a mistyped URL can put a password anywhere.
 */
final class Settings {
    /** An unknown name with one of these was meant to choose the server or to protect the connection. */
    private static final Pattern WEIGHTY = Pattern.compile(
            "(?i)ssl|tls|gss|crypt|auth|channel|target|service|dbname|database|^(pg)?(db|host.*|port|user.*)$");

    /** A name and value as given; {@code origin} says where, as the subject of a sentence. */
    record Given(String name, String value, String origin) {}

    private final Map<Setting, Given> given = new EnumMap<>(Setting.class);
    private final Map<String, String> forDriver = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Path home;

    Settings(List<Given> url, Map<String, String> environment) {
        home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        List<Given> variables = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            String variable = setting.variable;
            if (variable != null && !environment.getOrDefault(variable, "").isEmpty()) {
                variables.add(new Given(setting.keyword(), environment.getOrDefault(variable, ""), variable));
            }
        }
        overlay(variables);
        url.stream()
                .filter(one -> one.name().equals(Setting.SERVICE.keyword()))
                .forEach(one -> given.put(Setting.SERVICE, one));
        get(Setting.SERVICE).ifPresent(service -> overlay(ServiceFile.read(service, home, environment)));
        overlay(url);
        given.replaceAll(Settings::checked);
        given.keySet().stream()
                .filter(Setting::hasNoEffect)
                .forEach(setting -> warnings.add(origin(setting) + " is not supported, and has no effect."));
    }

    /** An empty value cancels what a weaker source says, and leaves the default. */
    Optional<String> get(Setting setting) {
        return Optional.ofNullable(given.get(setting)).map(Given::value).filter(value -> !value.isEmpty());
    }

    boolean is(Setting setting, String value) {
        return given.containsKey(setting) && given.get(setting).value().equals(value);
    }

    String origin(Setting setting) {
        Given one = given.get(setting);
        return one == null ? setting.keyword() : one.origin();
    }

    /** The driver's own properties, which libpq does not have. */
    Map<String, String> forDriver() {
        return forDriver;
    }

    /** A file in the folder where libpq looks for certificates. */
    Path certificateFile(String name) {
        return home.resolve(".postgresql").resolve(name);
    }

    List<String> warnings() {
        return warnings;
    }

    private void overlay(List<Given> source) {
        // The older ways to ask for TLS give way to an sslmode of the same source.
        for (Given one : source) {
            if (one.name().equals("requiressl") && one.value().equals("1")) {
                given.put(Setting.SSLMODE, new Given(one.name(), "require", one.origin()));
            } else if (one.name().equals("ssl") && one.value().matches("(?i)(true)?")) {
                given.put(Setting.SSLMODE, new Given(one.name(), "verify-full", one.origin()));
            }
        }
        for (Given one : source) {
            Optional<Setting> setting = Setting.named(one.name());
            if (setting.isPresent()) {
                given.put(setting.get(), one);
            } else if (PGProperty.forName(one.name()) != null && !one.name().startsWith("PG")) {
                forDriver.put(one.name(), one.value());
            } else {
                require(
                        !WEIGHTY.matcher(one.name()).find(),
                        one.origin() + " is no setting of libpq or of the JDBC driver. Correct its name or remove it.");
                warnings.add(one.origin() + " is no setting of libpq or of the JDBC driver, and has no effect.");
            }
        }
    }

    private static Given checked(Setting setting, Given one) {
        List<String> choices = setting.choices();
        if (choices == null || (choices.isEmpty() && one.value().isEmpty())) {
            return one;
        }
        require(
                !choices.isEmpty(),
                one.origin() + " is not supported. "
                        + (setting == Setting.PASSFILE
                                ? "Name the file in PGPASSFILE."
                                : "Remove it to connect without it."));
        String choice = choices.stream()
                .filter(one.value()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(one.origin()
                        + " has a value that is not supported. It may be: " + String.join(", ", choices) + "."));
        return new Given(one.name(), choice, one.origin());
    }
}
