package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import reactor.core.publisher.Mono;

final class ApplicationPages {

    static final Section SECTION = Section.of(
                    "Connect", "Applications", "applications", "applications", ApplicationPages::list)
            .page("applications/new", ApplicationPages::create)
            .page("applications/{id}", ApplicationPages::one);

    private ApplicationPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        return Screen.of("Applications", "Whatever signs people in, or asks for tokens.")
                .tools(
                        console.may(HttpMethod.POST, "applications")
                                ? List.of(Cell.link("New application", console.link("applications/new")))
                                : List.of())
                .add(console.filter(
                        "Search",
                        Field.text("q", "Name or tag"),
                        Field.select("type", "Type", "", "server", "spa", "native", "m2m", "saml")))
                .add(console.table(
                        "",
                        "applications" + console.passing("q", "type"),
                        "None matches. Clear the search, or connect a new one.",
                        new Block.Column(
                                "Name", app -> Cell.link(app.text("name"), console.link("applications/" + app.id()))),
                        Block.Column.text("Type", "type"),
                        Block.Column.state("State", "state"),
                        Block.Column.code("Client id", "client_id")))
                .ready();
    }

    private static Mono<Screen> create(ConsoleRequest console) {
        Function<Item, String> own = app -> console.link("applications/" + app.id());
        Function<Item, List<Block>> made = app -> Stream.<Block>concat(
                        Stream.ofNullable(
                                app.has("client_secret")
                                        ? new Block.Listing("Client secret", Forms.ONCE, app.text("client_secret"))
                                        : null),
                        Stream.of(Snippets.of(console.context().tenant().issuer(), app)))
                .toList();
        return Screen.of("New application", "")
                .add(Form.post("applications", "Create application")
                        .titled(
                                "An application that people sign in to",
                                Field.text("name", "Name").needed(),
                                Field.choice(
                                        Field.Type.SELECT,
                                        "type",
                                        "Type",
                                        Stream.of(
                                                Map.entry("server", "Web application with a server"),
                                                Map.entry("spa", "Single-page application"),
                                                Map.entry("native", "Mobile or desktop application"))),
                                Field.lines("redirect_uris", "Redirect URIs")
                                        .holding(Snippets.USUAL_CALLBACK)
                                        .hint("Where people come back to, one on each line."))
                        .showing(made)
                        .then(own))
                .add(Form.post("applications", "Create service")
                        .titled(
                                "A service that calls APIs by itself",
                                Field.text("name", "Name of the service").needed())
                        .sending("type", "m2m")
                        .folded()
                        .showing(made)
                        .then(own))
                .add(Form.post("applications", "Create SAML application")
                        .titled(
                                "A SAML application",
                                Field.text("name", "Name of the application").needed(),
                                Field.text("saml.entity_id", "Entity id").needed(),
                                Field.text("saml.acs_url", "ACS URL").needed())
                        .sending("type", "saml")
                        .folded()
                        .then(own))
                .ready();
    }

    private static Mono<Screen> one(ConsoleRequest console) {
        String route = "applications/" + console.part("id");
        return console.get(route + console.passing("as_of")).map(app -> {
            Screen screen = Screen.of(app.text("name"), app.text("description"));
            Block facts = Block.Facts.of(
                    "",
                    app,
                    Block.Column.code("Client id", "client_id"),
                    Block.Column.text("Type", "type"),
                    Block.Column.state("State", "state"),
                    Block.Column.time("Created", "created_at"));
            if (AuditPages.isPast(console)) {
                return AuditPages.past(console, screen)
                        .add(facts)
                        .add(new Block.Listing("The whole record", "", app.pretty()));
            }
            screen = screen.addIf(
                            app.text("state").equals("disabled"),
                            () -> new Block.Tools(List.of(), List.of(Form.post(route + "/enable", "Enable"))))
                    .addIf(
                            app.flag("can_disable") && app.text("state").equals("enabled"),
                            () -> new Block.Tools(
                                    List.of(),
                                    List.of(Form.post(route + "/disable", "Disable")
                                            .dangerous())))
                    .add(facts);
            return (app.has("saml") ? saml(route, app, screen) : oauth(console, route, app, screen))
                    .add(AuditPages.timeline(console, app.id()))
                    .addIf(console.mayRead("audit/events"), () -> AuditPages.asOf(console))
                    .addIf(
                            !app.flag("built_in"),
                            () -> Forms.deletion(console, route, "application", app.text("name"), "applications"));
        });
    }

    private static Screen oauth(ConsoleRequest console, String route, Item app, Screen screen) {
        Field grants = Field.choice(
                Field.Type.CHECKS,
                "grant_types",
                "Grant types",
                Stream.concat(
                                app.texts("grant_types").stream(),
                                Arrays.stream(GrantType.values())
                                        .filter(grant -> grant.whyNotListable() == null)
                                        .map(GrantType::value))
                        .map(grant -> Map.entry(grant, grant.replaceFirst(".*:", ""))));
        return screen.addIf(
                        !app.flag("built_in"),
                        () -> Snippets.of(console.context().tenant().issuer(), app))
                .add(Form.edit(
                                route,
                                "Name and addresses",
                                app,
                                Field.text("name", "Name").needed(),
                                Field.text("description", "Description"),
                                Field.lines("redirect_uris", "Redirect URIs"),
                                Field.lines("post_logout_redirect_uris", "URIs after logout"),
                                Field.lines("allowed_origins", "Allowed origins"),
                                Field.text("backchannel_logout_uri", "Back-channel logout URI"),
                                Field.text("login_url", "Its own sign-in page"),
                                Field.lines("tags", "Tags"))
                        .folded())
                .add(BundlePages.scopeChoices(console, "allowed_scopes", "Allowed scopes", app.texts("allowed_scopes"))
                        .map(scopes -> Form.edit(
                                        route,
                                        "Grants and scopes",
                                        app,
                                        grants,
                                        scopes,
                                        Field.flag("first_party", "It is your own, so people are not asked to consent"),
                                        Field.text("audience", "Audience"),
                                        Field.lines("resources", "Resources"),
                                        Field.lines("token_exchange.audiences", "Audiences for token exchange"),
                                        Field.flag("token_exchange.act_as", "It may act for users"),
                                        Field.lines("token_exchange.act_as_groups", "Only for these groups"))
                                .folded()))
                .add(Form.edit(
                                route,
                                "Tokens and proof",
                                app,
                                Field.number("access_token_ttl_s", "Access token lifetime, seconds"),
                                Field.number("id_token_ttl_s", "ID token lifetime, seconds"),
                                Field.number("refresh_token_ttl_s", "Refresh token lifetime, seconds"),
                                Field.number("refresh_reuse_grace_s", "Grace for a reused refresh token, seconds"),
                                Field.flag(
                                        "require_pushed_authorization_requests",
                                        "Require pushed authorization requests"),
                                Field.flag("dpop_bound_access_tokens", "Require DPoP"),
                                Field.select(
                                        "token_endpoint_auth_method",
                                        "Client authentication",
                                        "none",
                                        "client_secret_basic",
                                        "client_secret_post",
                                        "private_key_jwt"),
                                Field.text("jwks_uri", "URL of its keys"),
                                Field.of(Field.Type.JSON, "jwks", "Its keys, as a JWK set"))
                        .folded())
                .addIf(
                        app.flag("can_rotate_secret"),
                        () -> Form.post(route + "/rotate-secret", "Rotate secret")
                                .titled("Rotate the secret")
                                .explained("The old one works on for the tenant's grace period.")
                                .folded()
                                .showing(Forms.secret("New client secret", "client_secret"))
                                .then(rotated -> console.link(route)));
    }

    private static Screen saml(String route, Item app, Screen screen) {
        String certificates = route + "/saml/certificates/";
        return screen.add(Block.Facts.of(
                        "Give these to the application",
                        app.at("saml_provider"),
                        Block.Column.code("Metadata URL", "metadata_url"),
                        Block.Column.code("Entity id", "entity_id"),
                        Block.Column.code("Sign-on URL", "sso_url")))
                .add(new Block.Listing(
                        "Certificates", "", app.at("saml_provider.certificates").pretty()))
                .add(Form.edit(
                                route,
                                "SAML settings",
                                app,
                                Field.text("name", "Name").needed(),
                                Field.text("saml.entity_id", "Entity id"),
                                Field.text("saml.acs_url", "ACS URL"),
                                Field.select(
                                        "saml.name_id_format",
                                        "NameID format",
                                        "email",
                                        "persistent",
                                        "transient",
                                        "unspecified"),
                                Field.of(Field.Type.JSON, "saml.attribute_mapping", "Attributes"),
                                Field.flag("saml.sign_response", "Sign the response"),
                                Field.flag("saml.sign_assertion", "Sign the assertion"),
                                Field.of(Field.Type.CLEARABLE, "saml.default_relay_state", "Default RelayState"))
                        .folded())
                .add(Form.post(certificates + "rotate", "Rotate certificate")
                        .titled("Rotate the certificate", Field.number("overlap_s", "Overlap, seconds"))
                        .folded())
                .addIf(
                        app.items("saml_provider.certificates").size() > 1,
                        () -> Form.post(certificates + "finalize", "Finish rotation")
                                .titled("Finish the rotation")
                                .folded())
                .add(Form.post(certificates + "revoke", "Revoke certificates")
                        .titled(
                                "Revoke in an emergency",
                                Field.text("reason", "Reason").needed(),
                                Field.confirmation(app.text("name")))
                        .explained("It also disables the application.")
                        .dangerous()
                        .folded());
    }
}
