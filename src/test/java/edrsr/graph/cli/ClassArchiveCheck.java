package edrsr.graph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.Program;
import edrsr.graph.Records;
import edrsr.graph.Release;
import edrsr.graph.base.storage.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archives of classes, on the read-only installation. */
class ClassArchiveCheck {
    /** With it, a JVM that cannot use its archive does not start. */
    private static final String MUST_SHARE = "-Xshare:on";

    @TempDir
    Path folder;

    @Test
    void anArchiveIsMadeUnaskedAndADamagedOneCostsOnlyTime() throws Exception {
        Path cache = folder.resolve("my cache");
        String first = cite(cache, "");
        Path archives = Disk.list(cache.resolve("classes")).get(0);
        Path archive = archives.resolve("cite.jsa");
        byte[] whole = Files.readAllBytes(archive);
        Object made = Files.getLastModifiedTime(archive);

        assertThat(cite(cache, MUST_SHARE))
                .isEqualTo(first)
                .contains("ЦК@2003:625")
                .hasLineCount(1);
        assertThat(Files.getLastModifiedTime(archive)).isEqualTo(made);
        byte[] flipped = whole.clone();
        Arrays.fill(flipped, whole.length / 4, whole.length / 2, (byte) 7);
        for (byte[] damaged : new byte[][] {Arrays.copyOf(whole, whole.length / 2), flipped, new byte[0]}) {
            Disk.write(archive, damaged);
            assertThat(cite(cache, "")).isEqualTo(first);
            assertThat(cite(cache, MUST_SHARE)).isEqualTo(first);
        }
        assertThat(Disk.list(archives)).noneMatch(file -> file.toString().contains(".list"));
    }

    @Test
    void withNowhereToWriteTheAnswerIsTheSame() throws Exception {
        Path file = Records.write(folder.resolve("no folder"), "");

        assertThat(cite(file, "")).contains("ЦК@2003:625").hasLineCount(1);
    }

    private String cite(Path cache, String javaOptions) throws Exception {
        return new Program(
                        Map.of("EDRSR_CACHE", cache.toString(), "TMPDIR", cache.toString(), "JAVA_OPTS", javaOptions),
                        Release.home().resolve("bin/edrsr-graph"),
                        "cite",
                        Records.write(folder.resolve("line.txt"), "ст. 625 ЦК"))
                .end()
                .succeeded()
                .out();
    }
}
