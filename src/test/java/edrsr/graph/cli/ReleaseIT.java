package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Cli;
import edrsr.graph.Docs;
import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.Scratch;
import edrsr.graph.Served;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.study.Study;
import edrsr.graph.study.analysis.Studies;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceAccessMode;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(value = Served.REAL, mode = ResourceAccessMode.READ)
class ReleaseIT {

    @Test
    void runsTheSharedDecisionsWithEveryStudyAnswering() throws Exception {
        Release.Run run = Release.sharedDecisions();

        assertThat(run.output().out())
                .contains("85 loaded", "counts match")
                .doesNotContain("Warning", "WARN", "(failed)");
        for (Study<?> study : Studies.ALL) {
            assertThat(run.workspace().resolve("results/" + study.name() + ".json"))
                    .content()
                    .containsPattern("\"status\" : \"(done|insufficient_data)\"")
                    .doesNotContain("NaN", "Infinity");
        }
    }

    @Test
    void hasAVersionAndCompletion() throws Exception {
        String java = System.getProperty("java.home");
        Path script = Files.writeString(
                Scratch.folder().resolve("completion"),
                Release.run(java, "completion").succeeded().out());

        assertThat(Release.run(java, "--version").succeeded().out())
                .isEqualTo("edrsr-graph " + Installation.version() + "\n");
        assertThat(new Program(Map.of(), "bash", "-c", "source \"$0\"; complete -p edrsr-graph", script)
                        .end()
                        .succeeded()
                        .out())
                .contains("complete ");
    }

    @Test
    void theLibraryNeedsNoOtherJarAndBringsNone() throws Exception {
        Path example = Records.write(
                Scratch.folder().resolve("Example.java"),
                "import edrsr.graph.citation.*;\nimport java.time.LocalDate;\nclass Example { public static void main(String[] args) {\n",
                Docs.blocks("java", "docs/citations.md").get(0),
                "}}");
        Cli run = new Program(
                        Map.of(),
                        System.getProperty("java.home") + "/bin/java",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        Release.home().resolve("edrsr-graph.jar"),
                        example)
                .end()
                .succeeded();
        Document pom = Jsoup.parse(Files.readString(Installation.file("pom.xml")), Parser.xmlParser());

        assertThat(run.out()).contains("ЦК@2003:625");
        assertThat(pom.select(
                                "project > dependencies > dependency:not(:has(optional)):not(:has(scope:contains(test))) > artifactId")
                        .eachText())
                .containsExactly("jspecify");
    }
}
