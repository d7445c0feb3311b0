package dev.gatebook.application.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.shared.Fingerprints;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.application.user.Account;
import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.RotateFamily;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** RFC 6749, section 6, with rotation. */
public final class RefreshGrant {
    private static final Refusal UNKNOWN =
            Issuance.invalidGrant("The refresh token is unknown or belongs to another application.");

    private final Ledger ledger;
    private final Families families;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final Clock clock;

    private record Rotation(
            RotateFamily.Result result, @Nullable Tokens tokens) {
        Tokens orRefuse() {
            return switch (result) {
                case ROTATED -> requireNonNull(tokens);
                case REUSED ->
                    throw Issuance.invalidGrant("The refresh token was already used, so its whole family is revoked.");
                case EXPIRED -> throw Issuance.invalidGrant("The refresh token has expired.");
                case ENDED -> throw Issuance.invalidGrant("The refresh token has been revoked.");
            };
        }
    }

    public RefreshGrant(Ledger ledger, Families families, LiveGrants grants, TokenFactory factory, Clock clock) {
        this.ledger = ledger;
        this.families = families;
        this.grants = grants;
        this.factory = factory;
        this.clock = clock;
    }

    Mono<Tokens> refresh(Issuance issuance, TokenRequest.Refresh request) {
        TenantContext tenant = issuance.tenant();
        RefreshToken presented =
                RefreshToken.read(tenant, request.refreshToken()).orElseThrow(() -> UNKNOWN);
        return families.find(tenant.id(), presented.familyId())
                .map(FamilyRecord::grant)
                .filter(grant ->
                        grant.applicationId().equals(issuance.client().id()) && grant.surface() == Surface.OAUTH)
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(grant -> grants.holder(tenant, grant)
                        .switchIfEmpty(Mono.error(LiveGrants.ENDED))
                        .flatMap(account -> ledger.write(
                                issuance.origin(),
                                write -> rotate(write, issuance, presented, grant, account, request.scopes()))))
                .map(Rotation::orRefuse);
    }

    private Rotation rotate(
            Write write,
            Issuance issuance,
            RefreshToken presented,
            Grant grant,
            Account account,
            List<Scope> requested) {
        ApplicationConfig config = issuance.config();
        Fingerprints fingerprints = issuance.tenant().fingerprints();
        List<Scope> scopes = config.scopesForUser(grant.narrowedTo(requested), BuiltInScopes.HELD_BY_EVERY_USER);
        AccessToken access = factory.forUser(issuance, scopes, presented.familyId(), grant);
        RefreshToken next = factory.refreshToken(issuance, presented.familyId());
        RotateFamily.Result result = write.decide(new RotateFamily(
                presented.familyId(),
                fingerprints.of(presented.text()),
                fingerprints.of(next.text()),
                access.facts(),
                clock.instant(),
                Duration.ofSeconds(config.refreshTokenTtlS()),
                Duration.ofSeconds(config.refreshReuseGraceS())));
        if (result != RotateFamily.Result.ROTATED) {
            return new Rotation(result, null);
        }
        issuance.guard(write, grant);
        return new Rotation(result, factory.sign(issuance, access, grant, account, next, null));
    }
}
