package dev.gatebook.application.authentication.federation;

import dev.gatebook.domain.authentication.federation.ConnectionSetup;
import dev.gatebook.domain.authentication.federation.ConnectionTerms;
import dev.gatebook.domain.authentication.federation.ProviderMetadata;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Speaks OpenID Connect, and GitHub's OAuth, as a client. A call that fails is an {@link Outbound.Failure}. */
public interface OAuthUpstreams {
    /** Reads the discovery document, and the keys anew. */
    Mono<ProviderMetadata> discover(ConnectionTerms terms);

    ProviderRedirect redirect(
            ConnectionSetup setup, String redirectUri, UpstreamRequestState requestState, @Nullable Email hint);

    /** The person's claims, under the names of OpenID Connect. */
    Mono<Map<String, Object>> redeem(
            ConnectionSetup setup,
            @Nullable Secret clientSecret,
            String redirectUri,
            UpstreamRequestState requestState,
            Secret code);
}
