package dev.gatebook.application.oauth.token;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.LinkedHashMap;
import java.util.Map;
import reactor.core.publisher.Mono;

/** RFC 7662. Any confidential application may ask about an access token, and only its own about a refresh token. */
@ApplicationService
public final class Introspection {
    private static final Map<String, Object> INACTIVE = Map.of("active", false);
    private static final Refusal PUBLIC =
            Refusal.unauthenticated("invalid_client", "Only an application with a secret or a key may introspect.");

    private final ClientAuthenticator authenticator;
    private final LiveTokens live;
    private final TokenFormat format;
    private final Users users;
    private final SessionBindings bindings;

    public Introspection(
            ClientAuthenticator authenticator,
            LiveTokens live,
            TokenFormat format,
            Users users,
            SessionBindings bindings) {
        this.authenticator = authenticator;
        this.live = live;
        this.format = format;
        this.users = users;
        this.bindings = bindings;
    }

    public Mono<Map<String, Object>> of(RequestContext context, ClientCredentials credentials, Secret text) {
        TenantContext tenant = context.tenant();
        return authenticator
                .authenticate(context, credentials)
                .flatMap(client -> {
                    if (!client.config().type().isConfidential()) {
                        throw PUBLIC;
                    }
                    return RefreshToken.read(tenant, text)
                            .map(refresh -> live.check(tenant, refresh)
                                    .filter(token ->
                                            token.grant().applicationId().equals(client.id()))
                                    .map(token -> describe(tenant, token)))
                            .orElseGet(() -> live.check(tenant, text).flatMap(token -> describe(context, token)));
                })
                .defaultIfEmpty(INACTIVE);
    }

    private Mono<Map<String, Object>> describe(RequestContext context, AccessToken token) {
        TenantContext tenant = context.tenant();
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("active", true);
        answer.put("token_type", token.tokenType());
        answer.putAll(format.claimsOf(token));
        UserId user = token.userId();
        return user == null
                ? Mono.just(answer)
                : users.account(tenant.id(), user)
                        .map(account -> {
                            UserClaims.username(account, token.facts().scopes())
                                    .ifPresent(name -> answer.put("username", name));
                            return answer;
                        })
                        .delayUntil(
                                found -> bindingOf(context, token).doOnNext(binding -> answer.put("binding", binding)));
    }

    /** Only the API that was called knows who called it, so it is told what to hold the caller to. This counts as use. */
    private Mono<SessionBindings.Binding> bindingOf(RequestContext context, AccessToken token) {
        if (!token.mayHaveActingRole()) {
            return Mono.empty();
        }
        SessionId session = requireNonNull(token.holder()).sessionId();
        return bindings.of(context.tenant(), session)
                .mapNotNull(kept -> kept.binding().value())
                .delayUntil(binding -> bindings.touch(context.request(), context.tenant(), session));
    }

    private static Map<String, Object> describe(TenantContext tenant, LiveTokens.Refreshable token) {
        Grant grant = token.grant();
        return Map.of(
                "active",
                true,
                "iss",
                tenant.issuer(),
                "client_id",
                grant.applicationId(),
                "sub",
                grant.userId(),
                "sid",
                grant.sessionId(),
                "scope",
                Scope.join(grant.scopes()),
                "exp",
                token.expiresAt().getEpochSecond());
    }
}
