package dev.gatebook.rest.inbound.controlplane.organization;

import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.controlplane.organization.OrganizationAdministration;
import dev.gatebook.application.controlplane.organization.OrganizationFeed;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations.OrganizationView;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/organizations")
class OrganizationsController {
    private static final Pattern IDS = PageRequest.idsWith(OrganizationId.PREFIX);

    private final OrganizationAdministration administration;
    private final OrganizationFeed feed;

    OrganizationsController(OrganizationAdministration administration, OrganizationFeed feed) {
        this.administration = administration;
        this.feed = feed;
    }

    @OrganizationRoute
    @GetMapping
    Mono<Many<OrganizationView>> listOrganizations(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return administration
                .list(context, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @OperatorOnly
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<OrganizationView>> createOrganization(
            RequestContext context, @RequestBody OrganizationAdministration.NewOrganization body) {
        return administration.create(context, body).map(One::new);
    }

    @OrganizationRoute
    @GetMapping("/{organization}")
    Mono<One<OrganizationView>> readOrganization(RequestContext context, @PathVariable OrganizationId organization) {
        return administration.read(context, organization).map(One::new);
    }

    @OrganizationRoute
    @PatchMapping("/{organization}")
    Mono<One<OrganizationView>> editOrganization(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @RequestBody Patch<OrganizationAdministration.OrganizationEdit> patch) {
        return administration.edit(context, organization, patch).map(One::new);
    }

    @OrganizationRoute
    @GetMapping("/{organization}/events")
    Mono<Many<OrganizationFeed.OrgEvent>> listOrganizationEvents(
            RequestContext context,
            @PathVariable OrganizationId organization,
            @RequestParam @Nullable String type,
            @RequestParam("tenant_id") @Nullable String tenantId,
            @RequestParam(defaultValue = "asc") String order,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return feed.list(context, organization, new OrganizationFeed.Question(type, tenantId, order, cursor, limit))
                .map(Many::of);
    }

    @OrganizationRoute
    @GetMapping("/{organization}/events/verify")
    Mono<One<Verification>> verifyOrganizationEvents(
            RequestContext context, @PathVariable OrganizationId organization) {
        return feed.verify(context, organization).map(One::new);
    }
}
