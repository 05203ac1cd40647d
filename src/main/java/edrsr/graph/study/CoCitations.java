package edrsr.graph.study;

import static java.util.Objects.requireNonNull;

import edrsr.graph.format.input.Years;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;

/** Reads the co-cited pairs of some articles. What it has read serves every later study that asks for a part of it. Thread-safe. */
final class CoCitations {
    /** How many articles' pairs one query reads. */
    private static final int BATCH = 250;

    private record Stored(String key, long id) {}

    /** The pairs that start at one article. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Read(String key, long[] others, int[] totals, int[][] years, int[][] weights) {}

    /**
     * The same, packed and in the order of the other articles' keys.
     *
     * @param cells for each pair its count of years, and then each year and its weight
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(int[] others, int[] totals, int[] cells) {}

    /** The rows by the place of an article among all, and what was asked for. */
    private record Table(BitSet articles, long minWeight, boolean hasYears, Map<Integer, Row> rows) {}

    private final Graph graph;
    private final Map<String, Integer> places = new HashMap<>();
    private final Long2IntOpenHashMap placeOfId = new Long2IntOpenHashMap();
    private final LongArrayList ids = new LongArrayList();
    private final List<Table> tables = new ArrayList<>();

    CoCitations(Graph graph) {
        this.graph = graph;
        graph.list("study/article-ids", Map.of(), Stored.class).stream()
                .sorted(Comparator.comparing(Stored::key))
                .forEach(article -> {
                    places.put(article.key(), ids.size());
                    placeOfId.put(article.id(), ids.size());
                    ids.add(article.id());
                });
    }

    /** Among these articles, numbered by their places in the list. {@code selection} has the years and justice kinds. */
    Pairs of(List<CitedArticle> some, Years years, long minWeight, Map<String, @Nullable Object> selection) {
        boolean isCounted = selection.get("kinds") != null;
        boolean byYear = !isCounted && !years.equals(Years.ALL);
        Table table =
                isCounted ? read("study/pairs-of-kinds", some, minWeight, selection) : table(some, minWeight, byYear);
        int[] numbers = new int[ids.size()];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < some.size(); i++) {
            numbers[placeOf(some.get(i))] = i;
        }
        Pairs pairs = new Pairs(some.size());
        for (int first = 0; first < some.size(); first++) {
            Row row = requireNonNull(table.rows().get(placeOf(some.get(first))));
            for (int i = 0, cell = 0; i < row.others().length; i++) {
                int weight = byYear ? 0 : row.totals()[i];
                for (int left = byYear ? row.cells()[cell++] : 0; left > 0; left--, cell += 2) {
                    weight += years.contains(row.cells()[cell]) ? row.cells()[cell + 1] : 0;
                }
                if (weight >= Math.max(1, minWeight) && numbers[row.others()[i]] >= 0) {
                    pairs.add(first, numbers[row.others()[i]], weight);
                }
            }
        }
        return pairs;
    }

    /** Reads ahead, so that the parts that are asked for next take no query. */
    void expect(List<CitedArticle> some, long minWeight, boolean byYear) {
        table(some, minWeight, byYear);
    }

    private synchronized Table table(List<CitedArticle> some, long minWeight, boolean byYear) {
        for (Table table : tables) {
            if (table.minWeight() <= minWeight
                    && (table.hasYears() || !byYear)
                    && some.stream().allMatch(article -> table.articles().get(placeOf(article)))) {
                return table;
            }
        }
        tables.add(read(byYear ? "study/pairs-by-year" : "study/pairs", some, minWeight, Map.of()));
        return tables.get(tables.size() - 1);
    }

    private Table read(String query, List<CitedArticle> some, long minWeight, Map<String, @Nullable Object> selection) {
        BitSet articles = new BitSet();
        some.forEach(article -> articles.set(placeOf(article)));
        long[] among = some.size() == ids.size()
                ? null
                : articles.stream().mapToLong(ids::getLong).toArray();
        Map<Integer, Row> rows = new ConcurrentHashMap<>();
        Gds.sideBySide(ListUtils.partition(some, BATCH), batch -> {
            Map<String, @Nullable Object> parameters = new HashMap<>(selection);
            parameters.putAll(
                    Map.of("keys", batch.stream().map(CitedArticle::key).toList(), "minWeight", minWeight));
            parameters.put("among", among);
            graph.list(query, parameters, Read.class)
                    .forEach(read -> rows.put(requireNonNull(places.get(read.key())), packed(read)));
            return batch;
        });
        return new Table(articles, minWeight, query.endsWith("by-year"), rows);
    }

    /** Sums of doubles then do not depend on the order of the store. */
    private Row packed(Read read) {
        long[] order = IntStream.range(0, read.others().length)
                .mapToLong(i -> (long) placeOfId.get(read.others()[i]) << Integer.SIZE | i)
                .sorted()
                .toArray();
        IntArrayList cells = new IntArrayList();
        for (int i = 0; i < read.years().length; i++) {
            int pair = (int) order[i];
            cells.add(read.years()[pair].length);
            for (int year = 0; year < read.years()[pair].length; year++) {
                cells.add(read.years()[pair][year]);
                cells.add(read.weights()[pair][year]);
            }
        }
        return new Row(
                Arrays.stream(order)
                        .mapToInt(pair -> (int) (pair >>> Integer.SIZE))
                        .toArray(),
                Arrays.stream(order).mapToInt(pair -> read.totals()[(int) pair]).toArray(),
                cells.toIntArray());
    }

    private int placeOf(CitedArticle article) {
        return requireNonNull(places.get(article.key()));
    }
}
