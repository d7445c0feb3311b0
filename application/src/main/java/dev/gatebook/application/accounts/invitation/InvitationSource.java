package dev.gatebook.application.accounts.invitation;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** Finds invitations of one kind: to join a tenant's staff, or an organization. */
public interface InvitationSource {
    /** Empty if the token is of another kind. It spends nothing. */
    Mono<InvitationAcceptance.ValidInvitation> open(RequestContext context, Secret token);
}
