package dev.gatebook.application.tenancy.settings;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import dev.gatebook.domain.tenancy.settings.ChangeSettings;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.settings.SettingsPatch;
import java.util.Map;
import reactor.core.publisher.Mono;

public final class SettingsAdministration {
    private final Ledger ledger;
    private final PublicUrls addresses;

    public SettingsAdministration(Ledger ledger, PublicUrls addresses) {
        this.ledger = ledger;
        this.addresses = addresses;
    }

    /** Applies a JSON merge patch and answers with the whole of the new settings. */
    public Mono<Settings> change(RequestContext call, Map<String, Object> patch) {
        return ledger.write(call.origin(), write -> {
            SettingsPatch edit = SettingsPatch.parse(patch, secret -> write.keep(Owner.TENANT, secret));
            ChangeSettings.Result result = write.decide(
                    new ChangeSettings(call.tenantId(), edit, call.caller().clearance()));
            CookieDomains.requireOwn(
                    addresses, call.tenant().slug(), call.tenant().settings(), result.settings());
            CaptchaPolicy.requireSolvable(result.settings());
            result.replacedSecrets().forEach(write::destroy);
            return result.settings();
        });
    }
}
