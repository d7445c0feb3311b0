package dev.gatebook.application.oauth.token;

import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.protection.sampling.RefusalSampling;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.ActionRefusals;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Records a refused request for tokens in the ledger, then fails with the refusal. */
@ApplicationService
public final class TokenRefusals {

    private final Applications applications;
    private final RefusalSampling sampling;

    public TokenRefusals(Applications applications, RefusalSampling sampling) {
        this.applications = applications;
        this.sampling = sampling;
    }

    /** The application that the request claims is recorded only if it exists. */
    public <T> Mono<T> beforeAuthentication(
            RequestContext context, @Nullable GrantType grantType, @Nullable ApplicationId claimed, Refusal refusal) {
        return Mono.justOrEmpty(claimed)
                .flatMap(id -> applications.find(context.tenantId(), id))
                .map(Client::id)
                .singleOptional()
                .flatMap(known ->
                        record(context.origin(), grantType, known.orElse(null), GrantRefused.of(refusal, null)));
    }

    public <T> Mono<T> record(
            Origin origin, @Nullable GrantType grantType, @Nullable ApplicationId client, GrantRefused refused) {
        Refusal refusal = refused.refusal;
        if (!refused.needsEntry
                || Refusal.isOutage(refusal)
                || refusal.code().equals(ActionRefusals.DENIED)
                || refusal.code().equals(ActionRefusals.FAILED)) {
            return Mono.error(refusal);
        }
        return sampling.record(
                        origin,
                        refusal.code(),
                        transaction -> transaction.record(new TokenRequestFailed(
                                grantType, client, refused.user, refusal.code(), refused.lineage)))
                .then(Mono.error(refusal));
    }
}
