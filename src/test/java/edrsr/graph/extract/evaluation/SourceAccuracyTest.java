package edrsr.graph.extract.evaluation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Shared;
import edrsr.graph.authority.source.EchrNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The targets for the other sources and for roles, by the independent scorers, with which {@code evaluate} must agree. */
class SourceAccuracyTest {
    private static final Pattern ROW = Pattern.compile("(?m)^(.+?) +hit +(\\d+) missed +(\\d+) false +(\\d+)");

    /** A group, with the fewest that must be found, and the most that may be missed or false. */
    private static final Pattern WORST = Pattern.compile("(.+) (\\d+) (\\d+) (\\d+)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decisions       | authorities     | all sources 170 0 1, its points 39 3 0, its forum 97 0 0, distinguished 26 1 0
            excerpts        | excerpts        | all sources 64 0 0
            operative-parts | operative-parts | outcome 191 0 0, reviewed 192 0 0
            treatments      | treatments      | all sources 14 0 0, its points 2 0 0, its forum 10 0 0, departure 4 0 0, distinguished 1 0 0, outcome 2 0 0, reviewed 3 0 0
            decisions       | roles           | all 774 17 17, retold 86 4 10
            """)
    void holdsTheFiguresOfTheManual(String texts, String labels, String groups, @TempDir Path folder) throws Exception {
        Path decisions = Shared.file("decisions/" + texts + ".jsonl");
        Path labelled = Shared.file("decisions/" + labels + ".jsonl");
        boolean areRoles = labels.equals("roles");
        Path found = Files.writeString(
                folder.resolve("found.jsonl"),
                (areRoles ? Cli.ok("cite", decisions) : Cli.ok("cite", "--all", decisions)).out());
        Shared.require(
                new Program(Map.of(), "sh", "-c", "command -v python3").end().status() == 0,
                "there is no python3 on the PATH");
        Map<String, List<Long>> scored = ROW.matcher(new Program(
                                Map.of(),
                                "python3",
                                "-B",
                                Shared.file(areRoles ? "decisions/score_roles.py" : "decisions/score_authorities.py"),
                                found,
                                labelled)
                        .end()
                        .succeeded()
                        .out())
                .results()
                .collect(toMap(
                        row -> row.group(1),
                        row -> Stream.of(2, 3, 4)
                                .map(cell -> Long.valueOf(row.group(cell)))
                                .toList()));
        Map<String, JsonNode> own = Cli.ok("evaluate", "--all", decisions, labelled, "--format", "json")
                .json()
                .get("scores")
                .valueStream()
                .collect(toMap(score -> score.get("type").asText().replace("all roles", "all"), score -> score));

        scored.forEach((group, counts) -> assertThat(Stream.of("hit", "missed", "false")
                        .map(field -> own.get(group).get(field).asLong()))
                .as(group)
                .isEqualTo(counts));
        for (String group : groups.split(", ", -1)) {
            Matcher worst = WORST.matcher(group);
            assertThat(worst.matches()).isTrue();
            List<Long> counts = scored.get(worst.group(1));
            assertThat(counts.get(0)).as(group).isGreaterThanOrEqualTo(Long.valueOf(worst.group(2)));
            assertThat(counts.get(1)).as(group).isLessThanOrEqualTo(Long.valueOf(worst.group(3)));
            assertThat(counts.get(2)).as(group).isLessThanOrEqualTo(Long.valueOf(worst.group(4)));
        }
    }

    /** Different applicants stay apart, and the second script finds the first. */
    @Test
    void namesOfRealCasesKeepTheirOwnKeys() throws IOException {
        Map<String, Set<String>> surnames = Shared.table("legislation/echr-ukraine.tsv").stream()
                .map(row -> row.get("name"))
                .collect(groupingBy(
                        EchrNames::key,
                        Collectors.mapping(
                                name -> name.replaceFirst(" (AND|ET|v\\.|c\\.) .*", ""), Collectors.toSet())));
        assertThat(surnames.values().stream().filter(names -> names.size() > 1).count())
                .isLessThan(surnames.size() / 100);
        assertThat(Stream.of(
                        "Серявін та інші",
                        "Полторацький",
                        "Пономарьов",
                        "Щокін",
                        "Кечко",
                        "Проніна",
                        "Совтрансавто-Холдинг",
                        "Яременко",
                        "Харченко",
                        "Бендерський"))
                .allSatisfy(name -> assertThat(surnames).containsKey(EchrNames.key(name + " проти України")));
    }
}
