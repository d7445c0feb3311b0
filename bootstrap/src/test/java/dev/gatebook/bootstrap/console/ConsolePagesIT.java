package dev.gatebook.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import dev.gatebook.bootstrap.support.Chromium;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Tab;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ConsolePagesIT {

    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    private final TestServer server = TestServer.shared();
    private final TestTenant tenant = server.newTenant("Northwind");

    private Tab tab;
    private Page page;

    @BeforeEach
    void signIn() {
        tab = CHROMIUM.newTab(new Browser.NewContextOptions().setViewportSize(1280, 800));
        page = tab.page;
        page.onDialog(Dialog::accept);
        page.navigate(server.url() + "/console/" + tenant.slug());
        page.getByLabel("Email").fill(server.firstRun("admin_email"));
        page.getByLabel("Password").fill(server.firstRun("admin_password"));
        page.keyboard().press("Enter");
        heading("Overview");
    }

    @AfterEach
    void nothingWentWrongAndNothingCameFromOutside() {
        assertThat(tab.complaints).isEmpty();
        assertThat(tab.origins).containsOnly(server.url());
    }

    @Test
    void everyPageIsFreeOfBarriersAndFitsAPhoneInTheDark() {
        Map<String, Reply> pages = SampleTenant.of(tenant, "").crawl(ConsoleUser.operator(server));
        pages.keySet().removeIf(kind -> kind.matches(".*(_after|request_id|interval|language|events-verify).*"));
        pages.values().removeIf(reply -> !reply.header("Content-Type").startsWith("text/html"));

        assertThat(pages).allSatisfy((kind, reply) -> {
            page.setViewportSize(1280, 800);
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
            page.navigate(reply.response().uri().toString());
            if (Boolean.getBoolean("screenshots")) {
                tab.screenshot("console-" + kind);
            }
            page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)");
            // The colours are the same on every page, so a few show that the dark ones do.
            boolean inBoth = Set.of(
                            "tenant", "tenant-users-one", "tenant-audit", "operator-organizations-one-tenants-one")
                    .contains(kind);
            assertThat(tab.barriers()).as(kind).isEmpty();
            page.setViewportSize(375, 700);
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
            assertThat(tab.horizontalOverflow()).as(kind).isZero();
            if (inBoth) {
                assertThat(tab.barriers()).as(kind).isEmpty();
                tab.screenshot("console-phone-" + kind);
            }
        });
    }

    @Test
    void aNewTenantHasAWorkingApplicationInAFewClicks() throws Exception {
        link("Connect your first application");
        open("A service that calls APIs by itself")
                .getByLabel("Name of the service")
                .fill("Nightly jobs");
        button("Create service");
        tab.screenshot("console-secret");
        String secret = page.locator("pre").first().textContent();

        Process shell =
                new ProcessBuilder("sh", "-c", page.locator("pre").last().textContent()).start();

        assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8)).contains("\"access_token\":\"ey");
        link("Continue");
        heading("Nightly jobs");
        assertThat(page.content()).doesNotContain(secret);
    }

    @Test
    void usersAreImportedFoundAndErased() {
        link("Users");
        link("Import");
        page.locator("#file")
                .setInputFiles(new FilePayload(
                        "people.csv",
                        "application/vnd.ms-excel",
                        "\uFEFFemail,name\r\nada@example.com,Ada Lovelace\r\nnot an address,Nobody\r\nalan@example.com,Alan Turing\r\n"
                                .getBytes(UTF_8)));
        button("Import");
        page.getByText("completed").waitFor();
        assertThat(page.locator("main").textContent()).contains("Rows: 3 of 3");
        tab.screenshot("console-import");

        link("Users");
        page.getByLabel("Name, email").fill("lovelace");
        button("Search");
        link("ada@example.com");
        button("Disable");
        Locator deletion = open("Delete this user");
        deletion.getByLabel("Mode").selectOption("gdpr");
        deletion.getByLabel("Reason").fill("She asked");
        deletion.getByLabel("To confirm").fill("ada@example.com");
        button("Delete user");

        heading("Users");
        assertThat(page.locator("tbody a").allTextContents()).containsExactly("alan@example.com");
        assertThat(tenant.entries("").toString()).contains("user.disabled").doesNotContain("Lovelace");
    }

    @Test
    void aCheckDrawsItsPathAndTheLogFollowsLive() {
        String ada = tenant.user("ada@example.com");
        new Permissions(tenant)
                .withDrive()
                .write(
                        "document:budget parent folder:finance",
                        "folder:finance viewer team:accounts#member",
                        "team:accounts member user:" + ada);
        link("Permissions");
        link("Test a check");
        page.getByLabel("Subject id").fill(ada);
        page.getByLabel("Action or relation").fill("view");
        page.getByLabel("Resource type").selectOption("document");
        page.getByLabel("Resource id").fill("budget");
        button("Check");
        page.getByText("Allowed.").waitFor();
        assertThat(page.locator(".trail .code").allTextContents())
                .containsSubsequence(
                        "document:budget # viewer", "folder:finance # viewer", "team:accounts # member", "user:" + ada);
        assertThat(tab.barriers()).isEmpty();
        tab.screenshot("console-check");

        link("Audit log");
        link("Follow live");
        page.getByText("Stop following").waitFor();
        tenant.admin().patch("/api/v1/users/" + ada, "{'name':'Countess'}").expect(200);
        link("user.updated");
        assertThat(page.locator("tbody").textContent()).contains("name", "Countess");
        tab.screenshot("console-difference");
        link("The target as of then");
        page.getByText("replayed from the ledger").waitFor();
    }

    @Test
    void anActionIsWrittenTriedPublishedAndRun() {
        tenant.user("ada@example.com");
        link("Actions");
        Locator form = open("New expression");
        form.getByLabel("Name").fill("Closed");
        form.getByLabel("Expression").fill("{'deny': 'Closed for ' + user.email}");
        button("Create expression");
        open("Try it");
        button("Try the draft");
        page.getByText("Outcome: denied").waitFor();
        button("Publish the draft");
        button("Add to post_sign_in");
        page.getByText("Saved.").waitFor();

        Embedded.of(tenant).signIn("ada@example.com", TestTenant.PASSWORD).expect(403, "action_denied");
    }

    @Test
    void brandingShowsInThePreviewAndLeavesTheConsoleAlone() {
        link("Branding");
        page.getByLabel("Primary", new Page.GetByLabelOptions().setExact(true)).fill("#5b2a86");
        button("Save colours");
        page.getByLabel("Logo")
                .setInputFiles(new FilePayload(
                        "logo.png", "image/png", Base64.getDecoder().decode(BrandingIT.PNG)));
        page.waitForFunction("() => document.querySelector('[name=logo]').value");
        button("Save images");
        page.getByText("Remove the logo").waitFor();
        open("Custom CSS").getByLabel("CSS").fill("h1 { color: rgb(1, 2, 3) }");
        button("Save");
        page.waitForFunction(
                "() => { const title = document.querySelector('iframe').contentDocument?.querySelector('h1'); return title && getComputedStyle(title).color === 'rgb(1, 2, 3)' }");

        assertThat(page.frameLocator("iframe")
                        .locator("button")
                        .evaluate("button => getComputedStyle(button).backgroundColor"))
                .isEqualTo("rgb(91, 42, 134)");
        assertThat(page.frameLocator("iframe").locator("img").getAttribute("src"))
                .contains("/branding/logo");
        assertThat(page.locator("h1").evaluate("title => getComputedStyle(title).color"))
                .isNotEqualTo("rgb(1, 2, 3)");
    }

    private void heading(String name) {
        page.getByRole(
                        AriaRole.HEADING,
                        new Page.GetByRoleOptions().setName(name).setLevel(1))
                .waitFor();
    }

    private void link(String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    private void button(String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .click();
        page.waitForLoadState();
    }

    private Locator open(String title) {
        Locator summary = page.locator("summary", new Page.LocatorOptions().setHasText(title));
        summary.press("Enter");
        return summary.locator("..");
    }
}
