package dev.gatebook.bootstrap.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.List;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

class RefreshIT {
    private static final String ADA = "ada@example.com";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String user = tenant.user(ADA);
    private final TestApp app = tenant.app("spa");

    @Test
    void aRefreshRotatesTheTokenAndKeepsTheSignInsClaims() {
        Reply first = app.tokens(ADA, "nonce", "n-1");
        Reply second = app.refresh(first.text("/refresh_token")).expect(200);

        assertThat(second.text("/refresh_token")).isNotEqualTo(first.text("/refresh_token"));
        for (String claim : List.of("sub", "sid", "rft_id", "auth_time", "amr", "acr", "scope")) {
            assertThat(TestApp.claims(second.text("/access_token")).required(claim))
                    .isEqualTo(TestApp.claims(first.text("/access_token")).required(claim));
        }
        assertThat(TestApp.claims(second.text("/id_token")).has("nonce")).isFalse();
        assertThat(tenant.onlyEntry("oauth.token_refreshed").at("/target/id").asString())
                .isEqualTo(user);
        app.refresh(second.text("/refresh_token")).expect(200);
    }

    @Test
    void reuseOfAnyOlderTokenEndsTheFamilyAndItsAccessTokens() {
        Reply first = app.tokens(ADA);
        Reply latest = first;
        for (int round = 0; round < 3; round++) {
            latest = app.refresh(latest.text("/refresh_token")).expect(200);
        }
        userInfo(latest).expect(200);

        app.refresh(first.text("/refresh_token")).expect(400, "invalid_grant");

        app.refresh(latest.text("/refresh_token")).expect(400, "invalid_grant");
        userInfo(first).expect(401, "invalid_token");
        userInfo(latest).expect(401, "invalid_token");
        assertThat(tenant.onlyEntry("security.token_reuse_detected")
                        .at("/target/id")
                        .asString())
                .isEqualTo(user);
    }

    @RepeatedTest(3)
    void ofTwentyParallelRefreshesExactlyOneWins() {
        String token = app.refresh(app.tokens(ADA).text("/refresh_token")).text("/refresh_token");

        List<Reply> replies = Parallel.times(20, index -> app.refresh(token));

        assertThat(replies).filteredOn(reply -> reply.status() == 200).hasSize(1);
        assertThat(replies)
                .filteredOn(reply -> reply.status() == 400 && reply.error().equals("invalid_grant"))
                .hasSize(19);
        assertThat(tenant.entries("type=oauth.token_refreshed")).hasSize(2);
        assertThat(tenant.entries("type=security.token_reuse_detected")).hasSize(1);
        assertThat(tenant.entries("type=oauth.token_request_failed")).hasSize(19);
    }

    @Test
    void aGraceWindowForgivesARaceAndThenCloses() throws InterruptedException {
        TestApp lenient = tenant.app("spa", "'refresh_reuse_grace_s':60");
        String token = lenient.tokens(ADA).text("/refresh_token");
        List<Reply> racers = Parallel.times(2, index -> lenient.refresh(token).expect(200));
        racers.forEach(racer -> lenient.refresh(racer.text("/refresh_token")).expect(200));

        TestApp brief = tenant.app("spa", "'refresh_reuse_grace_s':1");
        String spent = brief.tokens(ADA).text("/refresh_token");
        brief.refresh(spent).expect(200);
        Thread.sleep(1100);
        brief.refresh(spent).expect(400, "invalid_grant");
    }

    @Test
    void twoTabsOfOneSessionHaveFamiliesOfTheirOwn() {
        Visitor browser = new Visitor();
        Reply one = app.redeem(
                browser.signIn(app.authorizeUrl(), ADA, TestTenant.PASSWORD).redirected("code"));
        Reply two = app.redeem(browser.open(app.authorizeUrl()).redirected("code"));
        assertThat(TestApp.claims(one.text("/access_token")).get("sid"))
                .isEqualTo(TestApp.claims(two.text("/access_token")).get("sid"));

        app.refresh(one.text("/refresh_token")).expect(200);
        app.refresh(one.text("/refresh_token")).expect(400, "invalid_grant");

        userInfo(app.refresh(two.text("/refresh_token")).expect(200)).expect(200);
    }

    @Test
    void aMadeUpTokenOrAnotherApplicationCannotEndAFamily() {
        String token = app.tokens(ADA).text("/refresh_token");
        String[] parts = token.split("\\.", 3);

        app.refresh(parts[0] + "." + "A".repeat(43) + "." + parts[2]).expect(400, "invalid_grant");
        app.refresh(parts[0]).expect(400, "invalid_grant");
        tenant.app("spa").refresh(token).expect(400, "invalid_grant");
        TestServer.shared().newTenant().app("spa").refresh(token).expect(400, "invalid_grant");

        app.refresh(token).expect(200);
    }

    @Test
    void aRefreshMayNarrowTheScopeButNotWidenIt() {
        String token = app.tokens(ADA).text("/refresh_token");
        app.token("grant_type", "refresh_token", "refresh_token", token, "scope", "openid phone")
                .expect(400, "invalid_scope");

        Reply narrow = app.token("grant_type", "refresh_token", "refresh_token", token, "scope", "email")
                .expect(200);

        assertThat(narrow.text("/scope")).isEqualTo("email");
        assertThat(narrow.json().has("id_token")).isFalse();
        assertThat(app.refresh(narrow.text("/refresh_token")).text("/scope"))
                .isEqualTo("openid profile email offline_access");
    }

    @Test
    void tokensExpireByTheApplicationsLimits() throws InterruptedException {
        TestApp brief = tenant.app("spa", "'refresh_token_ttl_s':1", "'access_token_ttl_s':1");
        Reply tokens = brief.tokens(ADA);
        Thread.sleep(1100);

        brief.refresh(tokens.text("/refresh_token")).expect(400, "invalid_grant");
        userInfo(tokens).expect(401, "invalid_token");
        assertThat(tenant.entries("type=security.*")).isEmpty();
    }

    @Test
    void onlyAnOfflineFamilyOutlivesItsSession() throws InterruptedException {
        Reply offline = app.tokens(ADA);
        Reply online = app.tokens(ADA, "scope", "openid");
        assertThat(online.json().has("refresh_token")).isFalse();
        userInfo(online).expect(200);

        tenant.settings("{'session':{'max_s':1}}");
        Thread.sleep(1100);

        userInfo(online).expect(401, "invalid_token");
        userInfo(app.refresh(offline.text("/refresh_token")).expect(200)).expect(200);
    }

    private Reply userInfo(Reply tokens) {
        return tenant.http().bearer(tokens.text("/access_token")).get("/oauth2/userinfo");
    }
}
