package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

/** Groups and roles, and the scopes that they give. */
final class BundlePages {

    static final Section GROUPS = Section.of(
                    "People", "Groups", "groups", "groups", console -> list(console, "groups", "group"))
            .page("groups/{id}", console -> one(console, "groups", "group"));
    static final Section ROLES = Section.of(
                    "People", "Roles", "roles", "roles", console -> list(console, "roles", "role"))
            .page("roles/{id}", console -> one(console, "roles", "role"));
    static final Section SCOPES = Section.of("People", "Scopes", "scopes", "scopes", BundlePages::scopes)
            .page("scopes/{name}", BundlePages::scope);

    private BundlePages() {}

    /** The tenant's own come first. Whoever cannot read the catalogue types them. */
    static Mono<Field> scopeChoices(ConsoleRequest console, String name, String label, List<String> held) {
        return console.all("scopes")
                .map(all -> all.isEmpty()
                        ? Field.lines(name, label)
                        : Field.choice(
                                Field.Type.CHECKS,
                                name,
                                label,
                                Stream.concat(
                                                held.stream(),
                                                all.stream()
                                                        .sorted(Comparator.comparing(scope -> scope.flag("built_in")))
                                                        .map(scope -> scope.text("name")))
                                        .map(scope -> Map.entry(scope, scope))));
    }

    private static Mono<Screen> list(ConsoleRequest console, String kind, String noun) {
        Stream<Field> naming = kind.equals("groups")
                ? Stream.of(
                        Field.text("name", "Name").needed(),
                        Field.text("slug", "Slug")
                                .hint("Lower case, such as support-team. It never changes.")
                                .needed())
                : Stream.of(Field.text("name", "Name").needed());
        return Screen.of(StringUtils.capitalize(kind), "A " + noun + " gives its members scopes.")
                .add(console.filter("Search", Field.text("q", "Name")))
                .add(console.table(
                        "",
                        kind + console.passing("q"),
                        "No " + noun + " here. Create one below.",
                        new Block.Column(
                                "Name",
                                bundle -> Cell.link(bundle.text("name"), console.link(kind + "/" + bundle.id()))),
                        Block.Column.text("Description", "description"),
                        Block.Column.code("Scopes", "scopes"),
                        Block.Column.text("Members", "member_count")))
                .add(Form.post(kind, "Create " + noun)
                        .titled(
                                "New " + noun,
                                Stream.concat(naming, Stream.of(Field.text("description", "Description")))
                                        .toArray(Field[]::new))
                        .folded()
                        .then(made -> console.link(kind + "/" + made.id())))
                .ready();
    }

    private static Mono<Screen> one(ConsoleRequest console, String kind, String noun) {
        String route = kind + "/" + console.part("id");
        boolean group = kind.equals("groups");
        Block.Column member = new Block.Column("Member", user -> UserPages.link(console, user, "email", "name", "id"));
        return console.get(route).map(bundle -> {
            Screen screen = Screen.of(bundle.text("name"), bundle.text("description"));
            if (group && AuditPages.isPast(console)) {
                return AuditPages.past(console, screen)
                        .add(console.table(
                                "Members",
                                route + "/members" + console.passing("as_of"),
                                "It had none then.",
                                member,
                                Block.Column.time("Since", "added_at")));
            }
            return screen.add(Block.Facts.of(
                            "", bundle, Block.Column.code("Id", "id"), Block.Column.code("Scopes", "scopes")))
                    .add(console.table(
                            "Members",
                            route + "/members",
                            "Nobody yet. Add people below, or from their own page under Users.",
                            member,
                            Block.Column.time("Since", "added_at"),
                            Block.Column.button(user -> Form.delete(
                                    group ? route + "/members/" + user.id() : "users/" + user.id() + "/" + route,
                                    "Remove"))))
                    .add((group
                                    ? Form.post(route + "/members", "Add member")
                                    : Form.put("users/{user_id}/" + route, "Add member"))
                            .titled(
                                    "Add a member",
                                    Field.text("user_id", "User id").needed())
                            .folded())
                    .add(scopeChoices(console, "scopes", "Scopes", bundle.texts("scopes"))
                            .map(scopes -> Form.edit(
                                    route,
                                    "Edit the " + noun,
                                    bundle,
                                    Field.text("name", "Name").needed(),
                                    Field.text("description", "Description"),
                                    scopes)))
                    .addIf(group && console.mayRead("audit/events"), () -> AuditPages.asOf(console))
                    .add(Forms.deletion(console, route, noun, bundle.text("name"), kind));
        });
    }

    private static Mono<Screen> scopes(ConsoleRequest console) {
        return console.all("scopes")
                .map(all -> Screen.of(
                                "Scopes",
                                "What a token may do. Roles and groups give scopes to users, and an application lists those that it may ask for.")
                        .add(Block.Table.of(
                                "Your own",
                                all.stream()
                                        .filter(scope -> !scope.flag("built_in"))
                                        .toList(),
                                "None yet. Define one for each thing that your API guards.",
                                new Block.Column(
                                        "Scope",
                                        scope -> Cell.code(scope.text("name"))
                                                .to(console.link(
                                                        "scopes/" + ConsoleRequest.encode(scope.text("name"))))),
                                Block.Column.text("Description", "description"),
                                Block.Column.text("Category", "category")))
                        .add(Form.post("scopes", "Create scope")
                                .titled(
                                        "New scope",
                                        Field.text("name", "Name")
                                                .hint("Such as payments:read.")
                                                .needed(),
                                        Field.text("description", "Description")
                                                .hint("People see it when they are asked to consent."),
                                        Field.text("category", "Category"))
                                .folded())
                        .add(Block.Table.of(
                                "Built in",
                                all.stream()
                                        .filter(scope -> scope.flag("built_in"))
                                        .toList(),
                                "",
                                Block.Column.code("Scope", "name"),
                                Block.Column.text("Description", "description"))));
    }

    private static Mono<Screen> scope(ConsoleRequest console) {
        String route = "scopes/" + console.part("name");
        return console.get(route)
                .map(scope -> Screen.of(scope.text("name"), scope.text("description"))
                        .add(Form.edit(
                                route,
                                "Edit the scope",
                                scope,
                                Field.text("description", "Description"),
                                Field.text("category", "Category")))
                        .add(Forms.deletion(console, route, "scope", scope.text("name"), "scopes")));
    }
}
