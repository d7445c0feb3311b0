package dev.gatebook.persistence.controlplane.provisioning;

import dev.gatebook.application.controlplane.provisioning.TenantSlugFree;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class ProvisioningConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(PreconditionSql.of(TenantSlugFree.class, "(SELECT 1 FROM tenants WHERE slug = :slug) IS NULL"));
    }
}
