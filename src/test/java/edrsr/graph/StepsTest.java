package edrsr.graph;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StepsTest {
    /** Looks back to the start of the text from every thousandth letter. */
    public static final class LookingBack implements Consumer<String> {
        @Override
        public void accept(String text) {
            for (int i = 0; i < text.length(); i += 1000) {
                int start = i;
                while (start > 0 && text.charAt(start) != ' ') {
                    start--;
                }
            }
        }
    }

    @Test
    void tellsLinearWorkFromQuadratic() {
        Steps.assertLinear(LookingBack.class, length -> "abc ".repeat(length / 4));
        assertThatThrownBy(() -> Steps.assertLinear(LookingBack.class, "a"::repeat))
                .hasMessageContaining("the growth of the steps");
    }
}
