package dev.gatebook.application.clients.client;

import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.quota.Quota;
import dev.gatebook.domain.clients.client.Application;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationForm;
import dev.gatebook.domain.clients.client.ApplicationTransition;
import dev.gatebook.domain.clients.client.BulkOperation;
import dev.gatebook.domain.clients.client.ChangeLifecycle;
import dev.gatebook.domain.clients.client.CreateApplication;
import dev.gatebook.domain.clients.client.EditApplication;
import dev.gatebook.domain.clients.client.RotateSecret;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Registers applications and changes them. A client secret shows only in the answer that makes it. */
public final class ApplicationAdministration {
    private static final String SECRET_PREFIX = "gbs_";
    private static final Refusal IN_USE = Refusal.conflict(
            "app_in_use_cannot_delete",
            "Users are still signed in to this application. Disable it, and delete it once their tokens have expired or been revoked.");

    public record NewSecret(Secret clientSecret, Instant previousExpiresAt) {}

    private final Ledger ledger;
    private final Applications applications;
    private final ClientKeys keys;
    private final SamlCertificates certificates;
    private final Mint mint;
    private final Clock clock;

    public ApplicationAdministration(
            Ledger ledger,
            Applications applications,
            ClientKeys keys,
            SamlCertificates certificates,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.keys = keys;
        this.certificates = certificates;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<ApplicationView> create(RequestContext call, ApplicationForm form) {
        ApplicationConfig config = form.check();
        call.caller().authorityOverCredentials().requireMayHandOut(config.allowedScopes());
        ApplicationId id = new ApplicationId(mint.id(ApplicationId.PREFIX));
        Secret secret = config.authentication().method().usesSecret() ? mint.secret(SECRET_PREFIX) : null;
        Fingerprint fingerprint =
                secret == null ? null : call.tenant().fingerprints().of(secret);
        return ledger.run(call.origin(), write -> {
                    requireUsable(write, config);
                    Quota.require(write, call.tenant(), Knob.MAX_APPLICATIONS, 1);
                    write.send(new CreateApplication(id, config, fingerprint, false));
                    if (config.saml() != null) {
                        certificates.issueFirst(write, id);
                    }
                })
                .then(require(call, id))
                .map(client -> ApplicationView.of(client, call, secret));
    }

    public Mono<ApplicationView> read(RequestContext call, ApplicationId id) {
        return require(call, id).map(client -> ApplicationView.of(client, call, null));
    }

    public Mono<ApplicationView> edit(RequestContext call, ApplicationId id, Patch<ApplicationForm> patch) {
        Authority authority = call.caller().authorityOverCredentials();
        return require(call, id)
                .then(ledger.run(
                        call.origin(),
                        write -> requireUsable(write, write.decide(new EditApplication(id, patch, authority)))))
                .then(read(call, id));
    }

    /** The secret until now stays good for the tenant's grace period. One from before that ends at once. */
    public Mono<NewSecret> rotateSecret(RequestContext call, ApplicationId id) {
        Authority authority = call.caller().authorityOverCredentials();
        Secret secret = mint.secret(SECRET_PREFIX);
        return require(call, id).then(ledger.write(call.origin(), write -> {
            Instant previousExpiresAt =
                    clock.instant().plus(call.tenant().settings().seconds(Setting.SECRET_ROTATION_GRACE));
            write.send(new RotateSecret(id, write.fingerprints().of(secret), previousExpiresAt, authority));
            return new NewSecret(secret, previousExpiresAt);
        }));
    }

    public Mono<Void> change(RequestContext call, ApplicationId id, ApplicationTransition operation) {
        return require(call, id)
                .contextWrite(Freshness.uncached())
                .flatMap(client -> ledger.run(call.origin(), write -> {
                    write.send(new ChangeLifecycle(id, operation, call.caller().authorityOverCredentials()));
                    if (operation == ApplicationTransition.DELETE) {
                        write.require(Precondition.Kind.APPLICATION_UNUSED.of(id), IN_USE);
                        client.certificates().forEach(certificate -> write.destroy(certificate.privateKey()));
                    }
                }));
    }

    public Mono<List<Bulk.Result>> changeAll(
            RequestContext call, @Nullable List<String> ids, ApplicationTransition operation) {
        return Bulk.each(
                        "ids",
                        ids,
                        id -> change(call, new ApplicationId(id), operation).thenReturn(Bulk.SUCCEEDED))
                .delayUntil(results -> {
                    List<ApplicationId> succeeded = results.stream()
                            .filter(result -> result.error() == null)
                            .map(result -> new ApplicationId(result.id()))
                            .toList();
                    return ledger.run(
                            call.origin(),
                            write -> write.record(
                                    new BulkOperation(operation, succeeded, results.size() - succeeded.size())));
                });
    }

    private void requireUsable(LedgerTransaction write, ApplicationConfig config) {
        if (config.authentication().jwks() != null) {
            keys.requireUsable(config.authentication().jwks());
        }
        ScopeCatalog.requireKnown(write, "allowed_scopes", config.allowedScopes());
    }

    private Mono<Client> require(RequestContext call, ApplicationId id) {
        return applications.find(call.tenantId(), id).switchIfEmpty(Mono.error(Application.NOT_FOUND));
    }
}
