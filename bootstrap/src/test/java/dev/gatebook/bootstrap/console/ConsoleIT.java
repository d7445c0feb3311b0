package dev.gatebook.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.SamlStandIn;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ConsoleIT {

    private static final TestServer SERVER = TestServer.shared();
    private static final ConsoleUser OPERATOR = ConsoleUser.operator(SERVER);

    private final TestTenant tenant = SERVER.newTenant();
    private final String home = "/console/" + tenant.slug();

    @Test
    void everyLinkLeadsToAPageOnWhichMarkupStaysTextAndEachFormHasAToken() {
        Map<String, Reply> pages = SampleTenant.of(tenant, "<x-mark>&lt;").crawl(OPERATOR);

        assertThat(pages).hasSizeGreaterThan(45).allSatisfy((kind, page) -> {
            assertThat(page.status()).as(kind).isEqualTo(200);
            if (page.header("Content-Type").startsWith("text/html")) {
                Document html = ConsoleUser.read(page);
                assertThat(html.select(
                                "x-mark, [role=alert]:not([hidden]), form[method=post]:not(:has([name=csrf_token]))"))
                        .as(kind)
                        .isEmpty();
                assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'none'");
            }
        });
        assertThat(ConsoleUser.read(pages.get("tenant-users")).text()).contains("Ada Lovelace<x-mark>&lt;");
    }

    @Test
    void aStrangerSignsInAndComesBackToThePageButNeverLeavesTheConsole() {
        ConsoleUser stranger = new ConsoleUser(SERVER, new Visitor());
        Function<String, String> after = next -> new Visitor()
                .signIn(
                        SERVER.url() + "/t/system/account/sign-in?" + Http.encode("next", next),
                        SERVER.firstRun("admin_email"),
                        SERVER.firstRun("admin_password"))
                .expect(303)
                .header("Location");

        assertThat(Visitor.hiddenFields(stranger.follow(stranger.open(home + "/users?q=a%20b"))))
                .containsEntry("next", home + "/users?q=a%20b");
        assertThat(List.of(home + "/users", "/console/../..//evil.example", "/console@evil.example", "//evil.example"))
                .map(after::apply)
                .containsExactly(home + "/users", "/console", "/console", "/t/system/account");
    }

    @Test
    void aTenantsOwnUserAndAFormFromElsewhereGetNowhere() {
        tenant.roleFor(tenant.user("ada@example.com"), "users:read");
        ConsoleUser user = new ConsoleUser(SERVER, new Visitor());
        user.browser()
                .signIn(tenant.issuer() + "/account/sign-in", "ada@example.com", TestTenant.PASSWORD)
                .expect(303);
        Map<String, List<String>> fields =
                ConsoleUser.fill(OPERATOR.open(home + "/users/new"), "Create user", "email", "eve@example.com");

        assertThat(user.open(home + "/users").expect(303).header("Location")).contains("sign-in");
        fields.put(
                "csrf_token",
                ConsoleUser.fill(ConsoleUser.operator(SERVER).open(home + "/users/new"), "Create user")
                        .get("csrf_token"));
        OPERATOR.post(home + "/users/new", fields).expect(403);
        fields.remove("csrf_token");
        OPERATOR.post(home + "/users/new", fields).expect(403);
        OPERATOR.browser()
                .http()
                .send("POST", SERVER.url() + home + "/users/upload", "text/csv", "email\neve@example.com")
                .expect(403);
        assertThat(tenant.entries("type=user.created")).hasSize(1);
    }

    @Test
    void aRoleSeesAndDoesOnlyWhatItMayAndNoLongerThanItIsHeld() {
        SampleTenant sample = SampleTenant.of(tenant, "");
        Staff staff = Staff.join(tenant, "reader", "STAFF");
        ConsoleUser reader = ConsoleUser.of(staff);
        String user = home + "/users/" + sample.user();
        Reply seen = reader.open(user).expect(200);
        Map<String, List<String>> disabling = ConsoleUser.fill(OPERATOR.open(user), "Disable");
        disabling.put("csrf_token", ConsoleUser.fill(seen, "Sign out").get("csrf_token"));

        assertThat(reader.open("/console").header("Location")).isEqualTo(home);
        assertThat(ConsoleUser.read(seen).select("nav a").eachText())
                .containsExactly("Overview", "Users", "All tenants");
        assertThat(ConsoleUser.read(seen).select("main form")).isEmpty();
        assertThat(ConsoleUser.read(seen).text())
                .contains("Add a second factor")
                .doesNotContain("Timeline");
        reader.post(user, disabling).expect(403);
        assertThat(List.of(
                        home + "/audit",
                        home + "/settings",
                        home + "/users/export",
                        user + "?as_of=2020-01-01",
                        "/console/-/plans"))
                .map(path -> reader.open(path).status())
                .containsOnly(403);
        assertThat(List.of(
                        "/console/default/users",
                        "/console/system/users",
                        "/console/nowhere",
                        "/console/-/organizations/" + sample.organization()))
                .map(path -> reader.open(path).status())
                .containsOnly(404);

        tenant.admin()
                .patch("/api/v1/staff/" + staff.id(), "{'role':'OUTLET_MANAGER'}")
                .expect(200);
        reader.post(user, disabling).expect(303);
        assertThat(tenant.entries("type=user.disabled&actor_id=" + staff.id()))
                .singleElement()
                .satisfies(
                        entry -> assertThat(entry.at("/actor/type").asString()).isEqualTo("staff"));
        tenant.settings("{'mfa':{'required':true}}");
        assertThat(reader.follow(reader.open(user)).body()).contains("Add a second factor");
        tenant.settings("{'mfa':{'required':false}}");
        tenant.admin().delete("/api/v1/staff/" + staff.id()).expect(204);
        reader.open(user).expect(404);
    }

    @Test
    void anErrorStandsBesideItsFieldAndWhatWasTypedStays() {
        Document page = ConsoleUser.read(OPERATOR.press(
                        OPERATOR.open(home + "/users/new"),
                        "Create user",
                        "email",
                        "not an address",
                        "name",
                        "Ada \"<b>",
                        "password",
                        "a secret phrase")
                .expect(422));

        assertThat(page.select("[name=email][aria-invalid] + .problem").text()).startsWith("Email ");
        assertThat(page.select("[name=name]").val()).isEqualTo("Ada \"<b>");
        assertThat(page.html()).doesNotContain("a secret phrase");
        assertThat(page.select("[name=password][required] + .hint").text()).contains("Enter it again");
    }

    @Test
    void anEditSendsOnlyWhatWasChangedAndTakesOutWhatWasRemoved() {
        String route = "/api/v1/users/"
                + tenant.admin()
                        .post(
                                "/api/v1/users",
                                "{'email':'ada@example.com','name':'Ada','attributes':{'a':1,'b':{'c':2,'d':3}}}")
                        .id();
        Reply opened = OPERATOR.open(home + route.replace("/api/v1", ""));
        tenant.admin()
                .patch(route, "{'name':'Changed meanwhile','attributes':{'late':true}}")
                .expect(200);

        OPERATOR.perform(opened, "Edit the profile", "given_name", "Augusta");
        assertThat(List.of("/data/name", "/data/given_name", "/data/attributes/late"))
                .map(tenant.admin().get(route)::text)
                .containsExactly("Changed meanwhile", "Augusta", "true");
        OPERATOR.press(opened, "Edit the profile", "attributes", "{}").expect(409);
        OPERATOR.perform(
                OPERATOR.open(home + route.replace("/api/v1", "")),
                "Edit the profile",
                "attributes",
                "{\"b\":{\"c\":2}}");
        assertThat(tenant.admin().get(route).data().get("attributes")).hasToString("{\"b\":{\"c\":2}}");
    }

    @Test
    void takingARoleAwayIsAnEntryThatNamesTheRoleTheUserAndTheActor() {
        String user = tenant.user("ada@example.com");
        tenant.admin().post("/api/v1/roles", "{'name':'Accountant'}").expect(201);

        OPERATOR.perform(OPERATOR.perform(OPERATOR.open(home + "/users/" + user), "Give role"), "Take away");

        JsonNode entry = tenant.entries("target_id=" + user)
                .get(tenant.entries("target_id=" + user).size() - 1);
        assertThat(ConsoleUser.read(OPERATOR.open(home + "/audit/" + entry.get("position")))
                        .text())
                .contains("Accountant", user, "staff usr_");
    }

    @Test
    void eachOtherFormOfATenantReachesItsRoute() {
        SampleTenant sample = SampleTenant.of(tenant, "");
        Map<String, Reply> pages = sample.crawl(OPERATOR);
        BiFunction<String, String, Reply> named =
                (list, name) -> OPERATOR.open(ConsoleUser.read(pages.get("tenant-" + list))
                        .select("td a:containsOwn(" + name + ")")
                        .attr("href"));
        Reply user = OPERATOR.open(home + "/users/" + sample.user());
        Reply app = named.apply("applications", "Storefront");
        Reply saml = named.apply("applications", "Wiki");
        Reply key = named.apply("api-keys", "Billing");
        Reply hook = pages.get("tenant-webhooks-one");
        Reply settings = pages.get("tenant-settings");
        int before = tenant.entries("").size();

        Stream.of("End", "Unlock", "Send a reset link", "End all sessions", "Reset factors", "Leave", "Add to group")
                .forEach(button -> OPERATOR.perform(user, button));
        OPERATOR.perform(OPERATOR.perform(user, "Place hold", "hold", "open-invoice"), "Release");
        OPERATOR.perform(
                OPERATOR.perform(pages.get("tenant-users-invitations"), "Send invitation", "email", "new@example.com"),
                "Revoke");
        OPERATOR.perform(
                OPERATOR.perform(
                        OPERATOR.perform(pages.get("tenant-groups"), "Create group", "name", "Sales", "slug", "sales"),
                        "Edit the group",
                        "scopes",
                        "invoices:read"),
                "Delete group",
                "confirmation",
                "Sales");
        OPERATOR.perform(
                OPERATOR.perform(pages.get("tenant-roles-one"), "Remove"), "Delete role", "confirmation", "Accountant");
        OPERATOR.perform(pages.get("tenant-scopes"), "Create scope", "name", "orders:read");
        OPERATOR.perform(
                OPERATOR.perform(pages.get("tenant-scopes-one"), "Edit the scope", "category", "Money"),
                "Delete scope",
                "confirmation",
                "invoices:read");
        OPERATOR.perform(app, "Name and addresses", "allowed_origins", "https://shop.example");
        OPERATOR.perform(app, "Grants and scopes", "token_exchange.audiences", "api");
        OPERATOR.perform(app, "Tokens and proof", "access_token_ttl_s", "600");
        assertThat(OPERATOR.perform(app, "Rotate secret").body()).contains("New client secret");
        OPERATOR.perform(OPERATOR.perform(app, "Disable"), "Enable");
        OPERATOR.perform(OPERATOR.perform(saml, "Rotate certificate"), "Finish rotation");
        OPERATOR.perform(saml, "SAML settings", "saml.name_id_format", "persistent");
        OPERATOR.perform(saml, "Revoke certificates", "reason", "Leaked", "confirmation", "Wiki");
        OPERATOR.perform(
                pages.get("tenant-applications-new"),
                "Create SAML application",
                "name",
                "Docs",
                "saml.entity_id",
                "docs",
                "saml.acs_url",
                "https://docs.example");
        assertThat(OPERATOR.perform(pages.get("tenant-api-keys"), "Create publishable key", "name", "Web")
                        .body())
                .contains("pk_live_");
        assertThat(OPERATOR.perform(key, "Rotate key").body()).contains("sk_live_");
        OPERATOR.perform(key, "Revoke key", "confirmation", "Billing back end");
        OPERATOR.perform(pages.get("tenant-api-keys"), "Rotate signing key");
        Reply type = OPERATOR.perform(pages.get("tenant-permissions"), "Create type", "name", "report");
        OPERATOR.perform(type, "Write relation", "resource", "q1/2027 ?", "subject.id", sample.user());
        Reply resource = OPERATOR.open(home + "/permissions/resource?type=report&id=q1%2F2027%20%3F")
                .expect(200);
        OPERATOR.perform(OPERATOR.perform(resource, "Remove"), "Delete resource", "confirmation", "q1/2027 ?");
        OPERATOR.perform(
                OPERATOR.perform(type, "Definition", "description", "Reports"),
                "Delete type",
                "confirmation",
                "report");
        assertThat(OPERATOR.perform(
                                pages.get("tenant-webhooks"),
                                "Create webhook",
                                "url",
                                "http://127.0.0.1:9/",
                                "event_types",
                                "branding.*")
                        .body())
                .contains("whsec_");
        OPERATOR.perform(
                OPERATOR.perform(
                        OPERATOR.perform(hook, "Replay", "from_position", "1"),
                        "Edit the webhook",
                        "description",
                        "CRM"),
                "Delete webhook",
                "confirmation",
                "webhook");
        OPERATOR.perform(
                pages.get("tenant-destinations"),
                "Create collector",
                "url",
                "http://127.0.0.1:9/",
                "event_types",
                "flow.reordered");
        OPERATOR.perform(pages.get("tenant-destinations-one"), "Edit the destination", "credential", "Bearer x");
        OPERATOR.perform(
                OPERATOR.perform(pages.get("tenant-federation-one"), "Refresh metadata"),
                "Behaviour",
                "trusted_domains",
                "initech.example");
        OPERATOR.perform(
                OPERATOR.perform(
                        pages.get("tenant-federation"),
                        "Add SAML provider",
                        "name",
                        "Okta",
                        "metadata_xml",
                        new SamlStandIn(SERVER).metadata()),
                "Delete connection",
                "confirmation",
                "Okta");
        OPERATOR.perform(pages.get("tenant-federation"), "Add GitHub", "client_id", "id", "client_secret", "secret");
        OPERATOR.perform(
                OPERATOR.perform(
                        pages.get("tenant-threat-feeds"),
                        "Add list",
                        "name",
                        "More",
                        "cidrs",
                        "198.51.100.0/24\r\n203.0.113.7"),
                "Remove");
        OPERATOR.perform(
                OPERATOR.perform(pages.get("tenant-staff"), "Send invitation", "email", tenant.address("more")),
                "Revoke");
        OPERATOR.perform(settings, "Lockout", "lockout.max_attempts", "7");
        OPERATOR.perform(settings, "General", "metadata", "{\"region\":\"eu\"}");
        OPERATOR.perform(
                OPERATOR.perform(settings, "Set knob", "knob", "max_users", "value", "500"), "Back to the plan");
        OPERATOR.perform(
                OPERATOR.open(home + "/branding/mail/verification?language=de"),
                "Save template",
                "subject",
                "Hallo von {{brand}}");

        assertThat(tenant.entries("").subList(before, tenant.entries("").size()).stream()
                        .filter(entry -> entry.at("/actor/type").asString().equals("staff")))
                .hasSizeGreaterThan(50);
        assertThat(List.of("/data/lockout/max_attempts", "/data/lockout/window_s", "/data/metadata/region"))
                .map(tenant.admin().get("/api/v1/settings")::text)
                .containsExactly("7", "900", "eu");
        assertThat(tenant.admin().get("/api/v1/applications").body())
                .contains(
                        "https://shop.example", "\"audiences\":[\"api\"]", "\"access_token_ttl_s\":600", "persistent");
        assertThat(tenant.entries(""))
                .extracting(entry -> entry.get("type").asString())
                .contains("group.updated", "admin.scope_updated", "webhook.updated");
        assertThat(tenant.admin().get("/api/v1/branding").text("/data/email_templates/verification.de/subject"))
                .isEqualTo("Hallo von {{brand}}");
    }

    @Test
    void theOperatorRunsOrganizationsPlansAndTenants() {
        Reply organization =
                OPERATOR.perform(OPERATOR.open("/console/-/organizations"), "Create organization", "name", "Initech");
        OPERATOR.perform(
                OPERATOR.perform(
                        OPERATOR.perform(organization, "Send invitation", "email", tenant.address("member")), "Resend"),
                "Revoke");
        OPERATOR.perform(organization, "Edit the organization", "plan", "PRO");
        String page = OPERATOR.press(organization, "Create tenant", "name", "Branch", "slug", tenant.slug() + "-b")
                .header("Location");
        Supplier<Reply> settled = () -> await().atMost(Duration.ofSeconds(60))
                .until(() -> OPERATOR.open(page), reply -> !reply.body().contains("hx-get"));

        OPERATOR.perform(OPERATOR.perform(settled.get(), "Suspend", "reason", "Unpaid"), "Resume");
        OPERATOR.perform(settled.get(), "Change plan", "plan", "ENTERPRISE");
        OPERATOR.press(settled.get(), "Decommission", "confirmation", "Branch").expect(422);
        OPERATOR.perform(settled.get(), "Decommission", "confirmation", tenant.slug() + "-b");

        OPERATOR.open(ConsoleUser.read(settled.get())
                        .select("a:containsOwn(Download the archive)")
                        .attr("href"))
                .expect(200);

        OPERATOR.perform(OPERATOR.open("/console/-/projections"), "Rebuild", "tenant", tenant.slug());
    }

    @Test
    void withTheManagementSurfaceOffOnlyTheSettingsAreThere() {
        tenant.settings("{'surfaces':['oauth']}");

        OPERATOR.open(home + "/users").expect(404);
        OPERATOR.perform(OPERATOR.open(home + "/settings"), "General", "surfaces", "management");
        OPERATOR.open(home + "/users").expect(200);
    }
}
