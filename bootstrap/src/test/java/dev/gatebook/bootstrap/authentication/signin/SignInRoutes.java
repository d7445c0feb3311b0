package dev.gatebook.bootstrap.authentication.signin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.OpenIdStandIn;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SoftPasskey;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.JsonNode;

/**
 * Each route that can yield a token, for one person. Opening a doorway does all that comes before its last request, so that a
 * test can change the account in between.
 */
final class SignInRoutes {
    static final String PASSWORD = Staff.PASSWORD;
    private static final String EXCHANGE = "urn:ietf:params:oauth:grant-type:token-exchange";
    private static final String DEVICE = "urn:ietf:params:oauth:grant-type:device_code";

    /** The last request, sent under a tenant's issuer. */
    interface Last {
        Reply send(TestTenant at);
    }

    /** What the last request proves. */
    enum Kind {
        PASSWORD,
        OTHER_FIRST_FACTOR,
        NEW_PASSWORD,
        PASSKEY,
        SECOND_FACTOR,
        INVITATION,
        LINKS_SECOND_FACTOR,
        STEP_UP,
        SESSION
    }

    record Doorway(String route, String variant, String surface, Kind kind, Supplier<Last> opener) {

        /** Whether it ends in a browser's session or a code, and so makes no token itself. */
        boolean endsInABrowser() {
            return route.equals("/login-accept")
                    || (surface.equals("oauth") && !route.equals("/oauth2/token") && !route.equals("/saml/{id}/sso"));
        }
    }

    private static final OpenIdStandIn PROVIDER = TestPostgres.closeAtExit(new OpenIdStandIn());

    private final TestTenant tenant;

    private final String user;
    private final String email;
    private final Map<TestTenant, Fixtures> fixtures;
    private final Fixtures with;
    private int codesUsed;

    /** What all people of a tenant share. */
    record Fixtures(
            Mobile mobile,
            TestApp web,
            TestApp thirdParty,
            TestApp handsBack,
            String publishable,
            String secret,
            String adminRole,
            String connection,
            String samlUrl) {
        static Fixtures of(TestTenant tenant) {
            Mobile mobile = Mobile.of(tenant);
            tenant.withEverySurface()
                    .settings(
                            "{'allowed_redirect_urls':['%s'],'sign_in':{'magic_link':true,'one_time_code':true},'lockout':{'max_attempts':2},'rate_limits':{'per_ip_per_minute':100000}}"
                                    .formatted(Embedded.PAGE));
            Function<String, String> key = type -> tenant.admin()
                    .post("/v1/api-keys", "{'name':'Key','type':'%s'}".formatted(type))
                    .text("/key");
            return new Fixtures(
                    mobile,
                    tenant.app(
                            "server",
                            "'grant_types':['authorization_code','refresh_token','%s','%s']"
                                    .formatted(EXCHANGE, DEVICE),
                            "'token_exchange':{'audiences':['api']}"),
                    tenant.app("spa", "'first_party':false"),
                    tenant.app("spa", "'login_url':'https://app.example/login'"),
                    key.apply("publishable"),
                    key.apply("secret"),
                    tenant.admin().post("/api/v1/roles", "{'name':'ADMIN'}").id(),
                    PROVIDER.connect(tenant, "'trusted_domains':['*']", "'create_users':false"),
                    tenant.admin()
                            .post(
                                    "/api/v1/applications",
                                    "{'name':'Wiki','type':'saml','saml':{'entity_id':'wiki','acs_url':'https://wiki.example'}}")
                            .text("/data/saml_provider/sso_url"));
        }
    }

    /** Another tenant is sent its own keys, so that it gets as far as the token or the code. */
    SignInRoutes(TestTenant tenant, Map<TestTenant, Fixtures> fixtures, String user, String email) {
        this.tenant = tenant;
        this.fixtures = fixtures;
        this.with = fixtures.get(tenant);
        this.user = user;
        this.email = email;
    }

    List<Doorway> ofStaff() {
        String credentials =
                "{'email':'%s','password':'%s','tenant_slug':'%s'}".formatted(email, PASSWORD, tenant.slug());
        return List.of(
                json("/api/v1/auth/login", "portal", Kind.PASSWORD, () -> credentials),
                json("/api/v1/auth/complete-login", "portal", Kind.PASSWORD, () -> credentials),
                json(
                        "/api/v1/auth/refresh",
                        "portal",
                        Kind.SESSION,
                        () -> field("refresh_token", tenant.http().post("/api/v1/auth/login", credentials))));
    }

