package edrsr.graph;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** The material in {@code ../shared}. Without it a test is skipped, visibly, and under CI it fails. */
public final class Shared {
    private Shared() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("edrsr.home", "."), "../shared", name)
                .toAbsolutePath()
                .normalize();
        require(Files.exists(file), file + " is missing");
        return file;
    }

    /** Skips the test unless the condition holds; under CI nothing may be skipped. */
    public static void require(boolean condition, String otherwise) {
        if (!condition && System.getenv("CI") != null) {
            throw new AssertionError(otherwise);
        }
        Assumptions.assumeTrue(condition, otherwise);
    }

    public static Path decisionsFile() {
        return file("decisions/decisions.jsonl");
    }

    public static List<JsonNode> decisions() throws IOException {
        return new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(decisionsFile().toFile())
                .readAll();
    }

    /** The rows of a table with tabs and no quoting. */
    public static List<Map<String, String>> table(String name) throws IOException {
        List<String[]> lines = Files.readAllLines(file(name)).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells ->
                        IntStream.range(0, cells.length).boxed().collect(toMap(i -> lines.get(0)[i], i -> cells[i])))
                .toList();
    }
}
