package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import org.jspecify.annotations.Nullable;

/** How a sign-in through a connection went. A second factor may still follow one that is completed. */
public interface SsoEvent extends DomainEvent {
    String UPSTREAM_ERROR = "upstream_error";

    @Stored("federation.sso_completed")
    record Completed(ConnectionId connectionId, UserId userId, ApplicationId applicationId, boolean newUser)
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

    @Stored("federation.sso_failed")
    record Failed(
            ConnectionId connectionId,
            String error,
            @Nullable String upstreamError,
            @Nullable UserId userId) implements SsoEvent {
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
