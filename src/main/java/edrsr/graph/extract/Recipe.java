package edrsr.graph.extract;

import edrsr.graph.io.Digest;
import edrsr.graph.io.Disk;
import edrsr.graph.io.Home;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a shard depends on beside its records. Shards of different recipes are never mixed.
 *
 * @param source the source's identity
 * @param extractor a digest of the code that reads and scans, so that no change to it can be forgotten
 * @param catalog a digest of the standard catalog and the operator's additions
 * @param columns the operator's mapping of columns
 */
public record Recipe(String source, String extractor, String catalog, Map<String, String> columns) {
    private static final List<String> CODE = List.of(
            "citation",
            "legislation",
            "register",
            "extract",
            "io/Days.class",
            "io/Encodings.class",
            "io/TextInput.class",
            "io/TableInput.class");

    public static Recipe of(Source source, List<Map<String, String>> catalogRows, SourceOptions options)
            throws IOException {
        return new Recipe(
                source.identity(),
                currentExtractor(),
                Digest.of(catalogRows.stream().map(TreeMap::new).toList()),
                new TreeMap<>(options.columns()));
    }

    public static String currentExtractor() throws IOException {
        Path classes = Home.classes();
        try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
            Path root = (jar == null ? classes : jar.getPath("/")).resolve("edrsr/graph");
            List<byte[]> files = new ArrayList<>();
            for (String name : CODE) {
                for (Path file : Files.isDirectory(root.resolve(name))
                        ? Disk.list(root.resolve(name))
                        : List.of(root.resolve(name))) {
                    files.add(Files.readAllBytes(file));
                }
            }
            return Digest.of(files.toArray());
        }
    }

    /** What differs from an earlier recipe for the same source. */
    String changeFrom(Recipe earlier) {
        return !extractor.equals(earlier.extractor)
                ? "The extractor"
                : !catalog.equals(earlier.catalog) ? "The catalog" : "The mapping of columns";
    }
}
