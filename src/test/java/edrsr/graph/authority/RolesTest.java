package edrsr.graph.authority;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.citation.Citation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Verdicts, orders, appeals and Russian texts, which the shared decisions lack. */
class RolesTest {
    private static final Pattern MARK = Pattern.compile("\\{(\\w+|\\?)}");

    @Test
    void tellsWhoCitesInEachKindOfDecision() throws IOException {
        List<String> decisions = List.of(
                Files.readString(Path.of("src/test/resources/roles.txt")).split("(?m)^=====.*\n", -1));
        List<String> right = new ArrayList<>();
        List<String> wrong = new ArrayList<>();
        for (String marked : decisions.subList(1, decisions.size())) {
            String text = MARK.matcher(marked).replaceAll("");
            Authorities found = AuthorityFinder.standard().find(text, null, null);
            int removed = 0;
            for (Matcher mark = MARK.matcher(marked);
                    mark.find();
                    removed += mark.group().length()) {
                int place = mark.start() - removed;
                String role = found.findings().citations().stream()
                        .filter(cited -> cited instanceof Citation.OfArticle && cited.end() > place)
                        .findFirst()
                        .flatMap(found::roleOf)
                        .map(Authority.Role::label)
                        .orElse("none");
                if (!mark.group(1).equals("?")) {
                    (role.equals(mark.group(1)) ? right : wrong)
                            .add(role + ": " + text.substring(place, Math.min(text.length(), place + 40)));
                }
            }
        }

        assertThat(wrong).hasSizeLessThanOrEqualTo(4);
        assertThat(right).hasSizeGreaterThanOrEqualTo(122);
    }
}
