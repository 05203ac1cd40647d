package edrsr.graph;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import edrsr.graph.base.storage.Installation;
import edrsr.graph.citation.Damage;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> FLOW = List.of(
            "legislation",
            "text",
            "citation",
            "authority",
            "embed",
            "base",
            "format",
            "law",
            "register",
            "schema",
            "extract",
            "graph",
            "store",
            "study",
            "answer",
            "pipeline",
            "cli");

    /** The same within a package. */
    private static final List<List<String>> STEPS = List.of(
            List.of("citation.grammar", "citation.resolution"),
            List.of("base.stats", "base.error", "base.console", "base.storage", "base.parallel"),
            List.of("format.input", "format.output", "format.document", "format.parquet"),
            List.of("register.file", "register.postgres", "register.sample"),
            List.of("register.postgres", "register.file"),
            List.of("graph.csv", "graph.stored", "graph.change", "graph.naming", "graph.count", "graph.citator"),
            List.of("store.change", "store.gds"),
            List.of("study.chart", "study.analysis", "study.report"),
            List.of("answer.decision", "answer.export", "answer.query", "answer.draft", "answer.mcp"));

    private static final JavaClasses SOURCE = new ClassFileImporter().importPath(Installation.classes());

    @Test
    void dataFlowsOneWay() {
        assertThat(SOURCE.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(FLOW);
        assertOneWay(FLOW);
        STEPS.forEach(ArchitectureTest::assertOneWay);
    }

    @Test
    void noStudyKnowsAnother() {
        slices().matching("edrsr.graph.study.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(resideInAnyPackage(all("study.analysis"), all("study.report")), alwaysTrue())
                .ignoreDependency(alwaysTrue(), resideInAnyPackage(all("study.chart")))
                .check(SOURCE);
    }

    @Test
    void noSourceCallsAFinder() {
        noClasses()
                .that()
                .resideInAnyPackage(all("format"), all("register"))
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Finder")
                .check(SOURCE);
    }

    @Test
    void oneNameMeansOneThing() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .isNotEmpty()
                .doesNotHaveDuplicates();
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
                    // The kinds of damage are the repair's, but they are public where they stand.
                    .dependOnClassesThat(resideInAnyPackage(later).and(not(equivalentTo(Damage.class))))
                    .check(SOURCE);
        }
    }

    @Test
    void theLibraryNeedsOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        all("text"), all("citation"), all("authority"), all("legislation"), "edrsr.graph.embed")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "java..",
                        "org.jspecify..",
                        "edrsr.graph.embed",
                        all("text"),
                        all("citation"),
                        all("authority"),
                        all("legislation"))
                .check(SOURCE);
    }

    @Test
    void thePurePackagesTouchNoFileOrServer() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        all("text"), all("citation"), all("authority"), all("legislation"), all("base.stats"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.sql..", "java.net.http..", "org.neo4j..")
                .check(SOURCE);
    }

    @Test
    void neo4jItselfRunsOnlyInChildProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackages(all("store.child"), all("embed.neo4j"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.neo4j\\.(?!driver|cypher\\.internal\\.parser).*")
                .check(SOURCE);
    }

    private static String all(String name) {
        return "edrsr.graph." + name + "..";
    }
}
