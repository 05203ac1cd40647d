package edrsr.graph.extract.evaluation;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.citation.Citation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccuracyTest {

    @Test
    void reachesTheTargetsAndAgreesWithTheIndependentScorer(@TempDir Path folder) throws Exception {
        Path labels = Shared.file("decisions/labels.jsonl");
        Path citations = Files.writeString(
                folder.resolve("citations.jsonl"),
                Cli.ok("cite", Shared.decisionsFile()).out());
        Shared.require(
                new Program(Map.of(), "sh", "-c", "command -v python3").end().status() == 0,
                "there is no python3 on the PATH");
        String scored = new Program(Map.of(), "python3", Shared.file("decisions/score.py"), citations, labels)
                .end()
                .succeeded()
                .out();

        JsonNode all = Cli.ok("evaluate", Shared.decisionsFile(), labels, "--format", "json")
                .json()
                .get("scores")
                .get(Citation.Type.values().length);

        assertThat(scored)
                .containsPattern("all +hit +%s missed +%s false +%s "
                        .formatted(all.get("hit"), all.get("missed"), all.get("false")));
        assertThat(all.get("false").asInt()).isZero();
        assertThat(all.get("missed").asInt()).isLessThanOrEqualTo(2);
    }

    @Test
    void scoresPartsEditionsAndRoles(@TempDir Path folder) throws IOException {
        Path decisions =
                Records.write(folder.resolve("d.jsonl"), Records.line(1, "2024-01-01", "ч. 1, 2 ст. 175 ЦПК України"));
        Path labels = Records.write(folder.resolve("l.jsonl"), """
                {"doc_id": 1, "articles": [{"act": "ЦПК", "explicit": ["175"], "edition": 2004, "parts": {"175": ["1", "3"]}}]}
                {"doc_id": 1, "start": 0, "end": 9, "role": "operative"}""");

        assertThat(Cli.ok("evaluate", decisions, labels, "--format", "json")
                        .json()
                        .get("errors"))
                .extracting(error -> Stream.of("type", "error", "target")
                        .map(field -> error.get(field).asText())
                        .collect(joining(" ")))
                .containsExactly(
                        "part missed ЦПК 175 ч. 3",
                        "part false ЦПК 175 ч. 2",
                        "edition missed ЦПК@2004",
                        "edition false ЦПК@2017",
                        "operative missed 0..9");
        Cli.run(
                        "evaluate",
                        decisions,
                        Records.write(labels, "{\"doc_id\": 1, \"start\": 0, \"end\": 9, \"role\": \"party\"}"))
                .failed(2, "«party» is none of");
    }

    @Test
    void listsEachKindOfError(@TempDir Path folder) throws IOException {
        Path decisions = Records.write(
                folder.resolve("d.jsonl"),
                Records.line(1, "2024-01-01", "ст.ст. 1, 2, 9 ЦК, ст. 5 КК, ст. 4 Закону № 3674, у справі № 1/2/20"));
        Path labels = Records.write(folder.resolve("l.jsonl"), """
                {"doc_id": 1, "articles": [{"act": "ЦК", "explicit": ["1..3"], "unsure": ["9"]}, {"number": "3674-VI", "implicit": ["4"]}], "law_numbers": ["3674"], "supreme_court": true}""");
        JsonNode result =
                Cli.ok("evaluate", decisions, labels, "--format", "json").json();

        assertThat(result.get("errors"))
                .extracting(error ->
                        error.get("error").asText() + " " + error.get("target").asText())
                .containsExactly("false КК 5", "missed ЦК 3", "false 1/2/20", "missed ");
        assertThat(result.get("scores"))
                .last()
                .extracting(all -> all.get("f1").asDouble())
                .isEqualTo(8.0 / 12);
        Path array = Records.write(folder.resolve("l.json"), "[", Files.readString(labels), "]");
        assertThat(Cli.ok("evaluate", decisions, array, "--format", "json").json())
                .isEqualTo(result);
        Cli.run("evaluate", decisions, Records.write(folder.resolve("l.jsonl"), "\n{\"doc_id\" 2}"))
                .failed(2, "line 2 is no label");
        Cli.run("evaluate", decisions, Records.write(folder.resolve("l.jsonl"), "{\"doc_id\": 2, \"articles\": []}"))
                .failed(2, "lack 1", "such as 2");
    }
}
