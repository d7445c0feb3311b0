package dev.gatebook.domain.scope;

import dev.gatebook.domain.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DefineScope(ScopeDefinition definition) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(definition.name());
    }
}
