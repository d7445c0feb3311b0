package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.oauth.shared.protocol.FormPost;
import dev.gatebook.oauth.shared.protocol.Takes;
import dev.gatebook.rest.inbound.accounts.banking.BankingErrors;
import dev.gatebook.rest.inbound.accounts.mobile.MobileError;
import dev.gatebook.rest.inbound.accounts.portal.PortalErrors;
import dev.gatebook.rest.inbound.shared.envelope.ManagementError;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springdoc.webflux.api.OpenApiWebfluxResource;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Generates the OpenAPI document of a running node. Each route's parameters, media types and status are those that
 * springdoc finds; its schemas, access and error body follow from Gatebook's own conventions.
 */
final class OpenApiDocument {
    private static final String JSON = MediaType.APPLICATION_JSON_VALUE;
    private static final String FRAME = """
            {"openapi": "3.1.0",
             "info": {
               "title": "Gatebook",
               "version": "1",
               "description": "Every route of a tenant also answers under that tenant's issuer. An operation's x-access is public (no bearer credential), scope (any one of the listed scopes), user (any user's token), publishable (a publishable key), member (the operator key, or the token of a member of the organization) or operator (the operator key)."},
             "paths": {},
             "components": {
               "securitySchemes": {"bearer": {
                 "type": "http", "scheme": "bearer", "description": "An access token, a secret key or the operator key."}},
               "parameters": {"Tenant": {
                 "name": "X-Tenant-ID", "in": "header", "required": false, "schema": {"type": "string"},
                 "description": "The tenant's id or slug, where neither the URL nor the credential names it."}}}}
            """;

    private record Route(String path, String verb, Method handler) {
        RoutePath kind() {
            return new RoutePath(null, path);
        }
    }

    private final ObjectNode document = (ObjectNode) Http.JSON.readTree(FRAME);
    private final WireSchemas schemas = new WireSchemas();
    private final Map<String, Integer> uses = new HashMap<>();

    private OpenApiDocument() {}

    static String of(TestServer server) throws IOException {
        JsonNode found = springdoc(server).required("paths");
        OpenApiDocument generator = new OpenApiDocument();
        routes(server)
                .forEach(route ->
                        generator.describe(route, found.required(route.path()).required(route.verb())));
        generator.document.withObjectProperty("components").putObject("schemas").setAll(generator.schemas.components());
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(new DefaultIndenter("  ", "\n"));
        return Http.JSON.writer().with(layout).writeValueAsString(generator.document) + "\n";
    }

    /** Calls the bean, since the gate closes springdoc's own route. It reads only the URI of the request. */
    private static JsonNode springdoc(TestServer server) throws IOException {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(RequestContext.class, AccessRecheck.class, FormPost.class);
        ServerHttpRequest request = (ServerHttpRequest) Proxy.newProxyInstance(
                ServerHttpRequest.class.getClassLoader(),
                new Class<?>[] {ServerHttpRequest.class},
                (proxy, method, arguments) ->
                        method.getName().equals("getURI") ? URI.create(server.url() + "/v3/api-docs") : null);
        return Http.JSON.readTree(server.part(OpenApiWebfluxResource.class)
                .openapiJson(request, "/v3/api-docs", Locale.ENGLISH)
                .block());
    }

