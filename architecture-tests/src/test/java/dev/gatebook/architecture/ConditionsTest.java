package dev.gatebook.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.transientstate.TransientRecordStore;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RequestMapping;

class ConditionsTest {
    @Test
    void aRuleThatSelectsNoClassFails() {
        ArchRule rule = classes()
                .that()
                .resideInAPackage("dev.gatebook.nowhere")
                .should()
                .beRecords();

        assertThatThrownBy(() -> rule.check(Product.CLASSES)).hasMessageContaining("failed to check any classes");
    }

    @ParameterizedTest
    @ValueSource(classes = {Offenders.Token.class, Offenders.SealedToken.class, Offenders.AnyValue.class})
    void aSecretIsFoundEvenInsidePersonal(Class<?> offender) {
        assertThat(fault(classes().should(Conditions.holdNoSecretAndNoPersonalDataInTheClear()), offender))
                .contains("can hold a secret");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Offenders.Contact.class,
                Offenders.DeepContact.class,
                Offenders.SealedAndClear.class,
                Offenders.Variant.class
            })
    void personalDataIsFoundAtAnyDepth(Class<?> offender) {
        assertThat(fault(classes().should(Conditions.holdNoSecretAndNoPersonalDataInTheClear()), offender))
                .contains("in the clear");
    }

    @ParameterizedTest
    @ValueSource(classes = {Offenders.Unnamed.class, Offenders.Uncatalogued.class})
    void anEventOutsideTheCatalogIsFound(Class<?> offender) {
        assertThat(fault(classes().should(Conditions.beInTheCatalog()), offender))
                .contains(offender.getName());
    }

    @Test
    void aSharedStoredNameIsFound() {
        assertThat(fault(
                        classes().should(Conditions.haveAStoredNameOfTheirOwn()),
                        Offenders.Uncatalogued.class,
                        Offenders.Namesake.class))
                .contains("Namesake");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Offenders.ReadsTheTime.class,
                Offenders.RefersToTheTime.class,
                Offenders.HoldsAClock.class,
                Offenders.HoldsRandomness.class,
                Offenders.MakesAnId.class
            })
    void aClockOrRandomnessIsFound(Class<?> offender) {
        assertThat(fault(classes().should(Conditions.useNoClockOrRandomness()), offender))
                .contains(offender.getName());
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Offenders.BlocksInALambda.class,
                Offenders.JoinsByReference.class,
                Offenders.Waits.class,
                Offenders.Sleeps.class,
                Offenders.Connects.class,
                Offenders.CallsATool.class
            })
    void aBlockingCallIsFound(Class<?> offender) {
        Blocking blocking = new Blocking(
                Set.of(),
                Set.of("persistence.shared.transientstate.TransientRecordStore", "persistence.shared.database.Jdbc"));

        assertThat(fault(
                        classes().should(blocking.notBlockAnEventLoop()),
                        offender,
                        TransientRecordStore.class,
                        Jdbc.class))
                .contains(offender.getName());
    }

    @Test
    void aSessionStartedElsewhereIsFound() {
        assertThat(fault(
                        classes().should(Conditions.leaveConstructing(StartSession.class, SignIn.class)),
                        Offenders.StartsASession.class))
                .contains("StartsASession");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Offenders.UndeclaredRoute.class,
                Offenders.AmbiguousRoute.class,
                Offenders.RouteWithoutAScope.class
            })
    void aRouteWithoutExactlyOneKindOfAccessIsFound(Class<?> offender) {
        assertThat(fault(
                        methods()
                                .that()
                                .areMetaAnnotatedWith(RequestMapping.class)
                                .should(Conditions.declareTheirAccessOnce()),
                        offender))
                .contains(offender.getName());
    }

    @Test
    void aPackageThatIsNotNullMarkedIsFound() {
        assertThat(fault(classes().should(Conditions.beInANullMarkedPackage()), Offenders.class))
                .contains("Offenders");
    }

    private static String fault(ArchRule rule, Class<?>... types) {
        return String.join(
                "\n",
                rule.evaluate(new ClassFileImporter().importClasses(types))
                        .getFailureReport()
                        .getDetails());
    }
}
