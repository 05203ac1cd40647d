package edrsr.graph.graph.citator;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Json;
import edrsr.graph.graph.csv.Manifest;
import edrsr.graph.register.sample.PlantedPattern;
import edrsr.graph.register.sample.SyntheticPrecedents;
import edrsr.graph.register.sample.SyntheticRegister;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links, the fate of decisions and the joining of sources, as the CSVs have them. */
class CitatorTest {
    private static final String CASE = "200/11/20";
    private static final String FIRST = "рішення Луцького міськрайонного суду від 03.02.2021";
    private static final String APPEAL = "постанову Волинського апеляційного суду від 04.05.2021";

    @TempDir
    Path folder;

    private final List<String> lines = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {first} скасувати            |                                                           | 1 reversed by 2
            {first} залишити без змін    | {first} та {appeal} скасувати                              | 1 reversed by 3, 2 reversed by 3
            {first} скасувати            | {appeal} скасувати, а {first} залишити в силі              | 2 reversed by 3
            {first} скасувати            | {appeal} скасувати, справу передати на новий розгляд       | 2 reversed by 3
            {first} скасувати            | {appeal} залишити без змін                                 | 1 reversed by 2
            {first} змінити              | {first} та {appeal} залишити без змін                      | 1 modified by 2
            {first} скасувати            | {appeal} в частині пені скасувати, {first} залишити в силі | 1 modified by 3, 2 modified by 3
            ухвалу Луцького міськрайонного суду від 03.02.2021 скасувати |                           |
            рішення Луцького міськрайонного суду від 04.02.2021 скасувати |                          |
            """)
    void tellsWhatFinallyBecameOfEachDecision(String appeal, String cassation, String expected) throws IOException {
        add(1, "2021-02-03", CASE + "-ц", 3, "Позов задовольнити.");
        add(2, "2021-05-04", CASE, 2, operative(appeal));
        if (cassation != null) {
            add(3, "2021-09-01", CASE, 2, operative(cassation));
        }
        assertThat(effects(extract())).isEqualTo(requireNonNullElse(expected, ""));
    }

    @Test
    void aQuashedProceduralRulingLeavesTheJudgmentOfItsDayAlone() throws IOException {
        add(1, "2021-02-03", CASE, 3, "Позов задовольнити.");
        add(2, "2021-02-03", CASE, 5, "Забезпечити позов.");
        add(3, "2021-05-04", CASE, 2, operative("ухвалу Луцького міськрайонного суду від 03.02.2021 скасувати"));
        add(4, "2022-01-01", "300/1/21", 3, "Є " + FIRST + " у справі № " + CASE + ".");
        Path workspace = extract();
        assertThat(effects(workspace)).isEqualTo("2 reversed by 3");
        assertThat(rulings(workspace)).containsExactly("200/11/20 2021-02-03 1: cited by 1");
    }

    @Test
    void whereTwoDecisionsFitNeitherIsLinkedUnlessAnIdTells() throws IOException {
        add(1, "2021-02-03", CASE, 3, "Вступна та резолютивна частини.");
        add(94_612_345, "2021-02-03", CASE, 3, "Повний текст.");
        add(3, "2021-05-04", CASE, 2, operative("{first} скасувати"));
        add(4, "2022-01-01", "300/1/21", 3, "Є " + FIRST + " у справі № " + CASE + ".");
        add(5, "2022-01-01", "300/2/21", 3, "Є " + FIRST + " у справі № " + CASE + " (номер у ЄДРСР 94612345).");
        add(
                6,
                "2022-01-01",
                "300/3/21",
                3,
                "Див. https://example.org/Review/94612345 та https://example.org/Review/777777.");
        Path workspace = extract();
        assertThat(Records.rows(workspace, Schema.REVIEWS)).isEmpty();
        assertThat(Records.rows(workspace, Schema.MAY_REVIEW)).hasSize(2);
        assertThat(rulings(workspace))
                .containsExactlyInAnyOrder(
                        "200/11/20 2021-02-03: cited by 1, doubted by 3",
                        "200/11/20 2021-02-03 94612345: cited by 2, doubted by 3");
        assertThat(Records.manifest(workspace).citator()).isEqualTo(new Manifest.Citator(3, 2, 1, 1, 1, 0));
    }

    @Test
    void spellingsOfOneRulingAreOneNodeAndAnotherSuffixIsAnotherCase() throws IOException {
        add(1, "2021-02-03", CASE + "-ц", 2, "Текст.");
        Stream.of(CASE, CASE + "-ц", "200/11/2020", CASE + "-к")
                .forEach(number -> add(
                        lines.size() + 1,
                        "2022-01-01",
                        "300/1/21",
                        3,
                        "Див. постанову Верховного Суду від 03.02.2021 у справі № " + number + "."));
        assertThat(rulings(extract()))
                .containsExactlyInAnyOrder(
                        "200/11/20-ц 2021-02-03 1: cited by 3", "200/11/20-к 2021-02-03: cited by 1");
    }

    @Test
    void aRulingThatTheCorpusLacksStillHasItsFate() throws IOException {
        add(2, "2021-05-04", CASE, 2, operative("{first} скасувати"));
        add(3, "2022-01-01", "300/1/21", 3, "Є " + FIRST + " у справі № " + CASE + ".");
        assertThat(rulings(extract())).containsExactly("200/11/20 2021-02-03: cited by 1, reversed by 2");
    }

    @Test
    void onlyAResolutionThatIsLaterDeparts() throws IOException {
        String departs =
                "Велика Палата Верховного Суду відступає від висновку в постанові Верховного Суду від 03.02.2021 у справі № ";
        add(1, "2022-01-01", "300/1/21", 2, departs + "200/1/20.");
        add(2, "2022-01-01", "300/2/21", 5, departs + "200/2/20.");
        add(3, "2020-06-01", "300/3/20", 2, departs + "200/3/20.");
        assertThat(rulings(extract()))
                .containsExactlyInAnyOrder(
                        "200/1/20 2021-02-03: cited by 1, departed_from by 1",
                        "200/2/20 2021-02-03: cited by 1",
                        "200/3/20 2021-02-03: cited by 1");
    }

    @Test
    void anOldNumberLinksOnlyByTheNameOfItsCourt() throws IOException {
        Records.write(
                folder.resolve("in/courts.csv"),
                "court_code,name,instance_code\n1,Луцький міськрайонний суд,3\n2,Ковельський міськрайонний суд,\n9,Суд без назви,2\n");
        for (int court : List.of(1, 2)) {
            lines.add(line(court, "2009-02-03", "2-11/2009", 3, "Текст.").put("court_code", court) + "\n");
        }
        lines.add(line(
                                3,
                                "2009-05-04",
                                "2-11/2009",
                                5,
                                operative("рішення Ковельського міськрайонного суду від 03.02.2009 скасувати"))
                        .put("court_code", 9)
                + "\n");
        Path workspace = extract();
        assertThat(effects(workspace)).isEqualTo("2 reversed by 3");
        assertThat(Records.rows(workspace, Schema.COURT))
                .extracting(court -> court.get("instance:int"))
                .containsExactly("3", "3", "2");
    }

    @Test
    void aSourceIsOneNodeUnderAllItsNamesUnlessTwoFit() throws IOException {
        Stream.of(
                        "п. 11 Порядку обчислення пенсій постраждалим особам, затвердженого постановою КМУ від 23.11.2011 № 1210",
                        "постанова Кабінету Міністрів України № 1210 від 24 листопада 2011 року",
                        "За п. 11 Порядку № 1210",
                        "Згідно з п. 12 Порядку обчислення пенсій постраждалим особам пенсіонер має право",
                        "постанова КМУ від 28.02.2022 № 168",
                        "постанова КМУ від 24.02.2023 № 168",
                        "згідно з Постановою № 168",
                        "у справі «Серявін та інші проти України», заява № 4909/04",
                        "у справі Seryavin v. Ukraine",
                        "у справі «Руїс Торіха проти Іспанії» (Ruiz Torija v. Spain)",
                        "у справі «Руїз Торія проти Іспанії» (Ruiz Torija v. Spain)",
                        "у справі «Руїс Торіха проти Іспанії»",
                        "п. 15 розділу XIII Перехідних положень ЦПК України",
                        "п. 15 Перехідних положень ЦПК України")
                .forEach(text -> add(lines.size() + 1, "2024-01-01", null, 3, text + "."));
        Path workspace = extract();
        assertThat(Records.rows(workspace, Schema.SOURCE))
                .extracting(row -> row.get(":LABEL") + " " + row.get("key") + ": " + row.get("citedBy:long"))
                .containsExactlyInAnyOrder(
                        "Bylaw КМУ 1210/2011: 4",
                        "Provision КМУ 1210/2011 п. 11: 2",
                        "Provision КМУ 1210/2011 п. 12: 1",
                        "Bylaw КМУ 168/2022: 1",
                        "Bylaw КМУ 168/2023: 1",
                        "Bylaw bylaw ? Постанова № 168: 1",
                        "EchrCase ЄСПЛ 4909/04: 2",
                        "EchrCase echr_case ? ruiztoria Spain: 3",
                        "Provision ЦПК@2017 розд. XIII п. 15: 2");
        assertThat(Records.rows(workspace, Schema.PROVISION_OF)).hasSize(2);
        assertThat(Records.rows(workspace, Schema.ACT))
                .extracting(act -> act.get("key"))
                .containsExactly("ЦПК@2017");
        assertThat(workspace.resolve("lists/joined-sources.csv")).content().contains("Порядок № 1210");
    }

    @Test
    void theRadasCardsNameABylawAndGiveItsForce() throws IOException {
        Path cards = Records.write(
                folder.resolve("doc.txt"),
                "1\t77-2004-п\tПро затвердження Порядку обліку синтетичних прикладів\t1\t2|25\t2:20040115:77\t\t1\t20100101\n",
                "2\tz0001-09\tПро інше\t5\t9\t60:20090814:77\t\t1\t20100101\n");
        String byTitle = "Згідно з п. 2 «Порядку обліку синтетичних прикладів» це так.";
        add(1, "2008-01-01", null, 3, byTitle);
        add(2, "2008-01-01", null, 3, "Є постанова КМУ від 15.01.2004 № 77.");
        assertThat(Records.rows(extract("--catalog", cards), Schema.SOURCE).get(0))
                .containsAllEntriesOf(Map.of(
                        "key",
                        "КМУ 77/2004",
                        "radaId",
                        "77-2004-п",
                        "status",
                        "repealed",
                        "citedBy:long",
                        "2",
                        "title",
                        "Порядок обліку синтетичних прикладів"));
        assertThat(Cli.withInput(byTitle, "cite", "--all", "--catalog", cards)
                        .succeeded()
                        .json()
                        .get("rada_id")
                        .asText())
                .isEqualTo("77-2004-п");
        Cli.withInput(byTitle, "check", "-", "--no-corpus", "--strict", "--catalog", cards)
                .failed(1, "Not in force: Порядок обліку синтетичних прикладів");
        // The card does not say since when.
        Cli.withInput(byTitle, "check", "-", "--no-corpus", "--strict", "--catalog", cards, "--date", "2005-01-01")
                .succeeded();
    }

    @Test
    void recoversWhatTheGeneratorPlantsAlsoByAnUpdate() throws IOException {
        int size = 6000;
        Path file = folder.resolve("register.jsonl");
        Cli.ok("generate", "--decisions", size, "--short", "--with", "precedents", "--to", file);
        List<String> all = Files.readAllLines(file);
        Path fresh = folder.resolve("fresh");
        Path updated = folder.resolve("updated");
        Cli.ok("extract", file, "-w", fresh, "--threads", 1);
        Files.write(file, all.subList(0, size / 2));
        Cli.ok("extract", file, "-w", updated);
        Files.write(file, all);
        assertThat(Cli.ok("update", file, "-w", updated, "--stop-after", "extract")
                        .out())
                .contains("100.0% linked");
        assertThat(Records.csvDigests(updated)).isEqualTo(Records.csvDigests(fresh));

        Set<PlantedPattern> patterns = PlantedPattern.standard();
        patterns.add(PlantedPattern.PRECEDENTS);
        SyntheticRegister register = new SyntheticRegister(size, 1, patterns, true);
        SyntheticPrecedents plants = register.precedents().orElseThrow();
        List<String> cited = new ArrayList<>();
        List<String> reviews = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        for (long index = 0; index < size; index++) {
            String from = (index + 1) + " ";
            plants.cited(index)
                    .forEach(ruling -> cited.add(from + (ruling.index() + 1) + " "
                            + ruling.treatment().label()));
            register.plantedSource(index).ifPresent(key -> sources.add(from + key));
            if (plants.reviewed(index) >= 0) {
                reviews.add(from + (plants.reviewed(index) + 1) + " "
                        + plants.outcome(index).label());
            }
            if (plants.reinstates(index)) {
                reviews.add(from + (plants.reviewed(plants.reviewed(index)) + 1) + " affirmed");
            }
        }
        Map<String, String> published = Records.rows(fresh, Schema.PUBLISHED_AS).stream()
                .collect(toMap(row -> row.get(":START_ID(Ruling)"), row -> row.get(":END_ID(Decision)")));
        Map<String, String> keys = Records.rows(fresh, Schema.SOURCE).stream()
                .filter(row -> !row.get("type").equals("bylaw_point"))
                .collect(toMap(row -> row.get(":ID(Source)"), row -> row.get("key")));
        assertThat(cited)
                .anyMatch(edge -> edge.endsWith(" departed"))
                .anyMatch(edge -> edge.endsWith("reported_departed"));
        assertThat(Records.rows(fresh, Schema.CITES_PRECEDENT).stream()
                        .map(row -> start(row) + " " + published.get(row.get(":END_ID(Ruling)")) + " "
                                + row.get("treatment"))
                        .sorted())
                .isEqualTo(cited.stream().sorted().toList());
        assertThat(Records.rows(fresh, Schema.REVIEWS).stream()
                        .map(row -> start(row) + " " + row.get(":END_ID(Decision)") + " " + row.get("outcome"))
                        .sorted())
                .isEqualTo(reviews.stream().sorted().toList());
        assertThat(Records.rows(fresh, Schema.CITES_SOURCE).stream()
                        .filter(row -> keys.containsKey(row.get(":END_ID(Source)")))
                        .map(row -> start(row) + " " + keys.get(row.get(":END_ID(Source)")))
                        .sorted())
                .isEqualTo(sources.stream().sorted().toList());
    }

    private static String start(Map<String, String> row) {
        return row.get(":START_ID(Decision)");
    }

    private static String operative(String disposal) {
        return "ПОСТАНОВИВ:\nАпеляційну скаргу розглянуто. "
                + StringUtils.capitalize(disposal.replace("{first}", FIRST).replace("{appeal}", APPEAL)) + ".";
    }

    private static ObjectNode line(long docId, String date, String number, int form, String text) {
        return Json.MAPPER
                .createObjectNode()
                .put("doc_id", docId)
                .put("adjudication_date", date)
                .put("cause_num", number)
                .put("judgment_code", form)
                .put("full_text", text);
    }

    private void add(long docId, String date, String number, int form, String text) {
        lines.add(line(docId, date, number, form, text) + "\n");
    }

    private Path extract(Object... options) throws IOException {
        Records.write(folder.resolve("in/decisions.jsonl"), lines.toArray(String[]::new));
        Cli.ok("extract", folder.resolve("in"), "-w", folder.resolve("w"), List.of(options));
        return folder.resolve("w");
    }

    private static String effects(Path workspace) throws IOException {
        return Records.rows(workspace, Schema.REVIEWS).stream()
                .filter(row -> !row.get("effect").isEmpty())
                .map(row -> row.get(":END_ID(Decision)") + " " + row.get("effect") + " by " + start(row))
                .sorted()
                .collect(joining(", "));
    }

    private static List<String> rulings(Path workspace) throws IOException {
        return Records.rows(workspace, Schema.RULING).stream()
                .map(row -> row.get("key") + ": cited by " + row.get("citedBy:int")
                        + (row.get("status").isEmpty() ? "" : ", " + row.get("status") + " by " + row.get("by:long"))
                        + (row.get("doubtedBy:long").isEmpty() ? "" : ", doubted by " + row.get("doubtedBy:long")))
                .toList();
    }
}
