package dev.gatebook.application.directory.message;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Counts a request that sends a message, and fails once one of the tenant's limits is passed. */
public interface SendingLimits {
    Mono<Void> byAddress(RequestContext context, @Nullable Identifier named);

    Mono<Void> message(RequestContext context, Email to);

    Mono<Void> factorCode(RequestContext context, UserId user, Identifier to);
}
