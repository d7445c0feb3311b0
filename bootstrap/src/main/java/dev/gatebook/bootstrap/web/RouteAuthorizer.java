package dev.gatebook.bootstrap.web;

import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.oauth.admission.RequestCredentials;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Surface;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Admits a request to its route as the route declares. A route that declares nothing is closed. */
@Component
class RouteAuthorizer {
    private record Rule(
            boolean open,
            boolean needsTenant,
            boolean operatorOnly,
            boolean forMembers,
            boolean publishable,
            @Nullable AnyUser anyUser,
            boolean repeatable,
            List<Scope> scopes) {
        static Rule of(Method route) {
            RequiresScope scopes = route.getAnnotation(RequiresScope.class);
            boolean open = route.isAnnotationPresent(PublicRoute.class);
            return new Rule(
                    open,
                    List.of(route.getParameterTypes()).contains(RequestContext.class),
                    route.isAnnotationPresent(OperatorOnly.class),
                    route.isAnnotationPresent(OrganizationRoute.class),
                    route.isAnnotationPresent(PublishableKey.class),
                    route.getAnnotation(AnyUser.class),
                    !open && !route.isAnnotationPresent(GivesTokens.class),
                    scopes == null
                            ? List.of()
                            : Arrays.stream(scopes.value()).map(Scope::new).toList());
        }
    }

    private final Map<Method, Rule> rules = new ConcurrentHashMap<>();
    private final RequestAuthenticator authenticator;
    private final RequestCredentialsReader credentialsReader;
    private final IdempotencyFilter idempotency;
    private final PublicUrls urls;

    RouteAuthorizer(
            RequestAuthenticator authenticator,
            RequestCredentialsReader credentialsReader,
            IdempotencyFilter idempotency,
            PublicUrls urls) {
        this.authenticator = authenticator;
        this.credentialsReader = credentialsReader;
        this.idempotency = idempotency;
        this.urls = urls;
    }

    Mono<HandlerMethod> admit(ServerWebExchange exchange, HandlerMethod route) {
        Rule rule = rules.computeIfAbsent(route.getMethod(), Rule::of);
        if (rule.open() && !rule.needsTenant()) {
            return Mono.just(route);
        }
        RoutePath path = RoutePath.of(exchange.getRequest(), urls);
        RequestCredentials credentials = credentialsReader.of(exchange.getRequest(), Exchanges.request(exchange), path);
        Mono<RequestContext> entered = rule.scopes().isEmpty() || !path.isProtocol()
                ? admit(credentials, rule, path)
                : credentialsReader.withFormToken(exchange, credentials).flatMap(whole -> admit(whole, rule, path));
        return entered.flatMap(context -> {
            exchange.getAttributes().put(Exchanges.CALL, context);
            return rule.repeatable() && !path.isProtocol()
                    ? idempotency.begin(exchange, context, path).thenReturn(route)
                    : Mono.just(route);
        });
    }

    /** For a route that requires a scope. */
    AccessRecheck standingOf(ServerWebExchange exchange, Method route) {
        RequestCredentials credentials = credentialsReader.of(
                exchange.getRequest(), Exchanges.request(exchange), RoutePath.of(exchange.getRequest(), urls));
        List<Scope> scopes = rules.computeIfAbsent(route, Rule::of).scopes();
        return () -> Mono.defer(() -> authenticator.stillToManagementRoute(credentials, scopes));
    }

    /** For a request that has no exchange, and so no form and no {@code Idempotency-Key}. */
    Mono<RequestContext> admit(ServerHttpRequest http, Request request, RoutePath path, Method route) {
        return admit(credentialsReader.of(http, request, path), rules.computeIfAbsent(route, Rule::of), path);
    }

    private Mono<RequestContext> admit(RequestCredentials credentials, Rule rule, RoutePath path) {
        return enter(credentials, rule, path).single().doOnNext(context -> {
            Surface surface = path.surface();
            boolean checksItself = rule.open()
                    && path.namesTenantInside()
                    && !context.request().namesTenant();
            if (!rule.operatorOnly() && !rule.forMembers() && surface != null && !checksItself) {
                context.tenant().requireSurface(surface);
            }
        });
    }

    private Mono<RequestContext> enter(RequestCredentials credentials, Rule rule, RoutePath path) {
        if (rule.open()) {
            return path.namesTenantInside()
                    ? authenticator.toRouteThatFindsItsTenant(credentials)
                    : authenticator.toPublicRoute(credentials);
        }
        if (rule.forMembers()) {
            return authenticator.toOrganizationRoute(credentials);
        }
        if (rule.operatorOnly()) {
            return authenticator.toControlPlane(credentials);
        }
        if (rule.publishable()) {
            return authenticator.toPublishableRoute(credentials);
        }
        if (rule.anyUser() != null) {
            return rule.anyUser().orEnded()
                    ? authenticator.toAnyUsersRouteOrAfter(credentials)
                    : authenticator.toAnyUsersRoute(credentials);
        }
        return path.isProtocol()
                ? authenticator.toProtocolRoute(credentials, rule.scopes())
                : authenticator.toManagementRoute(credentials, rule.scopes());
    }
}
