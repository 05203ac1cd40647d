package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An option that is left out by mistake must not cost a scan of every text. */
class ForgottenOptionsTest {
    private static final String GOOD =
            "{\"doc_id\": 1, \"full_text\": \"ст. 625 ЦК\", \"day\": \"2024-03-01\", \"no\": \"1/2/24\"}\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        Records.write(folder.resolve("d.jsonl"), GOOD);
        Records.write(folder.resolve("a.csv"), "act;number\nПро мед;1-IX\n");
        Records.write(folder.resolve("b.csv"), "act;number\nПро віск;2-IX\n");
        Records.write(folder.resolve("courts.csv"), "court_code\tname\n1\tСуд\n");
        Records.write(folder.resolve("titles.csv"), "rada_id,article,title\n435-15,625,Борг\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --catalog a.csv                                      | run                                    | a.csv
            --catalog a.csv                                      | extract                                | --catalog
            --catalog a.csv --catalog b.csv                      | update --catalog a.csv                 | b.csv
            --column adjudication_date=day                       | run                                    | --column adjudication_date=day
            --column adjudication_date=day --column cause_num=no | extract --column adjudication_date=day | --column cause_num=no
            --metadata courts.csv                                | run                                    | --metadata
            """)
    void refusesAndKeepsTheShards(String first, String second, String named) throws IOException {
        command("extract " + first).succeeded();

        command(second).failed(2, named, "--fresh");

        command("extract " + first).succeeded();
        assertThat(Records.manifest(workspace()).scanned()).isZero();
        command("extract --fresh").succeeded();
        command("extract").succeeded();
    }

    @Test
    void guardsAnExtractionThatHasNotFinished() throws IOException {
        Records.write(folder.resolve("d.jsonl"), GOOD.repeat(20), "broken\n".repeat(10));
        command("extract --catalog a.csv").failed(2, "malformed");
        List<Path> shards = Records.shards(workspace());

        command("extract --max-rejected 0.5").failed(2, "a.csv", "--fresh");

        assertThat(Records.shards(workspace())).isNotEmpty().isEqualTo(shards);
    }

    @Test
    void guardsAWorkspaceOfTheFirstRelease() throws IOException {
        command("extract --catalog a.csv").succeeded();
        Files.deleteIfExists(workspace().resolve("last-extraction.json"));

        command("extract").failed(2, "a.csv", "--fresh");
    }

    @Test
    void takesAnotherCatalogAndWarnsOfTitlesThatGo() {
        command("extract --catalog a.csv --titles titles.csv").succeeded();

        assertThat(command("extract --catalog b.csv").succeeded().err())
                .contains("The catalog has changed", "--titles", "titles.csv");
    }

    private Cli command(String line) {
        List<String> words = List.of(line.split(" ", -1));
        return Cli.run(
                words.stream()
                        .map(word -> word.endsWith(".csv") ? folder.resolve(word) : word)
                        .toList(),
                folder.resolve("d.jsonl"),
                "-w",
                workspace(),
                line.startsWith("extract") ? List.of() : List.of("--stop-after", "extract"));
    }

    private Path workspace() {
        return folder.resolve("workspace");
    }
}
