package dev.gatebook.application.authentication.federation;

import dev.gatebook.domain.shared.value.Secret;

/**
 * What ties a provider's answer to one request. For SAML, the nonce is the request's ID.
 *
 * @param fresh whether the provider is to ask the person again, though it has a session
 */
public record UpstreamRequestState(Secret state, Secret nonce, Secret verifier, boolean fresh) {}
