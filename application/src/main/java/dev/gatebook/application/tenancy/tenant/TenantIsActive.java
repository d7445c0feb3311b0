package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.List;

public record TenantIsActive(TenantId id) implements Precondition {
    @Override
    public List<String> subjects() {
        return List.of(id.value());
    }
}
