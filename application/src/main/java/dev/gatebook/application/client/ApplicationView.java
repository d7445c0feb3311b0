package dev.gatebook.application.client;

import dev.gatebook.application.access.Caller;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.client.ApplicationState;
import dev.gatebook.domain.client.ApplicationType;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.RedirectUri;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.WebOrigin;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An application as the management API shows it. The {@code can_} fields say what this caller may do to it. */
public record ApplicationView(
        ApplicationId id,
        ApplicationId clientId,
        @Nullable Secret clientSecret,
        String name,
        @Nullable String description,
        ApplicationType type,
        ApplicationState state,
        boolean builtIn,
        List<RedirectUri> redirectUris,
        List<RedirectUri> postLogoutRedirectUris,
        List<WebOrigin> allowedOrigins,
        List<Scope> allowedScopes,
        List<GrantType> grantTypes,
        @Nullable String audience,
        boolean firstParty,
        int accessTokenTtlS,
        int idTokenTtlS,
        int refreshTokenTtlS,
        int refreshReuseGraceS,
        List<String> tags,
        boolean canRotateSecret,
        boolean canDisable,
        boolean canDelete,
        AuditSummary auditSummary,
        Instant createdAt,
        Instant updatedAt) {
    public record AuditSummary(Instant lastChangeAt) {}

    public static ApplicationView of(Client client, Caller caller, @Nullable Secret secret) {
        ApplicationConfig config = client.config();
        boolean editable = caller.holds(new Scope("applications:write")) && !client.builtIn();
        return new ApplicationView(
                client.id(),
                client.id(),
                secret,
                config.name(),
                config.description(),
                config.type(),
                client.state(),
                client.builtIn(),
                config.redirectUris(),
                config.postLogoutRedirectUris(),
                config.allowedOrigins(),
                config.allowedScopes(),
                config.grantTypes(),
                config.audience(),
                config.firstParty(),
                config.accessTokenTtlS(),
                config.idTokenTtlS(),
                config.refreshTokenTtlS(),
                config.refreshReuseGraceS(),
                config.tags(),
                editable && config.type().isConfidential(),
                editable && client.state() == ApplicationState.ENABLED,
                editable,
                new AuditSummary(client.updatedAt()),
                client.createdAt(),
                client.updatedAt());
    }
}
