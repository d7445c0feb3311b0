package dev.gatebook.persistence.tenancy.tenant;

import dev.gatebook.application.tenancy.tenant.TenantIsActive;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class TenantConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(TenantIsActive.class, "(SELECT state = 'active' FROM tenants WHERE id = :id)"));
    }
}
