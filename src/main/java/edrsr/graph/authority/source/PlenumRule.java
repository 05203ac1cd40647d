package edrsr.graph.authority.source;

import edrsr.graph.authority.Authority;
import edrsr.graph.authority.words.Court;
import edrsr.graph.authority.words.CourtRule;
import edrsr.graph.authority.words.Rule;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rule for a resolution of a Plenum. Token 0 is «Пленуму», or an abbreviation such as «ППВСУ». */
final class PlenumRule extends Rule {
    /** In tokens, how far from «Пленум» its resolution may stand when the Plenum is the subject. */
    private static final int REACH = 12;

    /** In tokens, enough for «Вищого спеціалізованого суду України з розгляду цивільних і кримінальних справ». */
    private static final int LONGEST_COURT = 12;

    private static final Words ABBREVIATION = Words.of("ппвс ппвсу пвсу");
    private static final Words RESOLUTION = Words.of("постанов*");
    private static final Words LETTER = Words.of("лист* узагальнен*");
    private static final Words SPECIALISED = Words.of("спеціалізован* вссу вссцкс");
    private static final Words COMMERCIAL = Words.of("господарськ* вгсу арбітражн*");
    private static final Words ADMINISTRATIVE = Words.of("адміністративн* васу");
    private static final Words SUPREME = Words.of("верховн* вс всу ппвс ппвсу пвсу");

    private final CourtRule courts;
    private final DetailsRule details;
    private final PointRule points;
    private final List<Authority.PlenumResolution> found = new ArrayList<>();

    PlenumRule(Tokens tokens) {
        super(tokens);
        courts = new CourtRule(tokens);
        details = new DetailsRule(tokens);
        points = new PointRule(tokens);
    }

    /** Returns the place up to which it took. */
    int atAnchor() {
        boolean isShort = is(0, ABBREVIATION);
        if (!isShort && (!is(0, Token.PLENUM) || is(-1, LETTER))) {
            return 0;
        }
        Court named = isShort ? null : courts.at(0);
        int next = named == null ? 1 : named.next();
        DetailsRule.Details told = details.at(afterAlias(next));
        int noun = isShort && !is(-1, RESOLUTION) ? 0 : resolutionBefore();
        if (noun != NONE && noun < -1) {
            told = details.at(noun + 1).and(told);
        } else if (noun == NONE && told.isEmpty()) {
            // «Пленум Верховного Суду України у пункті 9 постанови від …».
            noun = first(RESOLUTION, next, next + REACH);
            told = noun == NONE ? told : details.at(noun + 1);
        }
        if (told.isEmpty() && noun == NONE) {
            return 0;
        }
        PointRule.Points cited = points.before(noun == NONE ? 0 : noun);
        int end = Math.max(next, told.next());
        String court = courtOf(0, next);
        found.add(new Authority.PlenumResolution(
                court != null ? court : courtOf(cited.first() - LONGEST_COURT - 2, 0),
                told.number(),
                told.date(),
                told.title(),
                cited.points(),
                span(Math.min(0, cited.first()), end)));
        // «постановах Пленуму … від … № 7 та від … № 10».
        while (told.number() != null && is(end, Token.COMMA, Token.AND)) {
            told = details.at(end + 1);
            if (told.number() == null || told.date() == null) {
                break;
            }
            found.add(new Authority.PlenumResolution(
                    court, told.number(), told.date(), told.title(), List.of(), span(end + 1, told.next())));
            end = told.next();
        }
        return tokens.end(end - 1);
    }

    /** Token 0 is the last word of «у пункті 23 цієї постанови». Returns the place up to which it took. */
    int atPointer() {
        boolean isBare = is(-1, Token.THIS, Token.SAID) && !tokens.isCapitalised(1) && !is(1, Token.FROM, Token.PLENUM);
        PointRule.Points cited = is(0, RESOLUTION) && isBare ? points.before(0) : null;
        if (cited == null || cited.points().isEmpty()) {
            return 0;
        }
        found.add(new Authority.PlenumResolution(null, null, null, null, cited.points(), span(cited.first(), 1)));
        return tokens.end(0);
    }

    private int afterAlias(int index) {
        return is(index + 1, Token.HEREAFTER) ? afterBrackets(index, REACH) : index;
    }

    /** «постанови Пленуму», «постанови № 9 від 06.11.2009 Пленуму». */
    private int resolutionBefore() {
        for (int i = -1; i > -REACH; i--) {
            if (is(i, RESOLUTION)) {
                return details.at(i + 1).next() == 0 ? i : NONE;
            }
        }
        return NONE;
    }

    private @Nullable String courtOf(int from, int to) {
        if (has(SPECIALISED, from, to)) {
            return "ВССУ";
        }
        if (has(COMMERCIAL, from, to)) {
            return "ВГСУ";
        }
        if (has(ADMINISTRATIVE, from, to)) {
            return "ВАСУ";
        }
        return has(SUPREME, from, to) ? "ВС" : null;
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
