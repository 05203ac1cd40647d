package edrsr.graph.register.sample;

import static java.util.stream.Collectors.joining;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The register's many rare articles. One decision in forty also cites three articles each of four made-up laws of its
 * justice kind. Ten million decisions then have over 150,000 articles and 20 million pairs.
 */
final class LongTail {
    private static final int ONE_IN = 40;
    private static final int LAWS = 4;
    private static final int LAWS_OF_A_KIND = 1200;
    private static final int KINDS = 5;

    /** One article is drawn from each of three such spans. */
    private static final int SPAN = 10;

    private LongTail() {}

    /** What is added to a text. */
    static String of(int justiceKind, SplittableRandom random) {
        StringBuilder text = new StringBuilder();
        for (int left = random.nextInt(ONE_IN) == 0 ? LAWS : 0; left > 0; left--) {
            int rank = (int) Math.pow(LAWS_OF_A_KIND + 1, random.nextDouble()) - 1;
            text.append("Див. статті ")
                    .append(IntStream.range(0, 3)
                            .mapToObj(span -> Integer.toString(1 + span * SPAN + random.nextInt(SPAN)))
                            .collect(joining(", ")))
                    .append(" Закону України «")
                    .append(RareLaws.title(rank * KINDS + justiceKind - 1))
                    .append("».\n");
        }
        return text.toString();
    }
}
