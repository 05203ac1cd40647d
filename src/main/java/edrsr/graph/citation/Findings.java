package edrsr.graph.citation;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What was found in one text.
 *
 * @param citations one a mention and article, in the order of the text
 * @param doubts what looks like a citation but was declined
 * @param damage what had to be repaired; with {@link Damage#OVERLOAD_PAGE} the text is no decision
 * @param ownCase the decision's own case, as given or from the heading, spelled as cited cases are
 */
public record Findings(
        List<Citation> citations,
        List<Doubt> doubts,
        Set<Damage> damage,
        @Nullable String ownCase) {}
