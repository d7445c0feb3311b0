package dev.gatebook.application.authorization;

import dev.gatebook.application.client.Client;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.shared.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An application's request for a code. The challenge is always S256. */
public record CodeRequest(
        Destination destination,
        List<Scope> scopes,
        @Nullable String codeChallenge,
        @Nullable String nonce,
        Set<Prompt> prompts,
        @Nullable Duration maxAge) {
    private static final Pattern S256_CHALLENGE = Pattern.compile("[A-Za-z0-9_-]{43}");

    public Client client() {
        return destination.client();
    }

    void check() {
        ApplicationConfig config = client().config();
        config.requireGrant(GrantType.AUTHORIZATION_CODE);
        if (codeChallenge == null && !config.type().isConfidential()) {
            throw Refusal.malformed(
                    "invalid_request",
                    "A public application must send a code_challenge with code_challenge_method S256.");
        }
        if (codeChallenge != null && !S256_CHALLENGE.matcher(codeChallenge).matches()) {
            throw Refusal.malformed("invalid_request", "The code_challenge is not a base64url SHA-256 hash.");
        }
        config.scopesForUser(scopes, config.allowedScopes());
    }

    boolean accepts(Authentication earlier, Instant now) {
        return !prompts.contains(Prompt.LOGIN)
                && !prompts.contains(Prompt.SELECT_ACCOUNT)
                && (maxAge == null || now.isBefore(earlier.time().plus(maxAge)));
    }
}
