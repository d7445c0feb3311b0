package dev.gatebook.application.authentication.trust;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.RemoveFactor;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrustedDevicesTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final SessionRecord session = acme.signIn(ADA).session();
    private final TrustedDevices devices = acme.get(TrustedDevices.class);

    @BeforeEach
    void bindTheSession() {
        acme.enrolAuthenticatorApp(ada);
        RequestContext context = acme.in(session);
        Request fromPhone = new Request(
                "req_1",
                new Request.Sender("192.0.2.1", "Phone", null),
                "192.0.2.1",
                new Request.Named(null, null),
                null);
        acme.write(transaction -> SessionBindings.bind(
                transaction,
                new RequestContext(fromPhone, context.tenant(), context.caller()),
                session,
                "phone",
                null));
    }

    @Test
    void aSecretIsTrustedForItsOwnUserUntilItIsRevoked() {
        TrustedDevices.Issued issued = trust();
        assertThat(isTrusted(ada, issued)).isTrue();
        assertThat(isTrusted(acme.user("grace@example.com"), issued)).isFalse();

        devices.revoke(acme.in(session), issued.device().id()).block();
        assertThat(isTrusted(ada, issued)).isFalse();
    }

    @Test
    void aNewPasswordEndsTheTrust() {
        TrustedDevices.Issued issued = trust();
        acme.send(new SetPassword(ada, new VaultRef("vsc_other"), new SetPassword.ByAdmin(false), 0));

        assertThat(isTrusted(ada, issued)).isFalse();
    }

    @Test
    void losingAFactorEndsTheTrustAndAddingOneDoesNot() {
        TrustedDevices.Issued issued = trust();
        FactorId first = acme.account(ada).factors().all().get(0).id();
        acme.enrolAuthenticatorApp(ada);
        assertThat(isTrusted(ada, issued)).isTrue();

        acme.send(new RemoveFactor(ada, first, false));
        assertThat(isTrusted(ada, issued)).isFalse();
    }

    @Test
    void aShorterLifetimeEndsEarlierTrustsToo() {
        TrustedDevices.Issued issued = trust();
        acme.clock.skip(Duration.ofMinutes(1));
        assertThat(isTrusted(ada, issued)).isTrue();

        acme.set(Setting.MFA_TRUSTED_DEVICE, 60);
        assertThat(isTrusted(ada, issued)).isFalse();
    }

    @Test
    void ofTwoRevocationsAtOnceOneIsRecorded() {
        String id = trust().device().id();
        acme.ledger.beforeNextCommit(() -> devices.revoke(acme.in(session), id).block());

        assertRefused(
                "device_not_found", () -> devices.revoke(acme.in(session), id).block());
    }

    private TrustedDevices.Issued trust() {
        return devices.trust(acme.in(session), acme.account(ada), session.id()).block();
    }

    private boolean isTrusted(UserId user, TrustedDevices.Issued issued) {
        TenantContext tenant = acme.anonymous().tenant();
        return devices.trusts(tenant, user, tenant.fingerprints().of(issued.trustToken()))
                .block();
    }
}
