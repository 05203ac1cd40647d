package edrsr.graph.answer.draft;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a check makes of a citation, from the worst to the best. Each has a sign, so that colour is never the only mark. */
public enum Verdict {
    /** It does not exist, is out of force, void, reversed or departed from, or contradicts itself. */
    FAULT("✗"),
    /** There is a specific reason to look. */
    DOUBT("?"),
    /** Nothing is known either way. */
    UNCHECKED("○"),
    /** All that the citation says agrees with the record. */
    OK("✓");

    public final String sign;

    Verdict(String sign) {
        this.sign = sign;
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Verdict worse(Verdict other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
