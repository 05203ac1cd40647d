package edrsr.graph.extract.evaluation;

import com.fasterxml.jackson.annotation.JsonProperty;
import edrsr.graph.authority.Authorities;
import edrsr.graph.authority.Authority;
import edrsr.graph.citation.Citation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The role of the mention of an article that stands at these characters of a decision. */
public record RoleLabel(@JsonProperty("doc_id") long docId, int start, int end, String role) {
    public RoleLabel {
        List<String> roles =
                Stream.of(Authority.Role.values()).map(Authority.Role::label).toList();
        if (roles.stream().noneMatch(known -> known.equals(role))) {
            throw new IllegalArgumentException("the role «" + role + "» is none of " + String.join(", ", roles));
        }
    }

    /** A mention that is not found is missed. One with another role is missed for this role, and false for that. */
    Stream<ScoredTarget> score(Authorities found) {
        Optional<String> given = found.findings().citations().stream()
                .filter(cited -> cited instanceof Citation.OfArticle && cited.start() < end && start < cited.end())
                .findFirst()
                .flatMap(found::roleOf)
                .map(Authority.Role::label);
        if (given.filter(role::equals).isPresent()) {
            return Stream.of(verdict(role, ScoredTarget.Kind.HIT));
        }
        return Stream.concat(
                Stream.of(verdict(role, ScoredTarget.Kind.MISSED)),
                given.stream().map(other -> verdict(other, ScoredTarget.Kind.FALSE)));
    }

    private ScoredTarget verdict(String type, ScoredTarget.Kind kind) {
        return new ScoredTarget(docId, type, kind, start + ".." + end);
    }
}
