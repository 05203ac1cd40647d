package edrsr.graph.citation.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A court, as a text names it.
 *
 * @param instance the register's code, or 0 where the name does not tell it
 * @param key the first letters of its proper name, as «луцьк»; null for «суд першої інстанції»
 * @param isSubject whether it acts: its name is in the nominative or the instrumental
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
        SUPREME_PLENUM,
        /** Another court's Plenum, an arbitration, or the Constitutional, the European or a foreign court. */
        OUTSIDE
    }

    /** Who sits. Only a chamber or the Grand Chamber may depart from a conclusion of the Supreme Court. */
    public enum Bench {
        UNTOLD,
        PANEL,
        CHAMBER,
        GRAND_CHAMBER
    }

    /** Whether it hears the cases of the register. */
    public boolean hearsCases() {
        return kind != Kind.SUPREME_PLENUM && kind != Kind.OUTSIDE;
    }

    /** Whether it hears cases, and the text says which court it is. */
    public boolean isNamed() {
        return kind == Kind.ORDINARY || kind == Kind.SUPREME;
    }

    public boolean mayDepart() {
        return bench == Bench.CHAMBER || bench == Bench.GRAND_CHAMBER;
    }
}
