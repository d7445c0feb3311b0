package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

final class AuditPages {

    private static final String[] FILTERS = {"type", "actor_id", "target_id", "request_id", "outcome", "from", "to"};
    private static final Map<String, String> PAGES = Map.of(
            "user",
            "users",
            "application",
            "applications",
            "group",
            "groups",
            "role",
            "roles",
            "connection",
            "federation",
            "action",
            "actions",
            "webhook",
            "webhooks",
            "destination",
            "destinations",
            "api_key",
            "api-keys");
    private static final Set<String> REPLAYED = Set.of("user", "application", "group");
    private static final int SUMMARY = 110;

    static final Section SECTION = Section.of("Watch", "Audit log", "audit", "audit/events", AuditPages::log)
            .download(
                    "audit/export",
                    console -> "audit/export" + console.passing(FILTERS) + "&format="
                            + ConsoleRequest.encode(console.query("format")))
            .page("audit/verify", AuditPages::verify)
            .page("audit/{position:[1-9][0-9]{0,17}}", AuditPages::entry);

    private AuditPages() {}

    static Block.Column[] columns(ConsoleRequest console) {
        return new Block.Column[] {
            Block.Column.time("Time (UTC)", "occurred_at"),
            event(console),
            new Block.Column("Target", entry -> shortened(party(console, entry.at("target")))),
            new Block.Column("By", entry -> Cell.of(entry.text("actor.type").replace('_', ' '))),
            new Block.Column("Details", entry -> summary(entry.at("data")))
        };
    }

    static Mono<Block> timeline(ConsoleRequest console, String target) {
        return console.table(
                "Timeline",
                "audit/events?limit=10&target_id=" + target,
                "Nothing within the time that entries are kept.",
                Block.Column.time("Time (UTC)", "occurred_at"),
                event(console),
                new Block.Column("By", entry -> Cell.of(entry.text("actor.type").replace('_', ' '))),
                new Block.Column("Details", entry -> summary(entry.at("data"))));
    }

    static Form asOf(ConsoleRequest console) {
        return console.filter("Look back", Field.of(Field.Type.TIME, "as_of", "See it as of (UTC)"));
    }

    static boolean isPast(ConsoleRequest console) {
        return !console.query("as_of").isEmpty();
    }

    static Screen past(ConsoleRequest console, Screen screen) {
        return screen.add(new Block.Note(
                "As of " + Field.inUtc(console.query("as_of")) + ", replayed from the ledger.",
                true,
                Cell.link("Back to the present", console.here("as_of", ""))));
    }

    static Cell summary(Item data) {
        Stream<String> parts = data.has("diff")
                ? data.at("diff").json().propertyNames().stream().map(name -> name + " changed")
                : data.json().properties().stream()
                        .filter(field -> !field.getKey().endsWith("_id")
                                && !field.getKey().endsWith("_at")
                                && !field.getKey().equals("jti")
                                && !field.getValue().isObject()
                                && !field.getValue().path(0).isObject())
                        .map(field -> Map.entry(field.getKey(), new Item(field.getValue()).text()))
                        .filter(field -> !field.getValue().isEmpty())
                        .map(field -> field.getKey() + ": " + field.getValue());
        String text = parts.collect(Collectors.joining(" · "));
        return Cell.quiet(
                text.codePointCount(0, text.length()) <= SUMMARY
                        ? text
                        : text.substring(0, text.offsetByCodePoints(0, SUMMARY)) + "…");
    }

    private static Block.Column event(ConsoleRequest console) {
        return new Block.Column(
                "Event",
                entry -> new Cell(
                        entry.text("type"),
                        entry.text("outcome").equals("failure") ? Cell.Style.BAD : Cell.Style.NAME,
                        console.link("audit/" + entry.text("position")),
                        List.of()));
    }

    private static Mono<Screen> log(ConsoleRequest console) {
        boolean live = !console.query("live").isEmpty();
        String filters = console.passing(FILTERS);
        Screen screen = Screen.of(
                        "Audit log",
                        live
                                ? "New entries appear as they happen."
                                : "Every change and every sign-in, from the ledger.")
                .tools(Stream.of(
                                Stream.of(
                                        Cell.link(
                                                live ? "Stop following" : "Follow live",
                                                console.link("audit" + filters + (live ? "" : "&live=1"))),
                                        Cell.link("Verify the chain", console.link("audit/verify"))),
                                console.linkIf("audit/export", "Export CSV", "audit/export" + filters + "&format=csv"),
                                console.linkIf(
                                        "audit/export", "Export NDJSON", "audit/export" + filters + "&format=ndjson"))
                        .flatMap(links -> links)
                        .toList());
        return screen.addIf(
                        !live,
                        () -> console.filter(
                                "Filter",
                                Field.text("type", "Type, such as user.*"),
                                Field.text("target_id", "Target id"),
                                Field.text("actor_id", "Actor id"),
                                Field.text("request_id", "Request id"),
                                Field.select("outcome", "Outcome", "", "success", "failure"),
                                Field.of(Field.Type.TIME, "from", "From (UTC)"),
                                Field.of(Field.Type.TIME, "to", "To (UTC)")))
                .add(console.table(
                        "", "audit/events" + filters, "No entry matches. Take a filter away.", columns(console)))
                .liveIf(live)
                .ready();
    }

