package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;

public record TenantSlugFree(Slug slug) implements Precondition {
    @Override
    public List<String> subjects() {
        return List.of(slug.value());
    }

    @Override
    public boolean claimsSubjects() {
        return true;
    }
}
