package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

final class ActionPages {

    private static final List<String> SLOTS =
            Arrays.stream(FlowSlot.values()).map(FlowSlot::value).toList();
    private static final Field NAME = Field.text("name", "Name").needed();
    private static final Field OPEN = Field.flag("fail_open", "Let the request through if this action fails");
    private static final Field EXPRESSION = Field.of(Field.Type.AREA, "expression", "Expression")
            .hint("CEL over user, application and request. It gives a map with deny, require_mfa or claims.")
            .needed();
    private static final List<Field> CALL = List.of(
            NAME,
            Field.text("url", "URL").needed(),
            Field.number("timeout_ms", "Time limit, ms").holding("2000"),
            OPEN);

    static final Section SECTION = Section.of("Connect", "Actions", "actions", "actions", ActionPages::list)
            .page("actions/{id}", ActionPages::one);

    private ActionPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        Function<Item, String> own = action -> console.link("actions/" + action.id());
        return console.all("actions")
                .zipWith(
                        Flux.fromIterable(SLOTS)
                                .concatMap(slot -> console.get("flows/" + slot))
                                .collectList(),
                        (actions, flows) -> Screen.of(
                                        "Actions", "Your own rules. Write one, publish it, and put it in a flow.")
                                .add(Block.Table.of(
                                        "",
                                        actions,
                                        "No actions yet. Write one below.",
                                        new Block.Column(
                                                "Name", action -> Cell.link(action.text("name"), own.apply(action))),
                                        Block.Column.text("Kind", "kind"),
                                        new Block.Column("Version", ActionPages::version),
                                        Block.Column.code("Flows", "slots")))
                                .add(Form.post("actions", "Create expression")
                                        .titled(
                                                "New expression",
                                                NAME,
                                                EXPRESSION.holding(
                                                        "user == null ? {} : {\"claims\": {\"roles\": user.roles}}"),
                                                OPEN)
                                        .sending("kind", "expression")
                                        .folded()
                                        .then(own))
                                .add(Form.post("actions", "Create call")
                                        .titled("New call to your server", Forms.joined(CALL))
                                        .sending("kind", "http")
                                        .folded()
                                        .showing(Forms.secret("Signing secret", "secret"))
                                        .then(own))
                                .addAll(flows.stream()
                                        .filter(flow -> !flow.items("actions").isEmpty())
                                        .map(flow -> order(flow, actions))));
    }

    private static Block order(Item flow, List<Item> actions) {
        List<String> ids = flow.texts("actions");
        String slot = flow.text("slot");
        List<Item> inOrder = ids.stream()
                .flatMap(id -> actions.stream().filter(action -> action.id().equals(id)))
                .toList();
        return Block.Table.of(
                "Flow " + slot,
                inOrder,
                "",
                new Block.Column(
                        "Runs", action -> Cell.of((ids.indexOf(action.id()) + 1) + ". " + action.text("name"))),
                new Block.Column("", action -> {
                    int index = ids.indexOf(action.id());
                    List<String> earlier = new ArrayList<>(ids);
                    Collections.swap(earlier, index, Math.max(0, index - 1));
                    Form out = arranging(
                                    slot,
                                    "Take out",
                                    ids.stream()
                                            .filter(id -> !id.equals(action.id()))
                                            .toList())
                            .dangerous();
                    return index == 0 ? Cell.buttons(out) : Cell.buttons(arranging(slot, "Move up", earlier), out);
                }));
    }

    private static Mono<Screen> one(ConsoleRequest console) {
        String route = "actions/" + console.part("id");
        return console.get(route)
                .zipWith(
                        Flux.fromIterable(SLOTS)
                                .concatMap(slot -> console.get("flows/" + slot))
                                .collectList(),
                        (action, flows) -> {
                            boolean calls = action.text("kind").equals("http");
                            Stream<Form> attaching = flows.stream()
                                    .filter(flow -> action.number("version") > 0
                                            && !flow.texts("actions").contains(action.id())
                                            && (calls || !flow.text("slot").equals(FlowSlot.USER_LOOKUP.value())))
                                    .map(flow -> arranging(
                                            flow.text("slot"),
                                            "Add to " + flow.text("slot"),
                                            Stream.concat(flow.texts("actions").stream(), Stream.of(action.id()))
                                                    .toList()));
                            return Screen.of(action.text("name"), "")
                                    .add(new Block.Tools(
                                            List.of(),
                                            Stream.concat(
                                                            action.flag("unpublished_changes")
                                                                    ? Stream.of(Form.post(
                                                                            route + "/publish", "Publish the draft"))
                                                                    : Stream.empty(),
                                                            attaching)
                                                    .toList()))
                                    .add(Block.Facts.of(
                                            "",
                                            action,
                                            new Block.Column("Version", ActionPages::version),
                                            Block.Column.code("Flows", "slots"),
                                            Block.Column.code(
                                                    "Now running", calls ? "published.url" : "published.expression")))
                                    .add(Form.edit(
                                            route,
                                            "Draft",
                                            action,
                                            calls ? Forms.joined(CALL) : new Field[] {NAME, EXPRESSION, OPEN}))
                                    .add(Form.post(route + "/test", "Try the draft")
                                            .titled(
                                                    "Try it",
                                                    Field.select("slot", "Flow", SLOTS.toArray(String[]::new))
                                                            .holding(FlowSlot.PRE_TOKEN.value()),
                                                    Field.of(Field.Type.JSON, "user", "User")
                                                            .holding(
                                                                    "{\"email\": \"ada@example.com\", \"roles\": [\"editor\"], \"app_metadata\": {}}"),
                                                    Field.of(Field.Type.JSON, "application", "Application")
                                                            .holding("{\"name\": \"Shop\"}"),
                                                    Field.of(Field.Type.JSON, "request", "Request")
                                                            .holding("{\"ip\": \"192.0.2.1\"}"))
                                            .folded()
                                            .showing(trial -> List.of(new Block.Listing(
                                                    "Outcome: " + trial.text("outcome"), "", trial.pretty()))))
                                    .add(AuditPages.timeline(console, action.id()))
                                    .add(Forms.deletion(console, route, "action", action.text("name"), "actions"));
                        });
    }

    private static Form arranging(String slot, String button, List<String> ids) {
        return Form.put("flows/" + slot, button).sending("actions", ids);
    }

    private static Cell version(Item action) {
        return Cell.of(
                action.number("version") == 0
                        ? "Not published"
                        : action.text("version") + (action.flag("unpublished_changes") ? ", with a newer draft" : ""));
    }
}
