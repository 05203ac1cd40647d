package edrsr.graph.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edrsr.graph.Records;
import edrsr.graph.authority.source.BylawCards;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.legislation.Catalog;
import edrsr.graph.legislation.RadaCards;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanFingerprintTest {
    /** What only moves bytes, speaks to the user, or reads the titles of articles, which no shard has. */
    private static final List<String> HARMLESS = List.of(
            "embed/spark/",
            "base/console/",
            "base/stats/",
            "base/error/",
            "format/output/",
            "law/LawRecord",
            "base/parallel/",
            "base/storage/Disk",
            "base/storage/Installation",
            "base/storage/Workspace");

    /** The extractor is given an entry, and digests the schema's types by their value. */
    private static final List<String> GIVEN = List.of("register/Entry", "schema/");

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath(Installation.classes());

    @Test
    void coversAllThatScanningDependsOn() {
        assertThat(usedBy(file -> ScanFingerprint.isAmong(file, ScanFingerprint.EXTRACTOR)))
                .isNotEmpty()
                .allMatch(file -> Stream.of(ScanFingerprint.EXTRACTOR, GIVEN, HARMLESS)
                        .anyMatch(places -> ScanFingerprint.isAmong(file, places)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void coversAllThatReadingDependsOn(boolean ofFiles) {
        Predicate<String> readers = ScanFingerprint.readers(ofFiles);
        // That class only chooses among the kinds of source.
        assertThat(usedBy(readers.and(file -> !file.startsWith("register/Sources"))))
                .isNotEmpty()
                .allMatch(file -> readers.test(file)
                        || ScanFingerprint.isAmong(file, ScanFingerprint.EXTRACTOR)
                        || ScanFingerprint.isAmong(file, HARMLESS));
    }

    @Test
    void coversAllThatTheFinderTakesFromACatalog() {
        assertThat(SOURCE.stream()
                        .filter(type -> ScanFingerprint.isAmong(fileOf(type), List.of("citation/", "authority/"))
                                && !type.isEquivalentTo(BylawCards.class))
                        .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                        .filter(call -> call.getTargetOwner().isEquivalentTo(Catalog.class)
                                || call.getTargetOwner().isEquivalentTo(RadaCards.class))
                        .map(call -> call.getName())
                        .distinct())
                .containsExactlyInAnyOrder("standard", "acts", "editions", "otherNames", "of", "isOnlyFromCard");
    }

    @ParameterizedTest
    @CsvSource({
        "citation/grammar/deep/Rule.class, true, false",
        "base/storage/Bytes$Cursor.class, true, false",
        "legislation/acts.tsv, true, false",
        "extract/Shard$Encoder.class, true, false",
        "register/file/JsonLines.class, false, true",
        "format/document/Pdf.class, false, true",
        "register/postgres/Database.class, false, false",
        "extract/ShardStore.class, false, false",
        "register/sample/Dirt.class, false, false",
        "study/report/Report.class, false, false",
        "base/storage/version.txt, false, false"
    })
    void tellsWhatAChangedFileCosts(String file, boolean aScan, boolean aReadingOfFiles) {
        assertThat(ScanFingerprint.isAmong(file, ScanFingerprint.EXTRACTOR)).isEqualTo(aScan);
        assertThat(ScanFingerprint.readers(true).test(file)).isEqualTo(aReadingOfFiles);
    }

    @Test
    void changesWithALibraryButNotWithNeo4j(@TempDir Path folder) throws IOException {
        Records.write(folder.resolve("org.apache.pdfbox.pdfbox.jar"), "3.0.5");
        String before = ScanFingerprint.libraries(folder);
        Records.write(folder.resolve("org.neo4j.neo4j-kernel.jar"), "5.26");
        assertThat(ScanFingerprint.libraries(folder)).isEqualTo(before);
        Records.write(folder.resolve("org.apache.pdfbox.pdfbox.jar"), "3.0.6");
        assertThat(ScanFingerprint.libraries(folder)).isNotEqualTo(before);
    }

    private static Stream<String> usedBy(Predicate<String> files) {
        return SOURCE.stream()
                .filter(type -> files.test(fileOf(type)))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .filter(type -> type.getName().startsWith("edrsr."))
                .map(ScanFingerprintTest::fileOf)
                .distinct();
    }

    private static String fileOf(JavaClass type) {
        return type.getName().substring("edrsr.graph.".length()).replace('.', '/') + ".class";
    }
}
