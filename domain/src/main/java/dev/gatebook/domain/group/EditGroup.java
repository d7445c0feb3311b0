package dev.gatebook.domain.group;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the definition after the edit. */
public record EditGroup(@TargetAggregateIdentifier GroupId groupId, Patch<GroupForm> patch, Authority authority)
        implements Decision<GroupDefinition> {
    @Override
    public Class<GroupDefinition> outcomeType() {
        return GroupDefinition.class;
    }
}
