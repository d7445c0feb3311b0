package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.UserId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record CompleteEmailChange(@TargetAggregateIdentifier UserId userId, Email email)
        implements Decision<EditUser.Result> {
    @Override
    public Class<EditUser.Result> outcomeType() {
        return EditUser.Result.class;
    }
}
