package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class IdentityProviderTest {
    private static final ConnectionId ID = new ConnectionId("con_1");
    private static final HttpUrl SOURCE = new HttpUrl("https://idp.example.com/metadata");
    private static final String ISSUER = "https://idp.example.com";
    private static final ConnectionSetup PLAIN = setup(draft -> {});
    private static final ConnectionSetup RENAMED = setup(draft -> draft.name = "Other");
    private static final ConnectionSetup ROLLED = setup(draft -> draft.certificate = "second");

    /** By the field that a refusal names. */
    private static final Map<String, Consumer<Draft>> TRUST = Map.of(
            "trusted_domains", draft -> draft.trusted = List.of("example.com"),
            "verify_emails", draft -> draft.verifyEmails = true,
            "domains", draft -> draft.domains = List.of("example.com"),
            "mapping", draft -> draft.mapping = Map.of("app_metadata.tier", "tier"));

    private final AggregateScenario connection = new AggregateScenario(IdentityProvider.class);

    @Test
    void aConnectionThatIsTrustedWithNothingNeedsNoClearance() {
        connection
                .given()
                .when(new IdentityProvider.Add(ID, PLAIN, Clearance.SCOPED))
                .records(added(PLAIN));
    }

    @Test
    void addingATrustedConnectionNeedsEveryScope() {
        TRUST.forEach((field, trust) -> {
            connection
                    .given()
                    .when(new IdentityProvider.Add(ID, setup(trust), Clearance.SCOPED))
                    .refuses("insufficient_scope", field);
            connection
                    .given()
                    .when(new IdentityProvider.Add(ID, setup(trust), Clearance.EVERY_SCOPE))
                    .records(added(setup(trust)));
        });
    }

    @Test
    void givingTrustLaterNeedsEveryScope() {
        TRUST.forEach((field, trust) -> assertNeedsEveryScope(PLAIN, setup(trust), field));
    }

    @Test
    void enablingATrustedConnectionNeedsEveryScope() {
        TRUST.forEach((field, trust) ->
                assertNeedsEveryScope(setup(trust.andThen(draft -> draft.enabled = false)), setup(trust), field));
    }

    @Test
    void enablingAConnectionThatIsTrustedWithNothingNeedsNoClearance() {
        assertNeedsNoClearance(setup(draft -> draft.enabled = false), PLAIN);
    }

    @Test
    void trustThatStaysAsItIsNeedsNoClearance() {
        TRUST.values()
                .forEach(trust ->
                        assertNeedsNoClearance(setup(trust), setup(trust.andThen(draft -> draft.name = "Other"))));
    }

    @Test
    void emptyingAListOfDomainsNeedsEveryScope() {
        assertNeedsEveryScope(setup(TRUST.get("domains")), PLAIN, "domains");
        assertNeedsEveryScope(setup(TRUST.get("trusted_domains")), PLAIN, "domains");
    }

    @Test
    void trustingOneMoreDomainNeedsEveryScope() {
        assertNeedsEveryScope(
                setup(TRUST.get("trusted_domains")),
                setup(draft -> draft.trusted = List.of("example.com", "example.org")),
                "trusted_domains");
    }

    @Test
    void lettingMappedMetadataOverwriteUsersNeedsEveryScope() {
        Consumer<Draft> mapped = TRUST.get("mapping");
        assertNeedsEveryScope(setup(mapped), setup(mapped.andThen(draft -> draft.updateUsers = true)), "mapping");
    }

    @Test
    void mappingAProfileFieldNeedsNoClearance() {
        assertNeedsNoClearance(PLAIN, setup(draft -> draft.mapping = Map.of("name", "displayName")));
    }

    @Test
    void changingWhomAConnectionBelievesNeedsEveryScope() {
        List<Consumer<Draft>> changes = List.of(
                draft -> draft.source = new HttpUrl("https://example.org/metadata"),
                draft -> draft.clientId = "other",
                draft -> draft.signedAssertion = false,
                draft -> draft.issuer = "https://example.org",
                draft -> draft.certificate = "second",
                draft -> draft.mapping = Map.of("subject", "nickname"),
                draft -> draft.mapping = Map.of("email", "nickname"),
                draft -> draft.mapping = Map.of("email_verified", "active"));
        changes.forEach(
                change -> assertNeedsEveryScope(PLAIN, setup(change), "the provider, or of how it names users,"));
    }

    @Test
    void disablingNeedsNoClearanceAndHasAnEventOfItsOwn() {
        ConnectionSetup on = setup(TRUST.get("verify_emails"));
        ConnectionSetup off = setup(TRUST.get("verify_emails").andThen(draft -> draft.enabled = false));
        connection
                .given(added(on))
                .when(new IdentityProvider.Edit(ID, on, off, Clearance.SCOPED))
                .records(new ConnectionEvent.Updated(ID, on, off), new ConnectionEvent.Disabled(ID, "Acme"));
        connection
                .given(added(off))
                .when(new IdentityProvider.Edit(ID, off, off, Clearance.SCOPED))
                .recordsNothing();
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        connection
                .given(added(PLAIN))
                .when(new IdentityProvider.Edit(ID, PLAIN, PLAIN, Clearance.SCOPED))
                .recordsNothing();
    }

    @Test
    void aChangeWorkedOutFromAnEarlierSetupIsRefused() {
        List<Object> edited = List.of(added(PLAIN), new ConnectionEvent.Updated(ID, PLAIN, RENAMED));
        connection
                .given(edited)
                .when(new IdentityProvider.Edit(ID, PLAIN, ROLLED, Clearance.OPERATOR))
                .refuses("connection_changed");
        connection.given(edited).when(new IdentityProvider.Delete(ID, PLAIN)).refuses("connection_changed");
    }

    @Test
    void aRefreshTakesNewCertificates() {
        connection
                .given(added(PLAIN))
                .when(new IdentityProvider.Refresh(ID, SOURCE, ROLLED.upstream(), true))
                .records(new ConnectionEvent.Refreshed(ID, ROLLED, true));
    }

    @Test
    void aRefreshThatFindsNothingNewIsRecordedOnlyIfSomeoneAskedForIt() {
        List<Object> rolled = List.of(added(PLAIN), new ConnectionEvent.Refreshed(ID, ROLLED, true));
        connection
                .given(rolled)
                .when(new IdentityProvider.Refresh(ID, SOURCE, ROLLED.upstream(), true))
                .recordsNothing();
        connection
                .given(rolled)
                .when(new IdentityProvider.Refresh(ID, SOURCE, ROLLED.upstream(), false))
                .records(new ConnectionEvent.Refreshed(ID, ROLLED, false));
    }

    @Test
    void metadataFromAnotherSourceIsRefused() {
        connection
                .given(added(PLAIN))
                .when(new IdentityProvider.Refresh(ID, new HttpUrl("https://example.org"), ROLLED.upstream(), true))
                .refuses("connection_changed");
    }

    @Test
    void aRefreshNeverChangesTheIssuer() {
        connection
                .given(added(PLAIN))
                .when(new IdentityProvider.Refresh(
                        ID, SOURCE, setup(draft -> draft.issuer = "other").upstream(), false))
                .refuses("issuer_changed");
    }

    @Test
    void aDeletionRecordsTheName() {
        connection
                .given(added(PLAIN))
                .when(new IdentityProvider.Delete(ID, PLAIN))
                .records(new ConnectionEvent.Deleted(ID, "Acme"));
    }

    @Test
    void aDeletedConnectionIsNotFound() {
        for (Object command : List.of(
                new IdentityProvider.Edit(ID, PLAIN, RENAMED, Clearance.OPERATOR),
                new IdentityProvider.Refresh(ID, SOURCE, PLAIN.upstream(), false),
                new IdentityProvider.Delete(ID, PLAIN))) {
            connection
                    .given(added(PLAIN), new ConnectionEvent.Deleted(ID, "Acme"))
                    .when(command)
                    .refuses("connection_not_found");
        }
    }

    private void assertNeedsEveryScope(ConnectionSetup before, ConnectionSetup after, String field) {
        connection
                .given(added(before))
                .when(new IdentityProvider.Edit(ID, before, after, Clearance.SCOPED))
                .refuses("insufficient_scope", field);
        connection
                .given(added(before))
                .when(new IdentityProvider.Edit(ID, before, after, Clearance.EVERY_SCOPE))
                .records(new ConnectionEvent.Updated(ID, before, after));
    }

    private void assertNeedsNoClearance(ConnectionSetup before, ConnectionSetup after) {
        connection
                .given(added(before))
                .when(new IdentityProvider.Edit(ID, before, after, Clearance.SCOPED))
                .records(new ConnectionEvent.Updated(ID, before, after));
    }

    private static ConnectionEvent.Added added(ConnectionSetup setup) {
        return new ConnectionEvent.Added(ID, setup);
    }

    private static ConnectionSetup setup(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return draft.setup();
    }

    private static final class Draft {
        String name = "Acme";
        HttpUrl source = SOURCE;
        String clientId = "client";
        List<String> domains = List.of();
        List<String> trusted = List.of();
        Map<String, String> mapping = Map.of();
        boolean verifyEmails;
        boolean updateUsers;
        boolean signedAssertion = true;
        boolean enabled = true;
        String issuer = ISSUER;
        String certificate = "first";

        ConnectionSetup setup() {
            return new ConnectionSetup(
                    new ConnectionTerms(
                            name,
                            "acme",
                            ConnectionKind.OIDC,
                            null,
                            source,
                            clientId,
                            List.of(),
                            domains,
                            trusted,
                            mapping,
                            verifyEmails,
                            true,
                            updateUsers,
                            true,
                            signedAssertion,
                            enabled),
                    new ProviderMetadata(issuer, SOURCE, false, List.of(certificate), null, false, null, null, false),
                    new VaultRef("vsc_1"));
        }
    }
}
