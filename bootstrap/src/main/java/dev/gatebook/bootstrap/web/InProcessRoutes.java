package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.console.view.ManagementRoutes;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ValueConstants;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.pattern.PathPattern;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the management API's handlers for the console, so that a page has no scope and no rule of its own. */
@Component
class InProcessRoutes implements ManagementRoutes {

    private static final Refusal NO_ROUTE = Refusal.notFound("not_found", "There is no such thing.");

    private record Route(PathPattern pattern, Set<RequestMethod> verbs, Set<MediaType> files, HandlerMethod handler) {}

    private final Supplier<List<Route>> routes;
    private final JsonMapper json;
    private final RouteFilterChain filters;
    private final RouteAuthorizer authorizer;
    private final Mono<RequestContext> current;

    @Autowired
    InProcessRoutes(
            @Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings,
            JsonMapper json,
            RouteFilterChain filters,
            RouteAuthorizer authorizer) {
        this.json = json;
        this.filters = filters;
        this.authorizer = authorizer;
        this.current = Mono.empty();
        this.routes = SingletonSupplier.of(() -> mappings.getObject().getHandlerMethods().entrySet().stream()
                .filter(each -> Stream.of(RequiresScope.class, OperatorOnly.class, OrganizationRoute.class)
                        .anyMatch(each.getValue()::hasMethodAnnotation))
                .flatMap(each -> each.getKey().getPatternsCondition().getPatterns().stream()
                        .map(pattern -> new Route(
                                pattern,
                                each.getKey().getMethodsCondition().getMethods(),
                                each.getKey().getConsumesCondition().getConsumableMediaTypes(),
                                each.getValue().createWithResolvedBean())))
                .sorted(Comparator.comparing(Route::pattern))
                .toList());
    }

    private InProcessRoutes(InProcessRoutes shared, Mono<RequestContext> current) {
        this.routes = shared.routes;
        this.json = shared.json;
        this.filters = shared.filters;
        this.authorizer = shared.authorizer;
        this.current = current;
    }

    @Override
    public ManagementRoutes whileAdmitted(Mono<RequestContext> caller) {
        return new InProcessRoutes(this, caller);
    }

    @Override
    public boolean permits(RequestContext context, HttpMethod verb, String route) {
        Optional<Route> found = find(verb, pathOf(route));
        try {
            found.ifPresent(
                    known -> authorizer.requireAllowed(context, known.handler().getMethod()));
            return found.isPresent();
        } catch (Refusal refusal) {
            return false;
        }
    }

    @Override
    public Mono<Object> call(
            RequestContext context, HttpMethod verb, String route, JsonNode body, ServerHttpRequest request) {
        return Mono.defer(() -> {
                    Route found = find(verb, pathOf(route)).orElseThrow(() -> NO_ROUTE);
                    // The headers of the page's request, such as an idempotency key, are not about this call.
                    RequestHead head = new RequestHead(verb, request.getURI(), HttpHeaders.EMPTY, new byte[0], null);
                    RouteExchange exchange = new RouteExchange(
                            head, new RoutePath(null, pathOf(route).value()), context.request(), null, context);
                    return filters.checkAndAdmit(exchange, found.handler().getMethod())
                            .flatMap(admitted ->
                                    invoke(found, requireNonNull(admitted.context()), route, body, request));
                })
                .map(answer -> {
                    Object value = answer instanceof ResponseEntity<?> reply && !(reply.getBody() instanceof Flux)
                            ? reply.getBody()
                            : answer;
                    return value instanceof ResponseEntity ? value : json.valueToTree(value);
                });
    }

    private Mono<Object> invoke(
            Route found, RequestContext context, String route, JsonNode body, ServerHttpRequest request) {
        if (body.isNull()
                && !found.files().isEmpty()
                && found.files().stream()
                        .noneMatch(type -> type.includes(request.getHeaders().getContentType()))) {
            throw Refusals.ofStatus(415).orElseThrow();
        }
        Map<String, String> variables =
                requireNonNull(found.pattern().matchAndExtract(pathOf(route))).getUriVariables();
        Method method = found.handler().getMethod();
        Object[] arguments = Arrays.stream(method.getParameters())
                .map(parameter -> {
                    if (parameter.isAnnotationPresent(RequestBody.class)) {
                        return read(body, parameter);
                    }
                    if (parameter.getType() == AccessRecheck.class) {
                        return recheckOf(method);
                    }
                    return parameter.getType() == RequestContext.class
                            ? context
                            : parameter.getType() == ServerHttpRequest.class
                                    ? request
                                    : named(parameter, variables, route);
                })
                .toArray();
        ReflectionUtils.makeAccessible(method);
        Object answer = ReflectionUtils.invokeMethod(method, found.handler().getBean(), arguments);
        return answer instanceof Mono<?> later ? later.cast(Object.class) : Mono.justOrEmpty(answer);
    }

    private AccessRecheck recheckOf(Method route) {
        return () -> current.switchIfEmpty(Mono.error(Session.ENDED))
                .doOnNext(context -> authorizer.requireAllowed(context, route))
                .then();
    }

    private Optional<Route> find(HttpMethod verb, PathContainer path) {
        RequestMethod method = RequestMethod.resolve(verb);
        return routes.get().stream()
                .filter(route ->
                        route.verbs().contains(method) && route.pattern().matches(path))
                .findFirst();
    }

    private Object read(JsonNode body, Parameter parameter) {
        try {
            // As bytes, it meets the parser's limits.
            return json.readValue(json.writeValueAsBytes(body), json.constructType(parameter.getParameterizedType()));
        } catch (JacksonException unfit) {
            throw Refusals.ofJson(unfit);
        }
    }

    private static @Nullable Object named(Parameter parameter, Map<String, String> variables, String route) {
        PathVariable part = AnnotatedElementUtils.getMergedAnnotation(parameter, PathVariable.class);
        String text;
        if (part != null) {
            text = variables.get(part.name().isEmpty() ? parameter.getName() : part.name());
        } else {
            RequestParam wanted = requireNonNull(
                    AnnotatedElementUtils.getMergedAnnotation(parameter, RequestParam.class), parameter::getName);
            String sent = UriComponentsBuilder.fromUriString(route)
                    .build()
                    .getQueryParams()
                    .getFirst(wanted.name().isEmpty() ? parameter.getName() : wanted.name());
            text = sent != null && !sent.isEmpty()
                    ? UriUtils.decode(sent, UTF_8)
                    : wanted.defaultValue().equals(ValueConstants.DEFAULT_NONE) ? null : wanted.defaultValue();
        }
        return DefaultConversionService.getSharedInstance().convert(text, parameter.getType());
    }

    private static PathContainer pathOf(String route) {
        return PathContainer.parsePath(route.split("\\?", 2)[0]);
    }
}
