package dev.gatebook.domain.scope;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record EditScope(Scope name, Patch<ScopeForm> patch) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(name);
    }
}
