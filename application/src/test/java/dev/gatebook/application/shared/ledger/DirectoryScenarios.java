package dev.gatebook.application.shared.ledger;

import dev.gatebook.application.directory.invitation.InvitationIsOpen;
import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.directory.user.IdentifierFree;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.directory.factor.EnrolFactor;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.RemoveFactor;
import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.directory.group.CreateGroup;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationAccepted;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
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
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Instant;
import java.util.List;

/** The {@link PreconditionScenarios} about users, roles, groups, staff and invitations. */
final class DirectoryScenarios {
    private DirectoryScenarios() {}

    static void userState(LedgerProbe probe) {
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

    static void password(LedgerProbe probe) {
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

    static void names(LedgerProbe probe) {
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

    static void factors(LedgerProbe probe) {
        UserId user = probe.user();
        Factor first = Samples.authenticatorApp(new VaultRef(Samples.id("vsc_")));
        Factor second = Samples.authenticatorApp(new VaultRef(Samples.id("vsc_")));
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

    static void roles(LedgerProbe probe) {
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
        Precondition held = new BundlePrecondition.StillGive(user, List.of(role), List.of());
        probe.holds(held);
        probe.fails(new BundlePrecondition.StillGive(user, List.of(role), Scope.split("users:read")));
        RoleId reader = new RoleId(Samples.id(RoleId.PREFIX));
        probe.send(new CreateRole(
                reader, new RoleDefinition("Reader", null, Scope.split("users:read audit:read")), Samples.EVERY_SCOPE));
        Precondition both =
                new BundlePrecondition.StillGive(user, List.of(role, reader), Scope.split("audit:read users:read"));
        probe.fails(both);
        probe.record(new RoleAssigned(user, reader, "Reader", null));
        probe.holds(both);
        probe.send(new DeleteRole(role));
        probe.fails(held, both);
        probe.holds(new BundlePrecondition.RoleNameFree(editor.uniqueName()));
        probe.fails(new BundlePrecondition.Exists(role), new BundlePrecondition.HasMember(role, user));
    }

    static void groups(LedgerProbe probe) {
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

    static void staff(LedgerProbe probe) {
        UserId user = new UserId(Samples.id(UserId.PREFIX));
        probe.record(new StaffJoined(user, StaffRole.STAFF, null));
        probe.record(new StaffRoleChanged(user, StaffRole.STAFF, StaffRole.OUTLET_MANAGER));
        probe.holds(new StaffPrecondition.Present(user), new StaffPrecondition.HasRole(user, StaffRole.OUTLET_MANAGER));
        probe.fails(new StaffPrecondition.Absent(user), new StaffPrecondition.HasRole(user, StaffRole.STAFF));
        probe.record(new StaffRemoved(user, StaffRole.OUTLET_MANAGER));
        probe.holds(new StaffPrecondition.Absent(user));
        probe.fails(new StaffPrecondition.Present(user), new StaffPrecondition.HasRole(user, StaffRole.OUTLET_MANAGER));
    }

    static void invitations(LedgerProbe probe) {
        InvitationIsOpen replaced = invite(probe, "ada");
        InvitationIsOpen accepted = invite(probe, "ada");
        InvitationIsOpen revoked = invite(probe, "grace");
        InvitationIsOpen ofDeletedUser = invite(probe, "name");
        probe.holds(accepted, revoked, ofDeletedUser);
        UserId user = probe.user();
        probe.record(new InvitationAccepted(accepted.id(), user));
        probe.record(new InvitationRevoked(revoked.id()));
        probe.delete(user);
        probe.fails(replaced, accepted, revoked, ofDeletedUser);
    }

    private static InvitationIsOpen invite(LedgerProbe probe, String contact) {
        InvitationId id = new InvitationId(Samples.id(InvitationId.PREFIX));
        probe.record(new Invitation(
                        id,
                        new Email(contact + "@example.com"),
                        List.of(),
                        Actor.SYSTEM,
                        Instant.EPOCH,
                        LedgerContract.FAR_OFF)
                .send(Owner.TENANT, new Fingerprint(contact), new Fingerprint(id.value())));
        return new InvitationIsOpen(id);
    }
}
