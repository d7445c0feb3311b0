package dev.gatebook.application.signin;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Client;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.Surface;
import org.jspecify.annotations.Nullable;

/** Where someone signs in, and the session that their browser has until now. */
public record Door(
        Call call, Surface surface, Client client, @Nullable SessionRecord earlierSession) {
    public TenantContext tenant() {
        return call.tenant();
    }
}
