package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.OperatorOnly;
import dev.gatebook.application.access.PublicRoute;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.admission.Admission;
import dev.gatebook.application.admission.Knock;
import dev.gatebook.application.tenant.Addresses;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Admits a request to its route as the route declares. A route that declares nothing is closed. */
@Component
class Gate {
    private static final String BEARER = "Bearer ";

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
    private final Addresses addresses;
    private final Map<Method, Rule> rules = new ConcurrentHashMap<>();

    Gate(Admission admission, Addresses addresses) {
        this.admission = admission;
        this.addresses = addresses;
    }

    Mono<HandlerMethod> admit(ServerWebExchange exchange, HandlerMethod route) {
        Rule rule = rules.computeIfAbsent(route.getMethod(), Rule::of);
        if (rule.open() && !rule.needsTenant()) {
            return Mono.just(route);
        }
        RoutePath path = RoutePath.of(exchange.getRequest(), addresses);
        return enter(rule, path, knock(exchange, path)).single().map(call -> {
            if (!rule.operatorOnly() && !path.route().equals(SETTINGS)) {
                call.tenant().requireSurface(path.isProtocol() || path.isPage() ? Surface.OAUTH : Surface.MANAGEMENT);
            }
            exchange.getAttributes().put(Exchanges.CALL, call);
            return route;
        });
    }

    private Mono<Call> enter(Rule rule, RoutePath path, Knock knock) {
        if (rule.open()) {
            return admission.toPublicRoute(knock);
        }
        if (rule.operatorOnly()) {
            return admission.toControlPlane(knock);
        }
        return path.isProtocol()
                ? admission.toProtocolRoute(knock, rule.scopes())
                : admission.toManagementRoute(knock, rule.scopes());
    }

    private Knock knock(ServerWebExchange exchange, RoutePath path) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        String host = exchange.getRequest().getURI().getHost();
        List<String> names = new ArrayList<>();
        names.add(host == null ? null : addresses.slugOfHost(host));
        names.add(path.slug());
        names.addAll(headers.getOrEmpty("X-Tenant-ID"));
        names.addAll(headers.getOrEmpty("tenant-id"));
        names.removeIf(name -> name == null || name.isEmpty());
        String authorization = headers.getFirst(HttpHeaders.AUTHORIZATION);
        boolean bearer = StringUtils.startsWithIgnoreCase(authorization, BEARER);
        return new Knock(
                Exchanges.request(exchange),
                names,
                bearer
                        ? new Secret(requireNonNull(authorization)
                                .substring(BEARER.length())
                                .strip())
                        : null);
    }
}
