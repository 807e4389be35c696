package org.helmgrid.distribution;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md for the modules study and app. */
class StudyArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.helmgrid");
    private static final DescribedPredicate<JavaClass> ABOVE_THE_SOLVER =
            resideInAnyPackage("org.helmgrid.study..", "org.helmgrid.app..");

    @Test
    void packagesDependOneWay() {
        slices().matching("org.helmgrid.(**)").should().beFreeOfCycles().check(PRODUCT.that(ABOVE_THE_SOLVER));
    }

    @Test
    void theSchedulerKnowsNoKindOfStudy() {
        classes()
                .that()
                .resideInAPackage("..study.schedule")
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.helmgrid.study..")
                        .or(resideInAnyPackage("..schedule", "..executor", "..input", "..folder", "..text")))
                .check(PRODUCT);
    }

    @Test
    void anExecutorNeedsOnlyJava() {
        classes()
                .that()
                .resideInAPackage("..study.executor")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..study.executor", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({".*\\.Boundary\\$.*, ConditionNotation", ".*\\.Incident\\$.*, IncidentWaves", ".*\\.Ground, Backdrop"})
    void oneClassKnowsTheKindsOfAThing(String kinds, String keeper) {
        noClasses()
                .that(ABOVE_THE_SOLVER)
                .and()
                .doNotHaveSimpleName(keeper)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(kinds)
                .check(PRODUCT);
    }

    @Test
    void noClassHasTheNameOfAnother() {
        Map<String, List<JavaClass>> byName = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().endsWith("-info"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName));
        assertThat(byName.values())
                .noneMatch(types -> types.size() > 1 && types.stream().anyMatch(ABOVE_THE_SOLVER));
    }
}
