package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.oauth.token.RevokeFamily;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** RFC 7009. A refresh token takes its whole family with it. An access token ends alone, with any exchanged from it. */
@ApplicationService
public final class Revocation {
    private static final Refusal FOREIGN =
            Refusal.malformed("unauthorized_client", "The token was issued to another application.");
    private static final Refusal ALREADY = Refusal.conflict("already_revoked", "The token is already revoked.");

    private final Ledger ledger;
    private final ClientAuthenticator authenticator;
    private final IssuedTokenReader own;
    private final Families families;
    private final Clock clock;

    public Revocation(
            Ledger ledger, ClientAuthenticator authenticator, IssuedTokenReader own, Families families, Clock clock) {
        this.ledger = ledger;
        this.authenticator = authenticator;
        this.own = own;
        this.families = families;
        this.clock = clock;
    }

    /** A disabled application may still revoke. An unknown token is no error. */
    public Mono<Void> revoke(RequestContext context, ClientCredentials credentials, Secret text) {
        return authenticator
                .identify(context, credentials)
                .flatMap(client -> RefreshToken.read(context.tenant(), text)
                        .map(refresh -> revokeFamily(context, client.id(), refresh.familyId()))
                        .or(() -> own.accessToken(context.tenant(), text)
                                .map(access -> revokeAlone(context, client.id(), access)))
                        .orElse(Mono.empty()));
    }

    private Mono<Void> revokeFamily(RequestContext context, ApplicationId client, FamilyId id) {
        return families.find(context.tenantId(), id)
                .flatMap(family -> family.grant().applicationId().equals(client)
                        ? ledger.run(
                                context.origin().as(Actor.application(client)),
                                transaction -> transaction.send(new RevokeFamily(id)))
                        : Mono.error(FOREIGN));
    }

    private Mono<Void> revokeAlone(RequestContext context, ApplicationId client, AccessToken token) {
        if (!clock.instant().isBefore(token.facts().expiresAt())) {
            return Mono.empty();
        }
        if (!token.clientId().equals(client)) {
            return Mono.error(FOREIGN);
        }
        return ledger.run(context.origin().as(Actor.application(client)), transaction -> {
                    transaction.require(
                            new TokenPrecondition.NotRevoked(token.facts().jti()), ALREADY);
                    transaction.record(new TokenRevoked(client, token.userId(), null, token.facts()));
                })
                .onErrorComplete(ALREADY::equals);
    }
}
