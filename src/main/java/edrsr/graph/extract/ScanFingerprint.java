package edrsr.graph.extract;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Installation;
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
import java.util.stream.Stream;

/**
 * All that a shard depends on beside its records. Shards of different fingerprints are never mixed.
 *
 * @param source the source's identity
 * @param extractor a digest of the code that reads and scans, so that no change to it can be forgotten
 * @param catalog a digest of the standard catalog and the operator's additions
 * @param columns the operator's mapping of columns
 */
public record ScanFingerprint(String source, String extractor, String catalog, Map<String, String> columns) {
    /** The packages and classes that decide what a shard holds, and how it is encoded. A test finds any that is missing. */
    static final List<String> CODE = List.of(
            "legislation/",
            "text/",
            "citation/",
            "authority/",
            "schema/",
            "base/storage/Bytes",
            "base/storage/Digest",
            "base/storage/Json",
            "format/input/",
            "format/document/",
            "format/parquet/",
            "register/",
            "extract/");

    public static ScanFingerprint of(Source source, String catalog, SourceOptions options) throws IOException {
        return new ScanFingerprint(source.identity(), currentExtractor(), catalog, new TreeMap<>(options.columns()));
    }

    public static String currentExtractor() throws IOException {
        Path classes = Installation.classes();
        try (FileSystem jar = Files.isDirectory(classes) ? null : FileSystems.newFileSystem(classes)) {
            Path root = (jar == null ? classes : jar.getPath("/")).resolve("edrsr/graph");
            return digest(root);
        }
    }

    /** Of the files of {@link #CODE} under a folder of classes, at any depth. */
    static String digest(Path root) throws IOException {
        List<byte[]> files = new ArrayList<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                if (CODE.stream().anyMatch(root.relativize(file).toString()::startsWith)) {
                    files.add(Files.readAllBytes(file));
                }
            }
        }
        return Digest.of(files.toArray());
    }

    /** What differs from an earlier fingerprint for the same source. */
    String changeFrom(ScanFingerprint earlier) {
        return !extractor.equals(earlier.extractor)
                ? "The extractor"
                : !catalog.equals(earlier.catalog) ? "The catalog" : "The mapping of columns";
    }
}
