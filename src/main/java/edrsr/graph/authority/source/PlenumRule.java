package edrsr.graph.authority.source;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.voice.Spans;
import edrsr.graph.citation.grammar.Court;
import edrsr.graph.citation.grammar.CourtRule;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Token;
import edrsr.graph.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule for a resolution of a Plenum. */
final class PlenumRule extends Rule {
    /** In tokens, how far from «Пленум» its resolution may stand when the Plenum is the subject. */
    private static final int REACH = 12;

    /** In tokens, enough for «Вищого спеціалізованого суду України з розгляду цивільних і кримінальних справ». */
    private static final int LONGEST_COURT = 14;

    private static final String RESOLUTION = "постанов*";

    private final CourtRule courts;
    private final DetailsRule details;
    private final PointRule points;
    private final List<Authority.PlenumResolution> found = new ArrayList<>();

    private int takenUpTo;

    PlenumRule(Tokens tokens) {
        super(tokens);
        courts = new CourtRule(tokens);
        details = new DetailsRule(tokens);
        points = new PointRule(tokens);
    }

    int takenUpTo() {
        return takenUpTo;
    }

    /** The anchor is «Пленуму», or an abbreviation such as «ППВСУ». */
    void atAnchor(int anchor) {
        boolean isShort = at(anchor, "ппвс|ппвсу|пвсу");
        if (anchor < takenUpTo || !(isShort || at(anchor, "!лист*|узагальнен* @ PLENUM"))) {
            return;
        }
        Court named = isShort ? null : courts.at(anchor);
        int next = named == null ? anchor + 1 : named.next();
        DetailsRule.Details told = details.at(is(next + 1, Token.HEREAFTER) ? afterBrackets(next, REACH) : next);
        int noun = isShort && !follows(anchor, RESOLUTION) ? anchor : resolutionBefore(anchor);
        if (noun != NONE && noun < anchor - 1) {
            told = details.at(noun + 1).and(told);
        } else if (noun == NONE && told.isEmpty()) {
            // «Пленум Верховного Суду України у пункті 9 постанови від …».
            noun = first(RESOLUTION, next, next + REACH);
            told = noun == NONE ? told : details.at(noun + 1);
        }
        if (told.isEmpty() && noun == NONE) {
            return;
        }
        PointRule.Points cited = points.before(noun == NONE ? anchor : noun);
        String court = courtOf(anchor, next);
        add(
                court != null ? court : courtOf(cited.first() - LONGEST_COURT, anchor),
                told,
                cited.points(),
                Math.min(anchor, cited.first()),
                Math.max(next, told.next()));
        // «постановах Пленуму … від … № 7 та від … № 10».
        while (told.number() != null && at(takenUpTo, ",|AND")) {
            told = details.at(takenUpTo + 1);
            if (told.number() == null || told.date() == null) {
                break;
            }
            add(court, told, List.of(), takenUpTo + 1, told.next());
        }
    }

    /** The anchor is the last word of «у пункті 23 цієї постанови». */
    void atPointer(int anchor) {
        PointRule.Points cited = anchor >= takenUpTo && at(anchor, "THIS|SAID @ постанов* !^|FROM|PLENUM")
                ? points.before(anchor)
                : null;
        if (cited != null && !cited.points().isEmpty()) {
            add(null, new DetailsRule.Details(null, null, null, anchor), cited.points(), cited.first(), anchor + 1);
        }
    }

    private void add(@Nullable String court, DetailsRule.Details told, List<String> cited, int first, int next) {
        found.add(new Authority.PlenumResolution(
                court, told.number(), told.date(), told.title(), cited, Spans.of(tokens, first, next)));
        takenUpTo = next;
    }

    /** «постанови Пленуму», «постанови № 9 від 06.11.2009 Пленуму». */
    private int resolutionBefore(int anchor) {
        int noun = last(RESOLUTION, anchor + 1 - REACH, anchor);
        return noun != NONE && details.at(noun + 1).next() == anchor ? noun : NONE;
    }

    /** A higher court's name may have the word for the Supreme Court in it, and never the other way round. */
    private @Nullable String courtOf(int from, int to) {
        int specialised = first("спеціалізован*|вссу|вссцкс", from, to);
        int higher = specialised != NONE ? specialised : first("HIGHER_PLENUM", from, to);
        return higher != NONE
                ? tokens.label(higher, "HIGHER_PLENUM")
                : has("верховн*|вс|всу|ппвс|ппвсу|пвсу", from, to) ? "ВС" : null;
    }

    /** Adds the mentions, each completed from the last one that fits. One that gives no number and no day must fit another. */
    void addTo(List<Authority> sources) {
        Map<String, Authority.PlenumResolution> known = new HashMap<>();
        for (Authority.PlenumResolution one : found) {
            if (one.number() != null && one.date() != null) {
                keysOf(one).forEach(key -> known.putIfAbsent(key, one));
            }
        }
        Authority.PlenumResolution last = null;
        for (Authority.PlenumResolution one : found) {
            List<String> keys = keysOf(one);
            Authority.PlenumResolution told = keys.isEmpty()
                    ? one.points().isEmpty() ? null : last
                    : one.number() != null && one.date() != null ? one : known.getOrDefault(keys.get(0), one);
            if (told != null && (told.number() != null || told.date() != null)) {
                sources.add(new Authority.PlenumResolution(
                        told.court(), told.number(), told.date(), told.title(), one.points(), one.span()));
                last = told;
            }
        }
    }

    private static List<String> keysOf(Authority.PlenumResolution one) {
        return Stream.of(one.number(), one.date(), one.title() == null ? null : Titles.key(one.title()))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .toList();
    }
}
