package edrsr.graph.base.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void drawsABarOnlyOnATerminal() {
        assertThat(shown(true)).contains("\rExtracting", "50%", "10 decisions");
        assertThat(shown(false)).doesNotContain("\r");
    }

    private static String shown(boolean isTerminal) {
        StringWriter err = new StringWriter();
        try (Progress progress = new Progress(
                new Console(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), isTerminal), "Extracting", 8)) {
            progress.advance(4, 10);
        }
        return err.toString();
    }
}
