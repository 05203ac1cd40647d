package edrsr.graph.study.communities;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Deals the citations of some decisions out anew. Articles are swapped between decisions of the same size and a near year, so each article
 * keeps its decisions and its strength, and what is cited together is left to chance. Rewiring the pairs themselves would not do: the
 * articles of one decision are all paired with each other, and that alone looks like structure.
 */
final class Rewiring {
    /** In decisions. Sizes that have fewer are put together, and then strength is kept only nearly. */
    static final int GROUP = 40;

    /** How often each citation is offered for a swap. */
    private static final int ROUNDS = 8;

    /** A decision's year, and its articles as rising numbers. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Cited(int year, int[] articles) {}

    private final List<List<Cited>> groups = new ArrayList<>();

    Rewiring(List<Cited> decisions) {
        List<Cited> rare = new ArrayList<>();
        decisions.stream()
                .filter(decision -> decision.articles.length > 1)
                .sorted(Comparator.comparingInt(Cited::year).thenComparing(Cited::articles, Arrays::compare))
                .collect(groupingBy(decision -> decision.articles.length, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> {
                    if (alike.size() < GROUP) {
                        rare.addAll(alike);
                    } else {
                        cut(alike);
                    }
                });
        cut(rare);
    }

    /** The decisions as they are. */
    List<int[]> given() {
        return groups.stream().flatMap(List::stream).map(Cited::articles).toList();
    }

    List<int[]> rewired(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<int[]> all = new ArrayList<>();
        for (List<Cited> group : groups) {
            List<int[]> own =
                    group.stream().map(decision -> decision.articles.clone()).toList();
            int[] owners = IntStream.range(0, own.size())
                    .flatMap(i -> Arrays.stream(own.get(i)).map(article -> i))
                    .toArray();
            for (int left = ROUNDS * owners.length; left > 0; left--) {
                int[] one = own.get(owners[random.nextInt(owners.length)]);
                int[] other = own.get(owners[random.nextInt(owners.length)]);
                int i = random.nextInt(one.length);
                int k = random.nextInt(other.length);
                if (!ArrayUtils.contains(one, other[k]) && !ArrayUtils.contains(other, one[i])) {
                    int article = one[i];
                    one[i] = other[k];
                    other[k] = article;
                }
            }
            own.forEach(Arrays::sort);
            all.addAll(own);
        }
        return all;
    }

    private void cut(List<Cited> decisions) {
        int parts = Math.max(1, decisions.size() / GROUP);
        for (long part = 0; part < parts; part++) {
            groups.add(decisions.subList(
                    (int) (part * decisions.size() / parts), (int) ((part + 1) * decisions.size() / parts)));
        }
    }
}
