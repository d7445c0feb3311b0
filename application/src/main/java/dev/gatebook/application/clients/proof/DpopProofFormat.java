package dev.gatebook.application.clients.proof;

import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Verifies a DPoP proof's signature, method, URL and age (RFC 9449, section 4.3). */
public interface DpopProofFormat {
    Duration MAX_AGE = Duration.ofMinutes(2);
    Duration MAX_SKEW = Duration.ofMinutes(1);

    record Verified(Thumbprint key, String id) {}

    @Nullable
    Verified ofTokenRequest(Secret proof, String url);

    /** The proof must also cover the access token and be signed by its key. */
    @Nullable
    Verified ofAccess(Secret proof, String method, String url, Secret accessToken, Thumbprint key);
}
