package dev.gatebook.application.shared.ledger;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.trust.StoredTrusts;
import dev.gatebook.application.clients.client.ApplicationPrecondition;
import dev.gatebook.application.oauth.token.TokenPrecondition;
import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.application.tenancy.tenant.TenantIsActive;
import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.session.SessionLimits;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.StartSession;
import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.authentication.trust.DeviceTrusts;
import dev.gatebook.domain.authentication.trust.TrustedDevice;
import dev.gatebook.domain.clients.client.ApplicationTransition;
import dev.gatebook.domain.clients.client.ChangeLifecycle;
import dev.gatebook.domain.clients.client.CreateApplication;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.RevokeFamily;
import dev.gatebook.domain.oauth.token.StartFamily;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.TenantResumed;
import dev.gatebook.domain.tenancy.tenant.TenantSuspended;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Shows each precondition that the in-memory ledger knows holding and failing, as events change what it is about. */
final class PreconditionScenarios {
    static final Map<String, Consumer<LedgerProbe>> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("a user's state", DirectoryScenarios::userState),
            Map.entry("a user's password", DirectoryScenarios::password),
            Map.entry("unique names", DirectoryScenarios::names),
            Map.entry("factors", DirectoryScenarios::factors),
            Map.entry("invitations", DirectoryScenarios::invitations),
            Map.entry("roles", DirectoryScenarios::roles),
            Map.entry("groups", DirectoryScenarios::groups),
            Map.entry("staff", DirectoryScenarios::staff),
            Map.entry("sessions", PreconditionScenarios::sessions),
            Map.entry("refresh families", PreconditionScenarios::families),
            Map.entry("applications", PreconditionScenarios::applications),
            Map.entry("trusted devices", PreconditionScenarios::trusts),
            Map.entry("a tenant's state", PreconditionScenarios::tenantState)));

    private PreconditionScenarios() {}

    private static void sessions(LedgerProbe probe) {
        UserId user = probe.user();
        SessionId unknown = new SessionId(Samples.id(SessionId.PREFIX));
        probe.fails(new SessionPrecondition.Active(unknown), new SessionPrecondition.NotRevoked(unknown));
        SessionId session = session(probe, user, application(probe));
        probe.holds(new SessionPrecondition.Active(session));
        probe.fails(new SessionPrecondition.CountIs(user, 0));
        probe.send(new EndSession(session, SessionState.SIGNED_OUT));
        probe.holds(new SessionPrecondition.NotRevoked(session));
        probe.fails(new SessionPrecondition.Active(session));
        probe.send(new EndSession(session, SessionState.REVOKED));
        probe.fails(new SessionPrecondition.NotRevoked(session));
        probe.holds(new SessionPrecondition.CountIs(user, 1));
        probe.delete(user);
        probe.holds(new SessionPrecondition.CountIs(user, 0));
    }

    private static void families(LedgerProbe probe) {
        UserId user = probe.user();
        ApplicationId application = application(probe);
        SessionId session = session(probe, user, application);
        Grant grant = new Grant(
                user,
                session,
                application,
                Surface.OAUTH,
                List.of(Scope.OFFLINE_ACCESS),
                List.of(),
                Authentication.byPassword(Instant.EPOCH),
                null,
                null);
        TokenPrecondition.FamilyLive online = family(probe, grant, null);
        TokenPrecondition.FamilyLive offline = family(probe, grant, new Fingerprint("offline"));
        TokenPrecondition.FamilyLive revoked = family(probe, grant, new Fingerprint("revoked"));
        TokenPrecondition.FamilyLive reused = family(probe, grant, new Fingerprint("reused"));
        probe.holds(online, offline, revoked, reused);
        probe.send(new RevokeFamily(revoked.family()));
        probe.send(new StartFamily(reused.family(), grant, null, Instant.EPOCH));
        probe.send(new EndSession(session, SessionState.SIGNED_OUT));
        probe.fails(online, revoked, reused);
        probe.holds(offline);
        probe.send(new EndSession(session, SessionState.REVOKED));
        probe.fails(offline, new TokenPrecondition.FamilyLive(new FamilyId(Samples.id(FamilyId.PREFIX))));
    }

    private static void applications(LedgerProbe probe) {
        probe.holds(new WithinQuota.OfApplications(probe.tenant, 0));
        ApplicationId application = application(probe);
        Precondition enabled = new ApplicationPrecondition.Enabled(application);
        probe.send(new ChangeLifecycle(application, ApplicationTransition.DISABLE, Samples.EVERY_SCOPE));
        probe.fails(enabled, new WithinQuota.OfApplications(probe.tenant, 0));
        probe.send(new ChangeLifecycle(application, ApplicationTransition.ENABLE, Samples.EVERY_SCOPE));
        probe.holds(enabled, new WithinQuota.OfApplications(probe.tenant, 1));
        probe.send(new ChangeLifecycle(application, ApplicationTransition.DELETE, Samples.EVERY_SCOPE));
        probe.fails(enabled);
        probe.holds(new WithinQuota.OfApplications(probe.tenant, 0));
    }

    private static void trusts(LedgerProbe probe) {
        UserId user = probe.user();
        Precondition none = new StoredTrusts.Unchanged(user, 0, "");
        probe.holds(none);
        TrustedDevice device = new TrustedDevice("dev_1", null, null, Instant.EPOCH, Instant.EPOCH.plusSeconds(60));
        DeviceTrustChanged trusted =
                new DeviceTrusts(user, List.of()).trust(device, new Fingerprint("secret"), null, List.of());
        probe.record(trusted);
        probe.holds(new StoredTrusts.Unchanged(user, 1, "dev_1"));
        probe.fails(none, new StoredTrusts.Unchanged(user, 1, "dev_2"));
        probe.record(new DeviceTrusts(user, List.of(trusted.trust().value())).revoke("dev_1"));
        probe.holds(none);
    }

    private static void tenantState(LedgerProbe probe) {
        Precondition active = new TenantIsActive(probe.tenant);
        probe.run(transaction -> transaction
                .on(probe.organization)
                .record(new TenantSuspended(probe.tenant, new Personal<>(Owner.TENANT, ""), true)));
        probe.fails(active, new Never());
        probe.run(transaction -> transaction.on(probe.organization).record(new TenantResumed(probe.tenant)));
        probe.holds(active);
    }

    private static ApplicationId application(LedgerProbe probe) {
        ApplicationId id = new ApplicationId(Samples.id(ApplicationId.PREFIX));
        probe.send(new CreateApplication(id, Samples.application(), null, false));
        return id;
    }

    private static SessionId session(LedgerProbe probe, UserId user, ApplicationId application) {
        SessionId id = new SessionId(Samples.id(SessionId.PREFIX));
        probe.send(new StartSession(
                id,
                user,
                application,
                Surface.OAUTH,
                Authentication.byPassword(Instant.EPOCH),
                new Fingerprint("ticket"),
                SessionLimits.of(Settings.DEFAULTS),
                new SessionOrigin(null, null)));
        return id;
    }

    private static TokenPrecondition.FamilyLive family(LedgerProbe probe, Grant grant, Fingerprint refreshToken) {
        FamilyId id = new FamilyId(Samples.id(FamilyId.PREFIX));
        probe.send(new StartFamily(id, grant, refreshToken, LedgerContract.FAR_OFF));
        return new TokenPrecondition.FamilyLive(id);
    }
}
