package dev.gatebook.application.tenancy.access;

import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;

/** A request that has been admitted to a tenant's route. */
public record RequestContext(Request request, TenantContext tenant, Caller caller) {
    public TenantId tenantId() {
        return tenant.id();
    }

    /** For a public route: whether its address and headers leave room for this tenant. */
    public boolean isFor(TenantId other) {
        return !request.namesTenant() || tenantId().equals(other);
    }

    public RequestContext in(TenantContext other) {
        return new RequestContext(request, other, caller);
    }

    /** Returns a copy that carries the token, which is looked at only if a captcha is needed. */
    public RequestContext withCaptcha(@Nullable Secret token) {
        return new RequestContext(request.withCaptcha(token), tenant, caller);
    }

    public Origin origin() {
        return new Origin(request, tenant.id(), caller.actor());
    }
}