    List<Doorway> ofUser() {
        String plain = "{'email':'%s','password':'%s'}".formatted(email, PASSWORD);
        String bank = plain.replace("'email'", "'username'");
        String keyed = bank.replace(
                "}", ",'tenantKey':'%s','tenantSecret':'%s'}".formatted(with.publishable(), with.secret()));
        return Stream.concat(
                        ofBrowser().stream(),
                        Stream.of(
                                json("/v1/auth/sign-in", "embedded", Kind.PASSWORD, () -> plain),
                                json(
                                        "/v1/auth/token/refresh",
                                        "embedded",
                                        Kind.SESSION,
                                        () -> field("refresh_token", post(tenant, "/v1/auth/sign-in", plain))),
                                json(
                                        "/v2/passwordless/complete",
                                        "mobile",
                                        Kind.OTHER_FIRST_FACTOR,
                                        () -> "{'state':'%s','otp':'%s'}"
                                                .formatted(
                                                        with.mobile()
                                                                .init(email)
                                                                .text("/state"),
                                                        tenant.inbox(email).code())),
                                json(
                                        "/v2/refresh-token",
                                        "mobile",
                                        Kind.SESSION,
                                        () -> field(
                                                "refresh_token", with.mobile().signIn(email))),
                                json("/api/v1/customer/auth/login", "portal", Kind.PASSWORD, () -> plain),
                                json(
                                        "/api/v1/customer/auth/refresh",
                                        "portal",
                                        Kind.SESSION,
                                        () -> field(
                                                "refresh_token", post(tenant, "/api/v1/customer/auth/login", plain))),
                                json("/api/v2.1/auth/admin/login", "banking", Kind.PASSWORD, () -> bank),
                                json("/api/v2.1/auth/customer/login", "banking", Kind.PASSWORD, () -> bank),
                                json(
                                        "/api/v2.1/customer/individual/{customerId}/users/{userId}/sessions",
                                        "banking",
                                        Kind.PASSWORD,
                                        () -> keyed),
                                json(
                                        "/api/v2.1/admin/organization/{organizationId}/users/{userId}/sessions",
                                        "banking",
                                        Kind.PASSWORD,
                                        () -> keyed),
                                json(
                                        "/api/v2.1/auth/refresh",
                                        "banking",
                                        Kind.SESSION,
                                        () -> field(
                                                "refreshToken", post(tenant, "/api/v2.1/auth/customer/login", bank))),
                                json(
                                        "/api/v2.1/auth/refresh",
                                        "banking",
                                        Kind.SESSION,
                                        () -> field("refreshToken", post(tenant, "/api/v2.1/auth/admin/login", bank)))))
                .toList();
    }

    /** Each of these changes the account or reads its last mail, and so takes a person of its own. */
    List<Doorway> ofMailbox() {
        return List.of(
                json("/v1/auth/magic-link/verify", "embedded", Kind.OTHER_FIRST_FACTOR, () -> {
                    post(
                                    tenant,
                                    "/v1/auth/magic-link",
                                    "{'email':'%s','redirect_url':'%s'}".formatted(email, Embedded.PAGE))
                            .expect(200);
                    return "{'token':'%s'}".formatted(tenant.inbox(email).token());
                }),
                json("/v1/auth/password/reset", "embedded", Kind.NEW_PASSWORD, () -> {
                    post(tenant, "/v1/auth/password/forgot", "{'email':'%s'}".formatted(email))
                            .expect(200);
                    return "{'token':'%s','password':'%s again'}"
                            .formatted(tenant.inbox(email).token(), PASSWORD);
                }),
                page(
                        "/invitation",
                        "",
                        Kind.INVITATION,
                        browser -> {
                            tenant.admin()
                                    .post("/api/v1/invitations", "{'email':'%s'}".formatted(email))
                                    .expect(201);
                            return browser.open(tenant.inbox(email).link());
                        },
                        () -> new String[] {"email", email, "password", PASSWORD}));
    }

