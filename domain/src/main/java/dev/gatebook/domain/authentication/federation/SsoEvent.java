package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ConnectionId;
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

/** How a sign-in through a connection went. A second factor may still follow one that is completed. */
public interface SsoEvent extends DomainEvent {
    String UPSTREAM_ERROR = "upstream_error";

    @Stored(value = "federation.sso_completed", pruned = PruningStage.SINGLE)
    record Completed(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("user_id") UserId userId,
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("new_user") boolean newUser)
            implements SsoEvent {
        @Override
        public Subject target() {
            return Subject.user(userId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("connection_id", connectionId)
                    .and("client_id", applicationId)
                    .and("new_user", newUser);
        }
    }

    @Stored(value = "federation.sso_failed", pruned = PruningStage.SINGLE)
    record Failed(
            @StoredAs("connection_id") ConnectionId connectionId,
            @StoredAs("error") String error,
            @StoredAs("upstream_error") @Nullable String upstreamError,
            @StoredAs("user_id") @Nullable UserId userId)
            implements SsoEvent {
        @Override
        public @Nullable Owner concerns() {
            return userId == null ? null : Owner.user(userId);
        }

        @Override
        public Subject target() {
            return Subject.of(Subject.Type.CONNECTION, connectionId);
        }

        @Override
        public Outcome outcome() {
            return Outcome.FAILURE;
        }

        @Override
        public EntryData data() {
            return EntryData.of("connection_id", connectionId)
                    .and("error", error)
                    .and(UPSTREAM_ERROR, upstreamError);
        }
    }
}
