package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Holds only what Gatebook recognised in the request: an unknown client id may be a secret sent by mistake. A refused
 * exchange has a lineage.
 */
@Stored("oauth.token_request_failed")
public record TokenRequestFailed(
        @Nullable GrantType grantType,
        @Nullable ApplicationId applicationId,
        @Nullable UserId userId,
        String error,
        @Nullable ExchangeLineage lineage)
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
