package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import reactor.core.publisher.Mono;

/** Reads open invitations. */
public interface Invitations {
    Mono<Invitation> find(TenantId tenant, InvitationId id);

    Mono<Invitation> bySecret(TenantId tenant, Fingerprint secret);

    Mono<Page<Invitation>> list(TenantId tenant, PageRequest page);
}
