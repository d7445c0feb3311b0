package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record EditScope(Scope name, Patch<ScopeForm> patch) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(name);
    }
}
