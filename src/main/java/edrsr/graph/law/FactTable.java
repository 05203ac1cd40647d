package edrsr.graph.law;

import edrsr.graph.base.storage.Installation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A built-in table. Its opening comment names its columns and its source. */
final class FactTable {
    private FactTable() {}

    static Stream<List<String>> rows(String name) {
        return Installation.resource(FactTable.class, name)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split("\t", -1)));
    }

    /** The keys of the articles in a cell, of the act in the row's first cell. */
    static Stream<String> articles(List<String> row, int cell) {
        return Arrays.stream(row.get(cell).split(" ", -1)).map(article -> row.get(0) + ":" + article);
    }
}
