package dev.gatebook.application.controlplane.organization;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.Organizations.OrganizationView;
import dev.gatebook.domain.controlplane.organization.CreateOrganization;
import dev.gatebook.domain.controlplane.organization.EditOrganization;
import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class OrganizationAdministration {
    private static final Refusal NO_OWNER = Refusal.invalid("owner_id", "must be an active user of the tenant system");

    /** Without an owner it is the operator's. */
    public record NewOrganization(
            @Nullable String name,
            @Nullable UserId ownerId,
            @Nullable String plan) {}

    public record OrganizationEdit(
            @Nullable String name, @Nullable String plan) {}

    private final Ledger ledger;
    private final Organizations organizations;
    private final OrganizationAccess access;
    private final Plans plans;
    private final IdGenerator ids;

    public OrganizationAdministration(
            Ledger ledger, Organizations organizations, OrganizationAccess access, Plans plans, IdGenerator ids) {
        this.ledger = ledger;
        this.organizations = organizations;
        this.access = access;
        this.plans = plans;
        this.ids = ids;
    }

    public Mono<OrganizationView> create(RequestContext context, NewOrganization wanted) {
        String name = Input.line("name", wanted.name(), 200);
        OrganizationId id = new OrganizationId(ids.next(OrganizationId.PREFIX));
        return Mono.zip(
                        Mono.justOrEmpty(wanted.ownerId())
                                .switchIfEmpty(organizations.firstOperator())
                                .filter(owner -> Ulid.isId(UserId.PREFIX, owner.value()))
                                .switchIfEmpty(Mono.error(NO_OWNER)),
                        plans.chosen(wanted.plan()))
                .flatMap(found -> ledger.run(context.origin(), system -> {
                    system.require(new UserPrecondition.Active(found.getT1()), NO_OWNER);
                    system.on(id).openChain();
                    system.on(id)
                            .send(new CreateOrganization(
                                    id, name, found.getT1(), found.getT2().orElse(null)));
                }))
                .then(organizations.find(id));
    }

    public Mono<Page<OrganizationView>> list(RequestContext context, PageRequest page) {
        return organizations.list(OrganizationAccess.memberOf(context), page);
    }

    public Mono<OrganizationView> read(RequestContext context, OrganizationId id) {
        return access.require(context, id, OrganizationRole.MEMBER);
    }

    public Mono<OrganizationView> edit(RequestContext context, OrganizationId id, Patch<OrganizationEdit> patch) {
        return access.require(context, id, OrganizationRole.ADMIN)
                .doOnNext(organization -> {
                    if (patch.fields().contains("plan")) {
                        context.caller().clearance().require(Clearance.OPERATOR, "plan");
                    }
                })
                .then(plans.chosen(patch.values().plan()))
                .flatMap(plan -> ledger.run(
                        context.origin().on(id),
                        transaction -> transaction.send(new EditOrganization(
                                id,
                                new Patch<>(
                                        new EditOrganization.Details(
                                                patch.values().name(), plan.orElse(null)),
                                        patch.fields())))))
                .then(organizations.find(id));
    }
}
