package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import reactor.core.publisher.Mono;

final class FederationPages {

    private static final String CONNECTIONS = "federation/connections";
    private static final Field CLIENT = Field.text("client_id", "Client id").needed();
    private static final Field SECRET = Field.of(Field.Type.SECRET, "client_secret", "Client secret");

    static final Section SECTION = Section.of("Connect", "Federation", "federation", CONNECTIONS, FederationPages::list)
            .page("federation/{id}", FederationPages::one);

    private FederationPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        return Screen.of(
                        "Federation",
                        "Outside providers that people can sign in through. Register "
                                + console.context().tenant().issuer() + "/federation/SLUG/callback at the provider.")
                .add(console.table(
                        "",
                        CONNECTIONS,
                        "No provider yet. Add one below.",
                        new Block.Column(
                                "Name", each -> Cell.link(each.text("name"), console.link("federation/" + each.id()))),
                        Block.Column.text("Type", "type"),
                        Block.Column.code("Domains", "domains"),
                        new Block.Column("State", FederationPages::state)))
                .add(adding(console, "Google", "google", CLIENT, SECRET).sending("preset", "google"))
                .add(adding(
                                console,
                                "Microsoft Entra",
                                "entra",
                                Field.text("directory_id", "Directory id").needed(),
                                CLIENT,
                                SECRET)
                        .sending("preset", "microsoft"))
                .add(adding(
                                console,
                                "GitHub",
                                "github",
                                CLIENT,
                                SECRET,
                                Field.text("base_url", "Enterprise Server URL"))
                        .sending("type", "github"))
                .add(adding(
                                console,
                                "OpenID provider",
                                "",
                                Field.text("issuer", "Issuer").needed(),
                                CLIENT,
                                SECRET)
                        .sending("type", "oidc"))
                .add(adding(
                                console,
                                "SAML provider",
                                "",
                                Field.text("metadata_url", "Metadata URL"),
                                Field.of(Field.Type.AREA, "metadata_xml", "Or the metadata itself"))
                        .sending("type", "saml"))
                .ready();
    }

    private static Form adding(ConsoleRequest console, String provider, String slug, Field... fields) {
        return Form.post(CONNECTIONS, "Add provider")
                .titled(
                        "Add " + provider,
                        Forms.joined(
                                List.of(
                                        Field.text("name", "Name on the button")
                                                .holding(slug.isEmpty() ? "" : provider)
                                                .needed(),
                                        Field.text("slug", "Slug").holding(slug)),
                                fields))
                .folded()
                .then(made -> console.link("federation/" + made.id()));
    }

    private static Mono<Screen> one(ConsoleRequest console) {
        String route = CONNECTIONS + "/" + console.part("id");
        return console.get(route)
                .map(connection -> Screen.of(connection.text("name"), "")
                        .addIf(
                                !connection.text("type").equals("saml") || connection.has("metadata_url"),
                                () -> new Block.Tools(
                                        List.of(), List.of(Form.post(route + "/refresh-metadata", "Refresh metadata"))))
                        .add(Block.Facts.of(
                                "",
                                connection,
                                new Block.Column("State", FederationPages::state),
                                Block.Column.code("Issuer", "issuer"),
                                Block.Column.code("Redirect URI", "redirect_uri"),
                                Block.Column.code("ACS URL", "acs_url"),
                                Block.Column.code("Our entity id and metadata", "sp_entity_id"),
                                Block.Column.time("Metadata read", "metadata_refreshed_at")))
                        .add(Form.edit(
                                route,
                                "Behaviour",
                                connection,
                                Field.text("name", "Name on the button").needed(),
                                Field.flag("enabled", "Enabled"),
                                Field.flag("show_button", "Show a button on the sign-in page"),
                                Field.lines("domains", "Domains that go to this provider"),
                                Field.lines("trusted_domains", "Domains whose existing accounts it may open"),
                                Field.flag("verify_emails", "Its word verifies a new user's address"),
                                Field.flag("create_users", "Make users at their first sign-in"),
                                Field.flag("update_users", "Update them at each sign-in"),
                                Field.of(Field.Type.JSON, "mapping", "Mapping")
                                        .hint("For each field of a user, the claim to take it from.")))
                        .add(
                                connection.text("type").equals("saml")
                                        ? Form.patch(route, "Save")
                                                .titled(
                                                        "Provider",
                                                        Field.text("metadata_url", "Metadata URL")
                                                                .from(connection),
                                                        Field.of(Field.Type.AREA, "metadata_xml", "Or new metadata"),
                                                        Field.flag(
                                                                        "require_signed_assertion",
                                                                        "The assertion itself must be signed")
                                                                .from(connection))
                                                .folded()
                                        : Form.edit(
                                                        route,
                                                        "Provider",
                                                        connection,
                                                        CLIENT,
                                                        SECRET,
                                                        Field.lines("scopes", "Scopes"))
                                                .folded())
                        .add(AuditPages.timeline(console, connection.id()))
                        .add(Forms.deletion(console, route, "connection", connection.text("name"), "federation")));
    }

    private static Cell state(Item connection) {
        return Cell.state(connection.flag("enabled") ? "enabled" : "disabled");
    }
}
