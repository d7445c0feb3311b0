package dev.gatebook.application.settings;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.settings.ChangeSettings;
import dev.gatebook.domain.settings.Settings;
import dev.gatebook.domain.settings.SettingsPatch;
import java.util.Map;
import reactor.core.publisher.Mono;

public final class SettingsAdministration {
    private final Ledger ledger;

    public SettingsAdministration(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Applies a JSON merge patch and answers with the whole of the new settings. */
    public Mono<Settings> change(Call call, Map<String, Object> patch) {
        return ledger.write(call.origin(), write -> {
            SettingsPatch edit = SettingsPatch.parse(patch, secret -> write.keep(Owner.TENANT, secret));
            ChangeSettings.Result result = write.decide(
                    new ChangeSettings(call.tenantId(), edit, call.caller().clearance()));
            result.replacedSecrets().forEach(write::destroy);
            return result.settings();
        });
    }
}
