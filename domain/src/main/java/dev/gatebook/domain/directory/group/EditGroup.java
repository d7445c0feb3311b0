package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the definition after the edit. */
public record EditGroup(@TargetAggregateIdentifier GroupId groupId, Patch<GroupForm> patch, Authority authority)
        implements Decision<GroupDefinition> {
    @Override
    public Class<GroupDefinition> outcomeType() {
        return GroupDefinition.class;
    }
}
