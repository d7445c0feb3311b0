package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.OperatorOnly;
import dev.gatebook.application.provisioning.NewTenant;
import dev.gatebook.application.provisioning.TenantAdministration;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.application.tenant.TenantView;
import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.TenantId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/organizations/{organization}/tenants")
class TenantsController {
    private static final Pattern IDS = PageRequest.idsWith(TenantId.PREFIX);

    private final TenantAdministration administration;

    TenantsController(TenantAdministration administration) {
        this.administration = administration;
    }

    @OperatorOnly
    @GetMapping
    Mono<Many<TenantView>> listTenants(
            @PathVariable OrganizationId organization,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return administration
                .list(organization, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @OperatorOnly
    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<TenantView>> createTenant(
            Call call, @PathVariable OrganizationId organization, @RequestBody NewTenant tenant) {
        return administration.create(call, organization, tenant).map(One::new);
    }

    @OperatorOnly
    @GetMapping("/{id}")
    Mono<One<TenantView>> readTenant(@PathVariable OrganizationId organization, @PathVariable TenantId id) {
        return administration.read(organization, id).map(One::new);
    }
}
