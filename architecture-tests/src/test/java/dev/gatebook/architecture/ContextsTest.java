package dev.gatebook.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.gatebook.domain.shared.ledger.ContextModel;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContextsTest {
    private static final String[] OVER_ALL = {"dev.gatebook.bootstrap..", "dev.gatebook.rest.inbound.console.."};

    @Test
    void everyClassIsInAFeatureOfAContext() {
        classes()
                .that()
                .resideOutsideOfPackages(OVER_ALL)
                .and()
                .doNotHaveSimpleName("package-info")
                .and()
                .doNotImplement(ContextModel.class)
                .should(Conditions.without(
                        "be in a feature of a context",
                        (JavaClass type) -> Contexts.placeOf(type)
                                        .filter(Contexts.Place::inFeature)
                                        .isPresent()
                                ? Stream.empty()
                                : Stream.of(type.getName())))
                .check(Product.CLASSES);
    }

    @Test
    void aContextUsesOnlyThoseBeforeIt() {
        classes()
                .should(Conditions.without(
                        "use only earlier contexts",
                        (JavaClass type) -> Contexts.foreignTo(type)
                                .filter(used -> !Contexts.mayUse(contextOf(type), contextOf(used)))
                                .map(used -> type.getName() + " uses " + used.getName())))
                .check(Product.CLASSES);
    }

    @Test
    void noContextUsesTheConsoleOrBootstrap() {
        noClasses()
                .that()
                .resideOutsideOfPackages(OVER_ALL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(OVER_ALL)
                .check(Product.CLASSES);
    }

    @Test
    void aContextsApiIsExactlyWhatOthersUseOfIt() {
        Set<String> used = Product.CLASSES.stream()
                .flatMap(Contexts::foreignTo)
                .filter(Contexts::needsNaming)
                .map(JavaClass::getName)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> named = Product.CLASSES.stream()
                .flatMap(type -> Contexts.placeOf(type).stream())
                .map(Contexts.Place::root)
                .distinct()
                .flatMap(root -> Contexts.apiOf(root).stream())
                .collect(Collectors.toCollection(TreeSet::new));

        assertThat(used.stream().filter(name -> !named.contains(name)))
                .as("Used by another context, and not in the @ContextApi of its own")
                .isEmpty();
        assertThat(named.stream().filter(name -> !used.contains(name)))
                .as("In a @ContextApi, and used by no other context")
                .isEmpty();
        assertThat(named).isNotEmpty();
    }

    @Test
    void oneNameMeansOneClass() {
        assertThat(Product.CLASSES.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    private static String contextOf(JavaClass type) {
        return Contexts.placeOf(type).orElseThrow().context();
    }
}
