package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.ledger.Decision;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers whether the session was active until now. */
public record EndSession(@TargetAggregateIdentifier SessionId sessionId, SessionState state)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
