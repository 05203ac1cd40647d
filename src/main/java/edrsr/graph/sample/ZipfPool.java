package edrsr.graph.sample;

import edrsr.graph.legislation.ArticleNumber;
import edrsr.graph.legislation.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Articles in a seeded order of popularity, drawn by Zipf's law, which gives a few hubs and a long tail. */
final class ZipfPool {
    private final List<SampleArticle> articles;
    private final double[] cumulative;

    ZipfPool(List<SampleArticle> articles, double exponent, long seed) {
        this.articles = new ArrayList<>(articles);
        Collections.shuffle(this.articles, new Random(seed));
        cumulative = IntStream.range(0, articles.size())
                .mapToDouble(rank -> Math.pow(rank + 1.5, -exponent))
                .toArray();
        for (int rank = 1; rank < cumulative.length; rank++) {
            cumulative[rank] += cumulative[rank - 1];
        }
    }

    /** The whole-numbered articles of acts, from {@code first} to {@code last} or the act's own last. */
    static List<SampleArticle> articlesOf(String actKeys, int first, int last) {
        return Pattern.compile(" ")
                .splitAsStream(actKeys)
                .map(key -> Catalog.standard().act(key).orElseThrow())
                .flatMap(act -> IntStream.rangeClosed(
                                first, Math.min(last, act.numbering().last()))
                        .mapToObj(number -> new SampleArticle(act, ArticleNumber.of(number))))
                .toList();
    }

    SampleArticle draw(SplittableRandom random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return articles.get(found >= 0 ? found : -found - 1);
    }

    List<SampleArticle> articles() {
        return articles;
    }
}
