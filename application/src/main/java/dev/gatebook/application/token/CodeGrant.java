package dev.gatebook.application.token;

import dev.gatebook.application.authorization.AuthorizationCode;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Slots;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.user.Account;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.StartFamily;
import dev.gatebook.domain.token.TokenIssued;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import reactor.core.publisher.Mono;

/** RFC 6749, section 4.1.3, with PKCE (RFC 7636). Each redemption starts a family of its own. */
public final class CodeGrant {
    private static final Refusal UNKNOWN =
            Issuance.invalidGrant("The code is unknown, has expired or belongs to another application.");
    private static final Refusal USED =
            Issuance.invalidGrant("The code was already used, so the tokens that it gave are revoked.");

    private final Ledger ledger;
    private final Slots slots;
    private final Families families;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final Clock clock;

    public CodeGrant(
            Ledger ledger, Slots slots, Families families, LiveGrants grants, TokenFactory factory, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.families = families;
        this.grants = grants;
        this.factory = factory;
        this.clock = clock;
    }

    Mono<Tokens> redeem(Issuance issuance, TokenRequest.Code request) {
        TenantContext tenant = issuance.tenant();
        return slots.peek(tenant.id(), AuthorizationCode.slot(tenant, request.code()))
                .filter(code ->
                        code.grant().applicationId().equals(issuance.client().id()))
                .filterWhen(code -> clock.instant().isBefore(code.expiresAt())
                        ? Mono.just(true)
                        : families.find(tenant.id(), code.familyId()).hasElement())
                .switchIfEmpty(Mono.error(UNKNOWN))
                .doOnNext(code -> checkBinding(code, request))
                .flatMap(code -> grants.holder(tenant, code.grant())
                        .switchIfEmpty(Mono.error(LiveGrants.ENDED))
                        .flatMap(account ->
                                ledger.write(issuance.origin(), write -> startFamily(write, issuance, code, account))))
                .map(tokens -> tokens.orElseThrow(() -> USED));
    }

    private static void checkBinding(AuthorizationCode code, TokenRequest.Code request) {
        if (!code.redirectUri().equals(request.redirectUri())) {
            throw Issuance.invalidGrant("The redirect_uri differs from the one in the authorization request.");
        }
        // A verifier for a code without a challenge is refused too (RFC 9700, section 4.8.2).
        if (!Objects.equals(code.codeChallenge(), request.verifierChallenge())) {
            throw Issuance.invalidGrant("The code_verifier does not match the code_challenge.");
        }
    }

    private Optional<Tokens> startFamily(Write write, Issuance issuance, AuthorizationCode code, Account account) {
        Grant grant = code.grant();
        AccessToken access = factory.forUser(issuance, grant.scopes(), code.familyId(), grant);
        RefreshToken refresh = grant.outlivesSession() ? factory.refreshToken(issuance, code.familyId()) : null;
        StartFamily start = refresh == null
                ? new StartFamily(code.familyId(), grant, null, access.facts().expiresAt())
                : new StartFamily(
                        code.familyId(),
                        grant,
                        issuance.tenant().fingerprints().of(refresh.text()),
                        clock.instant().plusSeconds(issuance.config().refreshTokenTtlS()));
        if (!write.decide(start)) {
            return Optional.empty();
        }
        issuance.guard(write, grant);
        write.record(new TokenIssued(
                GrantType.AUTHORIZATION_CODE, grant.applicationId(), grant.userId(), code.familyId(), access.facts()));
        return Optional.of(factory.sign(issuance, access, grant, account, refresh, code.nonce()));
    }
}
