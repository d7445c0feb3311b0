package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class TenantSettingsTest {
    private static final TenantId ID = new TenantId("tnt_1");
    private static final SettingsInitialized PLAIN = new SettingsInitialized(ID, Map.of());

    private final AggregateTestFixture<TenantSettings> settings = new AggregateTestFixture<>(TenantSettings.class);

    @Test
    void aNewTenantStartsWithTheDefaults() {
        settings.givenNoPriorActivity()
                .when(new InitializeSettings(ID, new Slug("acme"), false))
                .expectEvents(PLAIN);
    }

    @Test
    void theDefaultTenantHasAllSixSurfaces() {
        settings.givenNoPriorActivity()
                .when(new InitializeSettings(ID, Slug.DEFAULT, false))
                .expectEvents(new SettingsInitialized(
                        ID,
                        Map.of("surfaces", List.of("oauth", "management", "embedded", "mobile", "portal", "banking"))));
    }

    @Test
    void theSystemTenantHasNoSignUpAndAsksForCharacterClasses() {
        settings.givenNoPriorActivity()
                .when(new InitializeSettings(ID, Slug.SYSTEM, false))
                .expectEvents(new SettingsInitialized(
                        ID,
                        Map.of(
                                "self_signup",
                                false,
                                "password.require_classes",
                                true,
                                "surfaces",
                                List.of("oauth", "management", "embedded", "portal"))));
    }

    @Test
    void anEditIsOneEventForEachPolicyThatItChanges() {
        settings.given(PLAIN)
                .when(change(
                        Clearance.SCOPED,
                        Map.of(
                                "usernames",
                                true,
                                "lockout",
                                Map.of("max_attempts", 3, "window_s", 60, "duration_s", 1800))))
                .expectEvents(
                        updated("usernames", Map.of("usernames", new SettingChange(null, true, false))),
                        updated(
                                "lockout",
                                Map.of(
                                        "lockout.max_attempts",
                                        new SettingChange(null, 3, 5),
                                        "lockout.window_s",
                                        new SettingChange(null, 60, 900),
                                        "lockout.duration_s",
                                        new SettingChange(null, 1800, 1800))));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        settings.given(PLAIN, updated("usernames", Map.of("usernames", new SettingChange(null, true, false))))
                .when(change(Clearance.SCOPED, Map.of("usernames", true)))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void nullReturnsAPolicyToItsDefaults() {
        settings.given(PLAIN, updated("lockout", Map.of("lockout.max_attempts", new SettingChange(null, 3, 5))))
                .when(change(Clearance.SCOPED, Collections.singletonMap("lockout", null)))
                .expectEvents(updated("lockout", Map.of("lockout.max_attempts", new SettingChange(3, null, 5))));
    }

    @Test
    void metadataMergesIntoWhatIsThere() {
        settings.given(new SettingsInitialized(ID, Map.of("metadata", Map.of("a", 1))))
                .when(change(Clearance.SCOPED, Map.of("metadata", Map.of("b", 2))))
                .expectEvents(updated(
                        "metadata",
                        Map.of("metadata", new SettingChange(Map.of("a", 1), Map.of("a", 1, "b", 2), Map.of()))));
    }

    @Test
    void oneInvalidValueRefusesTheWholeEdit() {
        settings.given(PLAIN)
                .when(change(Clearance.OPERATOR, Map.of("usernames", true, "otp", Map.of("length", 3))))
                .expectExceptionMessage("otp.length must be between 4 and 10.")
                .expectNoEvents();
    }

    @Test
    void centralLoginNeedsTheOperator() {
        settings.given(PLAIN)
                .when(change(Clearance.EVERY_SCOPE, Map.of("central_login", true)))
                .expectExceptionMessage("This value of central_login needs the operator.")
                .expectNoEvents();
    }

    @Test
    void retentionUnderThirtyDaysNeedsTheOperator() {
        settings.given(PLAIN)
                .when(change(Clearance.EVERY_SCOPE, Map.of("audit", Map.of("retention_days", 29))))
                .expectExceptionMessage("This value of audit.retention_days needs the operator.")
                .expectNoEvents();
    }

    @Test
    void theOperatorMayShortenRetention() {
        settings.given(PLAIN)
                .when(change(Clearance.OPERATOR, Map.of("audit", Map.of("retention_days", 29))))
                .expectEvents(
                        updated("audit", Map.of("audit.retention_days", new SettingChange(null, 29, 365))),
                        new KnobSet(ID, Knob.RETENTION_DAYS, 29),
                        new KnobOverrideSet(ID, Knob.RETENTION_DAYS, 365, 29, null, false, true));
    }

    @Test
    void testContactsNeedEveryScope() {
        settings.given(PLAIN)
                .when(change(Clearance.SCOPED, Map.of("otp", Map.of("test_contacts", Map.of("+14155550123", "1234")))))
                .expectExceptionMessage("This value of otp.test_contacts needs the scope *.")
                .expectNoEvents();
    }

    @Test
    void aSecretIsRecordedByReferenceAndTheOneItReplacesIsHandedBack() {
        settings.given(new SettingsInitialized(ID, Map.of("guest.secret_key", "vsc_old")))
                .when(change(Clearance.SCOPED, Map.of("guest", Map.of("secret_key", "0123456789abcdef"))))
                .expectEvents(
                        updated("guest", Map.of("guest.secret_key", new SettingChange("vsc_old", "vsc_new", null))))
                .expectResultMessagePayload(new ChangeSettings.Result(
                        new Settings(Map.of("guest.secret_key", "vsc_new")), List.of(new VaultRef("vsc_old"))));
    }

    @Test
    void nullReturnsASettingToWhatTheTenantStartedWith() {
        settings.given(
                        new SettingsInitialized(ID, Map.of("self_signup", false)),
                        updated("self_signup", Map.of("self_signup", new SettingChange(false, true, true))))
                .when(change(Clearance.SCOPED, Collections.singletonMap("self_signup", null)))
                .expectEvents(updated("self_signup", Map.of("self_signup", new SettingChange(true, false, true))));
    }

    @Test
    void sendingBackAValueThatIsNotTheCallersToSetChoosesNothing() {
        settings.given(PLAIN)
                .when(change(
                        Clearance.SCOPED, Map.of("central_login", false, "otp", Map.of("test_contacts", Map.of()))))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    private static ChangeSettings change(Clearance clearance, Map<String, Object> patch) {
        return new ChangeSettings(ID, SettingsPatch.parse(patch, secret -> new VaultRef("vsc_new")), clearance);
    }

    private static PolicyUpdated updated(String policy, Map<String, SettingChange> diff) {
        return new PolicyUpdated(ID, policy, new Personal<>(Owner.TENANT, diff));
    }
}
