package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * Holds only what Gatebook recognised in the request: an unknown client id may be a secret sent by mistake. A refused
 * exchange has a lineage.
 */
@Stored(value = "oauth.token_request_failed", pruned = PruningStage.SINGLE)
public record TokenRequestFailed(
        @StoredAs("grant_type") @Nullable GrantType grantType,
        @StoredAs("application_id") @Nullable ApplicationId applicationId,
        @StoredAs("user_id") @Nullable UserId userId,
        @StoredAs("error") String error,
        @StoredAs("lineage") @Nullable ExchangeLineage lineage)
        implements DomainEvent {
    @Override
    public Subject target() {
        return lineage == null ? Subject.application(applicationId) : lineage.target();
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        EntryData data = EntryData.of("grant_type", grantType)
                .and("client_id", applicationId)
                .and("user_id", userId)
                .and("error", error);
        return lineage == null ? data : lineage.describe(data);
    }

    @Override
    public @Nullable Owner concerns() {
        return userId == null ? null : Owner.user(userId);
    }
}
