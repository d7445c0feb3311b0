package dev.gatebook.rest.inbound.console.page;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import reactor.core.publisher.Mono;

final class PermissionPages {

    static final Section SECTION = Section.of(
                    "People", "Permissions", "permissions", "resource-types", PermissionPages::list)
            .page("permissions/check", PermissionPages::check)
            .page("permissions/resource", PermissionPages::resource)
            .page("permissions/types/{name}", PermissionPages::type);

    private static final String SAMPLE = """
            [
              {"name": "owner"},
              {"name": "viewer", "rewrites": [{"kind": "this"}, {"kind": "computed", "relation": "owner"}]}
            ]""";

    private static final List<Field> SUBJECT = List.of(
            Field.text("subject.type", "Subject type").holding("user").needed(),
            Field.text("subject.id", "Subject id").needed(),
            Field.text("subject.relation", "Subject relation").hint("Only for a set, such as a team's members."));

    private PermissionPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        return console.all("resource-types")
                .map(types -> Screen.of("Permissions", "Who may do what to which resource, by their relations.")
                        .tools(
                                types.isEmpty()
                                        ? List.of()
                                        : List.of(Cell.link("Test a check", console.link("permissions/check"))))
                        .add(Block.Table.of(
                                "Types",
                                types,
                                "No types yet. Define one, such as document, below.",
                                new Block.Column(
                                        "Type",
                                        type -> Cell.link(
                                                type.text("name"),
                                                console.link("permissions/types/" + type.text("name")))),
                                new Block.Column(
                                        "Relations",
                                        type -> Cell.code(type.items("relations").stream()
                                                .map(relation -> relation.text("name"))
                                                .collect(Collectors.joining(", ")))),
                                Block.Column.text("Description", "description")))
                        .add(Form.post("resource-types", "Create type")
                                .titled(
                                        "New type",
                                        Field.text("name", "Name").needed(),
                                        Field.text("description", "Description"),
                                        Field.of(Field.Type.JSON, "relations", "Relations")
                                                .holding(SAMPLE))
                                .folded()
                                .then(type -> console.link("permissions/types/" + type.text("name")))));
    }

    private static Mono<Screen> type(ConsoleRequest console) {
        String name = console.part("name");
        String route = "resource-types/" + name;
        return console.get(route)
                .map(type -> Screen.of(type.text("name"), type.text("description"))
                        .add(console.table(
                                "Resources",
                                "resources?type=" + name,
                                "None yet. Writing a relation registers its resource.",
                                new Block.Column(
                                        "Id",
                                        resource -> Cell.link(resource.text("external_id"), linkTo(console, resource))),
                                Block.Column.time("Registered", "created_at")))
                        .add(Form.post("resources/" + name + "/{resource}/relations", "Write relation")
                                .titled(
                                        "Write a relation",
                                        Forms.joined(
                                                List.of(
                                                        Field.text("resource", "Resource id")
                                                                .needed(),
                                                        relations(type)),
                                                SUBJECT.toArray(Field[]::new)))
                                .folded())
                        .add(Form.edit(
                                        route,
                                        "Definition",
                                        type,
                                        Field.text("description", "Description"),
                                        Field.of(Field.Type.JSON, "relations", "Relations"),
                                        Field.of(Field.Type.JSON, "actions", "Actions"))
                                .folded())
                        .add(Forms.deletion(console, route, "type", type.text("name"), "permissions")));
    }

    /** An external id is any text, so it travels in the query. */
    private static Mono<Screen> resource(ConsoleRequest console) {
        String type = ConsoleRequest.encode(console.query("type"));
        String route = "resources/" + type + "/"
                + ConsoleRequest.encode(
                        requireNonNullElse(console.request().getQueryParams().getFirst("id"), ""));
        return console.get(route)
                .zipWith(
                        console.get("resource-types/" + type),
                        (resource, definition) -> Screen.of(
                                        resource.text("type") + ":" + resource.text("external_id"), "")
                                .add(console.table(
                                        "Relations",
                                        route + "/relations",
                                        "None. Write one below.",
                                        Block.Column.code("Relation", "relation"),
                                        new Block.Column("Subject", tuple -> Cell.code(subject(tuple.at("subject")))),
                                        Block.Column.button(tuple -> Form.delete(route + "/relations", "Remove")
                                                .sending("relation", tuple.text("relation"))
                                                .sending(
                                                        "subject",
                                                        tuple.at("subject").json()))))
                                .add(Form.post(route + "/relations", "Write relation")
                                        .titled(
                                                "Write a relation",
                                                Forms.joined(
                                                        List.of(relations(definition)), SUBJECT.toArray(Field[]::new)))
                                        .folded())
                                .add(Form.edit(
                                                route,
                                                "Attributes",
                                                resource,
                                                Field.of(Field.Type.MERGED, "attributes", "Attributes as JSON"))
                                        .folded())
                                .add(Forms.deletion(
                                        console,
                                        route,
                                        "resource",
                                        resource.text("external_id").strip(),
                                        "permissions/types/" + type)));
    }

    private static Mono<Screen> check(ConsoleRequest console) {
        return console.all("resource-types")
                .map(types -> Screen.of("Test a check", "It is the check that your application would make.")
                        .add(Form.post("resources/check", "Check")
                                .titled(
                                        "May this subject",
                                        Forms.joined(
                                                SUBJECT,
                                                Field.text("action", "Action or relation")
                                                        .needed(),
                                                Field.choice(
                                                        Field.Type.SELECT,
                                                        "resource.type",
                                                        "Resource type",
                                                        types.stream()
                                                                .map(type -> Map.entry(
                                                                        type.text("name"), type.text("name")))),
                                                Field.text("resource.external_id", "Resource id")
                                                        .needed(),
                                                Field.of(Field.Type.TIME, "as_of", "As of (UTC)")
                                                        .hint("Without it, now.")))
                                .showing(answer -> path(console, answer))));
    }

    private static List<Block> path(ConsoleRequest console, Item answer) {
        if (!answer.flag("allowed")) {
            return List.of(new Block.Note("Denied. No path of relations leads to this subject.", false, null));
        }
        List<Block.Hop> hops = new ArrayList<>();
        for (Item step : answer.items("reasons")) {
            Item resource = step.at("resource");
            hops.add(new Block.Hop(
                    Cell.code(resource.text("type") + ":" + resource.text("external_id") + " # " + step.text("via"))
                            .to(linkTo(console, resource)),
                    step.text("rewrite").equals("this") ? "is written for" : step.text("rewrite")));
            if (step.has("subject")
                    && step.text("rewrite").equals("this")
                    && !step.at("subject").has("relation")) {
                hops.add(new Block.Hop(Cell.code(subject(step.at("subject"))), ""));
            }
        }
        return List.of(new Block.Note("Allowed.", true, null), new Block.Trail("The path", hops));
    }

    private static Field relations(Item type) {
        return Field.choice(
                Field.Type.SELECT,
                "relation",
                "Relation",
                type.items("relations").stream()
                        .map(relation -> Map.entry(relation.text("name"), relation.text("name"))));
    }

    private static String subject(Item subject) {
        return subject.text("type") + ":" + subject.id()
                + (subject.has("relation") ? " # " + subject.text("relation") : "");
    }

    private static String linkTo(ConsoleRequest console, Item resource) {
        return console.link("permissions/resource?type=" + resource.text("type") + "&id="
                + ConsoleRequest.encode(resource.text("external_id")));
    }
}
