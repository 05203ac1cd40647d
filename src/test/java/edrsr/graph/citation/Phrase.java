package edrsr.graph.citation;

import edrsr.graph.legislation.Act;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A text with its complete right answer. Answers are parted by {@code " ; "}: {@code ЦК:625 626} is two articles,
 * {@code ЦПК@2017:175} also fixes the edition, {@code КК:185/1,2} the parts over all mentions, {@code №3674-VI:4} is an article of the law with that number and
 * {@code №3674-VI} that law by number, {@code справа:…} a case, {@code ВС} a ruling, and {@code -} nothing.
 */
record Phrase(LocalDate date, String text, String answer) {

    static List<Phrase> in(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .map(cells -> new Phrase(
                        LocalDate.parse(cells[0]), cells[1].replace("\\n", "\n").replace("\\f", "\f"), cells[2]))
                .toList();
    }

    static List<Phrase> own() throws IOException {
        return in(Path.of("src/test/resources/phrases.tsv"));
    }

    Set<String> expected() {
        Set<String> targets = new TreeSet<>();
        for (String group : answer.equals("-") ? new String[0] : answer.split(" ; ", -1)) {
            int colon = group.lastIndexOf(':');
            for (String article : colon < 0
                    ? new String[] {group}
                    : group.substring(colon + 1).split(" ", -1)) {
                targets.add(group.substring(0, colon + 1) + article);
            }
        }
        return targets;
    }

    /** What the finder makes of a text, in the spelling that the answer chose for each act. */
    Set<String> found(String variant) {
        Set<String> expected = expected();
        Set<String> targets = new TreeSet<>();
        List<Citation> citations = CitationFinder.standard().find(variant, date).citations();
        for (Citation citation : citations) {
            String parts = partsOf(citation, citations);
            List<String> spellings = spellings(citation).stream()
                    .flatMap(bare -> Stream.of(bare, bare + "/" + parts))
                    .toList();
            targets.add(
                    spellings.stream().filter(expected::contains).findFirst().orElse(spellings.get(0)));
        }
        return targets;
    }

    private static String partsOf(Citation one, List<Citation> all) {
        return all.stream()
                .filter(other -> spellings(other).equals(spellings(one)))
                .map(other -> other instanceof Citation.OfArticle article ? article.part() : null)
                .filter(Objects::nonNull)
                .flatMap(parts -> Stream.of(parts.split(",", -1)))
                .distinct()
                .sorted()
                .collect(Collectors.joining(","));
    }

    private static List<String> spellings(Citation citation) {
        if (citation instanceof Citation.OfArticle a) {
            Act act = a.act();
            return List.of(
                    act.keyOf(a.article()), act.name() + ":" + a.article(), "№" + act.number() + ":" + a.article());
        }
        if (citation instanceof Citation.OfLaw law) {
            return List.of("№" + law.act().number());
        }
        return List.of(citation instanceof Citation.OfCase cited ? "справа:" + cited.number() : "ВС");
    }

    @Override
    public String toString() {
        return text;
    }
}
