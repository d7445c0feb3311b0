package dev.gatebook.application.oauth.codegrant;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.GrantRefused;
import dev.gatebook.application.oauth.token.TokenIssuer;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.util.Objects;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.1.3, with PKCE (RFC 7636). Each redemption starts a family of its own. */
@ApplicationService
final class CodeGrant implements GrantHandler<CodeGrantRequest> {
    private static final Refusal UNKNOWN =
            TokenRequestContext.invalidGrant("The code is unknown, has expired or belongs to another application.");

    private final TransientRecords transientRecords;
    private final Families families;
    private final TokenIssuer issuer;
    private final Clock clock;

    CodeGrant(TransientRecords transientRecords, Families families, TokenIssuer issuer, Clock clock) {
        this.transientRecords = transientRecords;
        this.families = families;
        this.issuer = issuer;
        this.clock = clock;
    }

    @Override
    public GrantType type() {
        return GrantType.AUTHORIZATION_CODE;
    }

    @Override
    public Class<CodeGrantRequest> requestType() {
        return CodeGrantRequest.class;
    }

    @Override
    public Mono<Tokens> handle(TokenRequestContext tokenContext, CodeGrantRequest request) {
        TenantContext tenant = tokenContext.tenant();
        return transientRecords
                .peek(tenant.id(), AuthorizationCode.recordOf(tenant, request.code()))
                .filter(code -> code.grant()
                        .applicationId()
                        .equals(tokenContext.client().id()))
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(code -> redeem(tokenContext, request, code)
                        .onErrorMap(
                                Refusal.class,
                                refusal -> GrantRefused.of(refusal, code.grant().userId())));
    }

    /** An expired code goes on only if it was used, so that this use ends its family. */
    private Mono<Tokens> redeem(TokenRequestContext tokenContext, CodeGrantRequest request, AuthorizationCode code) {
        Mono<Boolean> counts = clock.instant().isBefore(code.expiresAt())
                ? Mono.just(true)
                : families.find(tokenContext.tenant().id(), code.familyId()).hasElement();
        return counts.flatMap(counted -> {
            if (!counted) {
                throw UNKNOWN;
            }
            checkBinding(code, request);
            return issuer.issue(
                    tokenContext,
                    new TokenIssuer.NewFamily(
                            GrantType.AUTHORIZATION_CODE,
                            code.familyId(),
                            code.grant(),
                            request.resources(),
                            code.nonce()),
                    transaction -> {});
        });
    }

    private static void checkBinding(AuthorizationCode code, CodeGrantRequest request) {
        if (code.redirectUri() != null && !code.redirectUri().equals(request.redirectUri())) {
            throw TokenRequestContext.invalidGrant(
                    "The redirect_uri differs from the one in the authorization request.");
        }
        // A verifier for a code without a challenge is refused too (RFC 9700, section 4.8.2).
        if (!Objects.equals(code.codeChallenge(), request.verifierChallenge())) {
            throw TokenRequestContext.invalidGrant("The code_verifier does not match the code_challenge.");
        }
    }
}
