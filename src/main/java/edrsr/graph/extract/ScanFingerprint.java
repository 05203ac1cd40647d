package edrsr.graph.extract;

import edrsr.graph.base.storage.Digest;
import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.legislation.ArticleHistory;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import edrsr.graph.register.Source;
import edrsr.graph.register.SourceOptions;
import edrsr.graph.register.file.FileSource;
import edrsr.graph.schema.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a shard depends on beside its records. The digests are of the code itself, so that no change to it can be forgotten.
 *
 * @param source the source's identity
 * @param extractor a digest of the code that makes a row from a text
 * @param reader a digest of the code and the libraries that get a text from the source; null before release 1.2.0
 * @param catalog a digest of all that the finder takes from the catalog
 * @param columns the operator's mapping of columns
 */
public record ScanFingerprint(
        String source, String extractor, @Nullable String reader, String catalog, Map<String, String> columns) {
    /** The packages and classes that decide what a row holds, and how it is encoded. A test finds any that is missing. */
    static final List<String> EXTRACTOR = List.of(
            "legislation/",
            "text/",
            "citation/",
            "authority/",
            "schema/TargetType",
            "schema/SourceType",
            "base/storage/Bytes",
            "base/storage/Digest",
            "register/Metadata",
            "register/ImpossibleDate",
            "extract/Cited",
            "extract/DatedScan",
            "extract/DecisionScanner",
            "extract/Outcome",
            "extract/Shard.",
            "extract/Shard$",
            "extract/ShardEncoder",
            "extract/SourceName",
            "extract/Target",
            "extract/Use");

    /** Those that decide which texts and metadata a source gives, whatever its kind. */
    static final List<String> READER = List.of("base/storage/Json", "format/input/", "register/");

    /** Those that only files need. */
    static final List<String> FOR_FILES = List.of("format/document/", "format/parquet/", "register/file/");

    private static final int END_OF_JAR = 1 << 14;

    public static ScanFingerprint of(Source source, Catalog catalog, SourceOptions options) throws IOException {
        return new ScanFingerprint(
                source.identity(),
                currentExtractor(),
                Digest.of(
                        Installation.digestOfCode(readers(source instanceof FileSource)),
                        libraries(Installation.libraries())),
                digestOf(catalog),
                new TreeMap<>(options.columns()));
    }

    public static String currentExtractor() throws IOException {
        // A shard names a type by its place in the schema.
        return Digest.of(
                Installation.digestOfCode(name -> isAmong(name, EXTRACTOR)),
                Schema.TARGET_TYPES.stream()
                        .map(type -> type.label() + type.family())
                        .toList());
    }

    static Predicate<String> readers(boolean ofFiles) {
        return name -> isAmong(name, FOR_FILES)
                ? ofFiles
                : name.startsWith("register/postgres/")
                        ? !ofFiles
                        : isAmong(name, READER) && !name.startsWith("register/sample/");
    }

    /** The name, size and end of each jar but Neo4j's own. It takes more than the readers use, since too many cost only a reading. */
    static String libraries(Path folder) throws IOException {
        List<String> jars = new ArrayList<>();
        for (Path jar : Disk.list(folder)) {
            String name = String.valueOf(jar.getFileName());
            if (name.endsWith(".jar") && !name.startsWith("org.neo4j") && !name.startsWith("edrsr")) {
                jars.add(name + " " + Files.size(jar) + " " + endOf(jar));
            }
        }
        return Digest.of(jars);
    }

    /** A jar ends with the checksums of its files. */
    private static String endOf(Path jar) throws IOException {
        try (InputStream in = Files.newInputStream(jar)) {
            in.skipNBytes(Math.max(0, Files.size(jar) - END_OF_JAR));
            return Digest.of((Object) in.readAllBytes());
        }
    }

    /** The cards of by-laws and the statuses of laws play no part in a scan. A test finds any other use that the finder makes. */
    static String digestOf(Catalog catalog) {
        return Digest.of(
                catalog.acts().stream()
                        .map(act -> List.of(
                                act,
                                catalog.otherNames(act.name()),
                                RadaCards.of(catalog).isOnlyFromCard(act)))
                        .toList(),
                ArticleHistory.of(catalog));
    }

    static boolean isAmong(String file, List<String> places) {
        return places.stream().anyMatch(file::startsWith);
    }

    /** Whether the rows of an earlier fingerprint hold for the same texts. */
    boolean scansAs(ScanFingerprint earlier) {
        return equals(new ScanFingerprint(earlier.source, earlier.extractor, reader, earlier.catalog, earlier.columns));
    }

    /** What differs from an earlier fingerprint for the same source. */
    String changeFrom(ScanFingerprint earlier) {
        return !extractor.equals(earlier.extractor)
                ? "The extractor"
                : !catalog.equals(earlier.catalog) ? "The catalog" : "The mapping of columns";
    }
}
