package dev.gatebook.application.controlplane.organization;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The operator may do anything in any organization. To anyone who is not its member, it does not exist. */
@ApplicationService
public final class OrganizationAccess {
    private final Organizations organizations;

    public OrganizationAccess(Organizations organizations) {
        this.organizations = organizations;
    }

    /** Null for the operator. */
    public static @Nullable UserId memberOf(RequestContext context) {
        return context.caller().isOperator()
                ? null
                : new UserId(requireNonNull(context.caller().actor().id()));
    }

    public Mono<Organizations.OrganizationView> require(
            RequestContext context, OrganizationId id, OrganizationRole needed) {
        UserId member = memberOf(context);
        return (member == null
                        ? organizations.find(id)
                        : organizations
                                .member(id, member)
                                .doOnNext(held -> held.role().require(needed))
                                .flatMap(held -> organizations.find(id)))
                .switchIfEmpty(Mono.error(Organization.NOT_FOUND));
    }
}
