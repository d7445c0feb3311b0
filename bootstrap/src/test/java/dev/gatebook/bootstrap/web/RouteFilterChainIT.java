package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.console.ConsoleUser;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.value.Refusal;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

class RouteFilterChainIT {

    /** Notes who carries each request that it sees, marks each reply, and refuses everything once it is closed. */
    private static final class AddedFilter implements RouteFilter {
        final Set<String> checked = ConcurrentHashMap.newKeySet();
        final Set<String> authorized = ConcurrentHashMap.newKeySet();
        volatile Set<String> closed = Set.of();

        @Override
        public void check(RouteExchange exchange) {
            checked.add(exchange.path().route() + (exchange.web() == null ? " past WebFlux" : " in WebFlux"));
        }

        @Override
        public Mono<RouteExchange> admit(RouteExchange exchange, Method route) {
            if (exchange.context() != null) {
                authorized.add(exchange.path().route());
            }
            return closed.contains(exchange.path().route())
                    ? Mono.error(Refusal.forbidden("closed", "A filter has closed this route."))
                    : Mono.just(exchange);
        }

        @Override
        public void addHeaders(RouteExchange exchange, HttpHeaders reply) {
            reply.set("X-Added", "yes");
        }
    }

    @Test
    void aFilterAddedToTheChainAppliesToAllThreeDispatchers() {
        AddedFilter filter = new AddedFilter();
        try (TestServer server = TestServer.start(Map.of(), filter)) {
            TestTenant tenant = server.newTenant();
            TestApp app = tenant.app("m2m");
            ConsoleUser operator = ConsoleUser.operator(server);
            List<Supplier<Reply>> requests = List.of(
                    () -> tenant.admin().get("/api/v1/groups"),
                    app::clientCredentials,
                    () -> operator.open("/console/" + tenant.slug() + "/users"));

            assertThat(requests)
                    .map(request -> request.get().expect(200).header("X-Added"))
                    .containsOnly("yes");
            assertThat(filter.checked)
                    .contains("/api/v1/groups in WebFlux", "/oauth2/token past WebFlux", "/api/v1/users past WebFlux")
                    .doesNotContain("/oauth2/token in WebFlux", "/api/v1/users in WebFlux");
            assertThat(filter.authorized).contains("/api/v1/groups", "/oauth2/token", "/api/v1/users");

            filter.closed = Set.of("/api/v1/groups", "/oauth2/token", "/api/v1/users");

            assertThat(requests).map(Supplier::get).allSatisfy(reply -> {
                assertThat(reply.body()).contains("A filter has closed this route.");
                assertThat(reply.header("X-Added")).isEqualTo("yes");
            });
            assertThat(tenant.entries("type=oauth.token_issued")).hasSize(1);
        }
    }
}
