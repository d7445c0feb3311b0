package dev.gatebook.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.OpenIdStandIn;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A tenant with something of everything. Each name has the suffix. */
record SampleTenant(TestTenant tenant, String user, String organization) {

    private static final OpenIdStandIn PROVIDER = TestPostgres.closeAtExit(new OpenIdStandIn());
    private static final Receiver HOOKS = TestPostgres.closeAtExit(new Receiver());

    private interface Maker {
        Reply apply(String route, String body);
    }

    static SampleTenant of(TestTenant tenant, String suffix) {
        Http admin = tenant.admin();
        Maker make = (route, body) -> {
            Reply made = admin.post(route.startsWith("/") ? route : "/api/v1/" + route, body.replace("~", suffix));
            assertThat(made.status()).as(made.body()).isLessThan(300);
            return made;
        };
        make.apply(
                "webhooks",
                "{'url':'%s','event_types':['user.*'],'description':'CRM sync~'}".formatted(HOOKS.url("/hooks/crm")));
        make.apply(
                "audit/destinations",
                "{'type':'http','url':'%s','event_types':['security.*'],'description':'SIEM~'}"
                        .formatted(HOOKS.url("/collect")));
        List<String> users = Stream.of(
                        "Ada Lovelace",
                        "Grace Hopper",
                        "Alan Turing",
                        "Katherine Johnson",
                        "Edsger Dijkstra",
                        "Barbara Liskov")
                .map(name -> make.apply(
                                "users",
                                "{'email':'%s@example.com','email_verified':true,'name':'%s~','password':'%s','attributes':{'team~':'Research~'}}"
                                        .formatted(
                                                name.split(" ", 2)[0].toLowerCase(Locale.ROOT),
                                                name,
                                                TestTenant.PASSWORD))
                        .id())
                .toList();
        String ada = users.get(0);
        make.apply("scopes", "{'name':'invoices:read','description':'See invoices~','category':'Billing~'}");
        admin.put("/api/v1/users/" + ada + "/roles/"
                        + make.apply(
                                        "roles",
                                        "{'name':'Accountant~','description':'Keeps the books~','scopes':['invoices:read']}")
                                .id())
                .expect(204);
        make.apply(
                "groups/"
                        + make.apply("groups", "{'slug':'research','name':'Research~'}")
                                .id() + "/members",
                "{'user_id':'%s'}".formatted(ada));
        admin.post("/api/v1/users/" + users.get(4) + "/disable", "").expect(200);
        admin.patch("/api/v1/users/" + ada, "{'given_name':'Ada~'}").expect(200);
        make.apply("invitations", "{'email':'margaret@example.com'}");
        make.apply("staff", "{'email':'%s','role':'STAFF'}".formatted(tenant.address("support")));
        make.apply("/v1/api-keys", "{'name':'Billing back end~','type':'secret','scopes':['users:read']}");
        make.apply(
                "applications",
                "{'name':'Wiki~','type':'saml','saml':{'entity_id':'https://wiki.example','acs_url':'https://wiki.example/acs'}}");
        make.apply(
                "threat-feeds",
                "{'name':'Known abusers~','cidrs':['192.0.2.0/24','2001:db8::/32'],'response':'block'}");
        PROVIDER.connect(tenant, "'domains':['initech.example']");
        new Permissions(tenant)
                .withDrive()
                .write(
                        "document:budget parent folder:finance",
                        "folder:finance viewer team:accounts#member",
                        "team:accounts member user:" + ada);
        Actions actions = new Actions(tenant);
        actions.flow(
                "post_sign_in",
                actions.publish(make.apply(
                                "actions",
                                "{'name':'Note the device~','kind':'expression','expression':'{\\'log\\': request.user_agent}'}")
                        .id()));
        TestApp app = tenant.app("server", "'grant_types':['authorization_code','refresh_token','client_credentials']");
        admin.patch("/api/v1/applications/" + app.id(), "{'name':'Storefront%s'}".formatted(suffix))
                .expect(200);
        Embedded embedded = Embedded.of(tenant)
                .with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0" + suffix);
        Stream.of("ada", "grace", "alan")
                .forEach(name -> embedded.signIn(name + "@example.com", TestTenant.PASSWORD)
                        .expect(200));
        embedded.signIn("alan@example.com", "a wrong password").expect(401);
        app.clientCredentials().expect(200);
        return new SampleTenant(tenant, ada, tenant.server().firstRun("organization_id"));
    }

    String home() {
        return "/console/" + tenant.slug();
    }

    /** Each kind of page that links lead to, under a name for that kind. */
    Map<String, Reply> crawl(ConsoleUser member) {
        Map<String, Reply> pages = new LinkedHashMap<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(
                home(),
                "/console/-/tenants",
                "/console/-/organizations/%s/tenants/%s".formatted(organization, tenant.id())));
        while (!waiting.isEmpty()) {
            String path = waiting.poll();
            String kind = path.replaceFirst("^" + home(), "tenant")
                    .replace("/console/-", "operator")
                    .replaceAll("[a-z]{3}_[0-9A-Z]{26}|\\d+|(?<=types/|mail/|scopes/)[^/?]+", "one")
                    .replaceAll("=[^&]*", "")
                    .replaceAll("\\W+", "-")
                    .replaceFirst("-$", "");
            if (!pages.containsKey(kind)) {
                Reply page = member.open(path);
                pages.put(kind, page);
                ConsoleUser.read(page).select("a[href]").eachAttr("href").stream()
                        .filter(link -> link.startsWith(home() + "/") || link.startsWith("/console/-/"))
                        .forEach(waiting::add);
            }
        }
        return pages;
    }
}
