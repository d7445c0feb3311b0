package dev.gatebook.rest.inbound.controlplane.organization;

import dev.gatebook.application.controlplane.organization.OrganizationInvitations;
import dev.gatebook.application.controlplane.organization.OrganizationMembers;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.Organizations.OrganizationMember;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.rest.inbound.accounts.staff.StaffController;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/organizations/{organization}")
class MembersController {
    private static final Pattern IDS = PageRequest.idsWith(UserId.PREFIX);

    record Heir(@Nullable UserId memberId) {}

    private final OrganizationMembers members;
    private final OrganizationInvitations invitations;

    MembersController(OrganizationMembers members, OrganizationInvitations invitations) {
        this.members = members;
        this.invitations = invitations;
    }

    @OrganizationRoute
    @GetMapping("/members")
    Mono<Many<OrganizationMember>> listOrganizationMembers(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return members.list(context, organization, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @OrganizationRoute
    @PatchMapping("/members/{id}")
    Mono<One<OrganizationMember>> changeMemberRole(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable UserId id,
            @RequestBody StaffController.RoleWanted body) {
        return members.change(context, organization, id, OrganizationMembers.roleIn(body.role(), body.roles()))
                .map(One::new);
    }

    @OrganizationRoute
    @DeleteMapping("/members/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeOrganizationMember(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable UserId id,
            @RequestParam @Nullable String reason) {
        return members.remove(context, organization, id, reason);
    }

    @OrganizationRoute
    @PostMapping("/transfer-ownership")
    Mono<One<Organizations.OrganizationView>> transferOwnership(
            RequestContext context, @PathVariable OrganizationId organization, @RequestBody Heir body) {
        return members.handOver(context, organization, body.memberId()).map(One::new);
    }

    @OrganizationRoute
    @GetMapping("/invitations")
    Mono<Many<OpenInvitation>> listMemberInvitations(
            RequestContext context, @PathVariable OrganizationId organization) {
        return invitations.list(context, organization).map(Many::whole);
    }

    @OrganizationRoute
    @PostMapping("/invitations")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<OpenInvitation>> inviteMember(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @RequestBody StaffController.StaffWanted body) {
        return invitations
                .invite(context, organization, body.email(), OrganizationMembers.roleIn(body.role(), body.roles()))
                .map(One::new);
    }

    @OrganizationRoute
    @PostMapping("/invitations/{id}/resend")
    Mono<One<OpenInvitation>> resendMemberInvitation(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable InvitationId id) {
        return invitations.resend(context, organization, id).map(One::new);
    }

    @OrganizationRoute
    @DeleteMapping("/invitations/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeMemberInvitation(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable InvitationId id,
            @RequestParam @Nullable String reason) {
        return invitations.revoke(context, organization, id, reason);
    }
}
