package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Where someone signs in, what they ask for, and the session that their browser has until now. */
public record SignInContext(
        RequestContext context,
        Surface surface,
        Client client,
        SignInOptions options,
        @Nullable SessionRecord earlierSession) {
    public TenantContext tenant() {
        return context.tenant();
    }

    public SignInContext withOptions(SignInOptions other) {
        return new SignInContext(context, surface, client, other, earlierSession);
    }

    /** The tenant chooses the ways in of its hosted page. */
    public void requireOffered(Setting way) {
        if (surface == Surface.OAUTH && !tenant().settings().flag(way)) {
            throw Refusal.forbidden(
                    "method_disabled",
                    "This way to sign in is off. The tenant's setting " + way.value() + " turns it on.");
        }
    }
}
