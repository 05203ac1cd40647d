package edrsr.graph.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Shared;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Json;
import edrsr.graph.format.output.Language;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Results;
import edrsr.graph.study.Study;
import edrsr.graph.study.StudyContext;
import edrsr.graph.study.StudyOutcome;
import edrsr.graph.study.chart.Drawing;
import edrsr.graph.study.chart.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Result;

class ReportTest {
    /** A study with one figure that draws and one that does not. */
    public static final class Drawn implements Study<Drawn.Found> {
        public record Found(int count) implements Result {
            @Override
            public List<String> findings() {
                return List.of("One.");
            }
        }

        @Override
        public String name() {
            return "drawn";
        }

        @Override
        public String title() {
            return "Drawn";
        }

        @Override
        public Class<Found> resultType() {
            return Found.class;
        }

        @Override
        public Found run(StudyContext context) {
            return new Found(1);
        }

        @Override
        public List<Figure> figures(Found found) {
            return List.of(
                    new Figure(
                            "good", "", "", () -> new Drawing(20, (canvas, words) -> canvas.drawString("ЦК", 0, 10))),
                    new Figure(
                            "bad",
                            "",
                            "",
                            () -> new Drawing(20, (canvas, words) -> {
                                throw new IllegalStateException("no such series");
                            })));
        }
    }

    @Test
    void aDrawingFaultIsAFailureAndLosesNoOtherFigure(@TempDir Path folder) throws IOException {
        Shared.require(Drawing.missingFonts().isEmpty(), "there are no fonts");
        Graph.Corpus corpus = new Graph.Corpus("digest", 1, 0);
        Results results = new Results(folder);
        Drawn study = new Drawn();
        results.save(
                study,
                new StudyOutcome(
                        "drawn",
                        StudyOutcome.Status.DONE,
                        List.of("One."),
                        corpus,
                        Map.of(),
                        Json.MAPPER.createObjectNode(),
                        List.of()),
                new Drawn.Found(1));

        Report.Written written = new Report(results, Language.EN, Cli.silent()).write(List.of(study), corpus);

        assertThat(written.faults()).containsOnlyKeys("the figure bad");
        assertThat(written.faults().get("the figure bad"))
                .hasMessageContaining("no such series")
                .hasMessageNotContaining("font");
        assertThat(Disk.list(folder.resolve("figures"))).containsExactly(folder.resolve("figures/good.svg"));
        assertThat(written.file()).content().contains("<svg");
    }
}
