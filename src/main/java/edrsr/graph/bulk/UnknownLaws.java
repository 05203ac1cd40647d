package edrsr.graph.bulk;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import edrsr.graph.citation.resolution.LawTitles;
import edrsr.graph.extract.Target;
import edrsr.graph.legislation.Act;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes one act of a law that the catalog lacks, which some texts cite by title, some by number and some by both. */
final class UnknownLaws {
    private final Map<String, String> numberByTitle = new HashMap<>();

    /** A title is tied to a number if the corpus gives it with no other. Laws that amend others share their titles. */
    UnknownLaws(List<Target.ActName> laws) {
        laws.stream()
                .filter(law -> law.key().equals(law.number())
                        && hasTitle(law)
                        && !law.name().startsWith("Про внесення"))
                .collect(groupingBy(law -> LawTitles.key(law.name()), mapping(Target.ActName::key, toSet())))
                .forEach((title, numbers) -> {
                    if (numbers.size() == 1) {
                        numberByTitle.put(title, numbers.iterator().next());
                    }
                });
    }

    String keyOf(String key) {
        return numberByTitle.getOrDefault(key, key);
    }

    /** Of its spellings, a title goes before a bare number, and one with fewer capitals before one with more. */
    static Act actOf(String key, List<Target.ActName> spellings) {
        String name = spellings.stream()
                .min(Comparator.comparing((Target.ActName law) -> !hasTitle(law))
                        .thenComparingLong(law -> law.name()
                                .chars()
                                .filter(Character::isUpperCase)
                                .count())
                        .thenComparing(Target.ActName::name))
                .orElseThrow()
                .name();
        String number = spellings.stream()
                .map(Target.ActName::number)
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .orElse(null);
        return Act.unknownLaw(key, name, number);
    }

    private static boolean hasTitle(Target.ActName law) {
        return !law.name().startsWith("Закон №");
    }
}
