package edrsr.graph.citation.resolution;

import edrsr.graph.citation.grammar.EditionHint;
import edrsr.graph.legislation.Act;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The edition that a reference means, among all that share its name.
 *
 * @param isNamed whether the text itself chose it
 * @param isAssumed whether neither the text nor a date did
 */
record Editions(Act chosen, List<Act> all, boolean isNamed, boolean isAssumed) {

    static Editions only(Act act) {
        return new Editions(act, List.of(act), true, false);
    }

    /** The edition that the text names; else the one in force on the date; else the newest. */
    static Editions choose(List<Act> all, EditionHint hint, @Nullable LocalDate date) {
        Act named = all.size() == 1 ? all.get(0) : hint.among(all);
        if (named != null) {
            return new Editions(named, all, true, false);
        }
        int index = all.size() - 1;
        while (date != null && index > 0 && !all.get(index).hadBegunBy(date)) {
            index--;
        }
        return new Editions(all.get(index), all, false, date == null || hint.kind() == EditionHint.Kind.UNCLEAR);
    }
}
