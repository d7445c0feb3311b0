package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.clients.apikey.ApiKeyIssuer;
import dev.gatebook.application.clients.apikey.ApiKeys;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.clients.apikey.ApiKeyTerms;
import dev.gatebook.domain.clients.apikey.ApiKeyType;
import dev.gatebook.domain.clients.apikey.RevokeApiKey;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** For whoever has the database and the master key, and has lost the operator's credentials. */
@ApplicationService
public final class OperatorRecovery {
    private final Ledger ledger;
    private final Tenants tenants;
    private final ApiKeyIssuer keys;
    private final IdGenerator ids;
    private final Clock clock;
    private final ApiKeys stored;

    public OperatorRecovery(
            Ledger ledger, Tenants tenants, ApiKeyIssuer keys, IdGenerator ids, ApiKeys stored, Clock clock) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.keys = keys;
        this.ids = ids;
        this.stored = stored;
        this.clock = clock;
    }

    /** A lost key may be in other hands, so each earlier one is revoked. */
    public Mono<Secret> replaceKey() {
        return tenants.bySlug(Slug.SYSTEM)
                .map(TenantContext::id)
                .flatMap(system -> stored.ofOperator(system)
                        .flatMap(earlier ->
                                ledger.write(Origin.ofSystem(ids.next(JobId.PREFIX), system), transaction -> {
                                    earlier.forEach(id -> transaction.send(new RevokeApiKey(id, clock.instant())));
                                    return keys.issue(
                                            transaction,
                                            system,
                                            keys.newId(),
                                            ApiKeyTerms.lasting("Recovered operator key", ApiKeyType.OPERATOR));
                                })));
    }
}
