package edrsr.graph.register.sample;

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

    /** Moves those that it has among some articles to the front, in their order. */
    void lead(List<SampleArticle> hubs) {
        List<SampleArticle> own = hubs.stream().filter(articles::contains).toList();
        articles.removeAll(own);
        articles.addAll(0, own);
    }

    /**
     * The whole-numbered articles of acts, each given as «key:last article», within a range. The last articles are stated
     * here and not asked of the catalog, since a register must keep its bytes when the catalog is corrected.
     */
    static List<SampleArticle> articlesOf(String acts, int first, int last) {
        return Pattern.compile(" ")
                .splitAsStream(acts)
                .map(act -> act.split(":", -1))
                .flatMap(act -> IntStream.rangeClosed(first, Math.min(last, Integer.parseInt(act[1])))
                        .mapToObj(number -> SampleArticle.of(act[0], Integer.toString(number))))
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
