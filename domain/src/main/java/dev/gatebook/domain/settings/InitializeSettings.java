package dev.gatebook.domain.settings;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.tenant.Slug;

public record InitializeSettings(TenantId tenantId, Slug slug) implements Command {}