    private static Mono<Screen> entry(ConsoleRequest console) {
        String position = console.part("position");
        return console.get("audit/events?order=asc&limit=1&cursor="
                        + PageRequest.cursor(Long.toString(Long.parseLong(position) - 1)))
                .flatMap(found -> Mono.justOrEmpty(found.items().stream()
                        .filter(entry -> entry.text("position").equals(position))
                        .findFirst()))
                .switchIfEmpty(Mono.error(Refusal.notFound("not_found", "There is no such entry.")))
                .map(entry -> {
                    String target = party(console, entry.at("target")).href();
                    return Screen.of(entry.text("type"), "Entry " + position)
                            .tools(Stream.concat(
                                            Stream.of(Cell.link(
                                                    "All of this request",
                                                    console.link("audit?request_id="
                                                            + ConsoleRequest.encode(
                                                                    entry.text("context.request_id"))))),
                                            Stream.ofNullable(target)
                                                    .filter(page -> REPLAYED.contains(entry.text("target.type")))
                                                    .map(page -> Cell.link(
                                                            "The target as of then",
                                                            page + "?as_of="
                                                                    + ConsoleRequest.encode(
                                                                            entry.text("occurred_at")))))
                                    .toList())
                            .add(Block.Facts.of(
                                    "",
                                    entry,
                                    Block.Column.time("Time (UTC)", "occurred_at"),
                                    Block.Column.state("Outcome", "outcome"),
                                    new Block.Column("Target", same -> party(console, entry.at("target"))),
                                    new Block.Column(
                                            "Actor",
                                            same -> Cell.code(entry.text("actor.type") + " " + entry.text("actor.id"))),
                                    Block.Column.code("Acting party", "context.acted_by"),
                                    Block.Column.code("Address", "context.ip"),
                                    Block.Column.text("User agent", "context.user_agent")))
                            .addIf(
                                    entry.at("data").json().path("diff").isObject(),
                                    () -> differences(entry.at("data.diff")))
                            .add(new Block.Listing("Data", "", entry.at("data").pretty()));
                });
    }

    private static Block differences(Item diff) {
        return new Block.Table(
                "Differences",
                List.of("Field", "Before", "After"),
                diff.json().properties().stream()
                        .map(change -> List.of(
                                Cell.code(change.getKey()),
                                side(change.getValue(), "from"),
                                side(change.getValue(), "to")))
                        .toList(),
                "Nothing changed.",
                null,
                null);
    }

    private static Cell side(JsonNode change, String name) {
        return Cell.of(new Item(change.has(name) ? change.get(name) : change).text());
    }

    private static Mono<Screen> verify(ConsoleRequest console) {
        return Screen.of(
                        "Verify the chain",
                        "Each entry's hash covers the one before it. A checkpoint that you keep elsewhere also shows a ledger that was cut short.")
                .add(console.get("audit/verify" + console.passing("checkpoint"))
                        .<Block>map(Forms::verdict)
                        .onErrorResume(
                                Refusal.class,
                                refusal -> Mono.just(
                                        new Block.Note(StringUtils.capitalize(refusal.getMessage()), false, null))))
                .add(console.filter("Verify against it", Field.text("checkpoint", "An earlier checkpoint")))
                .add(console.get("audit/checkpoint")
                        .map(head -> new Block.Listing(
                                "Checkpoint at position " + head.text("position"),
                                "Keep it outside this server.",
                                head.text("checkpoint"))))
                .ready();
    }

    /** An id's end is what tells it from its neighbours. */
    private static Cell shortened(Cell id) {
        return new Cell(
                id.text().replaceFirst("^([a-z]{3}_)[0-9A-Z]{20}(?=[0-9A-Z]{6}$)", "$1…"),
                Cell.Style.NAME,
                id.href(),
                List.of());
    }

    private static Cell party(ConsoleRequest console, Item party) {
        String page = PAGES.get(party.text("type"));
        return party.has("id")
                ? Cell.code(party.id())
                        .to(
                                page == null || party.id().startsWith("erased_")
                                        ? null
                                        : console.link(page + "/" + ConsoleRequest.encode(party.id())))
                : Cell.quiet(party.text("type"));
    }
}
