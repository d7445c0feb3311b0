package dev.gatebook.bootstrap.accounts.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EmbeddedIT {
    private static final String NEXT = "another long password";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Embedded app = Embedded.of(tenant);
    private final String email = tenant.address("ada+tag");

    @Test
    void aPersonSignsUpRefreshesAndSignsOut() {
        Reply entered = app.send(
                        "sign-up",
                        Map.of(
                                "email",
                                email.toUpperCase(Locale.ROOT),
                                "password",
                                TestTenant.PASSWORD,
                                "name",
                                "Ada",
                                "metadata",
                                Map.of("team", "maths")))
                .expect(201);

        assertThat(Stream.of("/email", "/email_verified", "/mfa_enabled", "/role", "/public_metadata/team")
                        .map(app.as(entered).get("/v1/auth/me")::text))
                .containsExactly(email, "false", "false", "member", "maths");
        assertThat(Duration.between(
                        Instant.parse(entered.text("/session/access_token_expires_at")),
                        Instant.parse(entered.text("/session/refresh_token_expires_at"))))
                .isEqualTo(Duration.ofDays(30).minusHours(1));
        assertThat(tenant.inbox(email).subjects()).containsExactly("Verify your email address");
        Reply refreshed = app.refresh(entered).expect(200);

        app.as(refreshed).post("/v1/auth/sign-out", "").expect(204);

        app.as(entered).get("/v1/auth/me").expect(401);
        app.refresh(refreshed).expect(401, "invalid_refresh_token");
        assertThat(tenant.onlyEntry("user.signed_out").at("/data/session_id").asString())
                .isEqualTo(entered.text("/session/id"));
    }

    @Test
    void signUpHasThisSurfacesErrorsAndOneWinner() {
        assertThat(Parallel.times(6, index -> app.signUp(email, TestTenant.PASSWORD)).stream()
                        .map(Reply::error))
                .containsOnlyOnce((String) null)
                .containsOnly(null, "email_already_exists");
        app.signUp("nonsense", TestTenant.PASSWORD).expect(422, "invalid_email");
        app.signUp("grace@example.com", "password").expect(422, "password_too_weak");
        app.send("sign-up", Map.of("email", "grace@example.com", "password", NEXT, "email_verified", true))
                .expect(422, "unknown_field");

        tenant.settings("{'self_signup':false}");
        app.signUp("grace@example.com", NEXT).expect(403, "signup_disabled");
        new Visitor().open(tenant.issuer() + "/sign-up").expect(403);
        tenant.settings("{'surfaces':['management']}");
        app.signIn(email, TestTenant.PASSWORD).expect(404, "surface_disabled");
    }

    @Test
    void aFamilyRefreshesOnlyOnItsOwnSurfaceAndReuseEndsIt() {
        Reply entered = app.signUp(email, TestTenant.PASSWORD);
        TestApp builtIn = new TestApp(
                tenant,
                TestApp.claims(entered.text("/session/access_token"))
                        .get("client_id")
                        .asString(),
                null);

        builtIn.refresh(entered.text("/session/refresh_token")).expect(400, "invalid_grant");
        app.refresh(tenant.app("spa").tokens(email)).expect(401);

        Reply second = app.refresh(entered).expect(200);
        app.refresh(entered).expect(401);
        app.refresh(second).expect(401);
    }

    @Test
    void aResetFindsAnySpellingUnlocksEndsSessionsAndWorksOnce() {
        tenant.settings("{'lockout':{'max_attempts':1}}");
        Reply before = app.signUp("A" + email.substring(1), TestTenant.PASSWORD);
        app.signIn(email, "a wrong password").expect(401);
        app.forgot(email).expect(200);
        String voided = tenant.inbox(email).token();
        app.forgot(email).expect(200);
        String token = tenant.inbox(email).token();

        app.reset(voided, NEXT).expect(400, "invalid_link");
        app.reset(token, "short").expect(422, "password_too_weak");
        List<Reply> winners = Parallel.times(5, index -> app.reset(token, NEXT)).stream()
                .filter(reply -> reply.status() == 200)
                .toList();

        assertThat(winners).hasSize(1);
        assertThat(app.as(winners.get(0)).get("/v1/auth/me").text("/email_verified"))
                .isEqualTo("true");
        app.refresh(before).expect(401);
        app.signIn(email, NEXT).expect(200);
        assertThat(tenant.entries("type=user.password_reset_requested")).hasSize(2);
        assertThat(tenant.onlyEntry("user.password_reset_completed")
                        .at("/target/id")
                        .asString())
                .isEqualTo(before.text("/user/id"));
    }

    @Test
    void aResetEnablesNobodyAndSkipsNoSecondFactor() {
        String path = "/api/v1/users/" + tenant.user(email);
        app.forgot(email).expect(200);
        String earlier = tenant.inbox(email).token();
        tenant.admin().post(path + "/disable", "").expect(200);
        app.reset(earlier, NEXT).expect(400, "invalid_link");
        app.forgot(email).expect(200);
        String token = tenant.inbox(email).token();

        app.reset(token, NEXT).expect(403, "account_disabled");

        tenant.admin().post(path + "/enable", "").expect(200);
        tenant.settings("{'mfa':{'required':true}}");
        assertThat(app.reset(token, NEXT).expect(403, "mfa_enrollment_required").body())
                .doesNotContain("access_token");
    }

    @Test
    void aLinkExpiresAndBelongsToItsTenant() {
        tenant.user(email);
        tenant.settings("{'links':{'reset_ttl_s':2}}");
        app.forgot(email).expect(200);
        String link = tenant.inbox(email).link();

        Embedded.of(TestServer.shared().newTenant())
                .reset(tenant.inbox(email).token(), NEXT)
                .expect(400, "invalid_link");
        await().until(() -> new Visitor().open(link).status() == 400);
    }

    @Test
    void noAnswerTellsWhetherAnAccountExists() {
        tenant.user(email);
        tenant.admin()
                .post("/api/v1/users", "{'email':'no.password@example.com'}")
                .expect(201);
        Function<Reply, String> visible = reply -> reply.status() + " "
                + new TreeSet<>(reply.response().headers().map().keySet())
                + reply.body().replaceAll("req_\\w+", "");

        List<List<String>> answers = Stream.of(email, "no.password@example.com", "nobody@example.com")
                .map(address -> Stream.concat(
                                Stream.generate(() -> app.signIn(address, "a wrong password"))
                                        .limit(6),
                                Stream.generate(() -> app.forgot(address)).limit(4))
                        .map(visible.andThen(text -> text.replaceAll("\"\\d+\"", "")))
                        .toList())
                .toList();

        assertThat(answers).containsOnly(answers.get(0));
        assertThat(answers.get(0).toString()).contains("account_locked", "\"sent\":true", "rate_limit_exceeded");
    }

    @Test
    void aRedirectUrlMustBeListed() {
        tenant.user(email);
        tenant.settings("{'allowed_redirect_urls':['https://app.example.com/reset?from=mail']}");

        app.send("password/forgot", Map.of("email", email, "redirect_url", "https://evil.example/"))
                .expect(422, "redirect_url_not_allowed");
        app.send("password/forgot", Map.of("email", email, "redirect_url", "https://app.example.com/reset?from=mail"))
                .expect(200);

        assertThat(tenant.inbox(email).link()).startsWith("https://app.example.com/reset?from=mail&token=");
    }

    @Test
    void anExpiredPasswordMustBeChanged() {
        tenant.user(email);
        tenant.settings("{'password':{'max_age_days':30}}");
        tenant.server()
                .sql(
                        "UPDATE users SET password_set_at = now() - interval '31 days' WHERE tenant_id = ? RETURNING 1",
                        tenant.id());

        app.reset(
                        app.signIn(email, TestTenant.PASSWORD)
                                .expect(403, "password_change_required")
                                .text("/error/reset_token"),
                        NEXT)
                .expect(200);

        app.signIn(email, NEXT).expect(200);
    }

    @Test
    void limitsHoldAcrossNodesAndSurfacesAndLeaveOneEntry() {
        tenant.settings("{'rate_limits':{'per_ip_per_minute':6}}");
        try (TestServer node = TestServer.shared().secondNode()) {
            List<Embedded> nodes = List.of(app, Embedded.of(tenant.on(node)));

            List<Reply> replies =
                    Parallel.times(12, index -> nodes.get(index % 2).signIn("user" + index + "@example.com", NEXT));

            assertThat(replies)
                    .filteredOn(reply -> reply.status() == 429)
                    .hasSize(6)
                    .allSatisfy(reply -> assertThat(Integer.parseInt(reply.header("Retry-After")))
                            .isBetween(1, 60));
        }
        assertThat(new Visitor()
                        .signIn(tenant.app("spa").authorizeUrl(), email, NEXT)
                        .expect(429)
                        .header("Retry-After"))
                .isNotNull();
        assertThat(tenant.onlyEntry("security.rate_limit_hit")
                        .at("/data/setting")
                        .asString())
                .isEqualTo("rate_limits.per_ip_per_minute");
        Embedded.of(TestServer.shared().newTenant()).signIn(email, NEXT).expect(401);
    }

    @Test
    void onlyTheTenantsOriginsReadItsAnswers() {
        String origin = "https://" + tenant.slug() + ".example.com";
        tenant.settings("{'allowed_origins':['%s']}".formatted(origin));
        Function<String, String> preflight = from -> tenant.server()
                .http()
                .with("Origin", from)
                .with("Access-Control-Request-Method", "POST")
                .send("OPTIONS", "/v1/auth/sign-up", null, null)
                .header("Access-Control-Allow-Origin");

        Reply entered = app.with("Origin", origin).signUp(email, NEXT);

        assertThat(Stream.of(origin, "https://evil.example").map(preflight)).containsExactly(origin, null);
        assertThat(Stream.of(
                                entered,
                                app.with("Origin", origin).as(entered).get("/api/v1/me/profile"),
                                Embedded.of(TestServer.shared().newTenant())
                                        .with("Origin", origin)
                                        .signIn(email, NEXT))
                        .map(reply -> reply.header("Access-Control-Allow-Origin")))
                .containsExactly(origin, origin, null);
    }
}
