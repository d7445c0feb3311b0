package dev.gatebook.bootstrap.authentication.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.WaitForSelectorState;
import dev.gatebook.bootstrap.support.Chromium;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Tab;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Second factors and passkeys in a real browser. */
class HostedFactorsIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final String email = tenant.address("ada");
    private final String ada = tenant.user(email);
    private final TestApp app = tenant.app("spa");
    private final Receiver site = new Receiver().answer(200, "Welcome");

    @AfterEach
    void closeSite() {
        site.close();
    }

    @Test
    void aPasskeyIsRegisteredAndThenSignsInByAutofillByButtonAndAsSecondStep() {
        tenant.settings("{'mfa':{'required':true},'sign_in':{'magic_link':true,'one_time_code':true}}");
        Tab tab = CHROMIUM.newTab();
        CDPSession devTools = tab.page.context().newCDPSession(tab.page);
        devTools.send("WebAuthn.enable");
        open(tab);
        tab.screenshot("sign-in-every-way");
        signIn(tab);
        tab.screenshot("enrol-choices");
        devTools.send(
                "WebAuthn.addVirtualAuthenticator",
                JsonParser.parseString(
                                "{options: {protocol: 'ctap2', transport: 'internal', hasResidentKey: true, hasUserVerification: true, isUserVerified: true}}")
                        .getAsJsonObject());
        press(tab, "Passkey");
        tab.screenshot("enrol-passkey");
        press(tab, "Create passkey");
        press(tab, "Continue");
        assertThat(amr(tab)).isEqualTo("[\"pwd\",\"hwk\",\"mfa\"]");

        // The virtual authenticator takes the autofill offer by itself.
        tab.page.context().clearCookies();
        open(tab);
        assertThat(amr(tab)).isEqualTo("[\"hwk\",\"mfa\"]");

        tab.page.addInitScript("PublicKeyCredential.isConditionalMediationAvailable = async () => false");
        tab.page.context().clearCookies();
        open(tab);
        press(tab, "Use a passkey");
        assertThat(amr(tab)).isEqualTo("[\"hwk\",\"mfa\"]");

        tab.page.context().clearCookies();
        open(tab);
        signIn(tab);
        tab.screenshot("second-step-passkey");
        press(tab, "Use your passkey");
        assertThat(amr(tab)).isEqualTo("[\"pwd\",\"hwk\",\"mfa\"]");
        assertThat(tab.complaints).isEmpty();
        assertThat(tab.origins).containsOnly(tenant.server().url(), site.url(""));
    }

    @Test
    void aPhoneWithoutScriptsEnrolsAnAppThenSignsInWithItAndWithABackupCode() {
        tenant.admin().post("/api/v1/users/" + ada + "/force-mfa-reset", "").expect(204);
        Tab tab = CHROMIUM.newTab(new Browser.NewContextOptions()
                .setViewportSize(360, 720)
                .setJavaScriptEnabled(false)
                .setColorScheme(ColorScheme.DARK));
        open(tab);
        signIn(tab);
        press(tab, "Authenticator app");
        Totp phone = new Totp(null, tab.page.locator("#seed").innerText());
        assertThat(tab.horizontalOverflow()).isZero();
        tab.screenshot("enrol-totp-phone");
        enter(tab, phone.next());
        tab.page.getByText("Save your backup codes").waitFor();
        List<String> codes = tab.page.locator(".backup-codes li").allInnerTexts();
        tab.screenshot("backup-codes-phone");
        press(tab, "Continue");
        assertThat(amr(tab)).isEqualTo("[\"pwd\",\"otp\",\"mfa\"]");

        tab.page.context().clearCookies();
        open(tab);
        signIn(tab);
        enter(tab, phone.wrong());
        assertThat(tab.page.getByRole(AriaRole.ALERT).innerText()).contains("not right");
        tab.screenshot("second-step-totp-phone");
        enter(tab, phone.next());
        assertThat(amr(tab)).contains("mfa");

        tab.page.context().clearCookies();
        open(tab);
        signIn(tab);
        press(tab, "Use a backup code");
        tab.page.getByLabel("Backup code").waitFor();
        tab.screenshot("second-step-backup-phone");
        enter(tab, codes.get(9));
        assertThat(amr(tab)).contains("mfa");
        assertThat(tenant.onlyEntry("mfa.backup_code_used")
                        .at("/data/remaining")
                        .asInt())
                .isEqualTo(9);
        assertThat(tab.complaints).allMatch(complaint -> complaint.contains("status of 400"));
    }

    @Test
    void anApplicationsOwnPageOnAnotherSiteHandsThePersonBack() {
        String token = Mobile.of(tenant).signIn(email).text("/sso_token");
        try (Receiver login = new Receiver()) {
            login.answer(exchange -> {
                exchange.getResponseHeaders().add("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody()
                        .write(
                                "<form method=post action=%s/login-accept><input name=sso_token value=%s><input name=login_challenge value=%s><button>Go</button></form>"
                                        .formatted(
                                                tenant.issuer(),
                                                token,
                                                String.valueOf(exchange.getRequestURI()
                                                                .getQuery())
                                                        .replace("login_challenge=", ""))
                                        .getBytes(UTF_8));
            });
            tenant.admin()
                    .patch("/api/v1/applications/" + app.id(), "{'login_url':'%s'}".formatted(login.url("/")))
                    .expect(200);
            Tab tab = CHROMIUM.newTab();
            open(tab);

            press(tab, "Go");

            assertThat(amr(tab)).isEqualTo("[\"otp\"]");
        }
    }

    private void open(Tab tab) {
        tab.page.navigate(app.authorizeUrl("redirect_uri", site.url("/callback")));
    }

    private void signIn(Tab tab) {
        tab.page.locator("#email").fill(email);
        tab.page.locator("#password").fill(TestTenant.PASSWORD);
        press(tab, "Sign in");
        tab.page
                .locator("input[name=challenge_id]")
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.ATTACHED));
    }

    private static void enter(Tab tab, String code) {
        tab.page.locator("#code").fill(code);
        tab.page.locator("#code").press("Enter");
    }

    private static void press(Tab tab, String label) {
        tab.page
                .getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(label).setExact(true))
                .click();
    }

    private String amr(Tab tab) {
        tab.page.waitForURL(url -> url.startsWith(site.url("/callback")));
        Reply tokens = app.token(
                "grant_type",
                "authorization_code",
                "code",
                tab.page.url().replaceFirst(".*[?&]code=(\\w+).*", "$1"),
                "redirect_uri",
                site.url("/callback"),
                "code_verifier",
                TestApp.VERIFIER);
        return TestApp.claims(tokens.expect(200).text("/id_token")).get("amr").toString();
    }
}
