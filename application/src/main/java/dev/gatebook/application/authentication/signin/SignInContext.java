package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Where someone signs in, what they ask for, and the session that their browser has until now. */
public record SignInContext(
        RequestContext context,
        SurfacePolicy policy,
        Client client,
        SignInOptions options,
        @Nullable SessionRecord earlierSession) {
    public Surface surface() {
        return policy.surface();
    }

    public TenantContext tenant() {
        return context.tenant();
    }

    public SignInContext withOptions(SignInOptions other) {
        return new SignInContext(context, policy, client, other, earlierSession);
    }

    /** Refuses a method that the tenant has not turned on, where it has the choice. */
    public void requireOffered(Setting method) {
        if (policy.tenantChoosesMethods() && !tenant().settings().flag(method)) {
            throw Refusal.forbidden(
                    "method_disabled",
                    "This way to sign in is off. The tenant's setting " + method.value() + " turns it on.");
        }
    }
}
