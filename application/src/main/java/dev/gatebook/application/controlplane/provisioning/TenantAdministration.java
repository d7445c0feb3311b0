package dev.gatebook.application.controlplane.provisioning;

import dev.gatebook.application.audit.archive.Archives;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.controlplane.organization.OrganizationAccess;
import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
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
@ApplicationService
public final class TenantAdministration {
    private static final Refusal NO_ARCHIVE = Refusal.notFound("archive_not_found", "This tenant has no archive.");

    private final Ledger ledger;
    private final Tenants tenants;
    private final OrganizationAccess access;
    private final Plans plans;
    private final SagaDriver driver;
    private final Archives archives;
    private final PublicUrls urls;
    private final IdGenerator ids;

    public TenantAdministration(
            Ledger ledger,
            Tenants tenants,
            OrganizationAccess access,
            Plans plans,
            SagaDriver driver,
            Archives archives,
            PublicUrls urls,
            IdGenerator ids) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.access = access;
        this.plans = plans;
        this.driver = driver;
        this.archives = archives;
        this.urls = urls;
        this.ids = ids;
    }

    /** Answers at once. A job makes the tenant active. */
    public Mono<TenantView> create(RequestContext context, OrganizationId organization, NewTenant tenant) {
        Slug slug = Slug.parse(tenant.slug());
        String name = Input.line("name", tenant.name(), 200);
        if (!urls.hasRoomFor(slug)) {
            throw ProvisioningSteps.SLUG_TAKEN;
        }
        TenantId id = new TenantId(ids.next(TenantId.PREFIX));
        return access.require(context, organization, OrganizationRole.ADMIN)
                .doOnNext(owner -> {
                    Plan own = owner.plan();
                    if (tenant.plan() != null && (own == null || !own.value().equalsIgnoreCase(tenant.plan()))) {
                        context.caller().clearance().require(Clearance.OPERATOR, "plan");
                    }
                })
                .flatMap(owner -> Mono.zip(
                        plans.chosen(tenant.plan()),
                        plans.policy(),
                        (chosen, policy) -> new Provisioning.RequestedTenant(
                                organization,
                                slug,
                                name,
                                chosen.orElse(owner.plan()),
                                policy.mfaDefault(),
                                OrganizationAccess.memberOf(context))))
                .flatMap(wanted -> ledger.run(context.origin().on(organization), transaction -> {
                    Saga.SagaRequest order = order(context);
                    ProvisioningSteps.begin(transaction, new TenantCommands.Create(id, wanted, order));
                    driver.enqueue(transaction, id, order.workflowId());
                }))
                .then(tenants.find(organization, id));
    }

    public Mono<TenantView> read(RequestContext context, OrganizationId organization, TenantId id) {
        return require(context, organization, id, OrganizationRole.MEMBER);
    }

    public Mono<Page<TenantView>> list(RequestContext context, OrganizationId organization, PageRequest page) {
        return access.require(context, organization, OrganizationRole.MEMBER).then(tenants.list(organization, page));
    }

    public Mono<TenantView> rename(
            RequestContext context, OrganizationId organization, TenantId id, @Nullable String name) {
        return update(
                context,
                organization,
                id,
                new TenantCommands.Rename(id, Input.line("name", name, 200), order(context)));
    }

    /** Null takes the tenant off any plan. */
    public Mono<TenantView> changePlan(
            RequestContext context, OrganizationId organization, TenantId id, @Nullable String name) {
        return plans.chosen(name)
                .flatMap(plan -> update(
                        context,
                        organization,
                        id,
                        new TenantCommands.ChangePlan(id, plan.orElse(null), order(context))));
    }

    public Mono<TenantView> suspend(
            RequestContext context, OrganizationId organization, TenantId id, @Nullable String reason) {
        return send(
                context,
                organization,
                id,
                new TenantCommands.Suspend(
                        id,
                        Input.optionalLine("reason", reason, 1000),
                        context.caller().isOperator()));
    }

    public Mono<TenantView> resume(RequestContext context, OrganizationId organization, TenantId id) {
        return send(
                context,
                organization,
                id,
                new TenantCommands.Resume(id, context.caller().isOperator()));
    }

    public Mono<TenantView> reset(RequestContext context, OrganizationId organization, TenantId id) {
        return start(
                        context,
                        organization,
                        id,
                        OrganizationRole.ADMIN,
                        new TenantCommands.Reset(id, order(context), ids.next(Saga.ID_PREFIX)))
                .then(tenants.find(organization, id));
    }

    /** An owner cannot destroy what the operator has suspended. */
    public Mono<TenantView> decommission(RequestContext context, OrganizationId organization, TenantId id) {
        String archiveUrl = urls.publicUrl().value() + "/api/v1/organizations/" + organization.value() + "/tenants/"
                + id.value() + "/archive";
        return start(
                        context,
                        organization,
                        id,
                        OrganizationRole.OWNER,
                        new TenantCommands.Decommission(
                                id, archiveUrl, order(context), context.caller().isOperator()))
                .then(tenants.find(organization, id));
    }

    public Mono<Flux<String>> archive(RequestContext context, OrganizationId organization, TenantId id) {
        return archiveOf(context, organization, id).map(recorded -> archives.read(id));
    }

    /** The caller must also stay the organization's owner. */
    public AccessRecheck whileOwner(RequestContext context, OrganizationId organization, AccessRecheck credential) {
        return () -> credential
                .confirm()
                .then(access.require(context, organization, OrganizationRole.OWNER))
                .then();
    }

    public Mono<Verification> verifyArchive(RequestContext context, OrganizationId organization, TenantId id) {
        return archiveOf(context, organization, id).flatMap(recorded -> archives.verify(id, recorded));
    }

    private Mono<ArchiveReceipt> archiveOf(RequestContext context, OrganizationId organization, TenantId id) {
        return require(context, organization, id, OrganizationRole.OWNER)
                .mapNotNull(TenantView::archive)
                .switchIfEmpty(Mono.error(NO_ARCHIVE));
    }

    private Mono<TenantView> update(
            RequestContext context, OrganizationId organization, TenantId id, SagaMove.Command command) {
        return start(context, organization, id, OrganizationRole.ADMIN, command)
                .flatMap(first -> driver.hurry(organization, first))
                .then(tenants.find(organization, id));
    }

    private Mono<SagaMove.Next> start(
            RequestContext context,
            OrganizationId organization,
            TenantId id,
            OrganizationRole needed,
            SagaMove.Command command) {
        return require(context, organization, id, needed)
                .then(driver.start(context.origin().on(organization), command));
    }

    private Mono<TenantView> send(RequestContext context, OrganizationId organization, TenantId id, Command command) {
        return require(context, organization, id, OrganizationRole.ADMIN)
                .then(ledger.run(context.origin().on(organization), transaction -> transaction.send(command)))
                .then(tenants.find(organization, id));
    }

    private Mono<TenantView> require(
            RequestContext context, OrganizationId organization, TenantId id, OrganizationRole needed) {
        return access.require(context, organization, needed)
                .then(tenants.find(organization, id))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND));
    }

    private Saga.SagaRequest order(RequestContext context) {
        return driver.order(context.caller().actor());
    }
}
