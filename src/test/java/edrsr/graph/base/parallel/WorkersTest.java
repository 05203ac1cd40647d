package edrsr.graph.base.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static final List<Integer> INPUTS = IntStream.range(0, 5000).boxed().toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 9})
    void keepsTheOrder(int threads) throws IOException {
        List<Integer> results = new ArrayList<>();
        new Workers(threads).map(INPUTS, i -> i, results::add);

        assertThat(results).isEqualTo(INPUTS);
    }

    @Test
    void throwsTheFailureOfAStep() {
        Workers.Step<Integer, Integer> step = i -> {
            if (i == 77) {
                throw new IOException("77 is unreadable");
            }
            return i;
        };

        assertThatThrownBy(() -> new Workers(4).map(INPUTS, step, result -> {}))
                .isInstanceOf(IOException.class)
                .hasMessage("77 is unreadable");
    }
}
