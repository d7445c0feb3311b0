package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record ChangeSettings(TenantId tenantId, SettingsPatch patch, Clearance clearance)
        implements Decision<ChangeSettings.Result> {
    /** The settings as they now are, and the secrets that they no longer use. */
    public record Result(Settings settings, List<VaultRef> replacedSecrets) {}

    @TargetAggregateIdentifier
    public String stream() {
        return TenantSettings.streamOf(tenantId);
    }

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
