package dev.gatebook.bootstrap.web;

import dev.gatebook.application.oauth.admission.RequestAuthenticator;
import dev.gatebook.application.oauth.admission.RequestCredentials;
import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Surface;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Admits a request to its route as the route declares. A route that declares nothing is closed. */
@Component
@Order(RouteFilter.AUTHORIZATION)
class RouteAuthorizer implements RouteFilter {
    private record Rule(
            boolean open,
            boolean needsTenant,
            boolean operatorOnly,
            boolean forMembers,
            boolean publishable,
            @Nullable AnyUser anyUser,

            List<Scope> scopes) {
        static Rule of(Method route) {
            RequiresScope scopes = route.getAnnotation(RequiresScope.class);
            return new Rule(
                    route.isAnnotationPresent(PublicRoute.class),
                    List.of(route.getParameterTypes()).contains(RequestContext.class),
                    route.isAnnotationPresent(OperatorOnly.class),
                    route.isAnnotationPresent(OrganizationRoute.class),
                    route.isAnnotationPresent(PublishableKey.class),
                    route.getAnnotation(AnyUser.class),
                    scopes == null
                            ? List.of()
                            : Arrays.stream(scopes.value()).map(Scope::new).toList());
        }
    }

    private final Map<Method, Rule> rules = new ConcurrentHashMap<>();
    private final RequestAuthenticator authenticator;
    private final RequestCredentialsReader credentialsReader;

    RouteAuthorizer(RequestAuthenticator authenticator, RequestCredentialsReader credentialsReader) {
        this.authenticator = authenticator;
        this.credentialsReader = credentialsReader;
    }

    @Override
    public Mono<RouteExchange> admit(RouteExchange exchange, Method route) {
        if (exchange.context() != null) {
            requireAllowed(exchange.context(), route);
            return Mono.just(exchange);
        }
        Rule rule = rules.computeIfAbsent(route, Rule::of);
        if (rule.open() && !rule.needsTenant()) {
            return Mono.just(exchange);
        }
        RoutePath path = exchange.path();
        ServerWebExchange web = exchange.web();
        RequestCredentials credentials = credentialsReader.of(exchange.http(), exchange.request(), path);
        Mono<RequestContext> entered = web == null || rule.scopes().isEmpty() || !path.isProtocol()
                ? admit(credentials, rule, path)
                : credentialsReader.withFormToken(web, credentials).flatMap(whole -> admit(whole, rule, path));
        return entered.map(context -> {
            if (web != null) {
                web.getAttributes().put(Exchanges.CONTEXT, context);
            }
            return exchange.withContext(context);
        });
    }

    /** For a caller who is already authenticated. The use cases behind an organization's route ask for the membership themselves. */
    void requireAllowed(RequestContext context, Method route) {
        Rule rule = rules.computeIfAbsent(route, Rule::of);
        if (!rule.scopes().isEmpty() || !(rule.operatorOnly() || rule.forMembers())) {
            context.caller().requireAny(rule.scopes());
        } else if (rule.operatorOnly()) {
            context.caller().requireOperator();
        }
    }

    AccessRecheck recheckOf(ServerWebExchange exchange, Method route) {
        RequestCredentials credentials =
                credentialsReader.of(exchange.getRequest(), Exchanges.request(exchange), Exchanges.path(exchange));
        Rule rule = rules.computeIfAbsent(route, Rule::of);
        RoutePath path = Exchanges.path(exchange);
        return () -> Mono.defer(() -> enter(credentials.admitted(), rule, path))
                .single()
                .then();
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
