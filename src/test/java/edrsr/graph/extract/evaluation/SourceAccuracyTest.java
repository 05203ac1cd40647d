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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The targets for the other sources, by the independent scorer, with which {@code evaluate} must agree. */
class SourceAccuracyTest {
    private static final Pattern ROW = Pattern.compile("(?m)^(.+?) +hit +(\\d+) missed +(\\d+) false +(\\d+)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            decisions       | authorities     | all sources                                                     | 0.98 | 0.96
            excerpts        | excerpts        | all sources                                                     | 0.98 | 0.96
            operative-parts | operative-parts | outcome,reviewed                                                | 0.98 | 0.98
            treatments      | treatments      | all sources,its points,its forum,departure,distinguished,outcome,reviewed | 1 | 1
            """)
    void reachesTheTargets(
            String texts, String labels, String groups, double precision, double recall, @TempDir Path folder)
            throws Exception {
        Path decisions = Shared.file("decisions/" + texts + ".jsonl");
        Path labelled = Shared.file("decisions/" + labels + ".jsonl");
        Path found = Files.writeString(
                folder.resolve("found.jsonl"),
                Cli.ok("cite", "--all", decisions).out());
        Shared.require(
                new Program(Map.of(), "sh", "-c", "command -v python3").end().status() == 0,
                "there is no python3 on the PATH");
        Map<String, List<Long>> scored = ROW.matcher(new Program(
                                Map.of(),
                                "python3",
                                "-B",
                                Shared.file("decisions/score_authorities.py"),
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
                .collect(toMap(score -> score.get("type").asText(), score -> score));

        scored.forEach((group, counts) -> assertThat(Stream.of("hit", "missed", "false")
                        .map(field -> own.get(group).get(field).asLong()))
                .as(group)
                .isEqualTo(counts));
        for (String group : groups.split(",", -1)) {
            assertThat(scored).containsKey(group);
            assertThat(own.get(group).get("precision").asDouble()).as(group).isGreaterThanOrEqualTo(precision);
            assertThat(own.get(group).get("recall").asDouble()).as(group).isGreaterThanOrEqualTo(recall);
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
