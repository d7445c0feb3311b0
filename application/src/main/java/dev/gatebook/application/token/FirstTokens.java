package dev.gatebook.application.token;

import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.token.Grant;
import dev.gatebook.domain.token.StartFamily;
import dev.gatebook.domain.token.TokenIssued;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Starts a family and gives its first tokens. */
public final class FirstTokens {
    /** What a code or a device code turns out to stand for. */
    record Birth(
            GrantType grantType,
            FamilyId familyId,
            Grant grant,
            List<String> resources,
            @Nullable String nonce) {}

    private final Ledger ledger;
    private final LiveGrants grants;
    private final TokenFactory factory;
    private final Clock clock;

    public FirstTokens(Ledger ledger, LiveGrants grants, TokenFactory factory, Clock clock) {
        this.ledger = ledger;
        this.grants = grants;
        this.factory = factory;
        this.clock = clock;
    }

    /** @param spend uses up the code, in the same write */
    Mono<Tokens> issue(Issuance issuance, Birth birth, Consumer<Write> spend) {
        return grants.grantor(issuance.tenant(), birth.grant())
                .flatMap(grantor -> ledger.write(issuance.origin(), write -> {
                    spend.accept(write);
                    return start(write, issuance, birth, grantor);
                }))
                .map(Verdict::orRefuse);
    }

    private Verdict start(Write write, Issuance issuance, Birth birth, Grantor grantor) {
        Grant grant = birth.grant().heldWith(issuance.key());
        FamilyId family = birth.familyId();
        AccessToken access = factory.forUser(issuance, family, grant, grantor, List.of(), birth.resources());
        RefreshToken refresh = grant.outlivesSession() ? factory.refreshToken(issuance, family) : null;
        StartFamily start = refresh == null
                ? new StartFamily(family, grant, null, access.facts().expiresAt())
                : new StartFamily(
                        family,
                        grant,
                        issuance.tenant().fingerprints().of(refresh.text()),
                        clock.instant()
                                .plusSeconds(issuance.config().lifetimes().refreshToken()));
        if (!write.decide(start)) {
            return Verdict.refuse(
                    write,
                    birth.grantType(),
                    grant,
                    "The code was already used, so the tokens that it gave are revoked.");
        }
        issuance.guard(write, grant);
        // After a sign-out no family is born, not even an offline one: its application would never be told.
        write.require(Guard.Kind.SESSION_ACTIVE.of(grant.sessionId()), LiveGrants.ENDED);
        write.record(new TokenIssued(birth.grantType(), grant.applicationId(), grant.userId(), family, access.facts()));
        return Verdict.issue(factory.sign(issuance, access, grant, grantor.account(), refresh, birth.nonce()));
    }
}
