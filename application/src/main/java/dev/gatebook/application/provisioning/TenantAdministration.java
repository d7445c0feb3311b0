package dev.gatebook.application.provisioning;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.JobKind;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.application.tenant.Addresses;
import dev.gatebook.application.tenant.TenantResolution;
import dev.gatebook.application.tenant.TenantView;
import dev.gatebook.application.tenant.Tenants;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.tenant.Plan;
import dev.gatebook.domain.tenant.RequestTenant;
import dev.gatebook.domain.tenant.Slug;
import java.time.Clock;
import reactor.core.publisher.Mono;

/** The control plane's view of an organization's tenants. */
public final class TenantAdministration {
    private final Ledger ledger;
    private final Tenants tenants;
    private final Provisioning provisioning;
    private final Addresses addresses;
    private final Mint mint;
    private final Clock clock;

    public TenantAdministration(
            Ledger ledger, Tenants tenants, Provisioning provisioning, Addresses addresses, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.tenants = tenants;
        this.provisioning = provisioning;
        this.addresses = addresses;
        this.mint = mint;
        this.clock = clock;
    }

    /** Answers at once. A job makes the tenant active. */
    public Mono<TenantView> create(Call call, OrganizationId organization, NewTenant tenant) {
        RequestTenant request = new RequestTenant(
                new TenantId(mint.id(TenantId.PREFIX)),
                organization,
                Slug.parse(tenant.slug()),
                Input.line("name", tenant.name(), 200),
                tenant.plan() == null ? null : Plan.parse(tenant.plan()),
                call.caller().actor().id(),
                clock.instant());
        if (!addresses.hasRoomFor(request.slug())) {
            throw Provisioning.SLUG_TAKEN;
        }
        return require(organization)
                .then(ledger.run(call.origin().on(organization), write -> {
                    provisioning.begin(write, request);
                    write.enqueue(JobKind.PROVISION_TENANT, request.tenantId());
                }))
                .then(tenants.find(organization, request.tenantId()));
    }

    public Mono<TenantView> read(OrganizationId organization, TenantId id) {
        return require(organization)
                .then(tenants.find(organization, id))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND));
    }

    public Mono<Page<TenantView>> list(OrganizationId organization, PageRequest page) {
        return require(organization).then(tenants.list(organization, page));
    }

    private Mono<Void> require(OrganizationId organization) {
        return tenants.organizationExists(organization)
                .flatMap(exists -> exists
                        ? Mono.empty()
                        : Mono.error(Refusal.notFound("organization_not_found", "There is no such organization.")));
    }
}
