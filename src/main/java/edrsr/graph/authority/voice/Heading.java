package edrsr.graph.authority.voice;

import static java.util.Objects.requireNonNull;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the first lines of a decision say of its form and its court.
 *
 * @param form {@code RESOLUTION}, {@code ORDER} or {@code VERDICT}, if it is named; a dissent counts as an order
 * @param court the first court that it names
 */
public record Heading(
        Authority.@Nullable Form form, @Nullable Court court, Court.Bench bench) {
    /** In tokens. */
    private static final int LONGEST = 110;

    static Heading of(Tokens tokens) {
        CourtRule text = new CourtRule(tokens);
        int end = endOf(text);
        List<Court> courts = text.among(0, end);

        // A bench that is named later is a part of that named first: «Велика Палата у складі колегії».
        return new Heading(
                formOf(text),
                courts.stream().filter(Court::isNamed).findFirst().orElse(null),
                courts.stream()
                        .map(Court::bench)
                        .filter(bench -> bench != Court.Bench.UNTOLD)
                        .findFirst()
                        .orElse(Court.Bench.UNTOLD));
    }

    static Authority.@Nullable Form formOf(Rule text) {
        int end = endOf(text);
        if (text.has("SEPARATE OPINION_NOUN", 0, end)) {
            return Authority.Form.ORDER;
        }
        int noun = text.first("FORM_IN_HEADING", 0, end);
        return noun == Rule.NONE ? null : Authority.Form.valueOf(requireNonNull(text.tokens.label(noun, "FORM")));
    }

    private static int endOf(Rule text) {
        return text.until("PAST_HEADING|END", 0, LONGEST);
    }

    /** Whether it is an «ухвала» or an «окрема думка», which can only propose a departure. */
    public boolean onlyProposes() {
        return form == Authority.Form.ORDER;
    }
}
