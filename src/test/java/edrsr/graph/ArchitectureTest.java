package edrsr.graph;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edrsr.graph.io.Home;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> FLOW = List.of(
            "legislation",
            "citation",
            "stats",
            "io",
            "register",
            "evaluation",
            "extract",
            "sample",
            "bulk",
            "neo4j",
            "study",
            "report",
            "ontology",
            "workbench",
            "cli");

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath(Home.classes());

    @Test
    void dataFlowsOneWay() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(FLOW);
        for (int i = 0; i < FLOW.size() - 1; i++) {
            String[] later = FLOW.subList(i + 1, FLOW.size()).stream()
                    .map(ArchitectureTest::all)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(all(FLOW.get(i)))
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
                .resideInAnyPackage(all("citation"), all("legislation"))
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "org.jspecify..", all("citation"), all("legislation"))
                .check(SOURCE);
    }

    @Test
    void thePurePackagesTouchNoFileOrServer() {
        noClasses()
                .that()
                .resideInAnyPackage(all("citation"), all("legislation"), all("stats"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.sql..", "java.net.http..", "org.neo4j..")
                .check(SOURCE);
    }

    @Test
    void neo4jItselfRunsOnlyInChildProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackage(all("neo4j.child"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.neo4j\\.(?!driver).*")
                .check(SOURCE);
    }

    private static String all(String name) {
        return "edrsr.graph." + name + "..";
    }
}
