package dev.gatebook.application.client;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.client.ApplicationForm;
import dev.gatebook.domain.client.CreateApplication;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Fingerprint;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import reactor.core.publisher.Mono;

/** Creates applications. */
public final class ApplicationRegistration {
    private final Ledger ledger;
    private final Applications applications;
    private final Mint mint;

    public ApplicationRegistration(Ledger ledger, Applications applications, Mint mint) {
        this.ledger = ledger;
        this.applications = applications;
        this.mint = mint;
    }

    /** The answer is the only place where the client secret ever shows. */
    public Mono<ApplicationView> create(Call call, ApplicationForm form) {
        ApplicationConfig config = form.check();
        for (Scope scope : config.allowedScopes()) {
            if (!BuiltInScopes.contains(scope)) {
                throw Refusal.invalid(
                        "scope_unknown",
                        "allowed_scopes",
                        "names " + scope.value() + ", which is not a scope of this tenant");
            }
        }
        call.caller().requireMayHandOut(config.allowedScopes());
        ApplicationId id = new ApplicationId(mint.id(ApplicationId.PREFIX));
        Secret secret = config.type().isConfidential() ? mint.secret("gbs_") : null;
        Fingerprint fingerprint =
                secret == null ? null : call.tenant().fingerprints().of(secret);
        return ledger.run(call.origin(), write -> write.send(new CreateApplication(id, config, fingerprint, false)))
                .then(applications.find(call.tenantId(), id))
                .map(client -> ApplicationView.of(client, call.caller(), secret));
    }
}
