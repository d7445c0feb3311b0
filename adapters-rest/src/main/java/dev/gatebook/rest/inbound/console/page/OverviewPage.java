package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import reactor.core.publisher.Mono;

final class OverviewPage {

    static final Section SECTION = Section.of("", "Overview", "", "", OverviewPage::overview);
    static final Section WHILE_OFF = Section.of(
            "",
            "Overview",
            "",
            "",
            console -> Screen.of("Overview", "The management surface is off. The setting surfaces turns it on.")
                    .ready());

    private OverviewPage() {}

    private static Mono<Screen> overview(ConsoleRequest console) {
        String issuer = console.context().tenant().issuer();
        boolean hourly = console.query("interval").equals("hour");
        Screen screen = Screen.of("Overview", "Issuer: " + issuer);
        if (console.may(HttpMethod.POST, "applications")) {
            screen = screen.add(console.get("applications?limit=2")
                    .filter(found -> found.items().size() < 2)
                    .map(none -> new Block.Note(
                            "Nothing signs in here yet.",
                            true,
                            Cell.link("Connect your first application", console.link("applications/new")))));
        }
        screen = screen.tools(Stream.of(
                        console.linkIf("users", "Find a user", "users"),
                        Stream.of(Cell.link("Try the sign-in page", issuer + "/account")),
                        console.linkIf(
                                "audit/activity",
                                hourly ? "Show 30 days" : "Show 24 hours",
                                hourly ? "" : "?interval=hour"))
                .flatMap(links -> links)
                .toList());
        if (console.mayRead("audit/activity")) {
            screen = screen.add(console.get("audit/activity?interval=" + (hourly ? "hour" : "day"))
                            .map(periods -> plots(periods.items(), hourly)))
                    .add(console.get("audit/events?limit=8")
                            .map(entries -> Block.Table.of(
                                    "Latest events",
                                    entries.items(),
                                    "Nothing has happened yet.",
                                    AuditPages.columns(console))));
        }
        return screen.ready();
    }

    private static Block plots(List<Item> periods, boolean hourly) {
        List<String> labels = periods.stream()
                .map(period -> hourly
                        ? period.text("start").substring(11, 16)
                        : period.text("start").substring(0, 10))
                .toList();
        return new Block.Plots(Stream.of(
                        Map.entry("Sign-ins", "sign_ins"),
                        Map.entry("Failed sign-ins", "failures"),
                        Map.entry("Tokens", "tokens"))
                .map(count -> new Block.Plot(
                        count.getKey(),
                        labels,
                        periods.stream()
                                .map(period -> period.number(count.getValue()))
                                .toList()))
                .toList());
    }
}
