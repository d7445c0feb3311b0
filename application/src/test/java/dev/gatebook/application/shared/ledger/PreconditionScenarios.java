package dev.gatebook.application.shared.ledger;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.authentication.trust.StoredTrusts;
import dev.gatebook.application.clients.client.ApplicationPrecondition;
import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.directory.user.IdentifierFree;
import dev.gatebook.application.directory.user.UserPrecondition;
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
import dev.gatebook.domain.directory.factor.EnrolFactor;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.RemoveFactor;
import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.directory.group.CreateGroup;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.CreateRole;
import dev.gatebook.domain.directory.role.DeleteRole;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleDefinition;
import dev.gatebook.domain.directory.staff.StaffJoined;
import dev.gatebook.domain.directory.staff.StaffRemoved;
import dev.gatebook.domain.directory.staff.StaffRoleChanged;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.CompleteEmailChange;
import dev.gatebook.domain.directory.user.ForcePasswordReset;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.RevokeFamily;
import dev.gatebook.domain.oauth.token.StartFamily;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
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
            Map.entry("a user's state", PreconditionScenarios::userState),
            Map.entry("a user's password", PreconditionScenarios::password),
            Map.entry("unique names", PreconditionScenarios::names),
            Map.entry("factors", PreconditionScenarios::factors),
            Map.entry("roles", PreconditionScenarios::roles),
            Map.entry("groups", PreconditionScenarios::groups),
            Map.entry("staff", PreconditionScenarios::staff),
            Map.entry("sessions", PreconditionScenarios::sessions),
            Map.entry("refresh families", PreconditionScenarios::families),
            Map.entry("applications", PreconditionScenarios::applications),
            Map.entry("trusted devices", PreconditionScenarios::trusts),
            Map.entry("a tenant's state", PreconditionScenarios::tenantState)));

    private PreconditionScenarios() {}

    private static void userState(LedgerProbe probe) {
        probe.holds(new WithinQuota.OfUsers(probe.tenant, 0));
        UserId user = probe.user();
        probe.holds(new UserPrecondition.Active(user), new WithinQuota.OfUsers(probe.tenant, 1));
        probe.fails(new WithinQuota.OfUsers(probe.tenant, 0));
        probe.send(new ChangeUserState(user, UserState.DISABLED));
        probe.holds(new UserPrecondition.Exists(user), new UserPrecondition.TakesTurn(user));
        probe.fails(new UserPrecondition.Active(user), new WithinQuota.OfUsers(probe.tenant, 0));
        probe.send(new ChangeUserState(user, UserState.ACTIVE));
        probe.holds(new UserPrecondition.Active(user));
        probe.delete(user);
        probe.fails(
                new UserPrecondition.Exists(user),
                new UserPrecondition.TakesTurn(user),
                new UserPrecondition.Active(user));
        probe.holds(
                new WithinQuota.OfUsers(probe.tenant, 0),
                new UserPrecondition.NoResetDemanded(user),
                new UserPrecondition.HasNoFactor(user));
    }

    private static void password(LedgerProbe probe) {
        VaultRef first = new VaultRef("vsc_first");
        VaultRef second = new VaultRef("vsc_second");
        UserId user = probe.user(Samples.profile("ada@example.com", null, null), first);
        probe.holds(new UserPrecondition.PasswordIs(user, first), new UserPrecondition.NoResetDemanded(user));
        probe.fails(new UserPrecondition.PasswordIs(probe.user(), first));
        probe.send(new ForcePasswordReset(user, true));
        probe.fails(new UserPrecondition.NoResetDemanded(user));
        probe.send(new SetPassword(user, second, new SetPassword.ByAdmin(false), 5));
        probe.holds(new UserPrecondition.PasswordIs(user, second), new UserPrecondition.NoResetDemanded(user));
        probe.fails(new UserPrecondition.PasswordIs(user, first));
    }

    private static void names(LedgerProbe probe) {
        Profile profile = Samples.profile("ada@example.com", "+14155550123", "ada");
        Precondition[] free =
                profile.identifiers().stream().map(IdentifierFree::of).toArray(Precondition[]::new);
        probe.holds(free);
        UserId user = probe.user(profile, null);
        probe.fails(free);
        probe.holds(
                new UserPrecondition.HoldsContact(user, profile.email()),
                new UserPrecondition.HoldsContact(user, profile.phone()));
        probe.fails(new UserPrecondition.HoldsContact(user, profile.username()));
        probe.send(new CompleteEmailChange(user, new Email("new@example.com")));
        probe.holds(IdentifierFree.of(profile.email().identifier()));
        probe.fails(
                new UserPrecondition.HoldsContact(user, profile.email()),
                IdentifierFree.of(new Identifier("new@example.com")));
        probe.delete(user);
        probe.holds(free);
    }

    private static void factors(LedgerProbe probe) {
        UserId user = probe.user();
        Factor first = Samples.authenticatorApp();
        Factor second = Samples.authenticatorApp();
        probe.holds(new UserPrecondition.HasNoFactor(user));
        probe.send(new EnrolFactor(user, first, true));
        probe.send(new EnrolFactor(user, second, true));
        probe.send(new RemoveFactor(user, first.id(), false));
        probe.holds(new UserPrecondition.HasFactor(user, second.id()));
        probe.fails(new UserPrecondition.HasFactor(user, first.id()), new UserPrecondition.HasNoFactor(user));
        probe.send(new ResetFactors(user));
        probe.holds(new UserPrecondition.HasNoFactor(user));
        probe.fails(new UserPrecondition.HasFactor(user, second.id()));
    }

    private static void roles(LedgerProbe probe) {
        UserId user = probe.user();
        RoleId role = new RoleId(Samples.id(RoleId.PREFIX));
        RoleDefinition editor = new RoleDefinition("Editor", null, List.of());
        probe.send(new CreateRole(role, editor, Samples.EVERY_SCOPE));
        probe.holds(
                new BundlePrecondition.Exists(role),
                new BundlePrecondition.LacksMember(role, user),
                new BundlePrecondition.GroupSlugFree(editor.uniqueName()));
        probe.fails(
                new BundlePrecondition.RoleNameFree(editor.uniqueName()), new BundlePrecondition.HasMember(role, user));
        probe.record(new RoleAssigned(user, role, "Editor", null));
        probe.holds(new BundlePrecondition.HasMember(role, user));
        probe.fails(new BundlePrecondition.LacksMember(role, user));
        probe.send(new DeleteRole(role));
        probe.holds(new BundlePrecondition.RoleNameFree(editor.uniqueName()));
        probe.fails(new BundlePrecondition.Exists(role), new BundlePrecondition.HasMember(role, user));
    }

    private static void groups(LedgerProbe probe) {
        UserId leaver = probe.user();
        UserId deleted = probe.user();
        GroupId group = new GroupId(Samples.id(GroupId.PREFIX));
        probe.holds(new BundlePrecondition.GroupSlugFree("team"));
        probe.send(new CreateGroup(group, new GroupDefinition("team", "Team", null, List.of()), Samples.EVERY_SCOPE));
        probe.fails(new BundlePrecondition.GroupSlugFree("team"));
        probe.record(new MemberAdded(group, "team", leaver, null));
        probe.record(new MemberAdded(group, "team", deleted, null));
        probe.holds(new BundlePrecondition.HasMember(group, leaver), new BundlePrecondition.HasMember(group, deleted));
        probe.record(new MemberRemoved(group, "team", leaver));
        probe.delete(deleted);
        probe.fails(new BundlePrecondition.HasMember(group, leaver), new BundlePrecondition.HasMember(group, deleted));
    }

    private static void staff(LedgerProbe probe) {
        UserId user = new UserId(Samples.id(UserId.PREFIX));
        probe.record(new StaffJoined(user, StaffRole.STAFF, null));
        probe.record(new StaffRoleChanged(user, StaffRole.STAFF, StaffRole.OUTLET_MANAGER));
        probe.holds(new StaffPrecondition.Present(user), new StaffPrecondition.HasRole(user, StaffRole.OUTLET_MANAGER));
        probe.fails(new StaffPrecondition.Absent(user), new StaffPrecondition.HasRole(user, StaffRole.STAFF));
        probe.record(new StaffRemoved(user, StaffRole.OUTLET_MANAGER));
        probe.holds(new StaffPrecondition.Absent(user));
        probe.fails(new StaffPrecondition.Present(user), new StaffPrecondition.HasRole(user, StaffRole.OUTLET_MANAGER));
    }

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
        probe.record(new DeviceTrusts(user, List.of(trusted.trust().value())).revoke("dev_1", Instant.EPOCH));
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
