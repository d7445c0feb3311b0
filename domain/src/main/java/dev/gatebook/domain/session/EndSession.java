package dev.gatebook.domain.session;

import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.SessionId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers whether the session was active until now. */
public record EndSession(@TargetAggregateIdentifier SessionId sessionId, SessionState state)
        implements Decision<Boolean> {
    @Override
    public Class<Boolean> outcomeType() {
        return Boolean.class;
    }
}
