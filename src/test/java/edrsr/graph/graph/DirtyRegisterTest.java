package edrsr.graph.graph;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import edrsr.graph.Cli;
import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.citation.resolution.LawTitles;
import edrsr.graph.extract.Target;
import edrsr.graph.graph.naming.UnknownLaws;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.register.sample.PlantedPattern;
import edrsr.graph.register.sample.SyntheticRegister;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an extraction makes of misspelt laws and wrong dates. */
class DirtyRegisterTest {
    private final List<String> lines = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void joinsSpellingsAndNumbersByWeight() throws IOException {
        cite(9, "«Про бджільництво» № 1492-III");
        cite(1, "«Про бджільництво» № 1429-III");
        cite(1, "«Про бджільництво» № 77-XII");
        cite(2, "«Про бжільництво»");
        cite(1, "№ 1492");

        assertThat(acts()).containsExactly("1492-III Про бджільництво 13", "77-XII Про бджільництво 1");
        assertThat(folder.resolve("workspace/lists/joined-laws.csv"))
                .content()
                .contains("1492-III,Про бджільництво,Про бжільництво,,2", "1429-III,1")
                .doesNotContain("77-XII");
    }

    @Test
    void leavesApartWhatTheCorpusDoesNotSettle() throws IOException {
        cite(5, "«Про мед» № 9991-IX");
        cite(4, "«Про мед» № 7772-VI");
        cite(1, "«Про мед»");
        cite(1, "«Про лід» № 9993-IX");
        cite(1, "«Про рід» № 7774-VI");
        cite(9, "«Про маяки»");
        cite(6, "«Про маки»");

        assertThat(acts()).hasSize(7);
    }

    @Test
    void keepsItsKeyWhileTheCommonestSpellingNamesIt() throws IOException {
        cite(1, "«Про бжільництво»");
        assertThat(acts()).containsExactly("про бжільництво Про бжільництво 1");
        cite(3, "«Про бджільництво» № 1492-III");

        assertThat(acts()).containsExactly("про бжільництво Про бджільництво 4");
        assertThat(acts("--fresh")).containsExactly("1492-III Про бджільництво 4");
    }

    @Test
    void mergesNoTwoRealLaws() throws IOException {
        Map<Target.ActName, Long> titles = Shared.table("legislation/laws.tsv").stream()
                .filter(law ->
                        !law.get("title").isEmpty() && !law.get("title_source").equals("cited"))
                .collect(toMap(
                        law -> new Target.ActName(LawTitles.key(law.get("title")), law.get("title"), null),
                        law -> 1L,
                        Long::sum));

        assertThat(new UnknownLaws(titles, Catalog.standard(), Map.of()).keys().entrySet())
                .hasSizeGreaterThan(5000)
                .filteredOn(entry -> !entry.getKey().equals(entry.getValue()))
                .isEmpty();
    }

    @Test
    void countsAndListsDatesThatCannotBe() throws IOException {
        lines.addAll(List.of(
                Records.line(1, "2002-01-15", "Справа № 509/163/20\nст. 175 ЦПК"),
                Records.line(2, "2201-01-15", "ст. 1 ЦК"),
                Records.line(3, "1970-01-01", "ст. 1 ЦК"),
                Records.line(4, "1995-05-05", "Справа № 2-365/95\nст. 1 ЦК")));
        acts();

        assertThat(Records.manifest(folder.resolve("workspace")).declined().impossibleDates())
                .isEqualTo(3);
        assertThat(folder.resolve("workspace/lists/impossible-dates.csv"))
                .content()
                .contains(
                        "1,2002-01-15,509/163/20,it is before the year",
                        "2,2201-01-15,,it is in the future",
                        "3,1970-01-01");
        assertThat(Records.rows(folder.resolve("workspace"), Schema.DECISION))
                .extracting(row -> row.get("year:int"))
                .containsExactly("1995", "", "", "");
        assertThat(Records.citations(folder.resolve("workspace"))).contains("1 2002-01-15 ЦПК@2017:175");
    }

    @Test
    void theCaseInTheMetadataChoosesTheEditionOfAMisdatedDecision() throws IOException {
        lines.add(Records.line(1, "2002-01-15", "ст. 175 ЦПК").replace("{", "{\"cause_num\":\"509/163/20\","));
        acts();

        assertThat(Records.citations(folder.resolve("workspace"))).containsExactly("1 2002-01-15 ЦПК@2017:175");
    }

    @Test
    void anArticleCarriesTheDaysOfItsLife() throws IOException {
        lines.add(Records.line(1, "2018-01-15", "ст. 368-2 КК"));
        acts();

        assertThat(Records.rows(folder.resolve("workspace"), Schema.ARTICLE).get(0))
                .containsAllEntriesOf(Map.of(
                        "insertedOn:date",
                        "2011-07-01",
                        "voidedOn:date",
                        "2019-02-26",
                        "voidedBy",
                        "1-р/2019",
                        "excludedOn:date",
                        "",
                        "excludedNotBefore:date",
                        "2023-07-13"));
    }

    @Test
    void findsTheActsOfADirtyRegisterWithinFivePerCent() throws IOException {
        SyntheticRegister register =
                new SyntheticRegister(8000, 1, EnumSet.complementOf(EnumSet.of(PlantedPattern.TAIL)), false);
        Cli.ok("generate", "--decisions", register.size(), "--with", "dirt", "--to", folder.resolve("dirty.jsonl"));
        Cli.ok("extract", folder.resolve("dirty.jsonl"), "-w", folder.resolve("workspace"));
        Set<String> planted = new HashSet<>();
        Set<String> catalogued = new HashSet<>();
        for (Map<String, String> decision : Records.rows(folder.resolve("workspace"), Schema.DECISION)) {
            long index = Long.parseLong(decision.get("docId:ID(Decision)")) - 1;
            register.plantedRareLaw(index).ifPresent(planted::add);
            register.decision(index)
                    .articles()
                    .forEach(article -> catalogued.add(article.act().key()));
        }
        List<Map<String, String>> acts = Records.rows(folder.resolve("workspace"), Schema.ACT);

        assertThat(planted).hasSizeGreaterThan(100);
        assertThat(acts.size()).isCloseTo(planted.size() + catalogued.size(), withinPercentage(5));
        assertThat(acts.stream()
                        .filter(act -> act.get("catalogued:boolean").equals("true")
                                && act.get("kind").equals("law"))
                        .map(act -> act.get("key")))
                .isSubsetOf(catalogued);
    }

    private void cite(int decisions, String law) {
        IntStream.range(0, decisions)
                .forEach(i -> lines.add(Records.line(lines.size() + 1L, "2024-01-01", "ст. 2 Закону " + law)));
    }

    /** Extracts all lines so far. */
    private List<String> acts(String... options) throws IOException {
        Cli.ok(
                "extract",
                Records.write(folder.resolve("d.jsonl"), lines.toArray(String[]::new)),
                "-w",
                folder.resolve("workspace"),
                List.of(options));
        return Records.rows(folder.resolve("workspace"), Schema.ACT).stream()
                .map(act -> act.get("key") + " " + act.get("name") + " " + act.get("decisions:long"))
                .toList();
    }
}
