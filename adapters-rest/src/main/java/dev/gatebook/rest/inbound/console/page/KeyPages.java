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
import java.util.function.Function;
import reactor.core.publisher.Mono;

final class KeyPages {

    private static final String KEYS = "/v1/api-keys";

    static final Section SECTION =
            Section.of("Connect", "API keys", "api-keys", KEYS, KeyPages::list).page("api-keys/{id}", KeyPages::one);

    private KeyPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        Function<Item, String> back = key -> console.link("api-keys");
        return Screen.of(
                        "API keys",
                        "A secret key calls the management API. A publishable key is for your own sign-in screens.")
                .add(console.table(
                        "",
                        KEYS,
                        "No keys yet. Create one below.",
                        new Block.Column(
                                "Name", key -> Cell.link(key.text("name"), console.link("api-keys/" + key.id()))),
                        new Block.Column("Key", KeyPages::hint),
                        Block.Column.code("Scopes", "scopes"),
                        new Block.Column("State", KeyPages::state),
                        Block.Column.time("Last used", "last_used_at")))
                .add(BundlePages.scopeChoices(console, "scopes", "Scopes", List.of("*"))
                        .map(scopes -> Form.post(KEYS, "Create secret key")
                                .titled(
                                        "New secret key",
                                        Field.text("name", "Name").needed(),
                                        scopes.needed(),
                                        Field.text("expires_in", "Expires in").hint("Such as 90d. Without it, never."))
                                .sending("type", "secret")
                                .folded()
                                .showing(Forms.secret("The key", "key"))
                                .then(back)))
                .add(Form.post(KEYS, "Create publishable key")
                        .titled(
                                "New publishable key",
                                Field.text("name", "Name of the key").needed())
                        .sending("type", "publishable")
                        .folded()
                        .showing(Forms.secret("The key", "key"))
                        .then(back))
                .add(console.table(
                        "Signing keys",
                        "signing-keys",
                        "",
                        Block.Column.code("Key id", "kid"),
                        Block.Column.text("Algorithm", "algorithm"),
                        Block.Column.state("State", "state"),
                        Block.Column.time("Created", "created_at")))
                .add(Form.post("signing-keys/rotate", "Rotate signing key")
                        .titled(
                                "Rotate the signing key",
                                Field.select("algorithm", "Algorithm", "", "RS256", "RS512", "ES256"),
                                Field.flag("revoke_previous", "End every token that an earlier key signed"))
                        .folded())
                .ready();
    }

    private static Mono<Screen> one(ConsoleRequest console) {
        String route = KEYS + "/" + console.part("id");
        return console.get(route).map(key -> {
            Screen screen = Screen.of(key.text("name"), "")
                    .add(Block.Facts.of(
                            "",
                            key,
                            new Block.Column("Key", KeyPages::hint),
                            new Block.Column("State", KeyPages::state),
                            Block.Column.code("Scopes", "scopes"),
                            Block.Column.time("Last used", "last_used_at"),
                            Block.Column.time("Expires", "expires_at"),
                            Block.Column.time("Ends", "revokes_at")));
            return key.flag("revoked")
                    ? screen
                    : screen.add(BundlePages.scopeChoices(console, "scopes", "Scopes", key.texts("scopes"))
                                    .map(scopes -> Form.edit(
                                                    route,
                                                    "Edit the key",
                                                    key,
                                                    Forms.joined(
                                                            List.of(Field.text("name", "Name")
                                                                    .needed()),
                                                            key.text("type").equals("secret")
                                                                    ? new Field[] {scopes}
                                                                    : new Field[0]))
                                            .folded()))
                            .add(Form.post(KEYS + "/rotate", "Rotate key")
                                    .titled(
                                            "Rotate the key",
                                            Field.text("grace_period", "The old one works on for")
                                                    .holding("24h"))
                                    .sending("id", key.id())
                                    .folded()
                                    .showing(Forms.secret("The new key", "key"))
                                    .then(fresh -> console.link("api-keys")))
                            .add(Form.delete(route, "Revoke key")
                                    .titled("Revoke this key", Field.confirmation(key.text("name")))
                                    .explained("It stops working at once.")
                                    .folded());
        });
    }

    private static Cell hint(Item key) {
        return Cell.code(key.text("prefix") + "…" + key.text("last_four"));
    }

    private static Cell state(Item key) {
        return Cell.state(key.flag("revoked") ? "revoked" : "active");
    }
}
