package dev.gatebook.application.provisioning;

import dev.gatebook.application.key.SigningKeyGenerator;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Job;
import dev.gatebook.application.ledger.JobKind;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Origin;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.Tenants;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.client.CreateApplication;
import dev.gatebook.domain.key.SigningAlgorithm;
import dev.gatebook.domain.settings.InitializeSettings;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.tenant.CompleteProvisioningStep;
import dev.gatebook.domain.tenant.FailProvisioningStep;
import dev.gatebook.domain.tenant.ProvisioningStep;
import dev.gatebook.domain.tenant.RequestTenant;
import dev.gatebook.domain.tenant.Slug;
import dev.gatebook.domain.transfer.JobId;
import java.time.Clock;
import java.time.Instant;
import java.util.function.Consumer;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Takes a tenant from pending to active. Each step commits together with its entry on the organization's chain. */
public final class Provisioning implements Job {
    static final Refusal SLUG_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "slug_unavailable", "This slug is taken.", "slug");

    private final Ledger ledger;
    private final SigningKeyGenerator generator;
    private final Mint mint;
    private final Clock clock;
    private final Tenants tenants;

    public Provisioning(Ledger ledger, SigningKeyGenerator generator, Mint mint, Clock clock, Tenants tenants) {
        this.ledger = ledger;
        this.generator = generator;
        this.mint = mint;
        this.clock = clock;
        this.tenants = tenants;
    }

    @Override
    public JobKind kind() {
        return JobKind.PROVISION_TENANT;
    }

    @Override
    public Mono<Void> run(ChainId organization, String subject) {
        TenantId id = new TenantId(subject);
        Origin origin = Origin.ofSystem(mint.id(JobId.PREFIX), organization);
        return tenants.byId(id)
                .single()
                .flatMapMany(tenant -> Flux.fromArray(ProvisioningStep.values())
                        .concatMap(step -> ledger.run(origin, write -> perform(write, id, tenant.slug(), step))
                                .onErrorResume(failure -> ledger.run(
                                                origin,
                                                write ->
                                                        write.send(new FailProvisioningStep(id, step, codeOf(failure))))
                                        .then(Mono.error(failure)))))
                .then();
    }

    /** Reserves the slug and opens the tenant's chain. The write is addressed to the chain that records the life cycle. */
    void begin(Write write, RequestTenant request) {
        write.require(Guard.Kind.SLUG_FREE.of(request.slug()), SLUG_TAKEN);
        write.on(request.tenantId()).openChain();
        write.send(request);
    }

    void perform(Write write, TenantId id, Slug slug, ProvisioningStep step) {
        Instant startedAt = clock.instant();
        Consumer<Write> work = switch (step) {
            case SIGNING_KEY ->
                tenant -> generator.generate(SigningAlgorithm.RS256).install(tenant, null);
            case SETTINGS -> tenant -> tenant.send(new InitializeSettings(id, slug));
            case BUILT_IN_APPLICATION ->
                tenant -> tenant.send(new CreateApplication(
                        new ApplicationId(mint.id(ApplicationId.PREFIX)), ApplicationConfig.builtIn(), null, true));
        };
        if (write.decide(new CompleteProvisioningStep(id, step, startedAt, clock.instant()))) {
            work.accept(write.on(id));
        }
    }

    private static String codeOf(Throwable failure) {
        return failure instanceof Refusal refusal ? refusal.code() : "internal_error";
    }
}
