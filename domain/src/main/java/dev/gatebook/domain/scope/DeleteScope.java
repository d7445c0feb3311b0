package dev.gatebook.domain.scope;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteScope(Scope name) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(name);
    }
}
