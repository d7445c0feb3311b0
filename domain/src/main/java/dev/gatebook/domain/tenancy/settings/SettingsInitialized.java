package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;

@Stored("tenant.settings_initialized")
public record SettingsInitialized(
        @StoredAs("tenant_id") TenantId tenantId,
        @StoredAs("overrides") Map<String, Object> overrides) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("overrides", overrides);
    }
}
