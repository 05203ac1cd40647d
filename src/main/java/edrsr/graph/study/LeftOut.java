package edrsr.graph.study;

import static java.util.stream.Collectors.joining;

import edrsr.graph.base.console.Numbers;
import java.util.List;

/**
 * Something that a result does not take into account, and how much of it.
 *
 * @param unit what is counted, in the singular
 * @param why goes on from the unit: «without a justice kind»
 */
public record LeftOut(long count, String unit, String why) {
    /** One sentence for all. */
    public static String sentence(List<LeftOut> all) {
        return "Left out: "
                + all.stream()
                        .map(part -> Numbers.count(part.count(), part.unit()) + " " + part.why())
                        .collect(joining("; "))
                + ".";
    }
}
