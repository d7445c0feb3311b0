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

/** Webhooks and destinations, which differ only in where they deliver. */
final class SubscriptionPages {

    private static final String AUDIT = "audit/destinations";
    private static final Field TYPES = Field.lines("event_types", "Event types")
            .hint("One on each line, such as user.created or user.*. A * is all.")
            .holding("*");
    private static final Field DESCRIPTION = Field.text("description", "Description");

    static final Section WEBHOOKS = Section.of(
                    "Connect",
                    "Webhooks",
                    "webhooks",
                    "webhooks",
                    console -> list(console, "Webhooks", "webhooks", "webhooks")
                            .add(created(
                                    console,
                                    "webhooks",
                                    Form.post("webhooks", "Create webhook")
                                            .titled(
                                                    "New webhook",
                                                    Field.text("url", "URL").needed(),
                                                    TYPES,
                                                    DESCRIPTION)))
                            .ready())
            .page("webhooks/{id}", console -> one(console, "webhook", "webhooks", "webhooks"));

    static final Section DESTINATIONS = Section.of(
                    "Watch",
                    "Destinations",
                    "destinations",
                    AUDIT,
                    console -> list(console, "Destinations", AUDIT, "destinations")
                            .add(created(
                                    console,
                                    "destinations",
                                    Form.post(AUDIT, "Create collector")
                                            .titled(
                                                    "New HTTP collector",
                                                    Field.text("url", "URL").needed(),
                                                    Field.of(Field.Type.SECRET, "credential", "Authorization header"),
                                                    TYPES,
                                                    DESCRIPTION)
                                            .sending("type", "http")))
                            .addIf(
                                    console.context().caller().isOperator(),
                                    () -> created(
                                            console,
                                            "destinations",
                                            Form.post(AUDIT, "Create Kafka destination")
                                                    .titled(
                                                            "New Kafka destination",
                                                            Forms.joined(kafka(), TYPES, DESCRIPTION))
                                                    .sending("type", "kafka")))
                            .ready())
            .page("destinations/{id}", console -> one(console, "destination", AUDIT, "destinations"));

    private SubscriptionPages() {}

    private static Screen list(ConsoleRequest console, String title, String route, String page) {
        return Screen.of(
                        title,
                        route.equals(AUDIT)
                                ? "The audit log, in batches, to your own systems."
                                : "A signed call for each event, in order and at least once.")
                .add(console.table(
                        "",
                        route,
                        "None yet. Create one below.",
                        new Block.Column(
                                "To",
                                each -> Cell.link(
                                        each.any("url", "kafka.topic"), console.link(page + "/" + each.id()))),
                        Block.Column.code("Event types", "event_types"),
                        new Block.Column("State", SubscriptionPages::state)));
    }

    private static Form created(ConsoleRequest console, String page, Form form) {
        return form.folded()
                .showing(Forms.secret("Signing secret", "secret"))
                .then(made -> console.link(page + "/" + made.id()));
    }

    private static Mono<Screen> one(ConsoleRequest console, String noun, String list, String page) {
        String route = list + "/" + console.part("id");
        return console.get(route).map(each -> {
            List<Field> target = each.has("kafka")
                    ? kafka()
                    : list.equals(AUDIT)
                            ? List.of(
                                    Field.text("url", "URL").needed(),
                                    Field.of(Field.Type.SECRET, "credential", "New Authorization header"))
                            : List.of(Field.text("url", "URL").needed());
            return Screen.of(each.any("description", "url", "kafka.topic"), "")
                    .add(Block.Facts.of(
                            "",
                            each,
                            Block.Column.code("URL", "url"),
                            new Block.Column("State", SubscriptionPages::state),
                            Block.Column.code("Event types", "event_types"),
                            Block.Column.text("Delivered up to", "position")))
                    .add(console.table(
                            "Deliveries",
                            route + "/deliveries",
                            "Nothing has been sent yet. The next event that matches will be.",
                            Block.Column.time("Time (UTC)", "attempted_at"),
                            Block.Column.text("Position", "position"),
                            Block.Column.code("Event", "event_type"),
                            Block.Column.state("Outcome", "outcome"),
                            new Block.Column("Answer", delivery -> Cell.of(delivery.any("error", "status"))),
                            Block.Column.text("ms", "duration_ms")))
                    .add(Form.edit(
                                    route,
                                    "Edit the " + noun,
                                    each,
                                    Forms.joined(target, TYPES, DESCRIPTION, Field.flag("enabled", "Enabled")))
                            .folded())
                    .addIf(
                            list.equals(AUDIT),
                            () -> Form.patch(route, "Remove credential")
                                    .titled("Remove the credential")
                                    .sending("credential", null)
                                    .dangerous()
                                    .folded())
                    .add(Form.post(route + "/replay", "Replay")
                            .titled(
                                    "Deliver again",
                                    Field.number("from_position", "From position")
                                            .needed())
                            .folded())
                    .add(Forms.deletion(console, route, noun, noun, page));
        });
    }

    private static List<Field> kafka() {
        return List.of(
                Field.lines("kafka.bootstrap_servers", "Bootstrap servers"),
                Field.text("kafka.topic", "Topic").needed(),
                Field.flag("kafka.tls", "Use TLS"),
                Field.text("kafka.sasl_mechanism", "SASL mechanism"),
                Field.text("kafka.username", "SASL username"),
                Field.of(Field.Type.SECRET, "credential", "SASL password"));
    }

    private static Cell state(Item subscription) {
        return Cell.state(
                !subscription.flag("enabled")
                        ? "disabled"
                        : subscription.number("consecutive_failures") > 0 ? "failing" : "enabled");
    }
}
