package dev.gatebook.bootstrap.web;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.OperatorOnly;
import dev.gatebook.application.access.PublicRoute;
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

    /** It answers whatever the setting surfaces says, so that a surface can be turned on again. */
    private static final String SETTINGS = "/api/v1/settings";

    private record Rule(boolean open, boolean needsTenant, boolean operatorOnly, List<Scope> scopes) {
        static Rule of(Method route) {
            RequiresScope scopes = route.getAnnotation(RequiresScope.class);
            return new Rule(
                    route.isAnnotationPresent(PublicRoute.class),
                    List.of(route.getParameterTypes()).contains(Call.class),
                    route.isAnnotationPresent(OperatorOnly.class),
                    scopes == null
                            ? List.of()
                            : Arrays.stream(scopes.value()).map(Scope::new).toList());
        }
    }

    private final Admission admission;
    private final Knocks knocks;
    private final Addresses addresses;

    Gate(Admission admission, Knocks knocks, Addresses addresses) {
        this.admission = admission;
        this.knocks = knocks;
        this.addresses = addresses;
    }

    private final Map<Method, Rule> rules = new ConcurrentHashMap<>();

    Mono<HandlerMethod> admit(ServerWebExchange exchange, HandlerMethod route) {
        Rule rule = rules.computeIfAbsent(route.getMethod(), Rule::of);
        if (rule.open() && !rule.needsTenant()) {
            return Mono.just(route);
        }
        RoutePath path = RoutePath.of(exchange.getRequest(), addresses);
        return enter(exchange, rule, path).single().map(call -> {
            if (!rule.operatorOnly() && !path.route().equals(SETTINGS)) {
                call.tenant().requireSurface(path.isProtocol() || path.isPage() ? Surface.OAUTH : Surface.MANAGEMENT);
            }
            exchange.getAttributes().put(Exchanges.CALL, call);
            return route;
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
        return path.isProtocol()
                ? knocks.withFormToken(exchange, knock)
                        .flatMap(whole -> admission.toProtocolRoute(whole, rule.scopes()))
                : admission.toManagementRoute(knock, rule.scopes());
    }
}
