package edrsr.graph.extract;

import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.authority.Disposition;
import edrsr.graph.text.CodePoints;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a decision cites beyond its targets, and what it does with the decisions below.
 *
 * @param sources each with its mentions
 * @param outcome null unless it decides an appeal
 */
public record CitedSources(
        Map<SourceName, Integer> sources,
        List<CitedRuling> rulings,
        Disposition.@Nullable Result outcome,
        List<Disposition.Reviewed> reviewed) {
    static final CitedSources NOTHING = new CitedSources(Map.of(), List.of(), null, List.of());

    /** The register's forms that can only propose a departure: ухвала, окрема ухвала, окрема думка. */
    private static final Set<Integer> PROPOSING = Set.of(5, 6, 10);

    private record Key(@Nullable String number, @Nullable Object dayOrId) {}

    static CitedSources of(Authorities found, String text, @Nullable Integer form) {
        if (found.sources().isEmpty() && found.disposition().isEmpty()) {
            return NOTHING;
        }
        Map<SourceName, Integer> sources = new LinkedHashMap<>();
        Map<Key, CitedRuling> rulings = new LinkedHashMap<>();
        CodePoints offsets = null;
        for (Authority source : found.sources()) {
            if (source instanceof Authority.Precedent ruling) {
                Authority.Span shown =
                        ruling.treatment().compareTo(Authority.Treatment.RELIED) > 0 ? ruling.evidence() : null;
                if (shown != null) {
                    offsets = offsets != null ? offsets : new CodePoints(text);
                    shown = new Authority.Span(offsets.at(shown.start()), offsets.at(shown.end()));
                }
                CitedRuling cited = new CitedRuling(
                        ruling.caseNumber(),
                        ruling.date(),
                        ruling.forum(),
                        ruling.form(),
                        ruling.registerId(),
                        ruling.treatment(),
                        shown,
                        found.departureDayOf(ruling).orElse(null),
                        1);
                boolean proposes =
                        ruling.treatment() == Authority.Treatment.DEPARTED && form != null && PROPOSING.contains(form);
                rulings.merge(
                        new Key(ruling.caseNumber(), ruling.date()),
                        proposes ? cited.treated(Authority.Treatment.MENTIONED) : cited,
                        CitedRuling::and);
            } else if (source instanceof Authority.RegisterLink link) {
                rulings.merge(
                        new Key(null, link.registerId()),
                        new CitedRuling(
                                null,
                                null,
                                null,
                                null,
                                link.registerId(),
                                Authority.Treatment.MENTIONED,
                                null,
                                null,
                                1),
                        CitedRuling::and);
            } else {
                SourceName.of(source).forEach(name -> sources.merge(name, 1, Integer::sum));
            }
        }
        Disposition done = found.disposition().orElse(null);
        return new CitedSources(
                sources,
                List.copyOf(rulings.values()),
                done == null ? null : done.outcome(),
                done == null ? List.of() : done.reviewed());
    }
}
