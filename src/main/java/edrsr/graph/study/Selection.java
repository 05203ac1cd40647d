package edrsr.graph.study;

import static edrsr.graph.base.error.BadInputException.require;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.base.console.NearestNames;
import edrsr.graph.format.input.Years;
import edrsr.graph.store.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which decisions and citations are studied, apart from their years. Null is all. */
record Selection(
        @Nullable List<Integer> kinds,
        @Nullable List<Integer> forms,
        @Nullable List<Integer> courts,
        @Nullable List<String> roles) {
    private static final String HOW_TO_NAME_COURTS =
            " Give the open data's courts.csv with --metadata, or edrsr_courts in PostgreSQL, and run «update».";

    /** Refuses what this graph cannot tell. */
    static Selection of(StudyParameters given, Graph graph, Consumer<String> told) {
        require(
                given.get(StudyParameters.ROLES).isEmpty() || graph.reach().hasParts(),
                "An earlier release made this graph, so it has no roles. «update» adds them.");
        return new Selection(
                unlessEmpty(given.get(StudyParameters.JUSTICE_KINDS)),
                unlessEmpty(given.get(StudyParameters.FORMS)),
                courts(given.get(StudyParameters.REGIONS), given.get(StudyParameters.INSTANCES), graph, told),
                unlessEmpty(given.get(StudyParameters.ROLES)));
    }

    /** Counts are stored by year and justice kind. */
    boolean hasStoredCounts() {
        return forms == null && courts == null && roles == null;
    }

    /** Pairs are stored by year alone. */
    boolean hasStoredPairs() {
        return hasStoredCounts() && kinds == null;
    }

    Map<String, @Nullable Object> parameters(Years years) {
        Map<String, @Nullable Object> values = new HashMap<>(Map.of("from", years.first(), "to", years.last()));
        values.put("kinds", kinds);
        values.put("forms", forms);
        values.put("courts", courts);
        values.put("roles", roles);
        return values;
    }

    private static @Nullable List<Integer> courts(
            List<String> regions, List<Integer> instances, Graph graph, Consumer<String> told) {
        if (regions.isEmpty() && instances.isEmpty()) {
            return null;
        }
        List<StoredCourt> all = StoredCourt.all(graph);
        List<NearestNames.Named> known = all.stream()
                .flatMap(court -> Stream.ofNullable(court.region()))
                .distinct()
                .map(name -> new NearestNames.Named(name, name, List.of(name)))
                .toList();
        require(regions.isEmpty() || !known.isEmpty(), "No court of this graph has a region." + HOW_TO_NAME_COURTS);
        require(
                instances.isEmpty() || all.stream().anyMatch(court -> court.instance() != null),
                "No court of this graph has an instance." + HOW_TO_NAME_COURTS);
        Set<Object> meant = regions.stream()
                .map(name -> NearestNames.one("region", name, known, told))
                .collect(toSet());
        return all.stream()
                .filter(court -> regions.isEmpty() || meant.contains(court.region()))
                .filter(court -> instances.isEmpty() || instances.contains(court.instance()))
                .map(StoredCourt::code)
                .toList();
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> values) {
        return values.isEmpty() ? null : values;
    }
}
