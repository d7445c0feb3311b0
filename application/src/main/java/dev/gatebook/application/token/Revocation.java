package dev.gatebook.application.token;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.ClientAuthenticator;
import dev.gatebook.application.client.ClientCredentials;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.token.RevokeFamily;
import dev.gatebook.domain.token.TokenRevoked;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** RFC 7009. A refresh token takes its whole family with it. An access token ends alone, with any exchanged from it. */
public final class Revocation {
    private static final Refusal FOREIGN =
            Refusal.malformed("unauthorized_client", "The token was issued to another application.");
    private static final Refusal ALREADY = Refusal.conflict("already_revoked", "The token is already revoked.");

    private final Ledger ledger;
    private final ClientAuthenticator authenticator;
    private final OwnTokens own;
    private final Families families;
    private final Clock clock;

    public Revocation(Ledger ledger, ClientAuthenticator authenticator, OwnTokens own, Families families, Clock clock) {
        this.ledger = ledger;
        this.authenticator = authenticator;
        this.own = own;
        this.families = families;
        this.clock = clock;
    }

    /** A disabled application may still revoke. An unknown token is no error. */
    public Mono<Void> revoke(Call call, ClientCredentials credentials, Secret text) {
        return authenticator
                .identify(call, credentials)
                .flatMap(client -> RefreshToken.read(call.tenant(), text)
                        .map(refresh -> revokeFamily(call, client.id(), refresh.familyId()))
                        .or(() -> own.accessToken(call.tenant(), text)
                                .map(access -> revokeAlone(call, client.id(), access)))
                        .orElse(Mono.empty()));
    }

    private Mono<Void> revokeFamily(Call call, ApplicationId client, FamilyId id) {
        return families.find(call.tenantId(), id)
                .flatMap(family -> family.grant().applicationId().equals(client)
                        ? ledger.run(
                                call.origin().as(Actor.application(client)), write -> write.send(new RevokeFamily(id)))
                        : Mono.error(FOREIGN));
    }

    private Mono<Void> revokeAlone(Call call, ApplicationId client, AccessToken token) {
        if (!clock.instant().isBefore(token.facts().expiresAt())) {
            return Mono.empty();
        }
        if (!token.clientId().equals(client)) {
            return Mono.error(FOREIGN);
        }
        return ledger.run(call.origin().as(Actor.application(client)), write -> {
                    write.require(Guard.Kind.TOKEN_LIVE.of(token.facts().jti()), ALREADY);
                    write.record(new TokenRevoked(client, token.userId(), null, token.facts()));
                })
                .onErrorComplete(ALREADY::equals);
    }
}
