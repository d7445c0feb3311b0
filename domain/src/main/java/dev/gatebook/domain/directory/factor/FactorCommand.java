package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A command to one user's factors. */
interface FactorCommand extends Command {
    UserId userId();

    @TargetAggregateIdentifier
    default FactorSetId target() {
        return new FactorSetId(userId());
    }
}
