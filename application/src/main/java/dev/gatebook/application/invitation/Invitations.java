package dev.gatebook.application.invitation;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.invitation.InvitationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.TenantId;
import reactor.core.publisher.Mono;

/** Reads open invitations. */
public interface Invitations {
    Mono<Invitation> find(TenantId tenant, InvitationId id);

    Mono<Invitation> bySecret(TenantId tenant, Fingerprint secret);

    Mono<Page<Invitation>> list(TenantId tenant, PageRequest page);
}
