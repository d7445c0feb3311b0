package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Walks the served OpenAPI document, so a new route is covered as soon as it exists. */
class EveryRouteIsGuardedIT {
    private record Route(String verb, String path, String mediaType, String access, List<String> scopes) {
        Reply call(Http http) {
            return http.send(verb, path.replaceAll("\\{\\w+}", "x"), mediaType, null);
        }
    }

    private static final List<String> USERS_SCOPES =
            BuiltInScopes.ALL.stream().map(Scope::value).toList();

    private static TestTenant tenant;
    private static TestApp app;
    private static String refreshToken;
    private static String strangersToken;
    private static String strangersKey;
    private static String strangersPublishableKey;

    @BeforeAll
    static void makeAUserWithEveryScopeInEachOfTwoTenants() {
        TestTenant other = TestServer.shared().newTenant();
        strangersToken = almighty(other)
                .tokens("ada@example.com", "scope", String.join(" ", USERS_SCOPES))
                .text("/access_token");
        strangersKey = other.admin()
                .post("/v1/api-keys", "{'name':'All','type':'secret'}")
                .expect(201)
                .text("/key");
        strangersPublishableKey = other.admin()
                .post("/v1/api-keys", "{'name':'Web','type':'publishable'}")
                .expect(201)
                .text("/key");
        tenant = TestServer.shared().newTenant();
        app = almighty(tenant);
        refreshToken = app.tokens("ada@example.com", "scope", String.join(" ", USERS_SCOPES))
                .text("/refresh_token");
    }

    static List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        TestServer.shared()
                .http()
                .get("/openapi.json")
                .json()
                .required("paths")
                .forEachEntry((path, verbs) -> verbs.forEachEntry((verb, operation) -> {
                    String access = operation.required("x-access").asString();
                    if (!access.equals("public")) {
                        routes.add(new Route(
                                verb.toUpperCase(Locale.ROOT),
                                path,
                                operation.at("/requestBody/content").propertyNames().stream()
                                        .findFirst()
                                        .orElse(null),
                                access,
                                operation.required("security").findValues("bearer").stream()
                                        .flatMap(JsonNode::valueStream)
                                        .map(JsonNode::asString)
                                        .toList()));
                    }
                }));
        return routes;
    }

    @ParameterizedTest
    @MethodSource("routes")
    void aRouteRefusesNoCredentialEveryOtherScopeAndAnotherTenantsCredential(Route route) {
        route.call(tenant.http()).expect(401);
        Http lacking = route.access().equals("user")
                ? tenant.admin()
                : with(USERS_SCOPES.stream()
                        .filter(scope -> !route.scopes().contains(scope))
                        .toList());
        assertThat(route.call(lacking).expect(403).body()).containsIgnoringCase("insufficient_scope");

        for (String credential : List.of(strangersToken, strangersKey, strangersPublishableKey)) {
            assertThat(route.call(tenant.http().bearer(credential)).status()).isIn(401, 403);
            assertThat(route.call(tenant.server().http().bearer(credential).with("X-Tenant-ID", tenant.id()))
                            .status())
                    .isIn(401, 403);
        }

        // The refusals above are the guard's: with any one of its scopes, the same call gets past it.
        List<Supplier<Http>> admitted = switch (route.access()) {
            case "operator", "member" -> List.of(tenant::admin);
            case "publishable" -> List.of(() -> Embedded.of(tenant).http());
            case "user" -> List.of(() -> with(List.of("openid")));
            default ->
                route.scopes().stream()
                        .<Supplier<Http>>map(scope -> () -> with(List.of(scope)))
                        .toList();
        };
        assertThat(admitted)
                .isNotEmpty()
                .allSatisfy(http -> assertThat(route.call(http.get()).status())
                        .isNotIn(401, 403)
                        .isLessThan(500));
    }

    private static TestApp almighty(TestTenant in) {
        String[] scopes = USERS_SCOPES.toArray(String[]::new);
        in.roleFor(in.user("ada@example.com"), scopes);
        return in.app("spa", "'allowed_scopes':" + TestTenant.array(scopes));
    }

    private static Http with(List<String> scopes) {
        Reply tokens = app.token(
                "grant_type", "refresh_token", "refresh_token", refreshToken, "scope", String.join(" ", scopes));
        if (tokens.status() != 200) {
            // The last route has signed the user out.
            refreshToken = app.tokens("ada@example.com", "scope", String.join(" ", USERS_SCOPES))
                    .text("/refresh_token");
            return with(scopes);
        }
        refreshToken = tokens.text("/refresh_token");
        return tenant.http().bearer(tokens.text("/access_token"));
    }
}
