package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A user's password has been found in a list of breached ones. */
public interface BreachEvent extends UserEvent {

    Refusal NOT_FOUND = Refusal.notFound("incident_not_found", "There is no such incident.");

    enum Resolution implements Choice {
        PASSWORD_CHANGED,
        ADMINISTRATOR
    }

    /** It answers whether an incident was opened. One password opens one at most. */
    record Report(@TargetAggregateIdentifier UserId userId, IncidentId incidentId, VaultRef password)
            implements Decision<Boolean> {
        @Override
        public Class<Boolean> outcomeType() {
            return Boolean.class;
        }
    }

    record Resolve(@TargetAggregateIdentifier UserId userId, IncidentId incidentId) implements Command {}

    @Stored("security.breach_incident_opened")
    record Opened(
            @StoredAs("user_id") UserId userId,
            @StoredAs("incident_id") IncidentId incidentId,
            @StoredAs("password") VaultRef password)
            implements BreachEvent {
        @Override
        public EntryData data() {
            return EntryData.of("incident_id", incidentId);
        }
    }

    @Stored("security.breach_incident_resolved")
    record Resolved(
            @StoredAs("user_id") UserId userId,
            @StoredAs("incident_id") IncidentId incidentId,
            @StoredAs("resolution") Resolution resolution)
            implements BreachEvent {
        @Override
        public EntryData data() {
            return EntryData.of("incident_id", incidentId).and("resolution", resolution);
        }
    }
}