    /** For a person who has a passkey, and with it backup codes. */
    List<Doorway> ofEnrolled() {
        Supplier<SoftPasskey> key = SingletonSupplier.of(() -> SoftPasskey.enrol(tenant, user));
        Supplier<JsonNode> codes = SingletonSupplier.of(() -> tenant.admin()
                .post("/v1/users/" + user + "/mfa/backup-codes/generate", "")
                .json()
                .get("codes"));
        Supplier<String> assertion = () -> "{'credential':%s}"
                .formatted(key.get()
                        .get(post(tenant, "/v1/auth/passkey", "").json().get("options")));
        Function<Reply, String> answer = demand -> "{'challenge_id':'%s','factor_type':'backup_code','code':'%s'}"
                .formatted(
                        Embedded.challengeOf(demand),
                        codes.get().get(codesUsed++).asString());
        String plain = "{'email':'%s','password':'%s'}".formatted(email, PASSWORD);
        Supplier<String[]> typed =
                () -> new String[] {"code", codes.get().get(codesUsed++).asString()};
        Supplier<String> second = () -> answer.apply(post(tenant, "/v1/auth/sign-in", plain));
        return List.of(
                json("/v1/auth/passkey/verify", "embedded", Kind.PASSKEY, assertion),
                json("/v1/mfa/verify", "embedded", Kind.SECOND_FACTOR, second),
                json("/v1/auth/mfa/verify", "embedded", Kind.SECOND_FACTOR, second),
                json(
                        "/v1/mfa/verify",
                        "mobile",
                        Kind.SECOND_FACTOR,
                        () -> answer.apply(with.mobile().signIn(email))),
                json(
                        "/v1/mfa/verify",
                        "portal",
                        Kind.SECOND_FACTOR,
                        () -> answer.apply(post(tenant, "/api/v1/customer/auth/login", plain))),
                json(
                        "/v1/mfa/verify",
                        "banking",
                        Kind.SECOND_FACTOR,
                        () -> answer.apply(
                                post(tenant, "/api/v2.1/auth/customer/login", plain.replace("'email'", "'username'")))),
                page(
                        "/sign-in",
                        "second factor",
                        Kind.SECOND_FACTOR,
                        browser -> toBackupCode(browser, with.web().authorizeUrl()),
                        typed),
                page(
                        "/enroll",
                        "",
                        Kind.LINKS_SECOND_FACTOR,
                        browser -> toBackupCode(browser, tenant.issuer() + "/activate?user_code=BCDF-GHJK"),
                        typed),
                new Doorway("/v1/mfa/verify", "step-up", "management", Kind.STEP_UP, () -> {
                    String body = answer.apply(tenant.http()
                            .bearer(post(tenant, "/v1/auth/passkey/verify", assertion.get())
                                    .text("/session/access_token"))
                            .post("/api/v1/me/mfa/step-up", ""));
                    return at -> post(at, "/v1/mfa/verify", body);
                }));
    }

    private Reply toBackupCode(Visitor browser, String url) {
        Reply page = browser.signIn(url, email, PASSWORD);
        return browser.submit(
                page,
                "choice",
                page.body().replaceFirst("(?s).*value=\"(fac_\\w+)\"[^>]*>\\s*Use a backup code.*", "$1"));
    }

