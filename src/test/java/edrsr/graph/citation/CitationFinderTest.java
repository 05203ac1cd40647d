package edrsr.graph.citation;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import edrsr.graph.Shared;
import edrsr.graph.citation.resolution.LawTitles;
import edrsr.graph.format.input.TableInput;
import edrsr.graph.format.input.TextInput;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationFinderTest {
    private static final LocalDate DAY = LocalDate.of(2024, 3, 1);
    private static final CitationFinder FINDER = CitationFinder.standard();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            п. 4 ч. 2 ст. 389 ЦПК                                | 389/2/4
            пунктами 1, 4 частини другої статті 389 ЦПК          | 389/2/1,4
            ст. 15 ч. 2, ст. 185 ч. 1 КК                         | 15/2/- 185/1/-
            ст. 15 ч. 2 ст. 185 ч. 1 КК                          | 15/2/- 185/1/-
            ч. 2 ст. 15 ч. 3 ст. 185 КК                          | 15/2/- 185/3/-
            ч. 2 ст. 15 - ч. 3 ст. 185 КК                        | 15/2/- 185/3/-
            ст. 1, ч. 2 ст. 10 ЦПК                               | 1/-/- 10/2/-
            ст. 399 ч. 3 п. 1 КПК                                | 399/3/1
            ст. 395 ч. ч. 1-3 КПК                                | 395/1-3/-
            ст. 115 ч. 2 п.п. 6, 12, 13 КК                       | 115/2/6,12,13
            ст.247 ч.2, 279 ч.5 ЦПК                              | 247/2/- 279/5/-
            частинами другою і третьою статті 353 КАС            | 353/2,3/-
            частини двадцять першої статті 86 КПК                | 86/21/-
            частиною дев`ятою статті 19 ЦПК                      | 19/9/-
            підпункт "г" пункту 2 частини п'ятої статті 328 КАС  | 328/5/2
            пп. 14.1.175 п. 14.1 ст. 14 ПК                       | 14/-/14.1.175
            пункту 190.1. статті 190 ПК                          | 190/-/190.1
            ст. 57.3 ПК                                          | 57/-/57.3
            """)
    void keepsPartsAndPoints(String text, String expected) {
        assertThat(articles(text, DAY).stream()
                        .map(a -> a.article() + "/" + requireNonNullElse(a.part(), "-") + "/"
                                + requireNonNullElse(a.point(), "-"))
                        .collect(joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ст. 999 КК України     | NO_SUCH_ARTICLE | 999    | 0
            ст. 5000 ЦК України    | NO_SUCH_ARTICLE | 5000   | 0
            ст. 185-77 КК України  | NO_SUCH_ARTICLE | 185-77 | 0
            ст. 1-599953 ЦК        | NO_SUCH_ARTICLE | 1-599953 | 1
            ст.ст. 10-212 ЦПК      | RANGE_TOO_WIDE  | 10-212 | 2
            за статтею 54 суд діє  | ACT_UNCLEAR     | 54     | 0
            """)
    void reportsWhatItDeclines(String text, Doubt.Reason reason, String numbers, int kept) {
        Findings found = FINDER.find(text, DAY);

        assertThat(found.doubts()).extracting(Doubt::reason, Doubt::numbers).containsExactly(tuple(reason, numbers));
        assertThat(found.citations()).hasSize(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            постанова Верховного Суду від 01.02.2020                         | SUPREME_COURT
            постанова ВСУ від 01.02.2014                                     | SUPREME_COURT
            постанова Великої Палати ВС                                      | GRAND_CHAMBER
            постанова ВП ВС від 01.02.2020                                   | GRAND_CHAMBER
            Велика Палата Верховного Суду у постанові від 06 листопада 2018  | GRAND_CHAMBER
            постанова Пленуму Верховного Суду                                | PLENUM
            """)
    void tellsForumsApart(String text, Citation.Forum forum) {
        assertThat(FINDER.find(text, DAY).citations())
                .singleElement()
                .extracting("forum")
                .isEqualTo(forum);
    }

    @Test
    void saysWhenAnEditionIsAssumed() {
        assertThat(articles("ст. 175 ЦПК, ст. 323 КПК 1960 року, ст. 124 КУпАП", null))
                .extracting(a -> a.act().key(), Citation.OfArticle::editionAssumed)
                .containsExactly(tuple("ЦПК@2017", true), tuple("КПК@1960", false), tuple("КУпАП@1984", false));
        assertThat(articles("ст. 175 ЦПК", DAY).get(0).editionAssumed()).isFalse();
        assertThat(articles("ст. 175 ЦПК (у редакції, чинній на час спору)", DAY)
                        .get(0)
                        .editionAssumed())
                .isTrue();
    }

    @Test
    void neverCitesTheCaseOfTheMetadata() {
        String text =
                "Розглянувши справу № 761/9584/15, з огляду на рішення у справі № 910/55/19 та у справі № 2-354/06";

        assertThat(FINDER.find(text, DAY, "761/9584/15-ц (2-354/2006)").citations())
                .extracting("number")
                .containsExactly("910/55/19");
    }

    @Test
    void takesTheOwnCaseFromTheHeading() {
        assertThat(FINDER.find("№2-2644/14\n№ 760/5162/14-Ц\nУХВАЛА", DAY).ownCase())
                .isEqualTo("760/5162/14-ц");
    }

    @Test
    void givesAnUnknownLawOneKeyHoweverItIsTyped() {
        assertThat(articles("ст. 2 Закону «Про бджільництво та мед», ст. 2 ЗУ \"ПРО  БДЖІЛЬНИЦТВО І МЕД\"", DAY))
                .extracting(a -> a.act().key(), a -> a.act().catalogued())
                .containsExactly(tuple("про бджільництво мед", false), tuple("про бджільництво мед", false));
    }

    @Test
    void knowsTheActsThatAnOperatorAdds() {
        Catalog catalog = Catalog.standard()
                .with(List.of(Map.of("act", "Про бджільництво", "number", "1492-III", "names", "Про бджіл")));

        assertThat(new CitationFinder(catalog)
                        .find("ст. 2 Закону України про бджіл", DAY)
                        .citations())
                .singleElement()
                .extracting("act.key", "act.radaId")
                .containsExactly("1492-III", "1492-14");
    }

    @Test
    void pointsAtTheWholeMention() {
        String text = "Згідно з ч. 2 ст. 625 ЦК України боржник платить.";
        Citation citation = FINDER.find(text, DAY).citations().get(0);

        assertThat(text.substring(citation.start(), citation.end())).isEqualTo("ч. 2 ст. 625 ЦК України");
    }

    private static List<Citation.OfArticle> articles(String text, LocalDate date) {
        return FINDER.find(text, date).citations().stream()
                .map(Citation.OfArticle.class::cast)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        стат-⏎тею 625 Цивіль-⏎  ного кодексу України          | ЦК@2003:625
        ст. 7 Кримінально-⏎процесуального кодексу 1960 року   | КПК@1960:7
        ст. 20 Господарсько-⏎го кодексу України               | ГК@2003:20
        ст. 6\u200b25 ЦК                                      | ЦК@2003:625
        __ст. 625__ *ЦК*                                      | ЦК@2003:625
        """)
    void readsWhatLayoutHasBroken(String text, String key) {
        assertThat(articles(text.replace("⏎", "\r\n"), DAY))
                .extracting(a -> a.act().keyOf(a.article()))
                .containsExactly(key);
    }

    /** A number is read right if a citation of it is spelled as the metadata's, and if it is no citation in its own case. */
    @Test
    void readsTheRealCaseNumbers() throws IOException {
        List<String> numbers =
                TableInput.read(TextInput.open(Shared.file("register/2020/documents.csv")), "cause_num").stream()
                        .map(row -> row.get("cause_num"))
                        .filter(number -> !number.isEmpty())
                        .distinct()
                        .toList();

        assertThat(numbers)
                .hasSizeGreaterThan(9000)
                .filteredOn(number -> {
                    String text = "Такий висновок є у справі № " + number + ", яку розглянуто.";
                    Findings own = FINDER.find(text, DAY, number);
                    return !own.citations().isEmpty()
                            || !FINDER.find(text, DAY).citations().stream()
                                    .map(cited -> ((Citation.OfCase) cited).number())
                                    .toList()
                                    .equals(List.of(own.ownCase()));
                })
                .hasSizeLessThanOrEqualTo(numbers.size() / 1000);
    }

    @Test
    void neverTakesARealLawForAnotherOfTheCatalog() throws IOException {
        List<String> merged = new ArrayList<>();
        for (Map<String, String> law : Shared.table("legislation/laws.tsv")) {
            String title = law.get("title");
            for (Citation citation : law.get("title_source").equals("cited")
                    ? List.<Citation>of()
                    : FINDER.find("ст. 1 Закону «" + title + "»", null).citations()) {
                if (citation instanceof Citation.OfArticle cited
                        && cited.act().catalogued()
                        && cited.act().kind() == Act.Kind.LAW
                        && citation.start() == 0
                        && Stream.concat(
                                        Stream.of(cited.act().name()),
                                        Catalog.standard()
                                                .otherNames(cited.act().name())
                                                .stream())
                                .noneMatch(name -> LawTitles.key(name).equals(LawTitles.key(title)))
                        && Catalog.standard().editions(cited.act().name()).stream()
                                .noneMatch(act -> law.get("rada_id").equals(act.radaId()))) {
                    merged.add(title + " → " + cited.act().name());
                }
            }
        }

        assertThat(merged).isEmpty();
    }
}
