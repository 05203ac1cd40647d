package edrsr.graph.schema;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import edrsr.graph.base.storage.Disk;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.citation.Citation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What stands outside the Java source agrees with the declaration. {@code -Drewrite} makes {@code import/} do so. */
class SchemaTest {
    private static final Path IMPORT = Installation.file("import");

    @Test
    void theImportersFilesAreAsDeclared() throws IOException {
        Path arguments = IMPORT.resolve("import.args");
        Predicate<String> namesFile = line -> line.startsWith("--nodes") || line.startsWith("--relationships");
        List<String> declared =
                Schema.IMPORTED.stream().map(GraphTable::importArgument).toList();
        if (Boolean.getBoolean("rewrite")) {
            String options = Files.readString(arguments)
                    .lines()
                    .takeWhile(namesFile.negate())
                    .collect(joining("\n"));
            Disk.write(
                    arguments,
                    options + "\n" + String.join("\n", declared).replaceFirst("\n--rel", "\n\n--rel") + "\n");
            for (GraphTable table : Schema.IMPORTED) {
                Disk.write(headerOf(table), table.header() + "\n");
            }
        }

        assertThat(Files.readAllLines(arguments)).filteredOn(namesFile).isEqualTo(declared);
        assertThat(Disk.list(IMPORT.resolve("headers")))
                .containsExactlyInAnyOrderElementsOf(
                        Schema.IMPORTED.stream().map(SchemaTest::headerOf).toList());
        assertThat(Schema.IMPORTED)
                .allSatisfy(table -> assertThat(headerOf(table)).hasContent(table.header()));
    }

    @Test
    void theDocumentationNamesEveryLabelAndProperty() throws IOException {
        assertThat(Files.readString(Installation.file("docs/graph.md")))
                .contains(Schema.TABLES.stream()
                        .flatMap(table -> Stream.concat(Stream.of(table.label()), table.properties().stream()))
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    @Test
    void aTypeOfTheLibraryKeepsItsLabel() {
        assertThat(Citation.Type.values())
                .allSatisfy(type -> assertThat(Schema.typeOf(type).label()).isEqualTo(type.label()));
    }

    private static Path headerOf(GraphTable table) {
        return IMPORT.resolve("headers").resolve(table.fileName());
    }
}
