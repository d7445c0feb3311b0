package dev.gatebook.application.oauth.token;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.util.Optional;

/** Recognises the signed tokens of a tenant, whether or not they are still good. */
@ApplicationService
public final class IssuedTokenReader {
    private final TokenFormat format;
    private final Clock clock;

    public IssuedTokenReader(TokenFormat format, Clock clock) {
        this.format = format;
        this.clock = clock;
    }

    /** An {@code id_token_hint} may have expired (OpenID Connect Core, section 3.1.2.1). */
    public IdToken.Returned hint(TenantContext tenant, Secret text) {
        return idToken(tenant, text)
                .orElseThrow(() ->
                        Refusal.malformed("invalid_request", "The id_token_hint is not an ID token of this issuer."));
    }

    public Optional<IdToken.Returned> idToken(TenantContext tenant, Secret text) {
        return Optional.ofNullable(format.readIdToken(tenant.verifyingKeys(clock.instant()), text))
                .filter(token -> token.issuer().equals(tenant.issuer()));
    }

    public Optional<AccessToken> accessToken(TenantContext tenant, Secret text) {
        return Optional.ofNullable(format.readAccessToken(tenant.verifyingKeys(clock.instant()), text))
                .filter(token -> token.issuer().equals(tenant.issuer()));
    }
}
