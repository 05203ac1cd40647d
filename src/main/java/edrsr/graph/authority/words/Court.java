package edrsr.graph.authority.words;

import edrsr.graph.authority.Authority;
import org.jspecify.annotations.Nullable;

/**
 * A court, as a text names it.
 *
 * @param instance the register's code, or 0 where the name does not tell it
 * @param key the first letters of its proper name, as «луцьк»; null for «суд першої інстанції»
 * @param first its first token
 * @param next the token after it
 */
public record Court(
        Kind kind, Bench bench, int instance, @Nullable String key, boolean isSubject, int first, int next) {
    public static final int CASSATION = 1;
    public static final int APPEAL = 2;
    public static final int FIRST = 3;

    /** How much the name says. */
    public enum Kind {
        /** «суд», «колегія суддів», «суд першої інстанції». */
        UNNAMED,
        ORDINARY,
        SUPREME,
        /** A Plenum, an arbitration, or the Constitutional or European court. */
        OUTSIDE
    }

    /** Who sits. Only a chamber or the Grand Chamber may depart from a conclusion of the Supreme Court. */
    public enum Bench {
        UNTOLD,
        PANEL,
        CHAMBER,
        GRAND_CHAMBER
    }

    public Authority.@Nullable Forum forum() {
        return switch (kind) {
            case SUPREME ->
                bench == Bench.GRAND_CHAMBER ? Authority.Forum.GRAND_CHAMBER : Authority.Forum.SUPREME_COURT;
            case ORDINARY -> Authority.Forum.OTHER;
            case UNNAMED, OUTSIDE -> null;
        };
    }

    /** The same for a court that stands with its ruling, where «господарського суду» is enough to tell. */
    public Authority.@Nullable Forum forumOfRuling() {
        return kind == Kind.UNNAMED && (instance == APPEAL || instance == FIRST) ? Authority.Forum.OTHER : forum();
    }

    public boolean mayDepart() {
        return bench == Bench.CHAMBER || bench == Bench.GRAND_CHAMBER;
    }
}
