package edrsr.graph.authority.voice;

import edrsr.graph.authority.Authority;
import edrsr.graph.citation.grammar.Mention;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each mention of an article its role, from the section in which it stands and from who speaks there. */
public final class Roles {
    private Roles() {}

    /** By the place at which a mention begins in the text as it was given. A text that is no decision has none. */
    public static Map<Integer, Authority.Role> of(List<Mention> mentions, Sections sections, Voices voices) {
        if (!sections.isDecision()) {
            return Map.of();
        }
        Map<Integer, Authority.Role> roles = new HashMap<>();
        int body = sections.body();
        int formula = sections.formula();
        for (Mention mention : mentions) {
            if (mention instanceof Mention.Articles || mention instanceof Mention.SameArticle) {
                int first = mention.first();
                Authority.Role role;
                if (first >= formula) {
                    role = first > sections.operative ? Authority.Role.OPERATIVE : Authority.Role.BASIS;
                } else if (first < body) {
                    role = Authority.Role.HEADING;
                } else {
                    role = voices.speakerAt(first) == Voices.Speaker.COURT
                            ? Authority.Role.REASONING
                            : Authority.Role.RETOLD;
                }
                roles.put(sections.tokens.givenStart(first), role);
            }
        }
        return roles;
    }
}
