package dev.gatebook.domain.settings;

import dev.gatebook.domain.ledger.DomainEvent;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.ledger.Subject;
import dev.gatebook.domain.shared.TenantId;
import java.util.Map;

@Stored("tenant.settings_initialized")
public record SettingsInitialized(TenantId tenantId, Map<String, Object> overrides) implements DomainEvent {
    @Override
    public Subject target() {
        return Subject.of(Subject.Type.SETTINGS, tenantId);
    }

    @Override
    public EntryData data() {
        return EntryData.of("overrides", overrides);
    }
}
