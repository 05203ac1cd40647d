package edrsr.graph;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edrsr.graph.storage.Installation;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> FLOW = List.of(
            "legislation",
            "citation",
            "authority",
            "plain",
            "plugin",
            "bridge",
            "schema",
            "stats",
            "error",
            "console",
            "storage",
            "parallel",
            "input",
            "output",
            "register",
            "evaluation",
            "extract",
            "sample",
            "bulk",
            "tables",
            "neo4j",
            "change",
            "gds",
            "chart",
            "study",
            "analysis",
            "report",
            "ontology",
            "workbench",
            "mcp",
            "pipeline",
            "cli");

    private static final List<String> CITATION_STEPS =
            List.of("citation.text", "citation.token", "citation.grammar", "citation.resolution");

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath(Installation.classes());

    @Test
    void dataFlowsOneWay() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(FLOW);
        assertOneWay(FLOW);
        assertOneWay(CITATION_STEPS);
        assertOneWay(List.of("register.document", "register.parquet", "register.file"));
    }

    @Test
    void noStudyOrSourceKnowsAnother() {
        slices().matching("edrsr.graph.study.(*)")
                .should()
                .notDependOnEachOther()
                .check(SOURCE);
        assertOneWay(List.of("register.file", "register.postgres"));
        assertOneWay(List.of("register.postgres", "register.file"));
    }

    private static void assertOneWay(List<String> flow) {
        for (int i = 0; i < flow.size() - 1; i++) {
            String[] later = flow.subList(i + 1, flow.size()).stream()
                    .map(ArchitectureTest::all)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(all(flow.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void theLibraryNeedsOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAnyPackage(all("citation"), all("authority"), all("legislation"), all("plain"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "java..", "org.jspecify..", all("plain"), all("citation"), all("authority"), all("legislation"))
                .check(SOURCE);
    }

    @Test
    void thePurePackagesTouchNoFileOrServer() {
        noClasses()
                .that()
                .resideInAnyPackage(all("citation"), all("authority"), all("legislation"), all("stats"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.sql..", "java.net.http..", "org.neo4j..")
                .check(SOURCE);
    }

    @Test
    void neo4jItselfRunsOnlyInChildProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackages(all("neo4j.child"), all("plugin"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.neo4j\\.(?!driver).*")
                .check(SOURCE);
    }

    private static String all(String name) {
        return "edrsr.graph." + name + "..";
    }
}
