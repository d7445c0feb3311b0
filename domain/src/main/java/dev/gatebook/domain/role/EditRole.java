package dev.gatebook.domain.role;

import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.ledger.Decision;
import dev.gatebook.domain.shared.Patch;
import dev.gatebook.domain.shared.RoleId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** Answers with the edit, which may change nothing. */
public record EditRole(@TargetAggregateIdentifier RoleId roleId, Patch<RoleForm> patch, Authority authority)
        implements Decision<RoleUpdated> {
    @Override
    public Class<RoleUpdated> outcomeType() {
        return RoleUpdated.class;
    }
}
