package dev.gatebook.bootstrap.oauth.token;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RevocationIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);
    private final TestApp app = tenant.app("server", "'audience':'https://api.example.com'");
    private final TestApp api = tenant.app("m2m");
    private final Reply tokens = app.tokens(ADA);
    private final String access = tokens.text("/access_token");
    private final String refresh = tokens.text("/refresh_token");

    @Test
    void introspectionDescribesALiveAccessToken() {
        Reply answer = api.call("/oauth2/introspect", "token", access, "token_type_hint", "refresh_token")
                .expect(200);

        assertThat(Stream.of("/active", "/client_id", "/sub", "/username", "/aud", "/iss", "/scope", "/token_type")
                        .map(answer::text))
                .containsExactly(
                        "true",
                        app.id(),
                        ada,
                        ADA,
                        "https://api.example.com",
                        tenant.issuer(),
                        "openid profile email offline_access",
                        "Bearer");
        assertThat(answer.json().get("exp")).isEqualTo(TestApp.claims(access).get("exp"));
        assertThat(api.call(
                                "/oauth2/introspect",
                                "token",
                                app.tokens(ADA, "scope", "openid").text("/access_token"))
                        .body())
                .contains(ada)
                .doesNotContain(ADA);
    }

    @Test
    void whatIsNotALiveTokenOfTheTenantIsInactiveAndNothingMore() {
        String unsigned = Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString("{\"alg\":\"none\",\"typ\":\"at+jwt\"}".getBytes(UTF_8))
                + "." + access.split("\\.", 3)[1] + ".";
        String foreign =
                TestServer.shared().newTenant().app("m2m").clientCredentials().text("/access_token");

        for (String token : List.of("nonsense", "a.b.c", unsigned, foreign, tokens.text("/id_token"), refresh)) {
            assertThat(api.call("/oauth2/introspect", "token", token)
                            .expect(200)
                            .body())
                    .isEqualTo("{\"active\":false}");
            tenant.userInfo(token).expect(401, "invalid_token");
        }
    }

    @Test
    void onlyAnAuthenticatedConfidentialApplicationIntrospects() {
        tenant.app("spa").call("/oauth2/introspect", "token", access).expect(401, "invalid_client");
        new TestApp(tenant, api.id(), "wrong")
                .call("/oauth2/introspect", "token", access)
                .expect(401, "invalid_client");
        tenant.http().form("/oauth2/introspect", "token", access).expect(401, "invalid_client");
        api.call("/oauth2/introspect").expect(400, "invalid_request");
        api.call("/oauth2/introspect", "token", access, "token", access).expect(400, "invalid_request");
    }

    @Test
    void aRefreshTokenIsActiveForItsOwnApplicationUntilItIsUsed() {
        assertThat(app.isActive(refresh)).isTrue();

        String next = app.refresh(refresh).expect(200).text("/refresh_token");

        assertThat(app.isActive(refresh)).isFalse();
        assertThat(app.isActive(next)).isTrue();
    }

    @Test
    void revokingARefreshTokenEndsItsFamilyAtOnceAndNoOther() {
        Reply other = app.tokens(ADA);
        assertThat(api.isActive(access)).isTrue();

        app.revoke(refresh).expect(200);
        app.revoke(refresh).expect(200);

        assertThat(api.isActive(access)).isFalse();
        tenant.userInfo(access).expect(401);
        app.refresh(refresh).expect(400, "invalid_grant");
        app.refresh(other.text("/refresh_token")).expect(200);
        assertThat(tenant.onlyEntry("oauth.token_revoked").at("/data/family_id"))
                .isEqualTo(TestApp.claims(access).get("rft_id"));
    }

    @Test
    void anAccessTokenIsRevokedAloneAndOnce() {
        tenant.userInfo(access).expect(200);

        assertThat(Parallel.times(10, index -> app.revoke(access).status())).containsOnly(200);

        tenant.userInfo(access).expect(401);
        tenant.userInfo(app.refresh(refresh).expect(200).text("/access_token")).expect(200);
        assertThat(tenant.onlyEntry("oauth.token_revoked").at("/data/jti"))
                .isEqualTo(TestApp.claims(access).get("jti"));
    }

    @Test
    void anApplicationRevokesOnlyItsOwnTokensAndAnUnknownOneIsNoError() {
        api.revoke(access).expect(400, "unauthorized_client");
        api.revoke(refresh).expect(400, "unauthorized_client");
        api.revoke("unknown").expect(200);

        assertThat(api.isActive(access)).isTrue();
        assertThat(tenant.entries("type=oauth.token_revoked")).isEmpty();
    }

    @Test
    void anotherNodeSeesARevocation() {
        try (TestServer node = TestServer.shared().secondNode()) {
            TestTenant there = tenant.on(node);
            there.userInfo(access).expect(200);

            String position = app.revoke(access).header("X-Ledger-Position");

            there.http()
                    .bearer(access)
                    .with("X-Min-Position", position)
                    .get("/oauth2/userinfo")
                    .expect(401);
            await().until(() -> there.userInfo(access).status() == 401);
        }
    }

    @Test
    void userInfoTakesItsTokenInAHeaderOrAFormButNotBoth() {
        assertThat(tenant.http()
                        .bearer(access)
                        .form("/oauth2/userinfo")
                        .expect(200)
                        .text("/sub"))
                .isEqualTo(ada);
        assertThat(tenant.http()
                        .form("/oauth2/userinfo", "access_token", access)
                        .expect(200)
                        .text("/email"))
                .isEqualTo(ADA);
        tenant.http()
                .bearer(access)
                .form("/oauth2/userinfo", "access_token", access)
                .expect(400, "invalid_request");
        tenant.http().get("/oauth2/userinfo?access_token=" + access).expect(401);
    }
}
