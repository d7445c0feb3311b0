package dev.gatebook.application.controlplane.organization;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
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
    private final Mint mint;

    public OrganizationAdministration(
            Ledger ledger, Organizations organizations, OrganizationAccess access, Plans plans, Mint mint) {
        this.ledger = ledger;
        this.organizations = organizations;
        this.access = access;
        this.plans = plans;
        this.mint = mint;
    }

    public Mono<OrganizationView> create(RequestContext call, NewOrganization wanted) {
        String name = Input.line("name", wanted.name(), 200);
        OrganizationId id = new OrganizationId(mint.id(OrganizationId.PREFIX));
        return Mono.zip(
                        Mono.justOrEmpty(wanted.ownerId())
                                .switchIfEmpty(organizations.firstOperator())
                                .filter(owner -> Ulid.isId(UserId.PREFIX, owner.value()))
                                .switchIfEmpty(Mono.error(NO_OWNER)),
                        plans.chosen(wanted.plan()))
                .flatMap(found -> ledger.run(call.origin(), system -> {
                    system.require(Precondition.Kind.USER_ACTIVE.of(found.getT1()), NO_OWNER);
                    system.on(id).openChain();
                    system.on(id)
                            .send(new CreateOrganization(
                                    id, name, found.getT1(), found.getT2().orElse(null)));
                }))
                .then(organizations.find(id));
    }

    public Mono<Page<OrganizationView>> list(RequestContext call, PageRequest page) {
        return organizations.list(OrganizationAccess.memberOf(call), page);
    }

    public Mono<OrganizationView> read(RequestContext call, OrganizationId id) {
        return access.require(call, id, OrganizationRole.MEMBER);
    }

    public Mono<OrganizationView> edit(RequestContext call, OrganizationId id, Patch<OrganizationEdit> patch) {
        return access.require(call, id, OrganizationRole.ADMIN)
                .doOnNext(organization -> {
                    if (patch.fields().contains("plan")) {
                        call.caller().clearance().require(Clearance.OPERATOR, "plan");
                    }
                })
                .then(plans.chosen(patch.values().plan()))
                .flatMap(plan -> ledger.run(
                        call.origin().on(id),
                        write -> write.send(new EditOrganization(
                                id,
                                new Patch<>(
                                        new EditOrganization.Details(
                                                patch.values().name(), plan.orElse(null)),
                                        patch.fields())))))
                .then(organizations.find(id));
    }
}
