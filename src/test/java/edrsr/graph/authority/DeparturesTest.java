package edrsr.graph.authority;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which sentences with «відступ» tell of a departure, and from which ruling. */
class DeparturesTest {
    private static final Map<String, String> HEADINGS = Map.of(
            "grand", "ПОСТАНОВА\nВелика Палата Верховного Суду",
            "joint", "ПОСТАНОВА\nВерховний Суд у складі Об’єднаної палати Касаційного цивільного суду",
            "chamber", "ПОСТАНОВА\nВерховний Суд у складі судової палати Касаційного адміністративного суду",
            "referral", "УХВАЛА\nВерховний Суд у складі колегії суддів Першої судової палати",
            "local", "РІШЕННЯ\nГосподарський суд міста Києва");
    private static final Map<String, String> LETTERS = Map.of("201/111/17", "A", "910/222/19", "B", "904/333/20", "C");

    record Row(String court, String passage, String departures) {}

    static List<Row> rows() throws IOException {
        return Files.readAllLines(Installation.file("src/test/resources/departures.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(cells[0], cells[1], cells[2]))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void findsJustTheDeparturesOfTheTable(Row row) {
        String text = HEADINGS.get(row.court()) + " розглянув справу.\n"
                + row.passage()
                        .replace("\\n", "\n")
                        .replace("{V}", "висновку, викладеного у постанові Верховного Суду {B}")
                        .replace("{A}", "від 14 лютого 2019 року у справі № 201/111/17")
                        .replace("{B}", "від 03.04.2020 у справі № 910/222/19")
                        .replace("{C}", "від 05.08.2021 у справі № 904/333/20");
        List<Authority.Precedent> rulings =
                AuthorityFinder.standard().find(text, LocalDate.of(2024, 6, 5), "100/1/24").sources().stream()
                        .filter(Authority.Precedent.class::isInstance)
                        .map(Authority.Precedent.class::cast)
                        .toList();
        String departures = rulings.stream()
                .filter(ruling -> ruling.treatment().label().endsWith("departed"))
                .map(ruling -> LETTERS.get(ruling.caseNumber()) + "="
                        + ruling.treatment().label())
                .sorted()
                .collect(joining(" "));

        assertThat(rulings).isNotEmpty();
        assertThat(departures.isEmpty() ? "-" : departures).as(row.passage()).isEqualTo(row.departures());
    }

    @ParameterizedTest
    @CsvSource({
        "false-departure, 200/36/21, departed",
        "false-departure, 200/37/19, relied",
        "missed-departure, 200/31/18, reported_departed"
    })
    void readsTheSharedFaults(String file, String caseNumber, String treatment) throws IOException {
        assertThat(Cli.ok("cite", "--all", Shared.file("faults/text/" + file + ".jsonl"))
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("\"precedent\"") && line.contains("\"case_number\":\"" + caseNumber))
                .isNotEmpty()
                .last()
                .asString()
                .contains("\"treatment\":\"" + treatment);
    }

    /** The Supreme Court's own sentences. A ruling is found only with both its case and its day. */
    @Test
    void findsTheDeparturesOfRealPassages() throws IOException {
        Set<String> labelled = new TreeSet<>();
        Set<String> found = new TreeSet<>();
        List<Map<String, String>> passages = Shared.table("decisions/departure-passages.tsv");
        for (int i = 0; i < passages.size(); i++) {
            String row = i + ": ";
            Stream.of(passages.get(i).get("departed").split(";", -1))
                    .filter(ruling -> ruling.length() > 1)
                    .forEach(ruling -> labelled.add(row + ruling.replaceFirst("( ?\\(\\d+/\\S*)? +(?=\\S+$)", " ")));
            for (Authority source : AuthorityFinder.standard()
                    .find(passages.get(i).get("text"), null, null)
                    .sources()) {
                if (source instanceof Authority.Precedent ruling
                        && ruling.treatment().label().endsWith("departed")) {
                    found.add(row + ruling.caseNumber() + " " + ruling.date());
                }
            }
        }
        assertThat(found).hasSizeGreaterThanOrEqualTo(213).isSubsetOf(labelled);
    }
}
