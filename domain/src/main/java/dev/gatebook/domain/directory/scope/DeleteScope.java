package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteScope(Scope name) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return CustomScope.streamOf(name);
    }
}
