package edrsr.graph.legislation;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edrsr.graph.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    private static final Catalog CATALOG = Catalog.standard();

    @Test
    void agreesWithTheRadasListOfActs() throws IOException {
        Map<String, String> adopted = Files.readAllLines(Shared.file("legislation/acts.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .collect(toMap(cells -> cells[0], cells -> cells[1], (first, second) -> first));

        assertThat(CATALOG.acts().stream().filter(act -> act.kind() == Act.Kind.LAW))
                .hasSizeGreaterThan(150)
                .allSatisfy(act -> assertThat(adopted.get(act.radaId()))
                        .as(act.key())
                        .isIn(act.adopted().toString(), ""));
    }

    @Test
    void editionsFollowEachOtherWithoutAGap() {
        for (Act act : CATALOG.acts()) {
            List<Act> editions = CATALOG.editions(act.name());
            int index = editions.indexOf(act);
            if (index > 0) {
                assertThat(act.from())
                        .as(act.key())
                        .isEqualTo(editions.get(index - 1).until())
                        .isNotNull();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3674-VI, 3674-17", "606-XIV, 606-14", "2341-III, 2341-14", "475/97-ВР, 475/97-ВР", "2262,"})
    void derivesRadaIds(String number, String radaId) {
        assertThat(RadaIds.ofLaw(number)).isEqualTo(radaId);
    }

    @ParameterizedTest
    @CsvSource({
        "from, 31.02.2020, not a date",
        "kind, decree, the kind",
        "articles, 12 x, «x»",
        "edition, new, not a year"
    })
    void namesTheFaultOfARow(String column, String value, String message) {
        assertThatThrownBy(() -> CATALOG.with(List.of(Map.of("act", "Про мед", column, value))))
                .hasMessageContainingAll("Про мед", message);
    }

    @Test
    void hasNoneOfTheErrorsThatWereFoundInIt() throws IOException {
        assertThat(Shared.table("legislation/catalog-mismatches.tsv"))
                .filteredOn(row -> row.get("verdict").equals("error"))
                .hasSize(38)
                .allSatisfy(row -> {
                    Act act = CATALOG.acts().stream()
                            .filter(known -> row.get("rada_id").equals(known.radaId())
                                    && (known.edition() == null
                                            || row.get("act").endsWith(" " + known.edition())))
                            .findFirst()
                            .orElseThrow();
                    Predicate<String> lists = number ->
                            act.numbering().lists(ArticleNumber.parse(number).orElseThrow());
                    switch (row.get("field")) {
                        case "inserted missing" ->
                            assertThat(row.get("data").split(" ", -1))
                                    .as(act.key())
                                    .allMatch(lists);
                        case "inserted not its own" ->
                            assertThat(row.get("catalog").split(" ", -1))
                                    .as(act.key())
                                    .noneMatch(lists);
                        case "last article" ->
                            assertThat(act.numbering().last()).as(act.key()).hasToString(row.get("data"));
                        default -> assertThat(act.until()).as(act.key()).hasToString(row.get("data"));
                    }
                });
    }
}
