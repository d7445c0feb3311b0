package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.audit.archive.Archives;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.controlplane.organization.OrganizationAccess;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.ArchiveReceipt;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.domain.tenancy.tenant.Provisioning;
import dev.gatebook.domain.tenancy.tenant.Saga;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantCommands;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An organization's tenants. Members read, admins create and change, the owner decommissions, and the operator alone sets a plan. */
public final class TenantAdministration {
    private static final Refusal NO_ARCHIVE = Refusal.notFound("archive_not_found", "This tenant has no archive.");

    private final Ledger ledger;
    private final Tenants tenants;
    private final OrganizationAccess access;
    private final Plans plans;
    private final SagaDriver driver;
    private final Archives archives;
    private final PublicUrls addresses;
    private final Mint mint;

    public TenantAdministration(
            Ledger ledger,
            Tenants tenants,
            OrganizationAccess access,
            Plans plans,
            SagaDriver driver,
            Archives archives,
            PublicUrls addresses,
            Mint mint) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.access = access;
        this.plans = plans;
        this.driver = driver;
        this.archives = archives;
        this.addresses = addresses;
        this.mint = mint;
    }

    /** Answers at once. A job makes the tenant active. */
    public Mono<TenantView> create(RequestContext call, OrganizationId organization, NewTenant tenant) {
        Slug slug = Slug.parse(tenant.slug());
        String name = Input.line("name", tenant.name(), 200);
        if (!addresses.hasRoomFor(slug)) {
            throw ProvisioningSteps.SLUG_TAKEN;
        }
        TenantId id = new TenantId(mint.id(TenantId.PREFIX));
        return access.require(call, organization, OrganizationRole.ADMIN)
                .doOnNext(owner -> {
                    Plan own = owner.plan();
                    if (tenant.plan() != null && (own == null || !own.value().equalsIgnoreCase(tenant.plan()))) {
                        call.caller().clearance().require(Clearance.OPERATOR, "plan");
                    }
                })
                .flatMap(owner -> Mono.zip(
                        plans.chosen(tenant.plan()),
                        plans.policy(),
                        (chosen, policy) -> new Provisioning.Wanted(
                                organization,
                                slug,
                                name,
                                chosen.orElse(owner.plan()),
                                policy.mfaDefault(),
                                OrganizationAccess.memberOf(call))))
                .flatMap(wanted -> ledger.run(call.origin().on(organization), write -> {
                    Saga.Order order = order(call);
                    ProvisioningSteps.begin(write, new TenantCommands.Create(id, wanted, order));
                    driver.enqueue(write, id, order.workflowId());
                }))
                .then(tenants.find(organization, id));
    }

    public Mono<TenantView> read(RequestContext call, OrganizationId organization, TenantId id) {
        return require(call, organization, id, OrganizationRole.MEMBER);
    }

    public Mono<Page<TenantView>> list(RequestContext call, OrganizationId organization, PageRequest page) {
        return access.require(call, organization, OrganizationRole.MEMBER).then(tenants.list(organization, page));
    }

    public Mono<TenantView> rename(
            RequestContext call, OrganizationId organization, TenantId id, @Nullable String name) {
        return update(
                call, organization, id, new TenantCommands.Rename(id, Input.line("name", name, 200), order(call)));
    }

    /** Null takes the tenant off any plan. */
    public Mono<TenantView> changePlan(
            RequestContext call, OrganizationId organization, TenantId id, @Nullable String name) {
        return plans.chosen(name)
                .flatMap(plan -> update(
                        call, organization, id, new TenantCommands.ChangePlan(id, plan.orElse(null), order(call))));
    }

    public Mono<TenantView> suspend(
            RequestContext call, OrganizationId organization, TenantId id, @Nullable String reason) {
        return send(
                call,
                organization,
                id,
                new TenantCommands.Suspend(
                        id,
                        Input.optionalLine("reason", reason, 1000),
                        call.caller().isOperator()));
    }

    public Mono<TenantView> resume(RequestContext call, OrganizationId organization, TenantId id) {
        return send(
                call,
                organization,
                id,
                new TenantCommands.Resume(id, call.caller().isOperator()));
    }

    public Mono<TenantView> reset(RequestContext call, OrganizationId organization, TenantId id) {
        return start(
                        call,
                        organization,
                        id,
                        OrganizationRole.ADMIN,
                        new TenantCommands.Reset(id, order(call), mint.id(Saga.ID_PREFIX)))
                .then(tenants.find(organization, id));
    }

    /** An owner cannot destroy what the operator has suspended. */
    public Mono<TenantView> decommission(RequestContext call, OrganizationId organization, TenantId id) {
        String archiveUrl = addresses.publicUrl().value() + "/api/v1/organizations/" + organization.value()
                + "/tenants/" + id.value() + "/archive";
        return start(
                        call,
                        organization,
                        id,
                        OrganizationRole.OWNER,
                        new TenantCommands.Decommission(
                                id, archiveUrl, order(call), call.caller().isOperator()))
                .then(tenants.find(organization, id));
    }

    public Mono<Flux<String>> archive(RequestContext call, OrganizationId organization, TenantId id) {
        return archiveOf(call, organization, id).map(recorded -> archives.read(id));
    }

    public Mono<Verification> verifyArchive(RequestContext call, OrganizationId organization, TenantId id) {
        return archiveOf(call, organization, id).flatMap(recorded -> archives.verify(id, recorded));
    }

    private Mono<ArchiveReceipt> archiveOf(RequestContext call, OrganizationId organization, TenantId id) {
        return require(call, organization, id, OrganizationRole.OWNER)
                .mapNotNull(TenantView::archive)
                .switchIfEmpty(Mono.error(NO_ARCHIVE));
    }

    private Mono<TenantView> update(
            RequestContext call, OrganizationId organization, TenantId id, SagaMove.Command command) {
        return start(call, organization, id, OrganizationRole.ADMIN, command)
                .flatMap(first -> driver.hurry(organization, first))
                .then(tenants.find(organization, id));
    }

    private Mono<SagaMove.Next> start(
            RequestContext call,
            OrganizationId organization,
            TenantId id,
            OrganizationRole needed,
            SagaMove.Command command) {
        return require(call, organization, id, needed)
                .then(driver.start(call.origin().on(organization), command));
    }

    private Mono<TenantView> send(RequestContext call, OrganizationId organization, TenantId id, Command command) {
        return require(call, organization, id, OrganizationRole.ADMIN)
                .then(ledger.run(call.origin().on(organization), write -> write.send(command)))
                .then(tenants.find(organization, id));
    }

    private Mono<TenantView> require(
            RequestContext call, OrganizationId organization, TenantId id, OrganizationRole needed) {
        return access.require(call, organization, needed)
                .then(tenants.find(organization, id))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND));
    }

    private Saga.Order order(RequestContext call) {
        return driver.order(call.caller().actor());
    }
}
