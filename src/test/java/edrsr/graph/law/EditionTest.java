package edrsr.graph.law;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Records;
import edrsr.graph.Shared;
import edrsr.graph.legislation.Act;
import edrsr.graph.legislation.ArticleChange;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {
    @Test
    void passesOverTheContentsAndJoinsWrappedLines() {
        Edition edition = Edition.parse(LocalDate.EPOCH, """
                # Про мед | редакція від 01.01.2010
                # Підстава: 1276-VI

                Стаття 1. Мед
                Стаття 2. Вулики та їх розміщення на…
                Стаття 3. Прикінцеві положення
                Цей Закон визначає, як збирають
                мед в Україні.
                Стаття 1. Мед
                1. Мед збирають із вуликів, що стоять
                на пасіці, у строки, визначені статтею
                2 цього Закону:
                1) навесні; { Пункт 1 частини першої статті 1 із змінами, внесеними
                згідно із Законом N 1276-VI ( 1276-17 ) від 16.04.2009 }
                {Частину другу статті 1 виключено на підставі Закону № 5-VI від 01.02.2008}
                3. Ставки такі:
                1. Перша.
                2. Друга.
                4. Віск не є медом.
                {Частину четверту статті 1 визнано неконституційною згідно з Рішенням Конституційного Суду № 1-р/2009 від 02.03.2009. Вона утрачає чинність через три місяці з дня ухвалення Рішення}
                ( Статтю 1-1 виключено на підставі Закону N 5-VI ( 5-17 ) від 01.02.2008 )
                Стаття 2. Вулики та їх розміщення на
                пасіці чи в лісі
                Вулики ставлять так, щоб бджоли
                могли літати.
                ПРИКІНЦЕВІ ПОЛОЖЕННЯ
                Стаття 77. Стаття іншого акта
                """);
        Provision first = edition.articles().firstEntry().getValue();

        assertThat(edition.articles().keySet()).hasToString("[1, 1-1, 2]");
        assertThat(first.parts()).containsOnlyKeys("1", "3", "4");
        assertThat(first.parts().get("1").get(0)).endsWith("статтею 2 цього Закону:");
        assertThat(first.parts().get("3")).hasSize(3);
        assertThat(first.exclusion("2")).isPresent();
        assertThat(first.voidings()).containsExactly(new Voiding("4", "", true, LocalDate.of(2009, 6, 2), "1-р/2009"));
        assertThat(edition.articles().get(new ArticleNumber(1, 1)).hasText()).isFalse();
        assertThat(edition.articles().lastEntry().getValue())
                .isEqualTo(new Provision(
                        ArticleNumber.of(2),
                        "Вулики та їх розміщення на пасіці чи в лісі",
                        List.of("Вулики ставлять так, щоб бджоли могли літати.")));
    }

    @ParameterizedTest
    @CsvSource({"КК@2001, 2019-01-01", "КК@2001, 2019-09-25", "КК@2001, 2022-06-30", "КЗпП@1971, 2022-08-19"})
    void agreesWithTheBuiltInLives(String key, LocalDate day) throws IOException {
        Act act = Catalog.standard().act(key).orElseThrow();
        Map<ArticleNumber, Provision> read = new LawRecord(
                        Catalog.standard(),
                        EditionArchive.NONE.with(Shared.file("legislation/editions")),
                        Map.of(),
                        Departures.BUILT_IN)
                .provisions(act, day).stream().collect(Collectors.toMap(Provision::number, article -> article));
        ArticleHistory history = ArticleHistory.of(Catalog.standard());

        assertThat(IntStream.rangeClosed(1, act.numbering().last())
                        .boxed()
                        .flatMap(
                                base -> IntStream.rangeClosed(0, act.numbering().insertedAfter(base))
                                        .mapToObj(inserted -> new ArticleNumber(base, inserted)))
                        .filter(number -> history.changes(act, number).stream()
                                .noneMatch(change -> change.kind() == ArticleChange.Kind.VOIDED))
                        .filter(number -> Objects.equals(
                                history.on(day, act, number).inForce(),
                                !(read.containsKey(number) && read.get(number).hasText()))))
                .isEmpty();
        assertThat(read.keySet()).hasSizeGreaterThan(300).allMatch(act.numbering()::lists);
    }

    /** Few articles lost a part between 2022 and 2026. */
    @Test
    void agreesWithTheBuiltInCountsOfParts() throws IOException {
        Act act = Catalog.standard().act("КК@2001").orElseThrow();
        List<Provision> counted = EditionArchive.NONE
                .with(Shared.file("legislation/editions"))
                .edition("2341-14", LocalDate.of(2022, 6, 30))
                .orElseThrow()
                .articles()
                .values()
                .stream()
                .filter(article -> article.hasNumberedParts()
                        && PartCounts.lastOf(act.keyOf(article.number())).isPresent())
                .toList();

        assertThat(counted).hasSizeGreaterThan(350);
        assertThat(counted.stream()
                        .filter(article -> article.parts()
                                .containsKey(Integer.toString(PartCounts.lastOf(act.keyOf(article.number()))
                                                .orElseThrow()
                                        + 1)))
                        .map(Provision::number))
                .hasSizeLessThan(4);
    }

    @Test
    void aCardTellsHowFarTheFolderReaches(@TempDir Path folder) throws IOException {
        Path act = folder.resolve("akty/254к_96-вр");
        Records.write(act.resolve("red/20200101.txt"), "Стаття 1. Україна є державою.\n");
        Records.write(act.resolve("red/30000101.txt"), "Стаття 2. Інша.\n");
        Records.write(
                act.resolve("kartka.json"),
                "{\"perevireno\": \"2026-11-21T20:14:03Z\", \"redaktsii\": [{\"ed\": \"20200101\"}, {\"ed\": \"30000101\"}]}");

        Wording found = EditionArchive.NONE
                .with(folder)
                .of("254к/96-ВР", ArticleNumber.of(1), LocalDate.MIN, LocalDate.of(2027, 1, 1))
                .orElseThrow();

        assertThat(found.reach()).isEqualTo("2026-11-21");
        assertThat(found.before()).isEqualTo(new Provision(ArticleNumber.of(1), null, List.of("Україна є державою.")));
    }
}
