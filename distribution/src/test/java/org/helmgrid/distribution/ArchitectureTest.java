package org.helmgrid.distribution;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.helmgrid.api.Plugin;
import org.helmgrid.api.physics.GreenFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.helmgrid");
    private static final JavaClasses LIBRARY =
            PRODUCT.that(resideInAnyPackage(packages("app")).negate());

    private static String[] packages(String modules) {
        return Stream.of(modules.split(" "))
                .map(module -> "org.helmgrid." + module + "..")
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "api, api",
        "mesh, api",
        "linalg, api",
        "assembly, api",
        "hmatrix, api",
        "multigrid, api",
        "krylov, api",
        "pipeline, api mesh assembly",
        "study, api mesh pipeline",
        "app, api mesh pipeline study"
    })
    void aModuleSeesOnlyThoseBelowIt(String module, String below) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(module))
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.helmgrid..")
                        .and(resideInAnyPackage(packages(module + " " + below)).negate()))
                .check(PRODUCT);
    }

    @Test
    void theApiNeedsOnlyJava() {
        classes()
                .that()
                .resideInAnyPackage(packages("api"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.helmgrid.api..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., pipeline",
        "org.jblas.., linalg",
        "jdk.incubator.vector.., linalg assembly hmatrix",
        "org.locationtech.., mesh",
        "picocli.., app",
        "org.snakeyaml.., study",
        "org.jfree.., study",
        "org.hipparchus.., study",
        "java.awt.., study"
    })
    void aLibraryStaysInItsModules(String library, String modules) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(modules))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    /** Two widths in one JVM share the Vector API's type profiles, and the JIT then boxes the vectors of both. */
    @Test
    void noLoopIsNarrowerThanTheMachine() {
        noClasses()
                .should()
                .accessFieldWhere(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("SPECIES_(64|128|256)")))
                .check(PRODUCT);
    }

    @Test
    void noModuleNamesTheProviderOfAnother() {
        for (String module : List.of("mesh", "assembly", "pipeline")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(packages(module))
                    .should()
                    .dependOnClassesThat(
                            resideInAnyPackage(packages(module)).and(JavaClass.Predicates.assignableTo(Plugin.class)))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesDependOneWay() {
        slices().matching("org.helmgrid.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noClassHasTheNameOfAnother() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                        .map(JavaClass::getSimpleName))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        ".*\\.Boundary\\$.*, Boundary Condition SurfaceAdapter Materials Miki ConditionNotation",
        ".*\\.Incident\\$.*, Incident Translation IncidentWaves",
        ".*\\.Ground, Ground Problem Translation Backdrop"
    })
    void fewClassesKnowTheKindsOfAThing(String kinds, String keepers) {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(" + keepers.replace(' ', '|') + ")(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(kinds)
                .check(PRODUCT);
    }

    @Test
    void onlyABackgroundAddsAnImage() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Greens")
                .should()
                .callMethod(GreenFunction.class, "mirror")
                .check(PRODUCT);
    }

    @Test
    void noProviderIsChosenByALiteralName() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..wiring")
                .and()
                .doNotHaveSimpleName("Offers")
                .should()
                .callMethodWhere(JavaAccess.Predicates.target(HasName.Predicates.nameMatching("named|find"))
                        .and(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.simpleName("Plugins"))))
                .check(PRODUCT);
    }

    @Test
    void noSwitchIsSharedByAllSolves() {
        noFields()
                .that()
                .areStatic()
                .should()
                .haveRawType(JavaClass.Predicates.simpleName("VectorSwitch"))
                .check(PRODUCT);
        noFields()
                .that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .notBeFinal()
                .check(LIBRARY);
    }

    @Test
    void theLibraryNeverPrints() {
        GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(LIBRARY);
        GeneralCodingRules.NO_CLASSES_SHOULD_USE_JAVA_UTIL_LOGGING.check(LIBRARY);
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(java.io.Console.class, java.io.FileDescriptor.class, System.Logger.class)
                .check(LIBRARY);
    }

    @Test
    void theLibraryNeverExits() {
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(LIBRARY);
    }
}
