package dev.gatebook.domain.oauth.saml;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** How a request to sign on to a SAML application ended. */
public interface SamlSignOnEvent extends DomainEvent {
    @Stored(value = "saml.assertion_issued", pruned = PruningStage.SINGLE)
    record AssertionIssued(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("user_id") UserId userId,
            @StoredAs("session_id") SessionId sessionId,
            @StoredAs("solicited") boolean solicited)
            implements SamlSignOnEvent {
        @Override
        public Subject target() {
            return Subject.user(userId);
        }

        @Override
        public EntryData data() {
            return EntryData.of("client_id", applicationId)
                    .and("session_id", sessionId)
                    .and("solicited", solicited);
        }
    }

    @Stored(value = "saml.request_refused", pruned = PruningStage.SINGLE)
    record RequestRefused(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("error") String error) implements SamlSignOnEvent {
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
            return EntryData.of("error", error);
        }
    }
}
