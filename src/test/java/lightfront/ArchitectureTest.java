package lightfront;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import lightfront.problem.Definition;
import lightfront.problem.Quantity;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = Stream.of(
                    ".model",
                    ".numerics",
                    ".spectrum",
                    ".solver",
                    ".solver.grid",
                    ".solver.spectral",
                    ".observable",
                    ".calculation",
                    ".theory",
                    ".meson.oscillator",
                    ".meson",
                    ".problem",
                    "",
                    ".shape",
                    ".settings",
                    ".files",
                    ".sweep",
                    ".document",
                    ".document.tex",
                    ".document.text",
                    ".document.tree",
                    ".document.count",
                    ".document.read",
                    ".table.value",
                    ".table.prose",
                    ".table.heading",
                    ".table.remark",
                    ".table.layout",
                    ".table",
                    ".audit.compare",
                    ".audit.search",
                    ".audit",
                    ".audit.golden",
                    ".audit.claims",
                    ".fit",
                    ".report",
                    ".figure",
                    ".thesis.mesonix",
                    ".thesis",
                    ".cli")
            .map(name -> "lightfront" + name)
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lightfront");

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(LAYERS.toArray(String[]::new)).check(CLASSES);
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void theSolverReadsNoFilesAndNeedsNoOptionalLibrary() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        LAYERS.subList(0, LAYERS.indexOf("lightfront.files")).toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.io..",
                        "java.nio..",
                        "picocli..",
                        "org.knowm..",
                        "me.tongfei..",
                        "com.google..",
                        "org.apache.commons.csv..")
                .check(CLASSES);
    }

    /** The exceptions exist for positronium alone, or were released with its types in them. */
    @Test
    void theToolsKnowNeitherTheKindOfProblemNorOfMethod() {
        noClasses()
                .that()
                .resideInAnyPackage(LAYERS.subList(LAYERS.indexOf("lightfront.files"), LAYERS.size())
                        .toArray(String[]::new))
                .and()
                .resideOutsideOfPackages("lightfront.thesis..", "lightfront.audit.claims")
                .and()
                .haveNameNotMatching(".*\\.(CriticalCommand|ConvergedTables|Check\\$Subject|AuditOptions)")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("lightfront\\..*\\.((Positronium|Meson)(Problem|Level)|Method\\$(Grid|Spectral))")
                .check(CLASSES);
    }

    /** They order and draw levels by M, M² or B, and a column mapping asks for arithmetic. All else is declared. */
    @Test
    void theToolsNameNoOtherQuantity() {
        assertThat(CLASSES.stream()
                        .filter(type -> LAYERS.indexOf(type.getPackageName()) >= LAYERS.indexOf("lightfront.files"))
                        // The table of decays is about these quantities and no others.
                        .filter(type -> !type.getName().startsWith("lightfront.report.Decay"))
                        .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                        .map(JavaFieldAccess::getTarget)
                        .filter(field -> field.getOwner().getPackageName().equals("lightfront.problem"))
                        .filter(field -> field.getRawType().isEquivalentTo(Quantity.class)
                                || field.getRawType().isEquivalentTo(Definition.class))
                        .map(field -> field.getName()))
                .containsOnly("MASS", "MASS_SQUARED", "BINDING", "DIFFERENCE", "PERCENT");
    }

    @Test
    void numericsKnowsNoPhysics() {
        noClasses()
                .that()
                .resideInAPackage("lightfront.numerics")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lightfront.model")
                .check(CLASSES);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    @Test
    void nothingCallsAFunctionThatDiffersBetweenProcessors() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getTargetOwner().isEquivalentTo(Math.class))
                        .map(call -> call.getName()))
                .contains("sqrt")
                .doesNotContain(
                        "exp", "expm1", "log", "log1p", "log10", "pow", "sin", "cos", "tan", "asin", "acos", "atan",
                        "sinh", "cosh", "tanh", "cbrt", "hypot");
    }
}
