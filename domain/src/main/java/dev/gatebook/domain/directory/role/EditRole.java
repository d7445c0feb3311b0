package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the edit, which may change nothing. */
public record EditRole(@TargetAggregateIdentifier RoleId roleId, Patch<RoleForm> patch, Authority authority)
        implements Decision<RoleUpdated> {
    @Override
    public Class<RoleUpdated> outcomeType() {
        return RoleUpdated.class;
    }
}
