package dev.gatebook.application.clients.client;

import dev.gatebook.domain.clients.client.ClientAuthentication;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Works with the public keys of applications. */
public interface ClientKeys {
    /** The claims of a client assertion (RFC 7523, section 3). */
    record Assertion(
            String issuer,
            String subject,
            List<String> audience,
            String id,
            @Nullable Instant notBefore,
            Instant expiresAt) {}

    /** Refuses anything but a set of public keys that can verify assertions. */
    void requireUsable(Map<String, Object> jwks);

    /** Empty unless one of the application's keys signed it and it has every claim. */
    Mono<Assertion> verify(ClientAuthentication keys, Secret assertion);
}
