package dev.gatebook.application.authentication.federation;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;

/**
 * What ties a provider's answer to one request. For SAML, the nonce is the request's ID.
 *
 * @param fresh whether the provider is to ask the person again, though it has a session
 */
public record UpstreamRequestState(
        @StoredAs("state") Secret state,
        @StoredAs("nonce") Secret nonce,
        @StoredAs("verifier") Secret verifier,
        @StoredAs("fresh") boolean fresh) {}
