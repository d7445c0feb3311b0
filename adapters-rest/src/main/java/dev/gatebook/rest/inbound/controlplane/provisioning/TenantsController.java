package dev.gatebook.rest.inbound.controlplane.provisioning;

import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.controlplane.provisioning.NewTenant;
import dev.gatebook.application.controlplane.provisioning.TenantAdministration;
import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantView;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import dev.gatebook.rest.inbound.shared.file.Downloads;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/organizations/{organization}/tenants")
class TenantsController {
    private static final Pattern IDS = PageRequest.idsWith(TenantId.PREFIX);

    record TenantEdit(@Nullable String name) {}

    record Suspension(@Nullable String reason) {}

    record PlanChoice(@Nullable String plan) {}

    private final TenantAdministration administration;
    private final Downloads downloads;

    TenantsController(TenantAdministration administration, Downloads downloads) {
        this.administration = administration;
        this.downloads = downloads;
    }

    @OrganizationRoute
    @GetMapping
    Mono<Many<TenantView>> listTenants(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return administration
                .list(context, organization, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @OrganizationRoute
    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<TenantView>> createTenant(
            RequestContext context, @PathVariable OrganizationId organization, @RequestBody NewTenant tenant) {
        return administration.create(context, organization, tenant).map(One::new);
    }

    @OrganizationRoute
    @GetMapping("/{id}")
    Mono<One<TenantView>> readTenant(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.read(context, organization, id).map(One::new);
    }

    @OrganizationRoute
    @PatchMapping("/{id}")
    Mono<One<TenantView>> renameTenant(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable TenantId id,
            @RequestBody TenantEdit edit) {
        return administration.rename(context, organization, id, edit.name()).map(One::new);
    }

    @OrganizationRoute
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<TenantView>> decommissionTenant(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.decommission(context, organization, id).map(One::new);
    }

    @OrganizationRoute
    @PostMapping("/{id}/suspend")
    Mono<One<TenantView>> suspendTenant(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable TenantId id,
            @RequestBody(required = false) @Nullable Suspension body) {
        return administration
                .suspend(context, organization, id, body == null ? null : body.reason())
                .map(One::new);
    }

    @OrganizationRoute
    @PostMapping("/{id}/resume")
    Mono<One<TenantView>> resumeTenant(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.resume(context, organization, id).map(One::new);
    }

    @OrganizationRoute
    @PostMapping("/{id}/reset")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<TenantView>> resetTenant(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.reset(context, organization, id).map(One::new);
    }

    /** Only a null that is spelled out takes a tenant off its plan. */
    @OperatorOnly
    @PutMapping("/{id}/plan")
    Mono<One<TenantView>> changeTenantPlan(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @PathVariable TenantId id,
            @RequestBody Patch<PlanChoice> body) {
        if (!body.fields().contains("plan")) {
            throw Refusal.required("plan");
        }
        return administration
                .changePlan(context, organization, id, body.values().plan())
                .map(One::new);
    }

    @OrganizationRoute
    @GetMapping("/{id}/archive")
    Mono<ResponseEntity<Flux<String>>> downloadArchive(
            RequestContext context,
            AccessRecheck recheck,
            @PathVariable OrganizationId organization,
            @PathVariable TenantId id) {
        return administration
                .archive(context, organization, id)
                .map(text -> downloads.of(
                        id.value() + ".ndjson",
                        MediaType.APPLICATION_NDJSON_VALUE,
                        text,
                        administration.whileOwner(context, organization, recheck)));
    }

    @OrganizationRoute
    @GetMapping("/{id}/archive/verify")
    Mono<One<Verification>> verifyArchive(
            RequestContext context, @PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.verifyArchive(context, organization, id).map(One::new);
    }
}
