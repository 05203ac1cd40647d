package edrsr.graph.register.postgres;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Every connection setting of libpq, as of PostgreSQL 18. One that has a property goes to the driver under that name.
 * One that lists values is refused with any other, since the driver would not do what that value asks.
 */
enum Setting {
    SERVICE("PGSERVICE", null),
    HOST("PGHOST", null),
    HOSTADDR("PGHOSTADDR", null),
    PORT("PGPORT", null),
    DBNAME("PGDATABASE", "PGDBNAME"),
    TARGET_SESSION_ATTRS("PGTARGETSESSIONATTRS", null, "any read-write read-only primary standby prefer-standby"),
    LOAD_BALANCE_HOSTS("PGLOADBALANCEHOSTS", null, "disable random"),

    USER("PGUSER", "user"),
    PASSWORD("PGPASSWORD", "password"),
    REQUIRE_AUTH("PGREQUIREAUTH", "requireAuth"),
    CHANNEL_BINDING("PGCHANNELBINDING", "channelBinding", "disable prefer require"),

    SSLMODE("PGSSLMODE", "sslmode", "disable allow prefer require verify-ca verify-full"),
    REQUIRESSL("PGREQUIRESSL", null, "0 1"),
    SSLNEGOTIATION("PGSSLNEGOTIATION", "sslNegotiation", "postgres direct"),
    SSLROOTCERT("PGSSLROOTCERT", "sslrootcert"),
    SSLCERT("PGSSLCERT", "sslcert"),
    SSLKEY("PGSSLKEY", "sslkey"),
    SSLPASSWORD(null, "sslpassword"),
    SSLCERTMODE("PGSSLCERTMODE", null, "disable allow"),

    GSSENCMODE("PGGSSENCMODE", "gssEncMode", "disable allow prefer require"),
    KRBSRVNAME("PGKRBSRVNAME", "kerberosServerName"),
    GSSLIB("PGGSSLIB", "gsslib"),

    OPTIONS("PGOPTIONS", "options"),
    APPLICATION_NAME("PGAPPNAME", "ApplicationName"),
    FALLBACK_APPLICATION_NAME(null, null),
    CONNECT_TIMEOUT("PGCONNECT_TIMEOUT", null),
    KEEPALIVES(null, null),

    // The listed values ask for what Java and the driver do anyway.
    SSL_MIN_PROTOCOL_VERSION("PGSSLMINPROTOCOLVERSION", null, "TLSv1 TLSv1.1 TLSv1.2"),
    SSL_MAX_PROTOCOL_VERSION("PGSSLMAXPROTOCOLVERSION", null, "TLSv1.3"),
    SSLSNI("PGSSLSNI", null, "1"),
    GSSDELEGATION("PGGSSDELEGATION", null, "0"),
    MIN_PROTOCOL_VERSION("PGMINPROTOCOLVERSION", null, "3.0"),
    REPLICATION(null, null, "false off no 0"),

    // The driver has none of these. It reads PGPASSFILE itself.
    PASSFILE(null, null, ""),
    SSLCRL("PGSSLCRL", null, ""),
    SSLCRLDIR("PGSSLCRLDIR", null, ""),
    SSLKEYLOGFILE(null, null, ""),
    SCRAM_CLIENT_KEY(null, null, ""),
    SCRAM_SERVER_KEY(null, null, ""),
    OAUTH_ISSUER(null, null, ""),
    OAUTH_CLIENT_ID(null, null, ""),
    OAUTH_CLIENT_SECRET(null, null, ""),
    OAUTH_SCOPE(null, null, ""),

    // These change neither where a TCP connection goes nor how safe it is, and have no effect here.
    CLIENT_ENCODING(null, null),
    KEEPALIVES_IDLE(null, null),
    KEEPALIVES_INTERVAL(null, null),
    KEEPALIVES_COUNT(null, null),
    TCP_USER_TIMEOUT(null, null),
    MAX_PROTOCOL_VERSION(null, null),
    SSLCOMPRESSION(null, null),
    REQUIREPEER(null, null);

    final @Nullable String variable;
    final @Nullable String property;
    private final @Nullable String accepted;

    Setting(@Nullable String variable, @Nullable String property) {
        this(variable, property, null);
    }

    Setting(@Nullable String variable, @Nullable String property, @Nullable String accepted) {
        this.variable = variable;
        this.property = property;
        this.accepted = accepted;
    }

    /** By libpq's name or by the driver's. */
    static Optional<Setting> named(String name) {
        return Arrays.stream(values())
                .filter(setting -> name.equals(setting.keyword()) || name.equals(setting.property))
                .findFirst();
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean hasNoEffect() {
        return EnumSet.range(CLIENT_ENCODING, REQUIREPEER).contains(this);
    }

    /** The only values that it may have, or null if it may have any. */
    @Nullable
    List<String> choices() {
        return accepted == null ? null : accepted.isEmpty() ? List.of() : List.of(accepted.split(" ", -1));
    }
}
