package dev.gatebook.application.oauth.token;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.domain.clients.client.GrantType;
import reactor.core.publisher.Mono;

/** Decides one grant of the token endpoint. To be an {@code ApplicationService} is all that registers it. */
public interface GrantHandler<R extends TokenRequest> {
    GrantType type();

    /** What the grant's parser must give. */
    Class<R> requestType();

    /** The application is authenticated and may use this grant. A refusal is recorded by the endpoint. */
    Mono<Tokens> handle(TokenRequestContext tokenContext, R request);

    /** True for a handler that itself refuses an application without this grant, so as to record more about the request. */
    default boolean checksGrantType() {
        return false;
    }
}
