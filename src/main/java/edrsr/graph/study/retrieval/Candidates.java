package edrsr.graph.study.retrieval;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The articles that are ranked in each year: the most cited of the years before it. Their numbers follow their keys. */
final class Candidates {
    /** The share of a year's candidates that are hubs. */
    private static final double HUBS = 0.01;

    /** How many decisions cite an article in each of some years. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Counts(String key, int[] years, int[] decisions) {
        long before(int year) {
            return IntStream.range(0, years.length)
                    .filter(i -> years[i] < year)
                    .mapToLong(i -> decisions[i])
                    .sum();
        }
    }

    private record Tally(Counts article, long decisions) {}

    /** Every article that is a candidate in any year. */
    final List<Counts> all;

    final Map<String, Integer> ids = new HashMap<>();

    /** Most cited first. */
    private final Map<Integer, List<Counts>> byYear = new HashMap<>();

    Candidates(List<Counts> articles, Collection<Integer> years, int most) {
        for (int year : years) {
            byYear.put(
                    year,
                    articles.stream()
                            .map(article -> new Tally(article, article.before(year)))
                            .filter(cited -> cited.decisions() > 0)
                            .sorted(Comparator.comparingLong(Tally::decisions)
                                    .reversed()
                                    .thenComparing(cited -> cited.article().key()))
                            .limit(most)
                            .map(Tally::article)
                            .toList());
        }
        all = byYear.values().stream()
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparing(Counts::key))
                .toList();
        all.forEach(article -> ids.put(article.key(), ids.size()));
    }

    /** Rising numbers. */
    int[] of(int year) {
        return numbers(year, 1).toArray();
    }

    Set<Integer> hubs(int year) {
        return numbers(year, HUBS).boxed().collect(Collectors.toSet());
    }

    /** The more cited half. */
    Set<Integer> common(int year) {
        return numbers(year, 0.5).boxed().collect(Collectors.toSet());
    }

    private IntStream numbers(int year, double share) {
        List<Counts> ranked = byYear.getOrDefault(year, List.of());
        return ranked.stream()
                .limit((long) Math.ceil(share * ranked.size()))
                .mapToInt(article -> requireNonNull(ids.get(article.key())))
                .sorted();
    }
}
