package dev.gatebook.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.gatebook.domain.shared.value.Surface;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A surface hands the core a policy. The core records the surface's name and compares it with a stored one, but never asks which it is. */
class SurfaceRulesTest {
    /** A switch compiles to a call of ordinal. */
    private static final Set<String> TELLING = Stream.concat(
                    Arrays.stream(Surface.values()).map(Surface::name),
                    Stream.of("ordinal", "name", "valueOf", "compareTo"))
            .collect(Collectors.toSet());

    private static final DescribedPredicate<JavaAccess<?>> TELLS_SURFACES_APART = DescribedPredicate.describe(
            "names or switches on a Surface constant",
            access -> access.getTargetOwner().isEquivalentTo(Surface.class) && TELLING.contains(access.getName()));

    private static final ArchRule NO_CLASS_ASKS =
            noClasses().that().doNotBelongToAnyOf(Surface.class).should().accessTargetWhere(TELLS_SURFACES_APART);

    static final class Comparing {
        boolean isMobile(Surface surface) {
            return surface == Surface.MOBILE;
        }
    }

    static final class Switching {
        int rank(Surface surface) {
            return switch (surface) {
                case PORTAL -> 1;
                default -> 0;
            };
        }
    }

    @Test
    void theCoreNeverAsksWhichSurfaceIsCalling() {
        NO_CLASS_ASKS.check(Product.CLASSES.that(
                JavaClass.Predicates.resideInAnyPackage("dev.gatebook.domain..", "dev.gatebook.application..")));
    }

    @ParameterizedTest
    @ValueSource(classes = {Comparing.class, Switching.class})
    void theRuleFindsAClassThatAsks(Class<?> offender) {
        assertThat(NO_CLASS_ASKS
                        .evaluate(new ClassFileImporter().importClasses(offender))
                        .hasViolation())
                .isTrue();
    }
}
