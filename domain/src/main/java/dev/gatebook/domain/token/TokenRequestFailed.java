package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.UserId;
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
        @Nullable Lineage lineage)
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
