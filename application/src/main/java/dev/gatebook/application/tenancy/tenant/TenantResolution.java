package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.util.List;
import reactor.core.publisher.Mono;

/** Decides which tenant a request names. */
@ApplicationService
public final class TenantResolution {
    public static final Refusal NOT_FOUND = Refusal.notFound("tenant_not_found", "There is no such tenant.");

    private final Tenants tenants;

    public TenantResolution(Tenants tenants) {
        this.tenants = tenants;
    }

    /** Each name is an id or a slug, and all must agree. Empty when there are none. */
    public Mono<TenantContext> named(List<String> names) {
        if (names.isEmpty()) {
            return Mono.empty();
        }
        String first = names.get(0);
        Mono<TenantContext> found = Ulid.isId(TenantId.PREFIX, first)
                ? tenants.byId(new TenantId(first))
                : Slug.isWellFormed(first) ? tenants.bySlug(new Slug(first)) : Mono.empty();
        return found.switchIfEmpty(Mono.error(NOT_FOUND)).map(tenant -> {
            if (!names.stream()
                    .allMatch(name -> name.equals(tenant.id().value())
                            || name.equals(tenant.slug().value()))) {
                throw Refusal.malformed("tenant_mismatch", "The request's address and headers name different tenants.");
            }
            return tenant;
        });
    }

    public Mono<TenantContext> namedOrDefault(List<String> names) {
        return named(names.isEmpty() ? List.of(Slug.DEFAULT.value()) : names);
    }
}
