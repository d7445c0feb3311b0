package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

final class ThreatPages {

    private static final String LISTS = "threat-feeds";
    private static final Field RESPONSE = Field.choice(
            Field.Type.SELECT,
            "response",
            "A listed address",
            Stream.of(
                    Map.entry("block", "is blocked"),
                    Map.entry("captcha", "needs a captcha"),
                    Map.entry("mfa", "needs a second factor")));

    static final Section FEEDS = Section.of("Watch", "Threat feeds", LISTS, LISTS, ThreatPages::feeds);
    static final Section INCIDENTS =
            Section.of("Watch", "Incidents", "incidents", "breach-incidents", ThreatPages::incidents);

    private ThreatPages() {}

    private static Mono<Screen> feeds(ConsoleRequest console) {
        return Screen.of("Threat feeds", "Addresses that you distrust, and what a sign-in from one meets.")
                .add(console.table(
                        "",
                        LISTS,
                        "No feed yet. Add one below.",
                        Block.Column.text("Name", "name"),
                        Block.Column.state("Response", "response"),
                        Block.Column.text("Ranges", "ranges"),
                        new Block.Column(
                                "Source",
                                feed -> Cell.code(
                                        feed.has("url")
                                                ? feed.text("url")
                                                : feed.texts("cidrs").stream()
                                                        .limit(5)
                                                        .collect(Collectors.joining(", ")))),
                        Block.Column.text("Last error", "last_error"),
                        new Block.Column(
                                "",
                                feed -> feed.has("url")
                                        ? Cell.buttons(
                                                Form.post(LISTS + "/" + feed.id() + "/refresh", "Refresh"),
                                                removal(feed))
                                        : Cell.buttons(removal(feed)))))
                .add(Form.post(LISTS, "Add list")
                        .titled(
                                "New list of addresses",
                                Field.text("name", "Name").needed(),
                                Field.lines("cidrs", "Addresses or CIDRs").needed(),
                                RESPONSE)
                        .folded())
                .add(Form.post(LISTS, "Add feed")
                        .titled(
                                "New feed from a URL",
                                Field.text("name", "Name of the feed").needed(),
                                Field.text("url", "URL")
                                        .hint("It is read again each hour.")
                                        .needed(),
                                RESPONSE)
                        .folded())
                .ready();
    }

    private static Form removal(Item feed) {
        return Form.delete(LISTS + "/" + feed.id(), "Remove");
    }

    private static Mono<Screen> incidents(ConsoleRequest console) {
        return Screen.of("Incidents", "Sign-ins with a password that has appeared in a breach.")
                .add(console.filter("Filter", Field.select("state", "State", "", "open", "resolved")))
                .add(console.table(
                        "",
                        "breach-incidents" + console.passing("state"),
                        "None. Passwords are checked once the operator sets GATEBOOK_BREACH_URL.",
                        new Block.Column(
                                "User",
                                incident -> Cell.code(incident.text("user_id"))
                                        .to(console.link("users/" + incident.text("user_id")))),
                        Block.Column.state("State", "state"),
                        Block.Column.time("Opened", "opened_at"),
                        Block.Column.text("Resolved by", "resolution"),
                        new Block.Column(
                                "",
                                incident -> incident.has("resolution")
                                        ? Cell.of("")
                                        : Cell.buttons(Form.post(
                                                "breach-incidents/" + incident.id() + "/resolve", "Resolve")))))
                .ready();
    }
}
