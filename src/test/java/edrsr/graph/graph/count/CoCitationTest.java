package edrsr.graph.graph.count;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.base.parallel.Workers;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoCitationTest {

    @ParameterizedTest
    @CsvSource({"1, 1000000", "3, 1000000", "3, 500"})
    void equalsCountingEveryPair(int threads, int batchSize, @TempDir Path folder) throws IOException {
        CoCitation pairs = new CoCitation(100, folder, new Workers(threads), batchSize);
        NavigableMap<String, Long> naive = new TreeMap<>();
        Random random = new Random(7);
        for (int decision = 0; decision < 2000; decision++) {
            int year = random.nextInt(10) == 0 ? 0 : 2020 + random.nextInt(4);
            int[] cited =
                    random.ints(random.nextInt(9), 0, 100).distinct().sorted().toArray();
            int sign = random.nextInt(4) == 0 ? -1 : 1;
            pairs.add(sign, year, cited);
            for (int i = 0; i < cited.length; i++) {
                for (int j = i + 1; j < cited.length; j++) {
                    naive.merge(cell(cited[i], cited[j], year), (long) sign, Long::sum);
                }
            }
        }
        List<Map.Entry<String, Long>> found = new ArrayList<>();
        pairs.finish(first -> new Cells(), block -> found.addAll(block.cells));

        assertThat(found).isEqualTo(List.copyOf(naive.entrySet()));
    }

    private static String cell(int first, int second, long year) {
        return "%03d %03d %04d".formatted(first, second, year);
    }

    private static final class Cells implements CoCitation.Pairs {
        final List<Map.Entry<String, Long>> cells = new ArrayList<>();

        @Override
        public void accept(int first, int second, LongList years, LongList weights) {
            IntStream.range(0, years.size())
                    .forEach(i -> cells.add(Map.entry(cell(first, second, years.getLong(i)), weights.getLong(i))));
        }
    }
}
