package dev.gatebook.application.clients.client;

import dev.gatebook.application.shared.ledger.AuditSummary;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.ApplicationState;
import dev.gatebook.domain.clients.client.ApplicationType;
import dev.gatebook.domain.clients.client.AuthMethod;
import dev.gatebook.domain.clients.client.ClientAuthentication;
import dev.gatebook.domain.clients.client.ExchangePolicy;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.clients.client.SamlConfig;
import dev.gatebook.domain.clients.client.TokenLifetimes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.time.Instant;
import java.util.List;
import java.util.Map;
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
        @Nullable HttpUrl backchannelLogoutUri,
        @Nullable RedirectUri loginUrl,
        List<WebOrigin> allowedOrigins,
        List<Scope> allowedScopes,
        List<GrantType> grantTypes,
        @Nullable String audience,
        List<String> resources,
        boolean firstParty,
        boolean requirePushedAuthorizationRequests,
        boolean dpopBoundAccessTokens,
        AuthMethod tokenEndpointAuthMethod,
        @Nullable Map<String, Object> jwks,
        @Nullable HttpUrl jwksUri,
        ExchangePolicy tokenExchange,
        int accessTokenTtlS,
        int idTokenTtlS,
        int refreshTokenTtlS,
        int refreshReuseGraceS,
        List<String> tags,
        @Nullable SamlConfig saml,
        @Nullable SamlProvider samlProvider,
        boolean canRotateSecret,
        boolean canDisable,
        boolean canDelete,
        AuditSummary auditSummary,
        Instant createdAt,
        Instant updatedAt) {

    public static ApplicationView of(Client client, RequestContext context, @Nullable Secret secret) {
        Caller caller = context.caller();
        ApplicationConfig config = client.config();
        ClientAuthentication authentication = config.authentication();
        TokenLifetimes lifetimes = config.lifetimes();
        boolean writer = caller.holds(new Scope("applications:write"));
        boolean rotates = (writer || caller.holds(new Scope("applications:rotate-secret")))
                && authentication.method().usesSecret()
                && config.allowedScopes().stream().allMatch(caller.authority()::mayHandOut);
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
                config.backchannelLogoutUri(),
                config.loginUrl(),
                config.allowedOrigins(),
                config.allowedScopes(),
                config.grantTypes(),
                config.audience(),
                config.resources(),
                config.firstParty(),
                config.requirePar(),
                config.requireDpop(),
                authentication.method(),
                authentication.jwks(),
                authentication.jwksUri(),
                config.tokenExchange(),
                lifetimes.accessToken(),
                lifetimes.idToken(),
                lifetimes.refreshToken(),
                lifetimes.reuseGrace(),
                config.tags(),
                config.saml(),
                config.saml() == null ? null : SamlProvider.of(context.tenant(), client),
                rotates,
                writer && !client.builtIn() && client.state() == ApplicationState.ENABLED,
                writer && !client.builtIn(),
                new AuditSummary(client.updatedAt()),
                client.createdAt(),
                client.updatedAt());
    }
}
