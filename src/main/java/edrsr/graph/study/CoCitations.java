package edrsr.graph.study;

import static java.util.Objects.requireNonNull;

import edrsr.graph.base.parallel.Workers;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.format.input.Years;
import edrsr.graph.graph.count.CoCitation;
import edrsr.graph.store.Graph;
import edrsr.graph.store.gds.Gds;
import edrsr.graph.store.gds.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;

/** Reads or counts the co-cited pairs of some articles. What it has serves every later study that asks for a part of it. Thread-safe. */
public final class CoCitations {
    /** How many articles' pairs one query reads. */
    private static final int BATCH = 250;

    /** Takes a pair's weight in one year. */
    public interface InYear {
        void accept(int first, int second, int year, int weight);
    }

    /** The pairs that start at one article. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Read(String key, long[] others, int[] totals, int[][] years, int[][] weights) {}

    /**
     * The same, packed and in the order of the other articles' keys.
     *
     * @param cells for each pair its count of years, and then each year and its weight
     */
    private record Row(IntArrayList others, IntArrayList totals, IntArrayList cells) {
        Row() {
            this(new IntArrayList(0), new IntArrayList(0), new IntArrayList(0));
        }

        Row trimmed() {
            List.of(others, totals, cells).forEach(IntArrayList::trim);
            return this;
        }
    }

    /** The rows by the place of an article among all, and what was asked for. */
    private record Table(BitSet articles, long minWeight, boolean hasYears, Map<Integer, Row> rows) {}

    private final Graph graph;
    private final StoredArticles articles;
    private final @Nullable Consumer<Workers.Sink<SelectedDecisions.Decision>> decisions;
    private final List<Table> tables = new ArrayList<>();

    /** With {@code decisions} the pairs are counted from those, and are otherwise the graph's. */
    CoCitations(
            Graph graph,
            StoredArticles articles,
            @Nullable Consumer<Workers.Sink<SelectedDecisions.Decision>> decisions) {
        this.graph = graph;
        this.articles = articles;
        this.decisions = decisions;
    }

    /** Among these articles, numbered by their places in the list. */
    Pairs of(List<String> keys, Years years, long minWeight) {
        boolean byYear = !years.equals(Years.ALL);
        Table table = table(keys, minWeight, byYear);
        int[] numbers = numbers(keys);
        Pairs pairs = new Pairs(keys.size());
        for (int first = 0; first < keys.size(); first++) {
            Row row = requireNonNull(table.rows.get(articles.placeOf(keys.get(first))));
            int[] cells = row.cells.elements();
            for (int i = 0, cell = 0; i < row.others.size(); i++) {
                int weight = byYear ? 0 : row.totals.getInt(i);
                for (int left = byYear ? cells[cell++] : 0; left > 0; left--, cell += 2) {
                    weight += years.contains(cells[cell]) ? cells[cell + 1] : 0;
                }
                int second = numbers[row.others.getInt(i)];
                if (weight >= Math.max(1, minWeight) && second >= 0) {
                    pairs.add(first, second, weight);
                }
            }
        }
        return pairs;
    }

    /** Every pair among these articles in every year. Those of one pair follow each other. Nothing is kept for later. */
    void byYear(List<String> keys, InYear taker) {
        Table table = kept(keys, 1, true).orElseGet(() -> make(keys, 1, true));
        int[] numbers = numbers(keys);
        for (int first = 0; first < keys.size(); first++) {
            Row row = requireNonNull(table.rows.get(articles.placeOf(keys.get(first))));
            int[] cells = row.cells.elements();
            for (int i = 0, cell = 0; i < row.others.size(); i++) {
                int second = numbers[row.others.getInt(i)];
                for (int left = cells[cell++]; left > 0; left--, cell += 2) {
                    if (second >= 0) {
                        taker.accept(first, second, cells[cell], cells[cell + 1]);
                    }
                }
            }
        }
    }

    /** For each article's place among all, its place in this list or -1. */
    int[] numbers(List<String> keys) {
        int[] numbers = new int[articles.all.size()];
        Arrays.fill(numbers, -1);
        IntStream.range(0, keys.size()).forEach(i -> numbers[articles.placeOf(keys.get(i))] = i);
        return numbers;
    }

