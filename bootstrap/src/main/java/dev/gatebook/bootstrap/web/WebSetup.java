package dev.gatebook.bootstrap.web;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.oauth.shared.protocol.FormPost;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.time.Duration;
import java.util.Set;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.webflux.autoconfigure.WebFluxRegistrations;
import org.springframework.boot.webflux.autoconfigure.WebHttpHandlerBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.SyncHandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.netty.resources.LoopResources;
import tools.jackson.databind.json.JsonMapper;

/** Fits WebFlux to Gatebook. */
@Configuration(proxyBeanMethods = false)
class WebSetup implements WebFluxConfigurer {
    private final ObjectProvider<RouteAuthorizer> authorizer;

    WebSetup(ObjectProvider<RouteAuthorizer> authorizer) {
        this.authorizer = authorizer;
    }

    @Bean
    static JsonMapper jsonMapper() {
        return WireJson.mapper();
    }

    /** One event loop for each core, owned by this server so that stopping it touches no other in the JVM. */
    @Bean
    static ReactorResourceFactory eventLoops() {
        ReactorResourceFactory resources = new ReactorResourceFactory();
        resources.setUseGlobalResources(false);
        resources.setShutdownQuietPeriod(Duration.ZERO);
        resources.setLoopResourcesSupplier(
                () -> LoopResources.create("http", Runtime.getRuntime().availableProcessors(), true));
        return resources;
    }

    /** A request is admitted inside the route look-up, so no handler can be reached without it. */
    @Bean
    static WebFluxRegistrations filteredRoutes(WebFluxRoutes routes) {
        return new WebFluxRegistrations() {
            @Override
            public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
                return new RequestMappingHandlerMapping() {
                    @Override
                    public Mono<HandlerMethod> getHandlerInternal(ServerWebExchange exchange) {
                        // Spring answers OPTIONS itself, with the methods of the route.
                        Mono<HandlerMethod> route = super.getHandlerInternal(exchange);
                        return route.flatMap(
                                found -> found.getBeanType().getName().endsWith("$HttpOptionsHandler")
                                        ? Mono.just(found)
                                        : routes.admit(exchange, found));
                    }
                };
            }
        };
    }

    /**
     * For each request with a form, Spring would list all of its readers anew and search them for this one. An exchange
     * therefore has no multipart data.
     */
    @Bean
    static WebHttpHandlerBuilderCustomizer formsOnly() {
        ServerCodecConfigurer codecs = ServerCodecConfigurer.create();
        codecs.registerDefaults(false);
        codecs.customCodecs().register(new FormReader());
        return handler -> handler.codecConfigurer(codecs);
    }

    @Override
    public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
        codecs.defaultCodecs().maxInMemorySize(BodyLimitFilter.MAX_BODY_BYTES);
    }

    @Override
    public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
        resolvers.addCustomResolver(new SyncHandlerMethodArgumentResolver() {
            @Override
            public boolean supportsParameter(MethodParameter parameter) {
                return Set.of(RequestContext.class, AccessRecheck.class, FormPost.class)
                        .contains(parameter.getParameterType());
            }

            @Override
            public Object resolveArgumentValue(
                    MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
                if (parameter.getParameterType() == FormPost.class) {
                    return new FormPost(
                            exchange.getRequest(),
                            Parameters.ofForm(exchange),
                            exchange.getResponse().getHeaders());
                }
                return parameter.getParameterType() == RequestContext.class
                        ? exchange.getRequiredAttribute(Exchanges.CONTEXT)
                        : authorizer.getObject().recheckOf(exchange, requireNonNull(parameter.getMethod()));
            }
        });
    }
}
