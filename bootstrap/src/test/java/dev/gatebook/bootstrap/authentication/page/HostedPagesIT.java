package dev.gatebook.bootstrap.authentication.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.gatebook.bootstrap.support.Chromium;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Tab;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The hosted pages, and CORS, in a real browser. */
class HostedPagesIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private static final String ADA = "ada@example.com";
    private static final String DEVICE = "urn:ietf:params:oauth:grant-type:device_code";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String ada = tenant.user(ADA);

    @Test
    void aPersonConsentsTheCodeIsPostedAndTheySignOut() {
        tenant.admin()
                .post("/api/v1/scopes", "{'name':'notes:write','description':'Write <b>notes</b> for you'}")
                .expect(201);
        tenant.roleFor(ada, "notes:write");
        TestApp app = tenant.app("spa", "'first_party':false", "'allowed_scopes':['openid','email','notes:write']");
        Tab tab = CHROMIUM.newTab();
        try (Receiver site = new Receiver().answer(200, "Welcome")) {
            tab.page.navigate(app.authorizeUrl(
                    "scope",
                    "openid email notes:write",
                    "redirect_uri",
                    site.url("/callback"),
                    "response_mode",
                    "form_post"));
            signIn(tab);
            assertThat(tab.page.locator(".scopes").innerText())
                    .contains("See your email address", "Write <b>notes</b> for you");
            tab.screenshot("consent-desktop");

            press(tab, "Allow");

            tab.page.waitForURL(site.url("/callback"));
            Reply tokens = app.token(
                            "grant_type",
                            "authorization_code",
                            "code",
                            site.request(1).field("code"),
                            "redirect_uri",
                            site.url("/callback"),
                            "code_verifier",
                            TestApp.VERIFIER)
                    .expect(200);
            tab.page.navigate(tenant.issuer() + "/oauth2/logout");
            tab.screenshot("sign-out-desktop");
            press(tab, "Sign out");
            tab.page.getByText("You are signed out").waitFor();
            tenant.userInfo(tokens.text("/access_token")).expect(401);
            assertThat(tab.complaints).isEmpty();
        }
    }

    @Test
    void aPersonConnectsADeviceOnAPhoneWithoutScripts() {
        TestApp app = tenant.app("native", "'grant_types':['" + DEVICE + "']");
        Reply codes = app.call("/oauth2/device_authorization").expect(200);
        Tab tab = CHROMIUM.newTab(
                new Browser.NewContextOptions().setViewportSize(360, 720).setJavaScriptEnabled(false));
        tab.page.navigate(codes.text("/verification_uri"));

        enter(tab, "wrong");
        signIn(tab);
        assertThat(tab.page.getByRole(AriaRole.ALERT).innerText()).contains("not right");
        tab.screenshot("device-code-phone");
        enter(tab, codes.text("/user_code").toLowerCase(Locale.ROOT));
        assertThat(tab.page.locator("p.user-code").innerText()).isEqualTo(codes.text("/user_code"));
        assertThat(tab.horizontalOverflow()).isZero();
        tab.screenshot("device-question-phone");
        press(tab, "Allow");
        tab.page.getByText("Device connected").waitFor();

        assertThat(tenant.userInfo(app.token("grant_type", DEVICE, "device_code", codes.text("/device_code"))
                                .expect(200)
                                .text("/access_token"))
                        .text("/email"))
                .isEqualTo(ADA);
    }

    @Test
    void onlyAListedOriginReadsUserInfo() {
        try (Receiver listed = new Receiver().answer(200, "App");
                Receiver unlisted = new Receiver().answer(200, "Other")) {
            List<String> call = List.of(
                    tenant.issuer() + "/oauth2/userinfo",
                    tenant.app("spa", "'allowed_origins':['" + listed.url("") + "']")
                            .tokens(ADA)
                            .text("/access_token"));
            Tab tab = CHROMIUM.newTab();

            assertThat(Stream.of(listed, unlisted).map(site -> {
                        tab.page.navigate(site.url("/"));
                        return tab.page.evaluate(
                                "([url, token]) => fetch(url, {headers: {Authorization: 'Bearer ' + token}}).then(reply => reply.json()).then(user => user.sub, () => 'blocked')",
                                call);
                    }))
                    .containsExactly(ada, "blocked");
        }
    }

    @Test
    void aPersonSignsUpOnTheWayToAnApplicationAndVerifiesTheirAddress() {
        String email = tenant.address("grace+tag");
        Tab tab = CHROMIUM.newTab(new Browser.NewContextOptions().setViewportSize(360, 760));
        try (Receiver site = new Receiver().answer(200, "Welcome")) {
            tab.page.navigate(tenant.app("spa").authorizeUrl("redirect_uri", site.url("/callback")));
            tab.screenshot("sign-in-links-phone");
            tab.page.getByText("Create account").click();
            tab.page.getByLabel("Name").fill("Grace <b>Hopper</b>");
            tab.page.getByLabel("Email").fill(email);
            choose(tab, "password123", "Create account");
            assertThat(tab.page.getByRole(AriaRole.ALERT).innerText()).contains("too common");
            assertThat(tab.page.getByLabel("Email").inputValue()).isEqualTo(email);
            tab.screenshot("sign-up-phone");

            choose(tab, TestTenant.PASSWORD, "Create account");

            assertThat(site.request(1).target()).startsWith("/callback?code=");
        }
        tab.page.navigate(tenant.inbox(email).link());
        tab.screenshot("verify-phone");
        press(tab, "Verify address");
        tab.page.getByText("Your address is verified").waitFor();
        assertThat(tenant.admin().get("/api/v1/users?q=hopper").text("/data/0/email_verified"))
                .isEqualTo("true");
    }

    @Test
    void aPersonRecoversTheirPasswordAndLaterMustChangeIt() {
        String email = tenant.address("grace");
        String grace = tenant.user(email);
        Tab tab = CHROMIUM.newTab();
        try (Receiver site = new Receiver().answer(200, "Welcome")) {
            String start = tenant.app("spa").authorizeUrl("redirect_uri", site.url("/callback"));
            tab.page.navigate(start);
            tab.page.getByText("Forgot your password?").click();
            tab.page.getByLabel("Email").fill(email);
            press(tab, "Send link");
            tab.page.getByText("Check your mail").waitFor();
            tab.page.navigate(tenant.inbox(email).link());
            choose(tab, "another long password", "Save password");
            tab.page.getByText("Your password is changed").waitFor();
            tenant.admin()
                    .patch("/api/v1/users/" + grace, "{'password_must_be_reset':true}")
                    .expect(200);

            tab.page.navigate(start);
            tab.page.getByLabel("Email").fill(email);
            choose(tab, "another long password", "Sign in");
            choose(tab, "another long password", "Save and continue");
            assertThat(tab.page.getByRole(AriaRole.ALERT).innerText()).contains("must differ");
            tab.screenshot("forced-change-desktop");
            assertThat(site.received).isEmpty();
            choose(tab, "a third long password", "Save and continue");

            assertThat(site.request(1).target()).startsWith("/callback?code=");
        }
    }

    @Test
    void aPersonAcceptsAnInvitation() {
        String email = tenant.address("grace");
        tenant.admin()
                .post("/api/v1/invitations", "{'email':'%s'}".formatted(email))
                .expect(201);
        Tab tab = CHROMIUM.newTab();
        tab.page.navigate(tenant.inbox(email).link());
        tab.screenshot("invitation-desktop");

        choose(tab, TestTenant.PASSWORD, "Accept invitation");

        tab.page.getByText("Welcome to Acme").waitFor();
        Embedded.of(tenant).signIn(email, TestTenant.PASSWORD).expect(200);
        assertThat(tab.complaints).isEmpty();
    }

    private static void choose(Tab tab, String password, String button) {
        tab.page.locator("input[type=password]").fill(password);
        press(tab, button);
    }

    private static void signIn(Tab tab) {
        tab.page.getByLabel("Email").fill(ADA);
        tab.page.getByLabel("Password").fill(TestTenant.PASSWORD);
        press(tab, "Sign in");
    }

    private static void enter(Tab tab, String code) {
        tab.page.getByLabel("Code").fill(code);
        press(tab, "Continue");
    }

    private static void press(Tab tab, String button) {
        tab.page
                .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(button))
                .click();
    }
}
