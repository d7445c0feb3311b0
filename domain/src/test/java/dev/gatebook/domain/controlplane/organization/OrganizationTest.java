package dev.gatebook.domain.controlplane.organization;

import static dev.gatebook.domain.tenancy.tenant.OrganizationRole.ADMIN;
import static dev.gatebook.domain.tenancy.tenant.OrganizationRole.MEMBER;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OrganizationTest {
    private static final OrganizationId ID = new OrganizationId("org_1");
    private static final UserId OLGA = new UserId("usr_owner");
    private static final UserId ADA = new UserId("usr_admin");
    private static final UserId MAX = new UserId("usr_member");
    private static final UserId STRANGER = new UserId("usr_stranger");
    private static final InvitationId INVITATION = new InvitationId("inv_1");
    private static final Plan PRO = new Plan("PRO");
    private static final Personal<String> REASON = new Personal<>(Owner.TENANT, "Moved on");
    private static final OrganizationEvent.Created CREATED = new OrganizationEvent.Created(ID, "Acme", OLGA, PRO);
    private static final List<Object> TEAM = List.of(CREATED, accepted(ADA, ADMIN), accepted(MAX, MEMBER));

    private final AggregateScenario organization = new AggregateScenario(Organization.class);

    @Test
    void anOrganizationStartsWithItsOwner() {
        organization.given().when(new CreateOrganization(ID, "Acme", OLGA, PRO)).records(CREATED);
    }

    @Test
    void anEditKeepsWhatItDoesNotName() {
        organization
                .given(CREATED)
                .when(edit("name", "Other"))
                .records(new OrganizationEvent.Updated(ID, "Other", PRO));
        organization
                .given(CREATED)
                .when(edit("plan", "Other"))
                .records(new OrganizationEvent.Updated(ID, "Acme", null));
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        organization
                .given(CREATED, new OrganizationEvent.Updated(ID, "Other", null))
                .when(edit("name", "Other"))
                .recordsNothing();
        organization
                .given(CREATED, new OrganizationEvent.Updated(ID, "Other", null))
                .when(edit("plan", null))
                .recordsNothing();
    }

    @Test
    void theNameCannotBeRemoved() {
        organization.given(CREATED).when(edit("name", null)).refuses("validation_failed", "name");
    }

    @Test
    void anInvitedPersonJoinsInTheirRole() {
        organization
                .given(CREATED)
                .when(new MemberCommands.Join(ID, ADA, ADMIN, INVITATION))
                .records(accepted(ADA, ADMIN));
    }

    @Test
    void anInvitationChangesNoMembersRole() {
        organization
                .given(TEAM)
                .when(new MemberCommands.Join(ID, MAX, ADMIN, INVITATION))
                .refuses("member_exists");
        organization
                .given(TEAM)
                .when(new MemberCommands.Join(ID, OLGA, MEMBER, INVITATION))
                .refuses("member_exists");
    }

    @Test
    void anAdminChangesARole() {
        organization
                .given(TEAM)
                .when(new MemberCommands.ChangeRole(ID, MAX, ADMIN, ADA))
                .records(new OrganizationEvent.RoleChanged(ID, MAX, MEMBER, ADMIN));
    }

    @Test
    void theSameRoleRecordsNothing() {
        organization
                .given(TEAM)
                .when(new MemberCommands.ChangeRole(ID, MAX, MEMBER, ADA))
                .recordsNothing();
    }

    @Test
    void aMemberNeitherChangesRolesNorRemovesOthers() {
        organization
                .given(TEAM)
                .when(new MemberCommands.ChangeRole(ID, MAX, ADMIN, MAX))
                .refuses("insufficient_role");
        organization.given(TEAM).when(remove(ADA, MAX)).refuses("insufficient_role");
    }

    @Test
    void aDemotedAdminHasNoMoreSay() {
        organization
                .given(TEAM, new OrganizationEvent.RoleChanged(ID, ADA, ADMIN, MEMBER))
                .when(remove(MAX, ADA))
                .refuses("insufficient_role");
    }

    @Test
    void toSomeoneWhoHasLeftThereIsNoSuchOrganization() {
        for (Object command : commandsAbout(MAX, ADA)) {
            organization.given(TEAM, left(ADA)).when(command).refuses("organization_not_found");
        }
    }

    @Test
    void aStrangerIsNoMember() {
        for (Object command : commandsAbout(STRANGER, OLGA)) {
            organization.given(TEAM).when(command).refuses("member_not_found");
        }
    }

    @Test
    void anAdminRemovesAMember() {
        organization.given(TEAM).when(remove(MAX, ADA)).records(left(MAX));
    }

    @Test
    void aMemberMayLeave() {
        organization.given(TEAM).when(remove(MAX, MAX)).records(left(MAX));
    }

    @Test
    void theOwnerIsNeitherDemotedNorRemovedByAnyone() {
        for (UserId by : new UserId[] {OLGA, ADA, null}) {
            organization
                    .given(TEAM)
                    .when(new MemberCommands.ChangeRole(ID, OLGA, ADMIN, by))
                    .refuses("owner_required");
            organization.given(TEAM).when(remove(OLGA, by)).refuses("owner_required");
        }
    }

    @Test
    void onlyTheOwnerHandsOver() {
        organization
                .given(TEAM)
                .when(new MemberCommands.HandOver(ID, MAX, OLGA))
                .records(handedTo(MAX));
        organization.given(TEAM).when(new MemberCommands.HandOver(ID, ADA, ADA)).refuses("insufficient_role");
    }

    @Test
    void handingOverToTheOwnerRecordsNothing() {
        organization
                .given(TEAM)
                .when(new MemberCommands.HandOver(ID, OLGA, OLGA))
                .recordsNothing();
    }

    @Test
    void aFormerOwnerIsAnAdmin() {
        organization
                .given(TEAM, handedTo(MAX))
                .when(new MemberCommands.HandOver(ID, OLGA, OLGA))
                .refuses("insufficient_role");
        organization.given(TEAM, handedTo(MAX)).when(remove(MAX, OLGA)).refuses("owner_required");
        organization
                .given(TEAM, handedTo(MAX))
                .when(new MemberCommands.ChangeRole(ID, OLGA, MEMBER, MAX))
                .records(new OrganizationEvent.RoleChanged(ID, OLGA, ADMIN, MEMBER));
    }

    @Test
    void aCommandThatNamesNoMemberAsItsSenderNeedsNoRole() {
        organization
                .given(TEAM)
                .when(new MemberCommands.HandOver(ID, MAX, null))
                .records(handedTo(MAX));
        organization.given(TEAM).when(remove(ADA, null)).records(left(ADA));
    }

    private static List<Object> commandsAbout(UserId member, UserId by) {
        return List.of(
                new MemberCommands.ChangeRole(ID, member, ADMIN, by),
                remove(member, by),
                new MemberCommands.HandOver(ID, member, by));
    }

    private static EditOrganization edit(String field, String name) {
        return new EditOrganization(ID, new Patch<>(new EditOrganization.Details(name, null), Set.of(field)));
    }

    private static MemberCommands.Remove remove(UserId member, UserId by) {
        return new MemberCommands.Remove(ID, member, REASON, by);
    }

    private static OrganizationEvent accepted(UserId member, OrganizationRole role) {
        return new OrganizationEvent.MemberAccepted(ID, member, role, INVITATION);
    }

    private static OrganizationEvent left(UserId member) {
        return new OrganizationEvent.MemberLeft(ID, member, REASON);
    }

    private static OrganizationEvent handedTo(UserId heir) {
        return new OrganizationEvent.OwnershipTransferred(ID, OLGA, heir);
    }
}
