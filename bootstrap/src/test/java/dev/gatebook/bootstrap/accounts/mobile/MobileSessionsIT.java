package dev.gatebook.bootstrap.accounts.mobile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MobileSessionsIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Mobile mobile = Mobile.of(tenant);
    private final String phone = Mobile.newPhone();

    @Test
    void aRefreshTokenStaysTheSameOnItsOwnSurfaceAndApplication() {
        Reply tokens = mobile.signIn(phone);
        String token = tokens.text("/refresh_token");

        assertThat(Parallel.times(6, index -> mobile.refresh(tokens)))
                .allSatisfy(fresh -> assertThat(fresh.expect(200).json().propertyNames())
                        .containsExactly("access_token", "token_type", "expires_in"));
        assertThat(mobile.http()
                        .with("Cookie", "RT=" + token)
                        .post("/v2/refresh-token", "{}")
                        .expect(200)
                        .header("Set-Cookie"))
                .startsWith("AT=ey");
        mobile.http().post("/v2/refresh-token", "{}").expect(400, "invalid_request");
        mobile.http().post("/v2/refresh-token", "{'refresh_token':'made up'}").expect(401, "invalid_grant");
        mobile.http()
                .post(
                        "/v2/refresh-token",
                        "{'refresh_token':'%s','client_id':'%s'}"
                                .formatted(token, tenant.app("spa").id()))
                .expect(401);
        Mobile.of(TestServer.shared().newTenant()).refresh(tokens).expect(401);
        mobile.app().refresh(token).expect(400, "invalid_grant");
        Embedded app = Embedded.of(tenant);
        app.refresh(tokens).expect(401);
        mobile.http()
                .post(
                        "/v2/refresh-token",
                        "{'refresh_token':'%s'}"
                                .formatted(app.signUp(tenant.address("ada"), TestTenant.PASSWORD)
                                        .text("/session/refresh_token")))
                .expect(401);
        mobile.refresh(tokens).expect(200);
    }

    @Test
    void useDoesNotLengthenASteadyTokensLife() {
        tenant.admin()
                .patch("/api/v1/applications/" + mobile.app().id(), "{'refresh_token_ttl_s':2}")
                .expect(200);
        Reply tokens = mobile.signIn(phone);

        await().untilAsserted(() -> mobile.refresh(tokens).expect(401, "invalid_grant"));
    }

    @Test
    void eachKindOfLogoutEndsWhatItNamesAndTheListShowsIt() {
        Mobile other = Mobile.of(tenant);
        List<Reply> own = Stream.generate(() -> mobile.signIn(phone)).limit(3).toList();
        Reply elsewhere = other.signIn(phone);
        Reply stranger = mobile.signIn(Mobile.newPhone());

        Reply out = mobile.http()
                .with("Cookie", "RT=" + own.get(0).text("/refresh_token"))
                .post("/v2/logout", "{}")
                .expect(204);
        assertThat(out.response().headers().allValues("Set-Cookie"))
                .hasSize(3)
                .allMatch(cookie -> cookie.matches("(AT|RT|SSO)=;.*Max-Age=0.*"));
        assertThat(revoked("")).containsExactly(family(own.get(0)));
        tenant.userInfo(own.get(0).text("/access_token")).expect(401);
        logOut(own.get(0), "").expect(401, "invalid_grant");

        logOut(own.get(1), ",'logout_type':'client'").expect(400, "invalid_request");
        logOut(own.get(1), ",'logout_type':'all'").expect(400, "invalid_request");
        logOut(
                        own.get(1),
                        ",'logout_type':'client','client_id':'%s'"
                                .formatted(other.app().id()))
                .expect(401);
        logOut(
                        own.get(1),
                        ",'logout_type':'client','client_id':'%s'"
                                .formatted(mobile.app().id()))
                .expect(204);
        mobile.refresh(own.get(2)).expect(401);
        other.refresh(elsewhere).expect(200);

        logOut(mobile.signIn(phone), ",'logout_type':'tenant'").expect(204);
        other.refresh(elsewhere).expect(401);
        mobile.refresh(stranger).expect(200);
        assertThat(revoked("")).hasSize(5).contains(family(elsewhere));
        assertThat(revoked("?from=" + (Instant.now().getEpochSecond() + 2))).isEmpty();
        mobile.http().get("/revocations?from=yesterday").expect(400, "invalid_request");

        tenant.admin()
                .delete("/api/v1/users/"
                        + TestApp.claims(stranger.text("/access_token"))
                                .get("sub")
                                .asString() + "?mode=gdpr&reason=asked")
                .expect(204);
        assertThat(revoked("")).contains(family(stranger));
    }

    @Test
    void theListReachesBackAsFarAsTheLongestAccessToken() {
        tenant.app("spa", "'access_token_ttl_s':7200");
        JsonNode list = mobile.http().get("/revocations").expect(200).json();

        assertThat(list.get("access_token_expiry").asInt()).isEqualTo(7200);
        assertThat(list.at("/time_range/to").asLong()
                        - list.at("/time_range/from").asLong())
                .isEqualTo(7200);
    }

    @Test
    void cookiesFollowTheTenantsSettingsWithinItsOwnReach() {
        assertThat(cookies(mobile))
                .hasSize(3)
                .allMatch(cookie -> cookie.matches("(AT|RT|SSO)=.+; Path=/; .*Secure; HttpOnly; SameSite=Lax"));
        assertThat(cookies(new Mobile(tenant, mobile.app(), tenant.http())))
                .allMatch(cookie -> cookie.contains("Path=/t/" + tenant.slug() + ";"));

        tenant.settings("{'cookies':{'secure':false,'same_site':'strict','domain':'example.com','path':'/app'}}");

        assertThat(cookies(mobile))
                .allSatisfy(cookie -> assertThat(cookie)
                        .contains("Path=/app", "Domain=example.com", "SameSite=Strict")
                        .doesNotContain("Secure"));
        tenant.admin()
                .patch("/api/v1/settings", "{'cookies':{'path':'/t/other'}}")
                .expect(422);
        Stream.of("example.com.", "a..b", "-a.com", "a-.com")
                .forEach(domain -> tenant.admin()
                        .patch("/api/v1/settings", "{'cookies':{'domain':'%s'}}".formatted(domain))
                        .expect(422));
    }

    @Test
    void onlyAListedOriginMaySendTheCookies() {
        tenant.settings("{'allowed_origins':['https://app.example']}");

        assertThat(Stream.of("https://app.example", "https://evil.example")
                        .map(origin -> mobile.http()
                                .with("Origin", origin)
                                .get("/revocations")
                                .header("Access-Control-Allow-Credentials")))
                .containsExactly("true", null);
        assertThat(tenant.admin()
                        .with("Origin", "https://app.example")
                        .get("/api/v1/users")
                        .header("Access-Control-Allow-Credentials"))
                .isNull();
    }

    private List<String> cookies(Mobile client) {
        return client.signIn(phone).response().headers().allValues("Set-Cookie");
    }

    private Reply logOut(Reply tokens, String more) {
        return mobile.http()
                .post("/v2/logout", "{'refresh_token':'%s'%s}".formatted(tokens.text("/refresh_token"), more));
    }

    private List<String> revoked(String query) {
        return mobile.http()
                .get("/revocations" + query)
                .expect(200)
                .json()
                .get("revoked_tokens")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    private static String family(Reply tokens) {
        return TestApp.claims(tokens.text("/access_token")).get("rft_id").asString();
    }
}
