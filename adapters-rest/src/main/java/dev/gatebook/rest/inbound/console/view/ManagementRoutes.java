package dev.gatebook.rest.inbound.console.view;

import dev.gatebook.application.tenancy.access.RequestContext;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

/** The management API, called within the process. A route takes a call only as its own annotation allows. */
public interface ManagementRoutes {

    boolean permits(RequestContext context, HttpMethod verb, String route);

    /** Answers with the route's JSON as a tree, or with its download. The request is for a route that reads an upload. */
    Mono<Object> call(RequestContext context, HttpMethod verb, String route, JsonNode body, ServerHttpRequest request);

    /** The same routes, for a download: it goes on only while this finds the caller again, and the route still allows them. */
    ManagementRoutes whileAdmitted(Mono<RequestContext> current);
}