    private List<Doorway> ofBrowser() {
        TestApp web = with.web();
        Visitor signedIn = new Visitor();
        Supplier<Reply> session = SingletonSupplier.of(() -> signedIn.signIn(web.authorizeUrl(), email, PASSWORD));
        Supplier<String> code = () ->
                session.get() == null ? null : signedIn.open(web.authorizeUrl()).redirected("code");
        return List.of(
                page("/sign-in", "password", Kind.PASSWORD, browser -> browser.open(web.authorizeUrl()), () ->
                        new String[] {"email", email, "password", PASSWORD}),
                page(
                        "/sign-in",
                        "code",
                        Kind.OTHER_FIRST_FACTOR,
                        browser -> browser.submit(browser.open(web.authorizeUrl()), "email", email, "choice", "code"),
                        () -> new String[] {"code", tenant.inbox(email).code()}),
                page(
                        "/sign-in",
                        "link",
                        Kind.OTHER_FIRST_FACTOR,
                        browser -> {
                            browser.submit(browser.open(web.authorizeUrl()), "email", email, "choice", "link");
                            return browser.open(tenant.inbox(email).link());
                        },
                        () -> new String[0]),
                page(
                        "/sign-in",
                        "federation",
                        Kind.OTHER_FIRST_FACTOR,
                        browser -> PROVIDER.arrive(
                                browser,
                                web.authorizeUrl(),
                                with.connection(),
                                user,
                                "'email':'%s','email_verified':true".formatted(email)),
                        () -> new String[0]),
                page("/saml/{id}/sign-in", "", Kind.PASSWORD, browser -> browser.open(with.samlUrl()), () ->
                        new String[] {"email", email, "password", PASSWORD}),
                new Doorway("/saml/{id}/sso", "", "oauth", Kind.SESSION, () -> {
                    assertThat(code.get()).isNotNull();
                    return at -> signedIn.open(fixtures.get(at).samlUrl());
                }),
                page(
                        "/account/sign-in",
                        "",
                        Kind.PASSWORD,
                        browser -> browser.open(tenant.issuer() + "/account/sign-in"),
                        () -> new String[] {"email", email, "password", PASSWORD}),
                page(
                        "/activate/sign-in",
                        "",
                        Kind.PASSWORD,
                        browser -> browser.open(tenant.issuer() + "/activate?user_code=BCDF-GHJK"),
                        () -> new String[] {"email", email, "password", PASSWORD}),
                page(
                        "/consent",
                        "",
                        Kind.SESSION,
                        browser -> browser.signIn(with.thirdParty().authorizeUrl(), email, PASSWORD),
                        () -> new String[] {"decision", "allow"}),
                new Doorway("/oauth2/authorize", "", "oauth", Kind.SESSION, () -> {
                    assertThat(code.get()).isNotNull();
                    return at -> signedIn.open(web.authorizeUrl().replace(tenant.slug(), at.slug()));
                }),
                grant("code", () -> new String[] {
                    "grant_type",
                    "authorization_code",
                    "code",
                    code.get(),
                    "redirect_uri",
                    TestApp.CALLBACK,
                    "code_verifier",
                    TestApp.VERIFIER
                }),
                grant("refresh", () -> new String[] {
                    "grant_type",
                    "refresh_token",
                    "refresh_token",
                    web.redeem(code.get()).text("/refresh_token")
                }),
                grant("exchange", () -> new String[] {
                    "grant_type",
                    EXCHANGE,
                    "audience",
                    "api",
                    "subject_token_type",
                    "urn:ietf:params:oauth:token-type:access_token",
                    "subject_token",
                    web.redeem(code.get()).text("/access_token")
                }),
                grant("device", () -> {
                    Reply codes = web.call("/oauth2/device_authorization", "scope", "openid");
                    signedIn.submit(signedIn.open(codes.text("/verification_uri_complete")), "decision", "allow")
                            .expect(200);
                    return new String[] {"grant_type", DEVICE, "device_code", codes.text("/device_code")};
                }),
                new Doorway("/login-accept", "", "mobile", Kind.SESSION, () -> {
                    Visitor browser = new Visitor();
                    String body = "{'login_challenge':'%s','sso_token':'%s'}"
                            .formatted(
                                    browser.open(with.handsBack().authorizeUrl())
                                            .redirected("login_challenge"),
                                    with.mobile().signIn(email).text("/sso_token"));
                    return at -> browser.http().post(at.issuer() + "/login-accept", body);
                }));
    }

    private Doorway page(
            String route, String variant, Kind kind, Function<Visitor, Reply> reach, Supplier<String[]> typed) {
        return new Doorway(route, variant, "oauth", kind, () -> {
            Visitor browser = new Visitor();
            Stream<String> hidden = Visitor.hiddenFields(reach.apply(browser)).entrySet().stream()
                    .flatMap(field -> Stream.of(field.getKey(), field.getValue()));
            String[] form = Stream.concat(hidden, Arrays.stream(typed.get())).toArray(String[]::new);
            return at -> browser.http()
                    .form(
                            route.startsWith("/saml")
                                    ? fixtures.get(at).samlUrl().replace("/sso", "/sign-in")
                                    : at.issuer() + route,
                            form);
        });
    }

    private Doorway grant(String variant, Supplier<String[]> prepare) {
        return new Doorway("/oauth2/token", variant, "oauth", Kind.SESSION, () -> {
            String[] form = prepare.get();
            return at -> fixtures.get(at).web().token(form);
        });
    }

    private Doorway json(String route, String surface, Kind kind, Supplier<String> prepare) {
        return new Doorway(route, "", surface, kind, () -> {
            String body = prepare.get();
            return at -> post(at, route.replaceAll("\\{\\w+}", user), body);
        });
    }

    private Reply post(TestTenant at, String path, String body) {
        return at.http().bearer(fixtures.getOrDefault(at, with).publishable()).post(path, body);
    }

    private static String field(String name, Reply from) {
        return "{'%s':'%s'}"
                .formatted(name, from.expect(200).json().findValue(name).asString());
    }
}
