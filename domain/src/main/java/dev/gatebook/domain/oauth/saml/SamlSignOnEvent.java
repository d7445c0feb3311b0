package dev.gatebook.domain.oauth.saml;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;

/** How a request to sign on to a SAML application ended. */
public interface SamlSignOnEvent extends DomainEvent {
    @Stored("saml.assertion_issued")
    record AssertionIssued(ApplicationId applicationId, UserId userId, SessionId sessionId, boolean solicited)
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

    @Stored("saml.request_refused")
    record RequestRefused(ApplicationId applicationId, String error) implements SamlSignOnEvent {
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
