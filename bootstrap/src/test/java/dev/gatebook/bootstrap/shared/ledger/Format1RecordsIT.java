package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Format 1 kept open invitations and trusted devices outside the ledger. Those that an upgrade finds keep serving. */
class Format1RecordsIT {
    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private final TenantContext context =
            server.part(Tenants.class).byId(new TenantId(tenant.id())).block();
    private final Instant now = server.part(Clock.class).instant();

    @Test
    void anEarlierInvitationIsListedAndServesOnce() {
        String email = tenant.address("grace");
        String link = earlierInvitation(email);
        Staff.invite(tenant, tenant.admin(), tenant.address("ada"), "staff");

        assertThat(tenant.admin().get("/api/v1/staff/invitations").text("/data/0/email"))
                .isEqualTo(email);
        Staff.accept(link, email).expect(200);
        assertThat(Staff.accept(link, email).status()).isEqualTo(400);
        assertThat(tenant.admin().get("/api/v1/staff/invitations").text("/data/0/email"))
                .isEqualTo(tenant.address("ada"));
    }

    @Test
    void aNewInvitationVoidsAnEarlierOneToTheSameAddress() {
        String email = tenant.address("grace");
        String earlier = earlierInvitation(email);

        String later = Staff.invite(tenant, tenant.admin(), email, "staff");

        assertThat(Staff.accept(earlier, email).status()).isEqualTo(400);
        Staff.accept(later, email).expect(200);
    }

    @Test
    void anEarlierInvitationCanBeRevoked() {
        String email = tenant.address("grace");
        String link = earlierInvitation(email);

        tenant.admin()
                .delete("/api/v1/staff/invitations/"
                        + tenant.admin().get("/api/v1/staff/invitations").text("/data/0/id"))
                .expect(204);

        assertThat(Staff.accept(link, email).status()).isEqualTo(400);
    }

    @Test
    void anOpenInvitationOfTodayComesBackFromTheLedger() {
        String email = tenant.address("grace");
        String link = Staff.invite(tenant, tenant.admin(), email, "staff");
        server.sql("DELETE FROM member_invitations WHERE chain_id = ? RETURNING id", tenant.id());
        assertThat(Staff.accept(link, email).status()).isEqualTo(400);

        server.rebuild(tenant.id());

        Staff.accept(link, email).expect(200);
    }

    @Test
    void anEarlierDeviceIsTrustedUntilItIsRevoked() {
        UserId user = new UserId(tenant.user(tenant.address("ada")));
        Fingerprint secret = context.fingerprints().of(new Secret("the device's token"));
        Object trust = Map.of(
                "device",
                Map.of(
                        "id",
                        "dev_earlier",
                        "device_id",
                        "phone",
                        "created_at",
                        now,
                        "trusted_until",
                        now.plusSeconds(86_400)),
                "secret",
                secret,
                "password",
                server.part(Users.class).require(context.id(), user).block().passwordHash(),
                "factors",
                List.of());
        keep("trusted_devices", user.value(), Map.of("trusts", new Personal<>(Owner.user(user), List.of(trust))));
        TrustedDevices devices = server.part(TrustedDevices.class);
        Http own = tenant.http()
                .bearer(Embedded.of(tenant)
                        .signIn(tenant.address("ada"), TestTenant.PASSWORD)
                        .json()
                        .findValue("access_token")
                        .asString());

        assertThat(devices.trusts(context, user, secret).block()).isTrue();
        own.delete("/api/v1/me/trusted-devices/dev_earlier").expect(204);
        assertThat(devices.trusts(context, user, secret).block()).isFalse();
    }

    private String earlierInvitation(String email) {
        Secret token = server.part(MemberInvitations.class).newToken("stf_", context.id());
        // Its inviter must still be allowed to invite, so it is the one who made this tenant's own.
        Staff.invite(tenant, tenant.admin(), tenant.address("other"), "staff");
        JsonNode made = tenant.admin().get("/api/v1/staff/invitations").json().at("/data/0");
        tenant.admin()
                .delete("/api/v1/staff/invitations/" + made.path("id").asString())
                .expect(204);
        Object invitation = Map.of(
                "id",
                server.part(IdGenerator.class).next("inv_"),
                "email",
                email,
                "role",
                "staff",
                "invited_by",
                made.path("invited_by"),
                "expires_at",
                now.plusSeconds(86_400));
        keep(
                "open_invitations",
                "open",
                Map.of(
                        "entries",
                        List.of(Map.of(
                                "invitation",
                                new Personal<>(context.ownerOf(new Identifier(email)), invitation),
                                "secret",
                                context.fingerprints().of(token)))));
        return Staff.system(server).issuer() + "/invitation?token=" + token.value();
    }

    private void keep(String kind, String key, Object value) {
        new Writes(tenant)
                .run(
                        "req_earlier",
                        transaction -> transaction
                                .transients()
                                .put(new TransientRecord<>(kind, key, Object.class), value, now.plusSeconds(86_400)))
                .block();
    }
}
