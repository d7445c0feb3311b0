package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record DeleteType(String name) implements Command {
    @TargetAggregateIdentifier
    public String stream() {
        return ResourceType.streamOf(name);
    }
}
