package edrsr.graph.answer.draft;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.Steps;
import edrsr.graph.answer.draft.page.DraftPage;
import edrsr.graph.citation.CitationFinder;
import edrsr.graph.format.output.Language;
import edrsr.graph.format.output.Phrasebook;
import edrsr.graph.law.LawRecord;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    @TempDir
    Path folder;

    /** The last row that is no bare case is the most exact one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ч. 2 ст. 625 ЦК      | 2026-12-25 | ok        |
            ч. 5 ст. 625 ЦК      | 2026-12-25 | fault     | no such part
            ч. 5 ст. 625 ЦК      | 2015-01-01 | doubt     | may have had more
            ч. 5 ст. 625 ЦК      | 2031-01-01 | doubt     | no such part
            ч. 2 ст. 625 ЦК      | 2015-01-01 | unchecked | only for 2026
            п. 3 ч. 1 ст. 16 ЦК  | 2026-12-25 | unchecked | points
            ч. 2 ст. 19 Конституції | 2026-12-25 | unchecked | not on record
            ч. 6 ст. 615 КПК     | 2024-10-18 | fault     | void since 2024-10-18, 8-р(II)/2024
            ч. 6 ст. 615 КПК     | 2024-10-17 | unchecked |
            ч. 1 ст. 81 КК       | 2026-12-25 | doubt     | 6-р(II)/2021
            ч. 0 ст. 625 ЦК      | 2026-12-25 | fault     | numbered from 1
            ч. 3 ст. 10 ЦПК в редакції, чинній на час ухвалення | 2026-12-25 | unchecked | only that of 2026-12-25
            постанова Кабінету Міністрів України від 21.02.2035 № 100 | 2026-12-25 | fault | dated after
            Рішення Конституційного Суду України від 26.02.2020 № 1-р/2019 | 2026-12-25 | fault | another year
            Рішення Конституційного Суду України від 26.02.2019 № 1-р/2019 | 2026-12-25 | unchecked |
            ч. 2 ст. 81 КК       | 2026-12-25 | ok        |
            ст. 116 ЖК України   | 2026-12-25 | fault     | out of force since 2026-02-15
            ст. 116 ЖК України   | 2026-02-14 | ok        |
            ст. 71 ЖК України    | 2026-12-25 | doubt     | spared
            ст. 15 Кодексу цивільної відповідальності України | 2026-12-25 | doubt | unknown code
            ст. 4 Закону «Про судовий збір» від 08.07.2011 № 3674-VI | 2026-12-25 | ok |
            ст. 4 Закону «Про судовий збір» № 3782-XII | 2026-12-25 | fault | two laws
            ст. 4 Закону «Про судовий збір» від 09.07.2011 № 3674-VI | 2026-12-25 | fault | adopted on 2011-07-08
            ст. 4 Закону «Про судовий збір» від 09.07.2011 | 2026-12-25 | doubt | adopted on 2011-07-08
            Закон «Про внесення змін до Закону України «Про судовий збір»» № 590-VII | 2026-12-25 | unchecked |
            постанова ВС від 14.03.2012 у справі № 910/1234/19 | 2026-12-25 | fault | before its case
            постанова ВС від 10.05.2031 у справі № 910/1234/19 | 2026-12-25 | fault | dated after
            постанова ВСУ від 20.01.2016 у справі № 6-2759цс15 | 2026-12-25 | fault | 686/21962/15-ц on 2018-05-16; a departure concerns one conclusion
            постанова ВСУ від 20.01.2016 у справі № 6-2759цс15 | 2017-01-01 | doubt | later it was departed from
            постанова ВСУ від 21.01.2016 у справі № 6-2759цс15 | 2026-12-25 | doubt | slip; its ruling of 2016-01-20 was departed from
            постанова ВС від 31.08.2018 у справі № 265/3328/2018 | 2026-12-25 | fault | departed from
            ст. 185 КК (постанова ВС від 03.02.2021 у справі № 200/11/20) | 2026-12-25 | doubt | 185 was amended after it
            справа «Серявін та інші проти України» | 2026-12-25 | ok | 2011-02-10
            справа «Kobets v. Ukraine», заява № 16437/04 | 2026-12-25 | ok | 2008-02-14
            рішення від 11.02.2011 у справі «Серявін проти України» | 2026-12-25 | doubt | the draft gives 2011-02-11
            справа «Кобець проти України», заява № 4909/04 | 2026-12-25 | fault | SERYAVIN
            справа «Нечипорук і Йонкало проти України», заява № 24310/04 | 2026-12-25 | fault | 42310/04
            справа «Руїз Торіха проти Іспанії» | 2026-12-25 | unchecked | lacks this one
            Bochan v. Ukraine; «Руїз Торіха проти Іспанії» | 2026-12-25 | unchecked | lacks this one
            справа «Проніна проти України» (Kobets v. Ukraine), заява № 16437/04 | 2026-12-25 | doubt | PRONINA
            """)
    void withNoCorpus(String draft, String day, String verdict, String note) {
        assertLastRow(check(draft, day), verdict, note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ч. 5 ст. 185 КК      | 2019-06-01 | ok    |
            ч. 6 ст. 185 КК      | 2019-06-01 | fault | no such part in the edition of 2019-01-01
            ст. 368-2 КК         | 2019-02-25 | ok    |
            ст. 368-2 КК         | 2019-06-01 | fault | void since 2019-02-26
            ст. 375 КК           | 2020-09-01 | ok    |
            ст. 111-1 КК         | 2020-01-01 | fault |
            ст. 111-1 КК         | 2022-04-01 | ok    |
            ч. 8 ст. 111-1 КК    | 2022-07-01 | ok    |
            п. 4 ч. 1 ст. 40 КЗпП | 2022-09-01 | ok   |
            п. 14 ч. 1 ст. 40 КЗпП | 2022-09-01 | doubt | no such point
            """)
    void withTheSharedEditions(String draft, String day, String verdict, String note) {
        assertLastRow(check(draft, day, "--catalog", Shared.file("legislation/editions")), verdict, note);
    }

    @Test
    void printsAProvisionAsItReadOnADay() {
        List<Object> editions = List.of("--catalog", Shared.file("legislation/editions"));

        assertThat(Cli.ok("law", "ч. 4 ст. 185 КК", "--date", "2022-07-01", editions)
                        .out())
                .contains("Крадіжка", "воєнного", "ed20220701")
                .doesNotContain("особливо великих");
        assertThat(Cli.ok("law", "ч. 4 ст. 185 КК", "--date", "2019-10-01", editions)
                        .out())
                .contains("у великих розмірах")
                .doesNotContain("воєнного");
        assertThat(Cli.ok("law", "ч. 4 ст. 185 КК", "--date", "2022-04-01", editions)
                        .err())
                .contains("may lack the edition");
        assertThat(Cli.run("law", "ч. 9 ст. 185 КК", "--date", "2022-07-01", editions)
                        .status())
                .isEqualTo(1);
        Cli.run("law", "ст. 625 ЦК", editions).failed(2, "no edition of ЦК");
        Cli.run("law", "ст. 625 ЦК").failed(2, "EDRSR_CATALOG");
    }

    @Test
    void takesTitlesAndAnOperatorsDepartures() throws IOException {
        Path titles =
                Records.write(folder.resolve("titles.csv"), "rada_id,article,title\n2747-15,99,Електронні докази\n");
        Path more = Records.write(
                folder.resolve("more.csv"), "case;date;by_case;by_date\n200/11/2020;03.02.2021;200/12/21;01.03.2022\n");

        assertThat(check("ст. 99 КАС", "2026-01-01", "--titles", titles)
                        .json()
                        .at("/0/title")
                        .asText())
                .isEqualTo("Електронні докази");
        assertThat(check("ст. 99 КАС", "2016-01-01", "--titles", titles)
                        .json()
                        .at("/0/title")
                        .isNull())
                .isTrue();
        check("постанова ВС від 03.02.2021 у справі № 200/11/20", "2026-01-01", "--catalog", more, "--strict")
                .failed(1, "Reversed or departed from");
    }

    @Test
    void takesTheRadasEventsAsTheyAre() throws IOException {
        List<Object> files = List.of(
                "--catalog",
                Records.write(
                        folder.resolve("doc.txt"),
                        "1\t9991-20\tПро мед\t9\t1\t1:20200114:9991-IX\t\t18\t30000101\n2\t9992-20\tПро віск\t5\t1\t1:20200115:9992-IX\t\t18\t20230101\n"),
                "--catalog",
                Records.write(
                        folder.resolve("doc-dates.txt"),
                        "poddat\tnreg\tpodid\tpidstava\n20230101\t9991-20\t3\t\n30000101\t9992-20\t1\t\n20220101\t9992-20\t26\tv001p710-22\n"));

        assertLastRow(check("ст. 1 Закону «Про мед»", "2024-01-01", files), "doubt", "but for some provisions");
        assertLastRow(check("Закон № 9992-IX", "2021-01-01", files), "ok", null);
        assertLastRow(check("Закон № 9992-IX", "2024-01-01", files), "doubt", "unconstitutional on 2022-01-01");
    }

    @Test
    void linksTheCitedEditionInItsOwnDocument() {
        assertThat(check("ст. 130, 283 КУпАП, ст. 175 ЦПК 2004 року", "2020-05-06")
                        .json()
                        .findValuesAsText("link"))
                .extracting(link -> StringUtils.substringAfter(link, "/show/"))
                .containsExactly("80731-10/ed20200506", "80732-10/ed20200506", "1618-15/ed20171214");
    }

    @Test
    void saysOnceAndLoudlyThatTheRecordIsOld() {
        assertThat(check("ст.ст. 625, 626 ЦК", "2026-12-25").err())
                .containsOnlyOnce("Warning: The record of the law ends on 2026-02-28");
    }

    @Test
    void findsThePlantedErrorsOfTheSharedDrafts() throws IOException {
        assertThat(Stream.of("contradictions.txt", "debt.txt", "appeal.txt", "markdown-link.md")
                        .flatMap(name -> Cli.run(
                                        "check",
                                        Shared.file("faults/drafts/" + name),
                                        "--no-corpus",
                                        "--date",
                                        "2026-12-25",
                                        "--format",
                                        "json")
                                .json()
                                .valueStream())
                        .filter(row -> row.get("verdict").asText().equals("fault"))
                        .map(row -> row.get("citation").asText()))
                .contains(
                        "Закон № 2262-XII",
                        "Про іпотеку 5",
                        "справа № 910/1234/19 від 14.03.2012",
                        "справа № 910/3333/19 від 10.05.2031",
                        "ЦК (2003) 625 ч. 5",
                        "КК (2001) 185 ч. 7",
                        "КПК (2012) 615 ч. 6",
                        "Закон № 3477-IV",
                        "Закон № 3782-XII",
                        "справа № 6-2759цс15 від 20.01.2016",
                        "справа № 751/7557/15-к від 16.01.2019",
                        "Нечипорук і Йонкало проти України",
                        "ЦК (2003) 9999");
    }

    @Test
    void seldomCondemnsARealCitation() throws IOException {
        List<CitationRow> rows = Corruptions.asTheyAre();

        assertThat(rows).hasSizeGreaterThan(1000);
        assertThat(rows).filteredOn(Corruptions::isCondemned).hasSizeLessThanOrEqualTo(rows.size() / 200);
    }

    private static void assertLastRow(Cli check, String verdict, String note) {
        JsonNode row = check.json()
                .valueStream()
                .filter(one -> !one.get("type").asText().equals("case_reference"))
                .reduce((first, next) -> next)
                .orElseThrow();
        assertThat(row.get("verdict").asText()).as(row.toString()).isEqualTo(verdict);
        assertThat(row.get("note").asText()).contains(Objects.toString(note, ""));
        assertThat(new Phrasebook(Language.UK, DraftPage.class)
                        .say(row.get("note").asText("")))
                .doesNotContainPattern("[a-z]{2}");
    }

    private static Cli check(String draft, String day, Object... more) {
        return Cli.withInput(draft, "check", "-", "--no-corpus", "--date", day, "--format", "json", List.of(more));
    }

    @Test
    void checksUndatedCasesInLinearTime() {
        Steps.assertLinear(
                Checking.class,
                length -> IntStream.rangeClosed(1, length / 50)
                        .mapToObj(i -> "Верховний Суд у справі № 910/" + i + "/19 дійшов висновку. ")
                        .collect(joining()));
    }

    public static final class Checking implements Consumer<String> {
        private static final LawRecord LAW = LawRecord.of(Catalog.standard());

        @Override
        public void accept(String text) {
            assertThat(new DraftCheck(null, LAW, CitationFinder.standard(), LocalDate.of(2026, 12, 25))
                            .of(text)
                            .rows())
                    .hasSizeGreaterThan(text.length() / 60);
        }
    }

    @Test
    void findsADayThatCannotBe() {
        JsonNode row = check("постанова ВС від 31.02.2020 у справі № 910/1234/19", "2026-12-25")
                .json()
                .get(0);

        assertThat(row.get("verdict").asText()).isEqualTo("fault");
        assertThat(new Phrasebook(Language.UK, DraftPage.class)
                        .say(row.get("note").asText()))
                .contains("31.02.2020 не існує");
    }
}
