package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DefineScope(ScopeDefinition definition) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(definition.name());
    }
}