    /** Reads ahead, so that the parts that are asked for next take no query. */
    void expect(List<String> keys, long minWeight, boolean byYear) {
        table(keys, minWeight, byYear);
    }

    private synchronized Table table(List<String> keys, long minWeight, boolean byYear) {
        return kept(keys, minWeight, byYear).orElseGet(() -> {
            tables.add(make(keys, minWeight, byYear));
            return tables.get(tables.size() - 1);
        });
    }

    private synchronized Optional<Table> kept(List<String> keys, long minWeight, boolean byYear) {
        return tables.stream()
                .filter(table -> table.minWeight <= minWeight
                        && (table.hasYears || !byYear)
                        && keys.stream().allMatch(key -> table.articles.get(articles.placeOf(key))))
                .findFirst();
    }

    private Table make(List<String> keys, long minWeight, boolean byYear) {
        Table table = new Table(new BitSet(), minWeight, byYear, new ConcurrentHashMap<>());
        keys.forEach(key -> table.articles.set(articles.placeOf(key)));
        if (decisions == null) {
            read(keys, table);
            return table;
        }
        try {
            count(decisions, table);
            return table;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(List<String> keys, Table table) {
        long[] among = keys.size() == articles.all.size()
                ? null
                : table.articles.stream()
                        .mapToLong(place -> articles.all.get(place).id())
                        .toArray();
        Gds.sideBySide(ListUtils.partition(keys, BATCH), batch -> {
            Map<String, @Nullable Object> parameters =
                    new HashMap<>(Map.of("keys", batch, "minWeight", table.minWeight));
            parameters.put("among", among);
            graph.list(table.hasYears ? "study/pairs-by-year" : "study/pairs", parameters, Read.class)
                    .forEach(read -> table.rows.put(articles.placeOf(read.key()), packed(read)));
            return batch;
        });
    }

    /** Sums of doubles then do not depend on the order of the store. */
    private Row packed(Read read) {
        Row row = new Row();
        for (long pair : IntStream.range(0, read.others.length)
                .mapToLong(i -> (long) articles.placeOf(read.others[i]) << Integer.SIZE | i)
                .sorted()
                .toArray()) {
            int i = (int) pair;
            row.others.add((int) (pair >>> Integer.SIZE));
            row.totals.add(read.totals[i]);
            if (read.years.length > 0) {
                row.cells.add(read.years[i].length);
                for (int year = 0; year < read.years[i].length; year++) {
                    row.cells.add(read.years[i][year]);
                    row.cells.add(read.weights[i][year]);
                }
            }
        }
        return row.trimmed();
    }

    private void count(Consumer<Workers.Sink<SelectedDecisions.Decision>> all, Table table) throws IOException {
        table.articles.stream().forEach(place -> table.rows.put(place, new Row()));
        Path folder = Files.createTempDirectory("edrsr-graph");
        try {
            CoCitation counter = new CoCitation(articles.all.size(), folder, new Workers(Gds.THREADS));
            all.accept(decision -> counter.add(
                    1,
                    table.hasYears ? decision.year() : 0,
                    Arrays.stream(decision.articles())
                            .filter(table.articles::get)
                            .toArray()));
            counter.<CoCitation.Pairs>finish(
                    block -> (first, second, years, weights) -> add(table, first, second, years, weights), block -> {});
        } finally {
            Disk.delete(folder);
        }
        table.rows.values().forEach(Row::trimmed);
    }

    private static void add(Table table, int first, int second, LongList years, LongList weights) {
        int total = 0;
        for (int i = 0; i < weights.size(); i++) {
            total += (int) weights.getLong(i);
        }
        if (total < table.minWeight) {
            return;
        }
        Row row = requireNonNull(table.rows.get(first));
        row.others.add(second);
        row.totals.add(total);
        if (table.hasYears) {
            int undated = years.getLong(0) == 0 ? 1 : 0;
            row.cells.add(years.size() - undated);
            for (int i = undated; i < years.size(); i++) {
                row.cells.add((int) years.getLong(i));
                row.cells.add((int) weights.getLong(i));
            }
        }
    }
}
