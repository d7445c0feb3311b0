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
    private final RequestAuthenticator admission;
    private final RequestCredentialsReader knocks;
    private final IdempotencyFilter idempotency;
    private final PublicUrls addresses;

    RouteAuthorizer(
            RequestAuthenticator admission,
            RequestCredentialsReader knocks,
            IdempotencyFilter idempotency,
            PublicUrls addresses) {
        this.admission = admission;
        this.knocks = knocks;
        this.idempotency = idempotency;
        this.addresses = addresses;
    }

    Mono<HandlerMethod> admit(ServerWebExchange exchange, HandlerMethod route) {
        Rule rule = rules.computeIfAbsent(route.getMethod(), Rule::of);
        if (rule.open() && !rule.needsTenant()) {
            return Mono.just(route);
        }
        RoutePath path = RoutePath.of(exchange.getRequest(), addresses);
        RequestCredentials knock = knocks.of(exchange.getRequest(), Exchanges.request(exchange), path);
        Mono<RequestContext> entered = rule.scopes().isEmpty() || !path.isProtocol()
                ? admit(knock, rule, path)
                : knocks.withFormToken(exchange, knock).flatMap(whole -> admit(whole, rule, path));
        return entered.flatMap(call -> {
            exchange.getAttributes().put(Exchanges.CALL, call);
            return rule.repeatable() && !path.isProtocol()
                    ? idempotency.begin(exchange, call, path).thenReturn(route)
                    : Mono.just(route);
        });
    }

    /** For a route that requires a scope. */
    AccessRecheck standingOf(ServerWebExchange exchange, Method route) {
        RequestCredentials knock = knocks.of(
                exchange.getRequest(), Exchanges.request(exchange), RoutePath.of(exchange.getRequest(), addresses));
        List<Scope> scopes = rules.computeIfAbsent(route, Rule::of).scopes();
        return () -> Mono.defer(() -> admission.stillToManagementRoute(knock, scopes));
    }

    /** For a request that has no exchange, and so no form and no {@code Idempotency-Key}. */
    Mono<RequestContext> admit(ServerHttpRequest http, Request request, RoutePath path, Method route) {
        return admit(knocks.of(http, request, path), rules.computeIfAbsent(route, Rule::of), path);
    }

    private Mono<RequestContext> admit(RequestCredentials knock, Rule rule, RoutePath path) {
        return enter(knock, rule, path).single().doOnNext(call -> {
            Surface surface = path.surface();
            boolean checksItself =
                    rule.open() && path.namesTenantInside() && !knock.request().namesTenant();
            if (!rule.operatorOnly() && !rule.forMembers() && surface != null && !checksItself) {
                call.tenant().requireSurface(surface);
            }
        });
    }

    private Mono<RequestContext> enter(RequestCredentials knock, Rule rule, RoutePath path) {
        if (rule.open()) {
            return path.namesTenantInside()
                    ? admission.toRouteThatFindsItsTenant(knock)
                    : admission.toPublicRoute(knock);
        }
        if (rule.forMembers()) {
            return admission.toOrganizationRoute(knock);
        }
        if (rule.operatorOnly()) {
            return admission.toControlPlane(knock);
        }
        if (rule.publishable()) {
            return admission.toPublishableRoute(knock);
        }
        if (rule.anyUser() != null) {
            return rule.anyUser().orEnded()
                    ? admission.toAnyUsersRouteOrAfter(knock)
                    : admission.toAnyUsersRoute(knock);
        }
        return path.isProtocol()
                ? admission.toProtocolRoute(knock, rule.scopes())
                : admission.toManagementRoute(knock, rule.scopes());
    }
}
