package dev.gatebook.bootstrap.protection.threat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptchaIT {

    private static final String GOOD = "{\"success\":true}";

    private final TestTenant tenant = ThreatStandIns.SERVER.newTenant();
    private final String email = tenant.address("ada");

    @AutoClose
    private final Receiver provider = new Receiver().answer(200, GOOD);

    @BeforeEach
    void addUser() {
        tenant.user(email);
    }

    @ParameterizedTest
    @ValueSource(strings = {"turnstile", "hcaptcha", "recaptcha"})
    void aTokenIsVerifiedByTheProvidersDocumentedCall(String name) {
        use(name, "always");

        assertThat(List.of("/error/details/provider", "/error/details/site_key"))
                .map(signIn("192.0.2.1", null).expect(403, "captcha_required")::text)
                .containsExactly(name, "site");
        signIn("192.0.2.1", "a&b=c").expect(200);
        provider.answer(200, "{\"success\":false,\"error-codes\":[\"timeout-or-duplicate\"]}");
        signIn("192.0.2.1", "a&b=c").expect(403, "captcha_required");

        assertThat(List.of("secret", "response", "remoteip"))
                .map(provider.request(1)::field)
                .containsExactly("the-secret", "a&b=c", "192.0.2.1");
        assertThat(tenant.entries("type=security.captcha*"))
                .map(entry -> entry.get("type").asString())
                .containsExactly("security.captcha_required", "security.captcha_passed", "security.captcha_failed");
        assertThat(tenant.onlyEntry("security.captcha_failed").at("/data/error").asString())
                .isEqualTo("timeout-or-duplicate");
        assertThat(tenant.admin().get("/api/v1/settings").body() + tenant.entries(""))
                .doesNotContain("the-secret");
    }

    @Test
    void nothingButAPlainYesLetsAnyoneThrough() {
        use("recaptcha", "always");

        Map.of(
                        "{\"success\":true,\"score\":0.1}",
                        403,
                        "{\"success\":\"true\"}",
                        403,
                        "{}",
                        403,
                        "",
                        403,
                        "<html>",
                        503)
                .forEach((answer, status) -> {
                    provider.answer(200, answer);
                    signIn("192.0.2.1", "token").expect(status);
                });
        provider.answer(500, GOOD);
        signIn("192.0.2.1", "token").expect(503);
    }

    @Test
    void repeatedFailuresCallForOneAtThatNameAndFromThatAddress() {
        use("turnstile", "after_failures");
        IntStream.rangeClosed(1, 3).forEach(each -> {
            ThreatStandIns.from(tenant, "192.0.2.1")
                    .signIn(tenant.address("nobody" + each), "wrong")
                    .expect(401);
            ThreatStandIns.from(tenant, "198.51.100." + each)
                    .signIn(tenant.address("unknown"), "wrong")
                    .expect(401);
        });

        signIn("192.0.2.1", null).expect(403, "captcha_required");
        ThreatStandIns.from(tenant, "192.0.2.9")
                .signIn(tenant.address("unknown"), "wrong")
                .expect(403, "captcha_required");
        signIn("192.0.2.9", null).expect(200);
        signIn("192.0.2.1", "token").expect(200);
    }

    @Test
    void eachRequestThatStartsAnAttemptNeedsOneAndTakesItsToken() {
        TestApp guests = tenant.withEverySurface()
                .withCatalogue("a:read")
                .app("native", "'grant_types':['guest','passwordless'],'allowed_scopes':['a:read','openid']");
        tenant.settings(
                "{'allowed_redirect_urls':['%s'],'guest':{'allowed_scopes':['a:read']}}".formatted(Embedded.PAGE));
        use("turnstile", "always");
        String who = "'email':'%s'".formatted(email);
        String password = ",'password':'%s'".formatted(TestTenant.PASSWORD);
        Http http = Embedded.of(tenant).http();

        Map.of(
                        "/v1/auth/sign-up",
                        "'email':'%s'".formatted(tenant.address("one")) + password,
                        "/v1/auth/password/forgot",
                        who,
                        "/v1/auth/magic-link",
                        who + ",'redirect_url':'%s'".formatted(Embedded.PAGE),
                        "/v2/passwordless/init",
                        "'client_id':'%s','scopes':['openid'],'contacts':[{'channel':'email','identifier':'%s'}]"
                                .formatted(guests.id(), email),
                        "/v1/guest/login",
                        "'client_id':'%s','guest_identifier':'a','scopes':['a:read']".formatted(guests.id()),
                        "/api/v1/customer/auth/register",
                        "'first_name':'A','last_name':'L','email':'%s'".formatted(tenant.address("two")) + password,
                        "/api/v1/customer/auth/forgot-password",
                        who,
                        "/api/v1/customer/auth/login",
                        who + password,
                        "/api/v2.1/auth/customer/login",
                        who.replace("'email'", "'username'") + password)
                .forEach((route, fields) -> {
                    assertThat(http.post(route, "{%s}".formatted(fields))
                                    .expect(403)
                                    .body())
                            .as(route)
                            .contains("captcha_required", "\"site\"");
                    assertThat(http.post(route, "{%s,'captcha_token':'token'}".formatted(fields))
                                    .status())
                            .as(route)
                            .isLessThan(300);
                });
    }

    @Test
    void aHostedFormShowsTheWidgetOnceItIsNeededAndTakesTheProvidersField() {
        use("hcaptcha", "after_failures");
        Visitor browser = new Visitor();
        Reply page = browser.open(tenant.app("spa").authorizeUrl());
        for (int miss = 0; miss < 3; miss++) {
            assertThat(page.body() + page.header("Content-Security-Policy")).doesNotContain("hcaptcha");
            page = browser.submit(page, "email", email, "password", "wrong");
        }

        assertThat(page.body()).contains("h-captcha", "data-sitekey=\"site\"");
        assertThat(page.header("Content-Security-Policy")).contains("frame-src https://hcaptcha.com");
        browser.submit(page, "email", email, "password", TestTenant.PASSWORD).expect(403);
        browser.submit(page, "email", email, "password", TestTenant.PASSWORD, "h-captcha-response", "token")
                .expect(303);
        Stream.of("/forgot-password", "/sign-up").forEach(path -> {
            String[] typed = {
                "email", tenant.address("new"), "password", TestTenant.PASSWORD, "h-captcha-response", "token"
            };
            Reply asked = browser.submit(browser.open(tenant.issuer() + path), Arrays.copyOf(typed, 4))
                    .expect(403);
            assertThat(asked.body()).contains("data-sitekey");
            browser.submit(asked, typed).expect(200);
        });
    }

    @Test
    void aCentralLoginDoesNotTellByItsCaptchaThatAnAccountExists() {
        tenant.withEverySurface();
        tenant.server()
                .operator()
                .with("X-Tenant-ID", tenant.id())
                .patch("/api/v1/settings", "{'central_login':true}")
                .expect(200);
        use("turnstile", "always");
        Function<String, Reply> logIn = fields -> tenant.server()
                .http()
                .post("/api/v1/customer/auth/login", "{%s,'password':'%s'}".formatted(fields, TestTenant.PASSWORD));

        assertThat(logIn.apply("'email':'%s'".formatted(email)).expect(401).body())
                .isEqualTo(logIn.apply("'email':'nobody@example.com'").body());
        logIn.apply("'email':'%s','captcha_token':'token'".formatted(email)).expect(200);
    }

    @Test
    void aCaptchaThatNobodyCouldSolveIsRefusedAndItsSecretIsSentOnlyWhereEveryScopeSays() {
        tenant.admin()
                .patch("/api/v1/settings", "{'captcha':{'mode':'always'}}")
                .expect(422);
        use("turnstile", "always");

        tenant.withScopes("settings:write")
                .patch("/api/v1/settings", "{'captcha':{'verify_url':'https://mine.example'}}")
                .expect(403);
    }

    private void use(String name, String mode) {
        tenant.settings(
                "{'captcha':{'mode':'%s','provider':'%s','site_key':'site','secret':'the-secret','verify_url':'%s'}}"
                        .formatted(mode, name, provider.url("/siteverify")));
    }

    private Reply signIn(String address, String token) {
        Map<String, Object> body = new HashMap<>(Map.of("email", email, "password", TestTenant.PASSWORD));
        body.put("captcha_token", token);
        return ThreatStandIns.from(tenant, address).send("sign-in", body);
    }
}
