package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An application's request for a code. The challenge is always S256.
 *
 * @param expectedUser whom the {@code id_token_hint} names
 * @param surface the one that the grant will belong to
 * @param key the DPoP key that alone may redeem the code
 * @param pushedAs the {@code request_uri}, if the request was pushed
 */
public record CodeRequest(
        Surface surface,
        RedirectTarget target,
        List<Scope> scopes,
        List<String> resources,
        @Nullable String codeChallenge,
        @Nullable String state,
        @Nullable String nonce,
        Set<Prompt> prompts,
        @Nullable Duration maxAge,
        boolean needsSecondFactor,
        @Nullable UserId expectedUser,
        @Nullable Thumbprint key,
        @Nullable Secret pushedAs) {
    private static final Pattern SHA_256 = Pattern.compile("[A-Za-z0-9_-]{43}");

    public Client client() {
        return target.client();
    }

    /** Checks all that can be known before there is a user. */
    public CodeRequest checked() {
        ApplicationConfig config = client().config();
        config.requireGrant(GrantType.AUTHORIZATION_CODE);
        if (config.requirePar() && pushedAs == null) {
            throw Refusal.malformed("invalid_request", "This application must push its requests to /oauth2/par.");
        }
        if (codeChallenge == null && !config.type().isConfidential()) {
            throw Refusal.malformed(
                    "invalid_request",
                    "A public application must send a code_challenge with code_challenge_method S256.");
        }
        if (codeChallenge != null && !SHA_256.matcher(codeChallenge).matches()) {
            throw Refusal.malformed("invalid_request", "The code_challenge is not a base64url SHA-256 hash.");
        }
        if (key != null && !SHA_256.matcher(key.value()).matches()) {
            throw Refusal.malformed("invalid_request", "The dpop_jkt is not a base64url SHA-256 thumbprint.");
        }
        config.scopesToAsk(scopes);
        config.permitResources(resources);
        return this;
    }

    /** Whether an earlier sign-in serves. */
    boolean accepts(SessionRecord session, Instant now) {
        return !prompts.contains(Prompt.LOGIN)
                && !prompts.contains(Prompt.SELECT_ACCOUNT)
                && (maxAge == null
                        || now.isBefore(session.authentication().at(now).time().plus(maxAge)))
                && isFor(session.userId());
    }

    boolean lacksStrength(SessionRecord session, Settings settings, Instant now) {
        return needsSecondFactor && !session.authentication().isRecentAndStrong(settings.stepUpWindow(), now);
    }

    boolean isFor(UserId user) {
        return expectedUser == null || expectedUser.equals(user);
    }
}
