package dev.gatebook.bootstrap.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ExchangeIT {
    private static final String GRANT = "urn:ietf:params:oauth:grant-type:token-exchange";
    private static final String TYPE = "urn:ietf:params:oauth:token-type:";
    private static final String ACCESS = TYPE + "access_token";
    private static final String SCOPES =
            "'allowed_scopes':['openid','offline_access','pay:read','pay:write','users:read','users:impersonate']";
    private static final String ALL = "openid offline_access pay:read pay:write users:read";
    private static final String ADA = "ada@example.com";
    private static final String API_B = "https://b.example.com";

    private final TestTenant tenant = TestServer.shared().newTenant().withCatalogue("pay:read", "pay:write");
    private final String ada = tenant.user(ADA);
    private final String role = tenant.roleFor(ada, "pay:read", "pay:write", "users:read");
    private final TestApp web =
            tenant.app("server", SCOPES, "'audience':'https://a.example.com'", "'access_token_ttl_s':600");
    private final TestApp service = service("'audiences':['" + API_B + "'],'act_as':true");
    private final Reply tokens = web.tokens(ADA, "scope", ALL);
    private final String broad = tokens.text("/access_token");

    @Test
    void anExchangeNarrowsATokenAndRecordsItsLineage() {
        Reply narrow = exchange(service, broad, "scope", "pay:read").expect(200);

        JsonNode claims = TestApp.claims(narrow.text("/access_token"));
        assertThat(Stream.of("sub", "scope", "client_id")
                        .map(name -> claims.get(name).asString()))
                .containsExactly(ada, "pay:read", service.id());
        assertThat(claims.get("aud")).isEqualTo(TestApp.claims(broad).get("aud"));
        assertThat(claims.get("exp")).isEqualTo(TestApp.claims(broad).get("exp"));
        assertThat(narrow.text("/issued_token_type")).isEqualTo(ACCESS);
        assertThat(narrow.json().has("refresh_token")).isFalse();
        JsonNode entry = tenant.onlyEntry("oauth.token_exchange_completed").get("data");
        assertThat(Stream.of("subject_jti", "jti", "client_id").map(entry::get))
                .containsExactly(TestApp.claims(broad).get("jti"), claims.get("jti"), claims.get("client_id"));
    }

    @Test
    void noExchangeWidensAToken() {
        String narrow = exchange(service, broad, "scope", "pay:read").text("/access_token");

        exchange(service, narrow, "scope", "pay:read pay:write").expect(400, "invalid_scope");
        tenant.admin().patch("/api/v1/roles/" + role, "{'scopes':['pay:read']}").expect(200);
        exchange(service, broad, "scope", "pay:write").expect(400, "invalid_scope");
        assertThat(exchange(service, broad).text("/scope")).isEqualTo("openid offline_access pay:read");
    }

    @Test
    void onlyThePolicysAudiencesCanBeReachedAndARefusalHasItsLineage() {
        assertThat(TestApp.claims(exchange(service, broad, "audience", API_B, "scope", "pay:read")
                                .text("/access_token"))
                        .get("aud")
                        .asString())
                .isEqualTo(API_B);

        exchange(service, broad, "audience", API_B, "resource", "https://c.example.com")
                .expect(400, "invalid_target");
        exchange(web, broad).expect(400, "unauthorized_client");

        assertThat(tenant.entries("type=oauth.token_request_failed")).hasSize(2).allSatisfy(entry -> {
            assertThat(entry.at("/data/subject_jti"))
                    .isEqualTo(TestApp.claims(broad).get("jti"));
            assertThat(entry.at("/target/id").asString()).isEqualTo(ada);
        });
    }

    @Test
    void anExchangedTokenEndsWithAnyTokenThatItCameFrom() {
        String child = exchange(service, broad).text("/access_token");
        String grandchild = exchange(service, child).text("/access_token");
        assertThat(service.isActive(grandchild)).isTrue();

        web.revoke(broad).expect(200);

        assertThat(service.isActive(grandchild)).isFalse();
        exchange(service, child).expect(400, "invalid_request");
    }

    @Test
    void aChainOfExchangesIsBounded() {
        String token = broad;
        for (int step = 0; step < 20; step++) {
            token = exchange(service, token).expect(200).text("/access_token");
        }

        exchange(service, token).expect(400, "invalid_grant");
    }

    @Test
    void refreshAndIdTokensAreOnlyTheirOwnApplicationsToExchange() {
        Reply own = service.tokens(ADA, "scope", ALL);

        for (String type : List.of("refresh_token", "id_token")) {
            assertThat(offer(own.text("/" + type), type).expect(200).text("/scope"))
                    .isEqualTo(type.equals("id_token") ? "openid offline_access" : ALL);
            offer(tokens.text("/" + type), type).expect(400, "invalid_request");
            offer(own.text("/" + type), "access_token").expect(400, "invalid_request");
        }
        offer(own.text("/id_token"), "jwt").expect(200);
        offer(broad, "jwt").expect(200);
        offer(broad, "saml2").expect(400, "invalid_request");
        service.refresh(own.text("/refresh_token")).expect(200);
        offer(own.text("/refresh_token"), "refresh_token").expect(400, "invalid_request");
    }

    @Test
    void whatIsNotAGoodTokenOfTheTenantIsRefused() {
        exchange(
                        service,
                        TestServer.shared()
                                .newTenant()
                                .app("m2m")
                                .clientCredentials()
                                .text("/access_token"))
                .expect(400, "invalid_request");
        exchange(service, broad, "actor_token", "nonsense", "actor_token_type", ACCESS)
                .expect(400, "invalid_request");
        exchange(service, broad, "actor_token", broad).expect(400, "invalid_request");
        exchange(service, broad, "requested_token_type", TYPE + "refresh_token").expect(400, "invalid_request");
    }

    @Test
    void actorsNestAndShowInTheLedger() {
        String first = supporter("grace@example.com", "users:impersonate");
        String second = supporter("linus@example.com", "users:impersonate");

        String twice = actFor(service, actFor(service, broad, first).expect(200).text("/access_token"), second)
                .expect(200)
                .text("/access_token");

        JsonNode claims = TestApp.claims(twice);
        assertThat(Stream.of("/sub", "/act/sub", "/act/act/sub").map(claims::at))
                .containsExactly(
                        TestApp.claims(broad).get("sub"),
                        TestApp.claims(second).get("sub"),
                        TestApp.claims(first).get("sub"));
        assertThat(claims.get("scope").asString())
                .as("neither actor holds users:read")
                .isEqualTo("openid offline_access pay:read pay:write");
        assertThat(TestApp.claims(exchange(service, twice).text("/access_token"))
                        .get("act"))
                .isEqualTo(claims.get("act"));
        assertThat(tenant.entries("type=oauth.token_exchange_completed").get(0).at("/data/actor"))
                .isEqualTo(TestApp.claims(first).get("sub"));
        web.revoke(first).expect(200);
        assertThat(service.isActive(twice)).isFalse();
    }

    @Test
    void actingNeedsTheScopeThePolicyAndTheRightOrder() {
        String support = supporter("grace@example.com", "users:impersonate");
        TestApp limited = service("'act_as':true,'act_as_groups':['customers']");

        assertThat(actFor(service, support, broad).expect(400, "invalid_grant").text("/error_description"))
                .contains("swapped");
        actFor(service, broad, broad).expect(400, "invalid_grant");
        actFor(service("'act_as':false"), broad, support).expect(400, "invalid_grant");
        actFor(limited, broad, support).expect(400, "invalid_grant");

        String group = tenant.admin()
                .post("/api/v1/groups", "{'slug':'customers','name':'Customers'}")
                .id();
        tenant.admin()
                .post("/api/v1/groups/" + group + "/members", "{'user_id':'%s'}".formatted(ada))
                .expect(200);
        actFor(limited, broad, support).expect(200);
    }

    @Test
    void aTokenThatActsChangesNoCredentialAndItsDeedsNameBoth() {
        String[] powers = {
            "users:impersonate",
            "api-keys:write",
            "groups:write",
            "settings:write",
            "applications:write",
            "users:write",
            "me:write"
        };
        TestApp console = tenant.app(
                "server",
                "'allowed_scopes':" + TestTenant.array(powers),
                "'grant_types':['authorization_code','client_credentials','" + GRANT + "']",
                "'token_exchange':{'act_as':true}");
        tenant.roleFor(ada, powers);
        String subject = console.tokens(ADA, "scope", String.join(" ", powers)).text("/access_token");

        Http acting = tenant.http()
                .bearer(actFor(console, subject, console.clientCredentials().text("/access_token"))
                        .expect(200)
                        .text("/access_token"));

        String key = tenant.admin()
                .post("/v1/api-keys", "{'name':'Web','type':'publishable'}")
                .text("/id");
        assertThat(List.of(
                        acting.post("/v1/api-keys", "{'name':'Mine','type':'publishable'}"),
                        acting.delete("/v1/api-keys/" + key),
                        acting.post("/api/v1/signing-keys/rotate", "{}"),
                        acting.delete("/api/v1/applications/" + service.id()),
                        acting.post("/api/v1/users", "{'email':'new@example.com'}"),
                        acting.patch("/api/v1/users/" + ada, "{'email':'new@example.com'}"),
                        acting.delete("/api/v1/users/" + ada),
                        acting.post("/api/v1/invitations", "{'email':'new@example.com'}"),
                        acting.post("/api/v1/me/email/change", "{'new_email':'new@example.com'}"),
                        acting.post("/api/v1/me/password", "{'current':'a','next':'b'}")))
                .allSatisfy(reply ->
                        assertThat(reply.expect(403).text("/error/message")).contains("acts for a user"));
        acting.post("/api/v1/groups", "{'slug':'a','name':'A'}").expect(201);
        JsonNode entry = tenant.onlyEntry("group.created");
        assertThat(Stream.of("/actor/id", "/context/acted_by")
                        .map(field -> entry.at(field).asString()))
                .containsExactly(ada, console.id());
    }

    @Test
    void aThirdPartyGetsOnlyWhatTheUserHasConsentedTo() {
        tenant.admin()
                .patch("/api/v1/applications/" + service.id(), "{'first_party':false}")
                .expect(200);
        exchange(service, broad).expect(400, "invalid_scope");

        Visitor browser = new Visitor();
        browser.submit(
                        browser.signIn(service.authorizeUrl("scope", "pay:read"), ADA, TestTenant.PASSWORD),
                        "decision",
                        "allow")
                .expect(303);

        assertThat(exchange(service, broad).text("/scope")).isEqualTo("pay:read");
    }

    @Test
    void aFamilyIsOfferedOnlyWhileARefreshWouldWork() {
        String path = "/api/v1/applications/" + service.id();
        tenant.admin().patch(path, "{'resources':['https://c.example.com']}").expect(200);
        Reply forResource = service.tokens(ADA, "scope", ALL, "resource", "https://c.example.com");
        Reply plain = service.tokens(ADA, "scope", ALL);

        tenant.admin().patch(path, "{'resources':[]}").expect(200);
        offer(forResource.text("/refresh_token"), "refresh_token").expect(400, "invalid_request");
        tenant.admin().patch(path, "{'allowed_scopes':['openid']}").expect(200);
        offer(plain.text("/refresh_token"), "refresh_token").expect(400, "invalid_request");
        service.refresh(plain.text("/refresh_token")).expect(400, "invalid_grant");
        offer(plain.text("/id_token"), "id_token").expect(200);
        tenant.server()
                .sql("UPDATE refresh_families SET expires_at = now() WHERE tenant_id = ? RETURNING 1", tenant.id());
        offer(plain.text("/id_token"), "id_token").expect(400, "invalid_request");
    }

    @Test
    void whatARequestTellsOfAnActorGoesWithTheActorsErasure() {
        String support = supporter("grace@example.com", "users:impersonate");
        TestApp desk = tenant.app(
                "server",
                "'allowed_scopes':['me:write']",
                "'grant_types':['authorization_code','" + GRANT + "']",
                "'token_exchange':{'act_as':true}");
        String acting = actFor(desk, desk.tokens(ADA, "scope", "me:write").text("/access_token"), support)
                .text("/access_token");
        tenant.http()
                .bearer(acting)
                .patch("/api/v1/me/profile", "{'name':'Ada King'}")
                .expect(200);

        tenant.admin()
                .delete("/api/v1/users/" + TestApp.claims(support).get("sub").asString() + "?mode=gdpr")
                .expect(204);

        assertThat(Stream.of("/context/ip", "/data/diff/name/to")
                        .map(tenant.onlyEntry("user.updated")::at)
                        .map(JsonNode::asString))
                .containsExactly("[redacted]", "Ada King");
    }

    private TestApp service(String policy) {
        return tenant.app(
                "server",
                SCOPES,
                "'grant_types':['authorization_code','refresh_token','" + GRANT + "']",
                "'token_exchange':{" + policy + "}");
    }

    private String supporter(String email, String scope) {
        tenant.roleFor(tenant.user(email), scope);
        return web.tokens(email, "scope", scope).text("/access_token");
    }

    private Reply offer(String token, String type) {
        return service.token("grant_type", GRANT, "subject_token", token, "subject_token_type", TYPE + type);
    }

    private static Reply actFor(TestApp app, String subject, String actor) {
        return exchange(app, subject, "actor_token", actor, "actor_token_type", ACCESS);
    }

    private static Reply exchange(TestApp app, String subject, String... more) {
        return app.token(Stream.concat(
                        Stream.of("grant_type", GRANT, "subject_token", subject, "subject_token_type", ACCESS),
                        Arrays.stream(more))
                .toArray(String[]::new));
    }
}
