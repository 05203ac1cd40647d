package edrsr.graph.register.postgres;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edrsr.graph.Records;
import edrsr.graph.base.error.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here connects. */
class PostgresUrlTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://me:secret@a/db                     | a:5432/db
            jdbc:postgresql://a:1/db?user=me&ssl=true     | a:1/db
            postgresql:///db                              | localhost:5432/db
            postgresql://a                                | a:5432/
            postgresql://a,b/db                           | a,b:5432/db
            postgresql://a:1,b/db                         | a:1,b:5432/db
            postgresql://[::1]:1/my%20реєстр              | [::1]:1/my%20реєстр
            """)
    void spellsAnAddressAsWorkspacesHaveStoredIt(String url, String address) {
        assertThat(parse(url, "")).hasToString("postgresql://" + address);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/db?dbname=other                  | ''                                 | a:5432/other
            a?dbname=a%2Fb%3Fssl=false+        | ''                                 | a:5432/a%2Fb%3Fssl=false%2B
            a:1/db?host=b&port=2&port=3        | ''                                 | b:3/db
            ?host=a,::1&port=2                 | ''                                 | a:2,[::1]:2/
            ''                                 | PGHOST=a PGPORT=1 PGDATABASE=db    | a:1/db
            a/db                               | PGHOST=/tmp PGPORT=1 PGDATABASE=no | a:1/db
            /db                                | PGHOST= PGPORT= PGSSLMODE=         | localhost:5432/db
            /db                                | PGHOSTADDR=127.0.0.1               | 127.0.0.1:5432/db
            a/db?hostaddr=&sslcrl=             | PGHOSTADDR=127.0.0.1 PGSSLCRL=x    | a:5432/db
            """)
    void goesWhereLibpqWould(String url, String variables, String address) {
        assertThat(parse("postgresql://" + url, variables)).hasToString("postgresql://" + address);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/db                                    | PGSSLMODE=secret                | PGSSLMODE has a value that is not supported. It may be: disable,
            a/db?sslmode=                           | ''                              | parameter sslmode has a value
            a/db?target_session_attrs=master        | ''                              | prefer-standby
            a/db?sslMode=require                    | ''                              | sslMode is no setting
            a/db?channel-binding=require            | ''                              | channel-binding is no setting
            a/db?database=other                     | ''                              | database is no setting
            a/db?password=a&ssl-secret              | ''                              | parameter number 2 is no setting
            a/db                                    | PGSSLCRL=secret                 | PGSSLCRL is not supported
            a/db                                    | PGSSLMINPROTOCOLVERSION=TLSv1.3 | PGSSLMINPROTOCOLVERSION has a value
            a/db?sslcertmode=require                | ''                              | sslcertmode has a value
            a/db?passfile=x                         | ''                              | PGPASSFILE
            a/db?oauth_client_secret=secret         | ''                              | is not supported
            a/db?sslrootcert=system&sslmode=require | ''                              | only with sslmode=verify-full
            a/db?sslnegotiation=direct              | ''                              | needs sslmode=require
            a/db                                    | PGHOSTADDR=127.0.0.1            | PGHOSTADDR is not supported together
            /db                                     | PGHOST=/run/postgresql          | PGHOST names a Unix socket
            %2Frun%2Fpostgresql/db                  | ''                              | host names a Unix socket
            /db?host=a/b?ssl=false                  | ''                              | not a host name
            a/db                                    | PGPORT=65536                    | PGPORT must be a number
            a/db?port=1,2                           | ''                              | one for each host
            a/db?connect_timeout=soon               | ''                              | whole number of seconds
            a/db                                    | PGSERVICE=none                  | .pg_service.conf
            me:secret/x@a                           | ''                              | not of the form
            me:1/secret@a                           | ''                              | not of the form
            me:1?secret@a                           | ''                              | not of the form
            """)
    void refusesWhatItCannotHonour(String url, String variables, String words) {
        assertThatThrownBy(() -> parse("postgresql://" + url, variables))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words)
                .message()
                .doesNotContainPattern("(?<!_)secret");
    }

    @Test
    void warnsOfWhatHasNoEffect() throws IOException {
        Records.write(home.resolve(".postgresql/root.crl"), "");

        assertThat(parse(
                                "postgresql://a/db?schema=public&socketTimeout=5&sslmode=verify-full&password=a&secret&keepalives_idle=9",
                                "")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("parameter schema", "no effect"),
                        warning -> assertThat(warning).contains("number 5").doesNotContain("secret"),
                        warning -> assertThat(warning).contains("keepalives_idle", "no effect"),
                        warning -> assertThat(warning).contains("root.crl is not read"));
    }

    @Test
    void takesAServiceBeforeTheEnvironmentAndAfterTheUrl() throws IOException {
        Records.write(home.resolve(".pg_service.conf"), """
                [register]
                # A comment.
                host=a
                port=1
                port=2
                dbname=db
                [broken]
                password secret
                """);
        Records.write(home.resolve("system/pg_service.conf"), "[shared]\nhost=c\n");

        assertThat(parse("postgresql://?service=register", "PGHOST=b PGSERVICE=broken"))
                .hasToString("postgresql://a:1/db");
        assertThat(parse("postgresql://b/other", "PGSERVICE=register")).hasToString("postgresql://b:1/other");
        assertThat(PostgresUrl.parse(
                        "postgresql://?service=shared",
                        Map.of("HOME", home.toString(), "PGSYSCONFDIR", home + "/system")))
                .hasToString("postgresql://c:5432/");
        assertThatThrownBy(() -> parse("postgresql://?service=broken", ""))
                .hasMessageContaining("line 8")
                .hasMessageNotContaining("secret");
    }

    private PostgresUrl parse(String url, String variables) {
        Map<String, String> environment = new HashMap<>(Arrays.stream(variables.split(" ", -1))
                .filter(variable -> !variable.isEmpty())
                .map(variable -> variable.split("=", 2))
                .collect(toMap(halves -> halves[0], halves -> halves[1])));
        environment.put("HOME", home.toString());
        return PostgresUrl.parse(url, environment);
    }
}
