package dev.gatebook.bootstrap.web;

import dev.gatebook.application.access.AnyUser;
import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.GivesTokens;
import dev.gatebook.application.access.OperatorOnly;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.access.PublishableKey;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.admission.Admission;
import dev.gatebook.application.admission.Knock;
import dev.gatebook.application.tenant.Addresses;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.Surface;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Admits a request to its route as the route declares. A route that declares nothing is closed. */
@Component
class Gate {
    private record Rule(
            boolean open,
            boolean needsTenant,
            boolean operatorOnly,
            boolean publishable,
            boolean anyUser,
            boolean repeatable,
            List<Scope> scopes) {
        static Rule of(Method route) {
            RequiresScope scopes = route.getAnnotation(RequiresScope.class);
            boolean open = route.isAnnotationPresent(PublicRoute.class);
            return new Rule(
                    open,
                    List.of(route.getParameterTypes()).contains(Call.class),
                    route.isAnnotationPresent(OperatorOnly.class),
                    route.isAnnotationPresent(PublishableKey.class),
                    route.isAnnotationPresent(AnyUser.class),
                    !open && !route.isAnnotationPresent(GivesTokens.class),
                    scopes == null
                            ? List.of()
                            : Arrays.stream(scopes.value()).map(Scope::new).toList());
        }
    }

    private final Map<Method, Rule> rules = new ConcurrentHashMap<>();
    private final Admission admission;
    private final Knocks knocks;
    private final IdempotencyFilter idempotency;
    private final Addresses addresses;

    Gate(Admission admission, Knocks knocks, IdempotencyFilter idempotency, Addresses addresses) {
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
        return enter(exchange, rule, path).single().flatMap(call -> {
            Surface surface = path.surface();
            if (!rule.operatorOnly() && surface != null) {
                call.tenant().requireSurface(surface);
            }
            exchange.getAttributes().put(Exchanges.CALL, call);
            return rule.repeatable() && !path.isProtocol()
                    ? idempotency.begin(exchange, call, path).thenReturn(route)
                    : Mono.just(route);
        });
    }

    private Mono<Call> enter(ServerWebExchange exchange, Rule rule, RoutePath path) {
        Knock knock = knocks.of(exchange, path);
        if (rule.open()) {
            return admission.toPublicRoute(knock);
        }
        if (rule.operatorOnly()) {
            return admission.toControlPlane(knock);
        }
        if (rule.publishable()) {
            return admission.toPublishableRoute(knock);
        }
        if (rule.anyUser()) {
            return admission.toAnyUsersRoute(knock);
        }
        return path.isProtocol()
                ? knocks.withFormToken(exchange, knock)
                        .flatMap(whole -> admission.toProtocolRoute(whole, rule.scopes()))
                : admission.toManagementRoute(knock, rule.scopes());
    }
}
