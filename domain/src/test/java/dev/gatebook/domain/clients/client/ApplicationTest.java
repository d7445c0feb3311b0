package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Patch;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ApplicationTest {
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final Authority OWNER = new Authority(List.of(Scope.EVERYTHING));
    private static final Authority READER = new Authority(Scope.split("users:read"));
    private static final ApplicationId ID = new ApplicationId("app_1");
    private static final Fingerprint SECRET = new Fingerprint("first");
    private static final Fingerprint NEXT = new Fingerprint("second");
    private static final ApplicationForm READING = form("m2m", "users:read", null, null);
    private static final ApplicationForm WRITING = form("m2m", "users:write", null, null);
    private static final ApplicationCreated CREATED = created(READING);
    private static final ApplicationCreated BUILT_IN =
            new ApplicationCreated(ID, ApplicationConfig.builtIn(), null, true);
    private static final ApplicationDisabled DISABLED = new ApplicationDisabled(ID, "Shop");
    private static final ApplicationEnabled ENABLED = new ApplicationEnabled(ID, "Shop");
    private static final ApplicationDeleted DELETED = new ApplicationDeleted(ID, "Shop");

    private final AggregateScenario application = new AggregateScenario(Application.class);

    @Test
    void anApplicationIsCreatedWithTheFingerprintOfItsSecret() {
        application
                .given()
                .when(new CreateApplication(ID, READING.check(), SECRET, false))
                .records(CREATED);
    }

    @Test
    void aHolderOfAScopeAllowsIt() {
        application
                .given(CREATED)
                .when(edit(WRITING, "allowed_scopes", OWNER))
                .records(updated(READING, WRITING))
                .answers(WRITING.check());
    }

    @Test
    void nobodyAllowsAScopeThatTheyLack() {
        application.given(CREATED).when(edit(WRITING, "allowed_scopes", READER)).refuses("insufficient_scope");
    }

    @Test
    void anyEditNeedsTheScopesThatTheApplicationKeeps() {
        application
                .given(created(WRITING))
                .when(edit(form("m2m", null, 60, null), "access_token_ttl_s", READER))
                .refuses("insufficient_scope");
    }

    @Test
    void takingAScopeAwayDoesNotNeedIt() {
        application
                .given(created(WRITING))
                .when(edit(READING, "allowed_scopes", READER))
                .records(updated(WRITING, READING));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        application
                .given(CREATED, updated(READING, WRITING))
                .when(edit(WRITING, "allowed_scopes", OWNER))
                .recordsNothing()
                .answers(WRITING.check());
    }

    @Test
    void theTypeCannotChange() {
        application
                .given(CREATED)
                .when(edit(form("spa", null, null, null), "type", OWNER))
                .refuses("validation_failed", "type");
    }

    @Test
    void aChangeOfLifetimesHasAnEventOfItsOwn() {
        ApplicationForm brief = form("m2m", "users:read", 60, null);
        application
                .given(CREATED)
                .when(edit(brief, "access_token_ttl_s", READER))
                .records(
                        updated(READING, brief),
                        new TokenSettingsUpdated(
                                ID, READING.check().lifetimes(), brief.check().lifetimes()));
    }

    @Test
    void aChangeOfSamlSettingsHasAnEventOfItsOwn() {
        ApplicationForm before = saml("https://example.com/acs");
        ApplicationForm after = saml("https://example.org/acs");
        application
                .given(created(before))
                .when(edit(after, "saml", READER))
                .records(
                        updated(before, after),
                        new SamlEvent.ConfigUpdated(
                                ID, before.check().saml(), after.check().saml()));
        application.given(created(before)).when(edit(before, "saml", READER)).recordsNothing();
    }

    @Test
    void aHolderOfItsScopesRotatesTheSecret() {
        application
                .given(CREATED)
                .when(new RotateSecret(ID, NEXT, NOW, READER))
                .records(new SecretRotated(ID, NEXT, NOW));
    }

    @Test
    void aNewSecretNeedsTheScopesOfTheApplication() {
        application
                .given(CREATED, updated(READING, WRITING))
                .when(new RotateSecret(ID, NEXT, NOW, READER))
                .refuses("insufficient_scope");
    }

    @Test
    void aPublicClientGetsNoSecret() {
        application
                .given(created(form("spa", null, null, null)))
                .when(new RotateSecret(ID, NEXT, NOW, OWNER))
                .refuses("not_applicable");
    }

    @Test
    void disablingNeedsNoneOfItsScopesAndIsRecordedOnce() {
        application
                .given(created(WRITING))
                .when(change(ApplicationTransition.DISABLE))
                .records(DISABLED);
        application
                .given(CREATED, DISABLED)
                .when(change(ApplicationTransition.DISABLE))
                .recordsNothing();
    }

    @Test
    void onlyADisabledApplicationIsEnabled() {
        application
                .given(CREATED, DISABLED)
                .when(change(ApplicationTransition.ENABLE))
                .records(ENABLED);
        application
                .given(CREATED, DISABLED, ENABLED)
                .when(change(ApplicationTransition.ENABLE))
                .recordsNothing();
    }

    @Test
    void enablingNeedsTheScopesOfTheApplication() {
        application
                .given(created(WRITING), DISABLED)
                .when(change(ApplicationTransition.ENABLE))
                .refuses("insufficient_scope");
    }

    @Test
    void anApplicationIsDeletedInEitherState() {
        application.given(CREATED).when(change(ApplicationTransition.DELETE)).records(DELETED);
        application
                .given(CREATED, DISABLED)
                .when(change(ApplicationTransition.DELETE))
                .records(DELETED);
    }

    @Test
    void theBuiltInApplicationIsNeitherDisabledNorDeleted() {
        application.given(BUILT_IN).when(change(ApplicationTransition.DISABLE)).refuses("not_applicable");
        application.given(BUILT_IN).when(change(ApplicationTransition.DELETE)).refuses("not_applicable");
    }

    @Test
    void aDeletedApplicationIsNotFound() {
        application.given(CREATED, DELETED).when(edit(READING, "name", OWNER)).refuses("app_not_found");
        application
                .given(CREATED, DELETED)
                .when(new RotateSecret(ID, NEXT, NOW, OWNER))
                .refuses("app_not_found");
        for (ApplicationTransition transition : ApplicationTransition.values()) {
            application.given(CREATED, DELETED).when(change(transition)).refuses("app_not_found");
        }
    }

    private static ApplicationCreated created(ApplicationForm form) {
        return new ApplicationCreated(ID, form.check(), SECRET, false);
    }

    private static ApplicationUpdated updated(ApplicationForm before, ApplicationForm after) {
        return new ApplicationUpdated(ID, before.check(), after.check());
    }

    private static EditApplication edit(ApplicationForm form, String field, Authority by) {
        return new EditApplication(ID, new Patch<>(form, Set.of(field)), by);
    }

    private static ChangeLifecycle change(ApplicationTransition transition) {
        return new ChangeLifecycle(ID, transition, READER);
    }

    private static ApplicationForm saml(String acsUrl) {
        return form("saml", null, null, new SamlConfig.SamlForm("urn:shop", acsUrl, null, null, null, null, null));
    }

    private static ApplicationForm form(String type, String scope, Integer accessTokenTtl, SamlConfig.SamlForm saml) {
        List<String> scopes = scope == null ? null : List.of(scope);
        return new ApplicationForm(
                "Shop",
                null,
                type,
                null,
                null,
                null,
                null,
                null,
                scopes,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                accessTokenTtl,
                null,
                null,
                null,
                null,
                saml);
    }
}
