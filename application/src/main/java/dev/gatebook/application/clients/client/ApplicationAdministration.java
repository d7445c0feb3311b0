package dev.gatebook.application.clients.client;

import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
@ApplicationService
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
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public ApplicationAdministration(
            Ledger ledger,
            Applications applications,
            ClientKeys keys,
            SamlCertificates certificates,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.keys = keys;
        this.certificates = certificates;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<ApplicationView> create(RequestContext context, ApplicationForm form) {
        ApplicationConfig config = form.check();
        context.caller().authorityOverCredentials().requireMayHandOut(config.allowedScopes());
        ApplicationId id = new ApplicationId(ids.next(ApplicationId.PREFIX));
        Secret secret = config.authentication().method().usesSecret() ? secrets.secret(SECRET_PREFIX) : null;
        Fingerprint fingerprint =
                secret == null ? null : context.tenant().fingerprints().of(secret);
        return ledger.run(context.origin(), transaction -> {
                    requireUsable(transaction, config);
                    Quota.require(transaction, context.tenant(), Knob.MAX_APPLICATIONS, 1);
                    transaction.send(new CreateApplication(id, config, fingerprint, false));
                    if (config.saml() != null) {
                        certificates.issueFirst(transaction, id);
                    }
                })
                .then(require(context, id))
                .map(client -> ApplicationView.of(client, context, secret));
    }

    public Mono<ApplicationView> read(RequestContext context, ApplicationId id) {
        return require(context, id).map(client -> ApplicationView.of(client, context, null));
    }

    public Mono<ApplicationView> edit(RequestContext context, ApplicationId id, Patch<ApplicationForm> patch) {
        Authority authority = context.caller().authorityOverCredentials();
        return require(context, id)
                .then(ledger.run(
                        context.origin(),
                        transaction -> requireUsable(
                                transaction, transaction.decide(new EditApplication(id, patch, authority)))))
                .then(read(context, id));
    }

    /** The secret until now stays good for the tenant's grace period. One from before that ends at once. */
    public Mono<NewSecret> rotateSecret(RequestContext context, ApplicationId id) {
        Authority authority = context.caller().authorityOverCredentials();
        Secret secret = secrets.secret(SECRET_PREFIX);
        return require(context, id).then(ledger.write(context.origin(), transaction -> {
            Instant previousExpiresAt =
                    clock.instant().plus(context.tenant().settings().seconds(Setting.SECRET_ROTATION_GRACE));
            transaction.send(
                    new RotateSecret(id, transaction.vault().fingerprints().of(secret), previousExpiresAt, authority));
            return new NewSecret(secret, previousExpiresAt);
        }));
    }

    public Mono<Void> change(RequestContext context, ApplicationId id, ApplicationTransition operation) {
        return require(context, id)
                .contextWrite(Freshness.uncached())
                .flatMap(client -> ledger.run(context.origin(), transaction -> {
                    transaction.send(
                            new ChangeLifecycle(id, operation, context.caller().authorityOverCredentials()));
                    if (operation == ApplicationTransition.DELETE) {
                        transaction.require(new ApplicationPrecondition.Unused(id), IN_USE);
                        client.certificates()
                                .forEach(certificate -> transaction.vault().destroy(certificate.privateKey()));
                    }
                }));
    }

    public Mono<List<Bulk.Result>> changeAll(
            RequestContext context, @Nullable List<String> ids, ApplicationTransition operation) {
        return Bulk.each(
                        "ids",
                        ids,
                        id -> change(context, new ApplicationId(id), operation).thenReturn(Bulk.SUCCEEDED))
                .delayUntil(results -> {
                    List<ApplicationId> succeeded = results.stream()
                            .filter(result -> result.error() == null)
                            .map(result -> new ApplicationId(result.id()))
                            .toList();
                    return ledger.run(
                            context.origin(),
                            transaction -> transaction.record(
                                    new BulkOperation(operation, succeeded, results.size() - succeeded.size())));
                });
    }

    private void requireUsable(LedgerTransaction transaction, ApplicationConfig config) {
        if (config.authentication().jwks() != null) {
            keys.requireUsable(config.authentication().jwks());
        }
        ScopeCatalog.requireKnown(transaction, "allowed_scopes", config.allowedScopes());
    }

    private Mono<Client> require(RequestContext context, ApplicationId id) {
        return applications.find(context.tenantId(), id).switchIfEmpty(Mono.error(Application.NOT_FOUND));
    }
}
