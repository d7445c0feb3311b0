package dev.gatebook.domain.token;

import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.ApplicationId;
import org.jspecify.annotations.Nullable;

/** Holds only what Gatebook recognised in the request: an unknown client id may be a secret sent by mistake. */
@Stored("oauth.token_request_failed")
public record TokenRequestFailed(
        @Nullable GrantType grantType, @Nullable ApplicationId applicationId, String error) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.application(applicationId);
    }

    @Override
    public Outcome outcome() {
        return Outcome.FAILURE;
    }

    @Override
    public EntryData data() {
        return EntryData.of("grant_type", grantType)
                .and("client_id", applicationId)
                .and("error", error);
    }
}
