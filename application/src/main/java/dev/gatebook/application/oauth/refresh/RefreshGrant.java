package dev.gatebook.application.oauth.refresh;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.oauth.token.AccessToken;
import dev.gatebook.application.oauth.token.Families;
import dev.gatebook.application.oauth.token.FamilyRecord;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.GrantOutcome;
import dev.gatebook.application.oauth.token.GrantRefused;
import dev.gatebook.application.oauth.token.LiveGrants;
import dev.gatebook.application.oauth.token.PreTokenFlow;
import dev.gatebook.application.oauth.token.RefreshToken;
import dev.gatebook.application.oauth.token.TokenFactory;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.application.shared.ledger.Fingerprints;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.clients.client.TokenLifetimes;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.oauth.token.RotateFamily;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** RFC 6749, section 6, with rotation unless the family keeps one token. */
@ApplicationService
final class RefreshGrant implements GrantHandler<RefreshGrantRequest> {
    static final Refusal UNKNOWN =
            TokenRequestContext.invalidGrant("The refresh token is unknown or belongs to another application.");

    private final Ledger ledger;
    private final Families families;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final Clock clock;
    private final PreTokenFlow preToken;

    RefreshGrant(
            Ledger ledger,
            Families families,
            LiveGrants grants,
            TokenFactory factory,
            Clock clock,
            PreTokenFlow preToken) {
        this.ledger = ledger;
        this.families = families;
        this.grants = grants;
        this.factory = factory;
        this.clock = clock;
        this.preToken = preToken;
    }

    /** The application that the token was issued to. */
    Mono<ApplicationId> holderOf(TenantContext tenant, Secret text) {
        return Mono.justOrEmpty(RefreshToken.read(tenant, text))
                .flatMap(token -> families.find(tenant.id(), token.familyId()))
                .map(family -> family.grant().applicationId());
    }

    @Override
    public GrantType type() {
        return GrantType.REFRESH_TOKEN;
    }

    @Override
    public Class<RefreshGrantRequest> requestType() {
        return RefreshGrantRequest.class;
    }

    @Override
    public Mono<Tokens> handle(TokenRequestContext tokenContext, RefreshGrantRequest request) {
        TenantContext tenant = tokenContext.tenant();
        RefreshToken presented =
                RefreshToken.read(tenant, request.refreshToken()).orElseThrow(() -> UNKNOWN);
        return families.find(tenant.id(), presented.familyId())
                .map(FamilyRecord::grant)
                .filter(grant ->
                        grant.applicationId().equals(tokenContext.client().id())
                                && grant.surface() == tokenContext.surface())
                .switchIfEmpty(Mono.error(UNKNOWN))
                .flatMap(grant -> ResourceOwner.onCurrentRights(() -> grants.resourceOwner(tenant, grant)
                                .flatMap(owner -> ledger.write(
                                        tokenContext.origin(),
                                        transaction -> rotate(
                                                transaction,
                                                tokenContext,
                                                request,
                                                presented,
                                                grant.heldWith(tokenContext.key()),
                                                owner))))
                        .onErrorMap(Refusal.class, refusal -> GrantRefused.of(refusal, grant.userId())))
                .map(GrantOutcome::orRefuse);
    }

    private GrantOutcome rotate(
            LedgerTransaction transaction,
            TokenRequestContext tokenContext,
            RefreshGrantRequest request,
            RefreshToken presented,
            Grant grant,
            ResourceOwner owner) {
        requireStillAllowed(tokenContext);
        PreTokenFlow.Shaped shaped = preToken.shape(
                transaction,
                tokenContext,
                GrantType.REFRESH_TOKEN,
                factory.forUser(
                        tokenContext, presented.familyId(), grant, owner, request.scopes(), request.resources()),
                owner.account());
        AccessToken access = shaped.token();
        RefreshToken next = grant.keepsOneToken(tokenContext.policy())
                ? presented
                : factory.refreshToken(tokenContext, presented.familyId());
        RotateFamily.Result result = transaction.decide(rotation(tokenContext, presented, next, access));
        String refused = whyRefused(result);
        if (refused != null) {
            return GrantOutcome.refuse(transaction, GrantType.REFRESH_TOKEN, grant, refused);
        }
        // Only now, so that a reuse ends its family whatever the flow says.
        shaped.settle(transaction);
        grants.requireLive(transaction, tokenContext, grant);
        owner.requireUnchanged(transaction);
        return GrantOutcome.issue(
                grant.keepsOneToken(tokenContext.policy())
                        ? factory.sign(tokenContext, access)
                        : factory.sign(tokenContext, access, grant, owner.account(), next, null));
    }

    private static void requireStillAllowed(TokenRequestContext tokenContext) {
        GrantType signInGrant = tokenContext.policy().signInGrant();
        if (signInGrant != null) {
            tokenContext.config().requireMobileGrant(signInGrant);
        } else if (!tokenContext.config().allowsOfflineAccess()) {
            throw TokenRequestContext.invalidGrant("The application is no longer allowed offline_access.");
        }
    }

    private RotateFamily rotation(
            TokenRequestContext tokenContext, RefreshToken presented, RefreshToken next, AccessToken access) {
        TokenLifetimes lifetimes = tokenContext.config().lifetimes();
        Fingerprints fingerprints = tokenContext.tenant().fingerprints();
        return new RotateFamily(
                presented.familyId(),
                fingerprints.of(presented.text()),
                fingerprints.of(next.text()),
                access.facts(),
                clock.instant(),
                Duration.ofSeconds(lifetimes.refreshToken()),
                Duration.ofSeconds(lifetimes.reuseGrace()));
    }

    private static @Nullable String whyRefused(RotateFamily.Result result) {
        return switch (result) {
            case REUSED -> "The refresh token was already used, so its whole family is revoked.";
            case EXPIRED -> "The refresh token has expired.";
            case ENDED -> "The refresh token has been revoked.";
            case ROTATED -> null;
        };
    }
}
