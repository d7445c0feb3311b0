package dev.gatebook.bootstrap.example;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.nimbusds.oauth2.sdk.GeneralException;
import dev.gatebook.bootstrap.support.Chromium;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Tab;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.example.setup.Demo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInExampleIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant();
    private Path firstRun;
    private Demo demo;

    @BeforeEach
    void startTheExample(@TempDir Path folder) throws GeneralException, IOException {
        String credential = tenant.app("m2m", "'allowed_scopes':['users:write','applications:write']")
                .clientCredentials()
                .expect(200)
                .text("/access_token");
        firstRun = Files.writeString(
                folder.resolve("first-run.json"),
                Http.JSON.writeValueAsString(Map.of("issuer", tenant.issuer(), "secret_key", credential)));
        demo = Demo.start(firstRun);
    }

    @AfterEach
    void stopTheExample() {
        if (demo != null) {
            demo.close();
        }
    }

    @Test
    void aPersonSignsInAndRefreshesAndEveryStepIsInTheLedger() {
        Tab tab = openForm(new NewContextOptions());
        Page page = tab.page;
        tab.screenshot("sign-in-desktop");

        submit(page, demo.email(), "not the password");
        assertThat(page.getByRole(AriaRole.ALERT)).hasText("The email or password is not right.");
        assertThat(page.getByLabel("Email")).hasValue(demo.email());
        assertThat(page.getByLabel("Password")).isEmpty();
        assertThat(page.getByLabel("Password")).isFocused();
        tab.screenshot("sign-in-error");

        submit(page, demo.email(), demo.password());
        assertThat(page.locator("#email")).hasText(demo.email());
        String firstToken = page.locator("#token").textContent();
        refresh(page, 1);
        refresh(page, 2);
        assertThat(page.locator("#token")).not().hasText(firstToken);
        tab.screenshot("example-signed-in");

        assertThat(tenant.entries("target_id=" + page.locator("#user").textContent()))
                .extracting(entry -> entry.required("type").asString())
                .containsSubsequence(
                        "user.created",
                        "user.signed_in.failed",
                        "user.signed_in",
                        "oauth.token_issued",
                        "oauth.token_refreshed",
                        "oauth.token_refreshed");
        assertThat(tenant.admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");
    }

    @Test
    void signingInLogsNoErrorAndCallsNoOtherOrigin() {
        Tab tab = openForm(new NewContextOptions());
        submit(tab.page, demo.email(), "not the password");
        submit(tab.page, demo.email(), demo.password());
        refresh(tab.page, 1);

        // Chromium logs every status from 400 up, also that of the page which refuses the password.
        assertThat(tab.complaints).singleElement().asString().contains("status of 40", "/sign-in");
        assertThat(tab.origins)
                .containsExactlyInAnyOrder(server.url(), Tab.origin(demo.url().toString()));
    }

    @Test
    void thePolicyOfTheSignInPageStopsAnInlineScript() {
        Tab tab = openForm(new NewContextOptions());

        tab.page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'ran = 1'}))");

        tab.page.waitForCondition(() -> !tab.complaints.isEmpty());
        assertThat(tab.complaints).singleElement().asString().contains("Content Security Policy");
        assertThat(tab.page.evaluate("'ran' in window")).isEqualTo(false);
    }

    @Test
    void signingInWorksWithJavaScriptOff() {
        Page page = openForm(new NewContextOptions().setJavaScriptEnabled(false)).page;

        submit(page, demo.email(), demo.password());

        assertThat(page.locator("#email")).hasText(demo.email());
        refresh(page, 1);
    }

    @Test
    void noPageScrollsSidewaysAt320Pixels() {
        Tab tab = openForm(new NewContextOptions().setViewportSize(320, 640).setDeviceScaleFactor(2));
        String request = tab.page.url();
        tab.screenshot("sign-in-phone");
        assertThat(tab.horizontalOverflow()).as("the form").isZero();

        submit(tab.page, demo.email(), "not the password");
        assertThat(tab.page.getByRole(AriaRole.ALERT)).isVisible();
        assertThat(tab.horizontalOverflow()).as("the form with an error").isZero();

        submit(tab.page, demo.email(), demo.password());
        assertThat(tab.page.locator("#email")).isVisible();
        assertThat(tab.horizontalOverflow()).as("the example").isZero();

        tab.page.navigate(request.replace("callback", "elsewhere"));
        assertThat(tab.page.getByRole(AriaRole.ALERT)).isVisible();
        tab.screenshot("bad-redirect-uri-phone");
        assertThat(tab.horizontalOverflow()).as("the error page").isZero();
    }

    @Test
    void theSignInPageFollowsTheColourScheme() {
        Tab tab = openForm(new NewContextOptions().setColorScheme(ColorScheme.DARK));
        Locator body = tab.page.locator("body");
        String dark = (String) body.evaluate("body => getComputedStyle(body).backgroundColor");
        tab.screenshot("sign-in-dark");

        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));

        assertThat(body).not().hasCSS("background-color", dark);
    }

    @Test
    void anUnregisteredRedirectUriGetsAnErrorPageAndNoRedirect() {
        Tab tab = openForm(new NewContextOptions());
        String request = tab.page.url().replace("callback", "elsewhere");

        assertThat(tab.page.navigate(request).status()).isEqualTo(400);

        assertThat(tab.page.url()).isEqualTo(request);
        assertThat(tab.page.getByRole(AriaRole.ALERT)).containsText("redirect");
        tab.screenshot("bad-redirect-uri");
    }

    @ParameterizedTest
    @CsvSource({"state, another sign-in", "nonce, ID token is not valid"})
    void theExampleRefusesAnAnswerToARequestThatItDidNotMake(String parameter, String complaint) {
        Page page = openForm(new NewContextOptions()).page;
        page.navigate(page.url().replaceFirst("(?<=[?&])" + parameter + "=", "$0other"));

        submit(page, demo.email(), demo.password());

        assertThat(page.getByRole(AriaRole.ALERT)).containsText(complaint);
        page.getByText("Start again").click();
        assertThat(page.getByText("Sign in with Gatebook")).isVisible();
    }

    @Test
    void theExampleShowsMarkupInANameAsText() {
        tenant.admin()
                .post(
                        "/api/v1/users",
                        "{'email':'ada@example.com','name':'<b>Ada</b> &amp;','password':'%s'}"
                                .formatted(TestTenant.PASSWORD))
                .expect(201);
        Page page = openForm(new NewContextOptions()).page;

        submit(page, "ada@example.com", TestTenant.PASSWORD);

        assertThat(page.locator("h1")).hasText("Hello, <b>Ada</b> &amp;");
    }

    @Test
    void theExampleWorksAgainOnASecondRun() throws GeneralException, IOException {
        demo.close();
        demo = Demo.start(firstRun);
        Page page = openForm(new NewContextOptions()).page;

        submit(page, demo.email(), demo.password());

        assertThat(page.locator("#email")).hasText(demo.email());
    }

    private Tab openForm(NewContextOptions options) {
        Tab tab = CHROMIUM.newTab(options);
        tab.page.navigate(demo.url().toString());
        follow(tab.page, tab.page.getByText("Sign in with Gatebook"));
        assertThat(tab.page.locator("h1")).hasText("Sign in");
        return tab;
    }

    private static void submit(Page page, String email, String password) {
        page.getByLabel("Email").fill(email);
        page.getByLabel("Password").fill(password);
        follow(page, page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign in")));
    }

    private static void refresh(Page page, int expectedCount) {
        follow(page, page.getByText("Refresh tokens"));
        assertThat(page.locator("#refreshes")).hasText(Integer.toString(expectedCount));
    }

    private static void follow(Page page, Locator control) {
        control.click();
        page.waitForLoadState();
    }
}