    private static List<Route> routes(TestServer server) {
        List<Route> routes = new ArrayList<>();
        server.part(RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .forEach((mapping, handler) -> mapping.getPatternsCondition()
                        .getPatterns()
                        .forEach(pattern -> mapping.getMethodsCondition()
                                .getMethods()
                                .forEach(verb -> routes.add(new Route(
                                        pattern.getPatternString().replaceAll("\\{(\\w+):[^/]*}", "{$1}"),
                                        verb.name().toLowerCase(Locale.ROOT),
                                        handler.getMethod())))));
        return routes.stream()
                .filter(route -> route.handler().getDeclaringClass().getName().startsWith("dev.gatebook."))
                .filter(route ->
                        !route.path().startsWith("/assets/") && !route.path().startsWith("/console"))
                .sorted(Comparator.comparing(Route::path)
                        .thenComparing(Route::verb)
                        .thenComparing(route -> route.handler().getName()))
                .toList();
    }

    private void describe(Route route, JsonNode found) {
        Method handler = route.handler();
        ObjectNode operation = document.withObjectProperty("paths")
                .withObjectProperty(route.path())
                .withObjectProperty(route.verb());
        int use = uses.merge(handler.getName(), 1, Integer::sum);
        operation.put("operationId", handler.getName() + (use == 1 ? "" : "_" + use));
        operation.putArray("tags").add(SchemaNames.tagOf(handler.getDeclaringClass()));
        access(handler, operation);
        boundParameters(handler, found, operation);
        parametersReadByHand(route, operation);
        RequestMapping mapping = AnnotatedElementUtils.findMergedAnnotation(handler, RequestMapping.class);
        for (String mediaType : mapping.consumes()) {
            content(
                    operation.withObjectProperty("requestBody").put("required", true),
                    mediaType,
                    schemas.of(String.class));
        }
        if (List.of(handler.getParameterTypes()).contains(RequestContext.class)
                && !handler.isAnnotationPresent(OperatorOnly.class)
                && !handler.isAnnotationPresent(OrganizationRoute.class)
                && operation.path("parameters").findValues("$ref").isEmpty()) {
            operation.withArrayProperty("parameters").addObject().put("$ref", "#/components/parameters/Tenant");
        }
        ObjectNode responses = operation.withObjectProperty("responses");
        if (route.kind().isPage()) {
            pages(route, responses);
        } else if (route.path().equals("/login-accept")) {
            content(
                    response(responses, "200", "A page that asks for more."),
                    MediaType.TEXT_HTML_VALUE,
                    schemas.of(String.class));
            response(responses, "302", "To the client, with a code.");
            content(response(responses, "default", "A refusal."), JSON, schemas.of(errorBody(route.kind())));
        } else {
            replies(route, found, responses);
        }
    }

    /** Each scope is a requirement of its own, because any one of them serves. */
    private static void access(Method handler, ObjectNode operation) {
        ArrayNode security = operation.putArray("security");
        if (handler.isAnnotationPresent(PublicRoute.class)) {
            operation.put("x-access", "public");
        } else if (handler.isAnnotationPresent(OperatorOnly.class)
                || handler.isAnnotationPresent(OrganizationRoute.class)) {
            operation.put("x-access", handler.isAnnotationPresent(OperatorOnly.class) ? "operator" : "member");
            security.addObject().putArray("bearer");
        } else if (handler.isAnnotationPresent(PublishableKey.class) || handler.isAnnotationPresent(AnyUser.class)) {
            operation.put("x-access", handler.isAnnotationPresent(AnyUser.class) ? "user" : "publishable");
            security.addObject().putArray("bearer");
        } else {
            operation.put("x-access", "scope");
            for (String scope : requireNonNull(
                            handler.getAnnotation(RequiresScope.class), () -> handler + " declares no access")
                    .value()) {
                security.addObject().putArray("bearer").add(scope);
            }
        }
    }

    private void boundParameters(Method handler, JsonNode found, ObjectNode operation) {
        for (JsonNode parameter : found.path("parameters")) {
            String name = parameter.required("name").asString();
            Parameter declared = parameter(handler, each -> nameOnTheWire(each).equals(name));
            ObjectNode schema = schemas.of(declared.getAnnotatedType());
            if (parameter.path("schema").has("default")) {
                schema.set("default", parameter.at("/schema/default"));
            }
            operation
                    .withArrayProperty("parameters")
                    .addObject()
                    .put("name", name)
                    .put("in", parameter.required("in").asString())
                    .put(
                            "required",
                            parameter.path("required").asBoolean(false)
                                    && !declared.getAnnotatedType().isAnnotationPresent(Nullable.class))
                    .set("schema", schema);
        }
        for (String mediaType :
                Arrays.stream(handler.getParameters()).anyMatch(each -> each.isAnnotationPresent(RequestBody.class))
                        ? found.at("/requestBody/content").propertyNames()
                        : List.<String>of()) {
            Parameter body = parameter(handler, each -> each.isAnnotationPresent(RequestBody.class));
            boolean required = body.getAnnotation(RequestBody.class).required()
                    && !body.getAnnotatedType().isAnnotationPresent(Nullable.class);
            content(
                    operation.withObjectProperty("requestBody").put("required", required),
                    mediaType,
                    schemas.of(body.getAnnotatedType()));
        }
    }

    private void parametersReadByHand(Route route, ObjectNode operation) {
        ObjectNode form = Http.JSON.createObjectNode().put("type", "object");
        for (Takes takes : AnnotatedElementUtils.findMergedRepeatableAnnotations(route.handler(), Takes.class)) {
            if (route.verb().equals("get")) {
                operation
                        .withArrayProperty("parameters")
                        .addObject()
                        .put("name", takes.name())
                        .put("in", "query")
                        .put("description", takes.about())
                        .put("required", takes.required())
                        .set("schema", schemas.of(String.class));
            } else {
                form.withObjectProperty("properties")
                        .set(takes.name(), schemas.of(String.class).put("description", takes.about()));
                if (takes.required()) {
                    form.withArrayProperty("required").add(takes.name());
                }
            }
        }
        if (form.has("properties")) {
            content(
                    operation.withObjectProperty("requestBody").put("required", true),
                    MediaType.APPLICATION_FORM_URLENCODED_VALUE,
                    form);
        }
    }

    private void pages(Route route, ObjectNode responses) {
        content(response(responses, "200", "A page."), MediaType.TEXT_HTML_VALUE, schemas.of(String.class));
        response(responses, route.verb().equals("get") ? "302" : "303", "The browser is sent on.")
                .withObject("/headers/Location")
                .set("schema", schemas.of(URI.class));
        content(
                response(responses, "default", "A page that explains the refusal."),
                MediaType.TEXT_HTML_VALUE,
                schemas.of(String.class));
    }

    private void replies(Route route, JsonNode found, ObjectNode responses) {
        Method handler = route.handler();
        ObjectNode body = schemas.of(handler.getAnnotatedReturnType());
        String type = body.path("type").asString("");
        if (type.equals("array") && body.at("/items/type").asString("").equals("string")) {
            // A download, written piece by piece.
            content(response(responses, "200", "A file."), MediaType.ALL_VALUE, schemas.of(String.class));
            content(response(responses, "default", "A refusal."), JSON, schemas.of(errorBody(route.kind())));
            return;
        }
        found.required("responses").properties().forEach(reply -> {
            ObjectNode response = response(
                    responses,
                    reply.getKey(),
                    HttpStatus.valueOf(Integer.parseInt(reply.getKey())).getReasonPhrase());
            for (String mediaType : type.equals("null")
                    ? List.<String>of()
                    : reply.getValue().path("content").propertyNames()) {
                boolean json = mediaType.equals(MediaType.ALL_VALUE) || mediaType.equals(JSON);
                // A handler that returns text as JSON has written the JSON itself.
                content(
                        response,
                        json ? JSON : mediaType,
                        json && type.equals("string") ? schemas.of(Object.class) : body);
            }
        });
        content(response(responses, "default", "A refusal."), JSON, schemas.of(errorBody(route.kind())));
    }

    /** The choice that {@link ErrorReplies} makes. */
    private static Class<?> errorBody(RoutePath path) {
        if (path.surface() == Surface.PORTAL) {
            return PortalErrors.PortalError.class;
        }
        if (path.surface() == Surface.BANKING) {
            return BankingErrors.isWrapped(path.route())
                    ? BankingErrors.SessionError.class
                    : BankingErrors.BankingError.class;
        }
        if (path.surface() == Surface.MOBILE) {
            return MobileError.class;
        }
        return path.isProtocol() ? OAuthError.class : ManagementError.class;
    }

    private static ObjectNode response(ObjectNode responses, String status, String description) {
        return responses.withObjectProperty(status).put("description", description);
    }

    private static void content(ObjectNode holder, String mediaType, ObjectNode schema) {
        holder.withObjectProperty("content").putObject(mediaType).set("schema", schema);
    }

    private static Parameter parameter(Method handler, Predicate<Parameter> wanted) {
        return Arrays.stream(handler.getParameters())
                .filter(wanted)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("springdoc finds an input that " + handler + " does not declare."));
    }

    private static String nameOnTheWire(Parameter parameter) {
        return Stream.of(RequestParam.class, PathVariable.class, RequestHeader.class, CookieValue.class)
                .map(binding -> MergedAnnotations.from(parameter).get(binding))
                .filter(MergedAnnotation::isPresent)
                .map(binding -> binding.getString("name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(parameter.getName());
    }
}
