package dev.gatebook.rest.inbound.accounts.invitation;

import dev.gatebook.application.directory.invitation.InvitationAdministration;
import dev.gatebook.application.directory.invitation.Invitations;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/invitations")
class InvitationsController {
    private static final Pattern IDS = PageRequest.idsWith(InvitationId.PREFIX);

    private final Invitations invitations;
    private final InvitationAdministration administration;

    InvitationsController(Invitations invitations, InvitationAdministration administration) {
        this.invitations = invitations;
        this.administration = administration;
    }

    @RequiresScope("users:read")
    @GetMapping
    Mono<Many<Invitation>> listInvitations(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return invitations
                .list(context.tenantId(), PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("users:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<Invitation>> invite(RequestContext context, @RequestBody InvitationAdministration.NewInvitation body) {
        return administration.invite(context, body).map(One::new);
    }

    @RequiresScope("users:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeInvitation(RequestContext context, @PathVariable InvitationId id) {
        return administration.revoke(context, id);
    }
}
