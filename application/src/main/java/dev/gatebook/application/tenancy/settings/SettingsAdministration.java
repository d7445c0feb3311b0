package dev.gatebook.application.tenancy.settings;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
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

@ApplicationService
public final class SettingsAdministration {
    private final Ledger ledger;
    private final PublicUrls urls;

    public SettingsAdministration(Ledger ledger, PublicUrls urls) {
        this.ledger = ledger;
        this.urls = urls;
    }

    /** Applies a JSON merge patch and answers with the whole of the new settings. */
    public Mono<Settings> change(RequestContext context, Map<String, Object> patch) {
        return ledger.write(context.origin(), transaction -> {
            SettingsPatch edit =
                    SettingsPatch.parse(patch, secret -> transaction.vault().keep(Owner.TENANT, secret));
            ChangeSettings.Result result = transaction.decide(new ChangeSettings(
                    context.tenantId(), edit, context.caller().clearance()));
            CookieDomains.requireOwn(
                    urls, context.tenant().slug(), context.tenant().settings(), result.settings());
            CaptchaPolicy.requireSolvable(result.settings());
            result.replacedSecrets().forEach(transaction.vault()::destroy);
            return result.settings();
        });
    }
}
