package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Decision;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record CompleteEmailChange(@TargetAggregateIdentifier UserId userId, Email email)
        implements Decision<EditUser.Result> {
    @Override
    public Class<EditUser.Result> outcomeType() {
        return EditUser.Result.class;
    }
}
