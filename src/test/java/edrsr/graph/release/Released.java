package edrsr.graph.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each release promised, as lines in {@code src/test/resources/releases/VERSION}. A later release may add lines,
 * and may lose none. {@code -Drecord=VERSION} writes the lines of this build; a released version's are never rewritten.
 */
final class Released {
    private Released() {}

    /** Asserts that this build still has every line that any release had in this part of its surface. */
    static void assertKept(String part, Collection<String> lines) throws IOException {
        Path folder = Installation.file("src/test/resources/releases");
        String version = System.getProperty("record");
        if (version != null && !Files.exists(folder.resolve(version).resolve(part + ".txt"))) {
            Disk.write(folder.resolve(version).resolve(part + ".txt"), String.join("\n", new TreeSet<>(lines)) + "\n");
        }
        assertThat(Disk.list(folder)).isNotEmpty();
        for (Path release : Disk.list(folder)) {
            if (part.equals("mcp") && release.endsWith("1.0.0")) {
                continue;
            }
            List<String> promised = Files.readAllLines(release.resolve(part + ".txt"));
            assertThat(promised).isNotEmpty();
            assertThat(promised.stream().filter(line -> !lines.contains(line)))
                    .as("what release %s had in %s, and this build lacks", release.getFileName(), part)
                    .isEmpty();
        }
    }

    /** The path of every value in some JSON, with its type: {@code cite.start number}. */
    static Stream<String> fields(String path, JsonNode json) {
        if (json.isArray()) {
            return json.valueStream().flatMap(item -> fields(path + "[]", item));
        }
        if (json.isObject()) {
            return json.propertyStream().flatMap(field -> fields(path + "." + field.getKey(), field.getValue()));
        }
        return json.isNull()
                ? Stream.empty()
                : Stream.of(path + " " + json.getNodeType().name().toLowerCase(Locale.ROOT));
    }

    /** The columns of a CSV text with their places, so that a column may be added only at the end. */
    static Stream<String> columns(String name, String csv) {
        String[] header =
                csv.replace("\ufeff", "").lines().findFirst().orElseThrow().split(",", -1);
        return IntStream.range(0, header.length).mapToObj(i -> name + " column " + (i + 1) + " " + header[i]);
    }
}
