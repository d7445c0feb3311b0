package dev.gatebook.rest.inbound.accounts.staff;

import dev.gatebook.application.accounts.staff.StaffAdministration;
import dev.gatebook.application.accounts.staff.StaffInvitations;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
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
@RequestMapping("/api/v1/staff")
public class StaffController {
    private static final Pattern IDS = PageRequest.idsWith(UserId.PREFIX);

    public record StaffWanted(
            @Nullable String email,
            @Nullable String role,
            @Nullable List<String> roles) {}

    public record RoleWanted(
            @Nullable String role, @Nullable List<String> roles) {}

    private final StaffMembers roll;
    private final StaffAdministration staff;
    private final StaffInvitations invitations;

    StaffController(StaffMembers roll, StaffAdministration staff, StaffInvitations invitations) {
        this.roll = roll;
        this.staff = staff;
        this.invitations = invitations;
    }

    @RequiresScope("staff:read")
    @GetMapping
    Mono<Many<StaffMembers.StaffMember>> listStaff(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return roll.list(context.tenantId(), PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("staff:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<OpenInvitation>> inviteStaff(RequestContext context, @RequestBody StaffWanted body) {
        return invitations
                .invite(context, body.email(), StaffAdministration.roleIn(body.role(), body.roles()))
                .map(One::new);
    }

    @RequiresScope("staff:write")
    @PatchMapping("/{id}")
    Mono<One<StaffMembers.StaffMember>> changeStaffRole(
            RequestContext context, @PathVariable UserId id, @RequestBody RoleWanted body) {
        return staff.change(context, id, StaffAdministration.roleIn(body.role(), body.roles()))
                .map(One::new);
    }

    @RequiresScope("staff:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeStaff(RequestContext context, @PathVariable UserId id) {
        return staff.remove(context, id);
    }

    @RequiresScope("staff:read")
    @GetMapping("/invitations")
    Mono<Many<OpenInvitation>> listStaffInvitations(RequestContext context) {
        return invitations.list(context).map(Many::whole);
    }

    @RequiresScope("staff:write")
    @DeleteMapping("/invitations/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeStaffInvitation(RequestContext context, @PathVariable InvitationId id) {
        return invitations.revoke(context, id);
    }
}
