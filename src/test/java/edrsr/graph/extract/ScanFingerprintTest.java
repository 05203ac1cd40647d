package edrsr.graph.extract;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edrsr.graph.Records;
import edrsr.graph.base.storage.Installation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanFingerprintTest {
    /** What only moves bytes or speaks to the user. */
    private static final List<String> HARMLESS = List.of(
            "embed/spark/",
            "base/console/",
            "base/stats/",
            "base/error/",
            "format/output/",
            "base/parallel/",
            "base/storage/Disk",
            "base/storage/Installation",
            "base/storage/Workspace");

    @Test
    void coversAllThatScanningDependsOn() {
        assertThat(new ClassFileImporter()
                        .importPath(Installation.classes()).stream()
                                .filter(type -> isAmong(type, ScanFingerprint.CODE))
                                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                                .filter(type -> type.getName().startsWith("edrsr.")))
                .isNotEmpty()
                .allMatch(type -> isAmong(type, ScanFingerprint.CODE) || isAmong(type, HARMLESS));
    }

    @ParameterizedTest
    @CsvSource({
        "citation/grammar/deep/Rule.class, true",
        "base/storage/Bytes$Cursor.class, true",
        "legislation/acts.tsv, true",
        "study/report/Report.class, false",
        "base/storage/version.txt, false"
    })
    void changesWithTheFilesThatMatter(String file, boolean matters, @TempDir Path root) throws IOException {
        Records.write(root.resolve(file), "before");
        String before = ScanFingerprint.digest(root);
        Records.write(root.resolve(file), "after");

        assertThat(!ScanFingerprint.digest(root).equals(before)).isEqualTo(matters);
    }

    private static boolean isAmong(JavaClass type, List<String> places) {
        return places.stream().anyMatch(place -> type.getName().startsWith("edrsr.graph." + place.replace('/', '.')));
    }
}
