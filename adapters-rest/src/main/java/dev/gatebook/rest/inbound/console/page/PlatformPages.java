package dev.gatebook.rest.inbound.console.page;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.tenancy.settings.Knob;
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
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Where someone works, and the operator's view of the whole installation. */
final class PlatformPages {

    private static final String OPERATOR = "operator/";

    static final Section PLANS = Section.of("Operator", "Plans", "plans", OPERATOR + "plans", PlatformPages::plans);
    static final Section PROJECTIONS =
            Section.of("Operator", "Projections", "projections", OPERATOR + "projections", PlatformPages::projections);

    private PlatformPages() {}

    static Section tenants(Flux<TenantContext> workplaces) {
        return Section.of(
                "",
                "Tenants",
                "tenants",
                "",
                console -> workplaces
                        .collectList()
                        .map(all -> Screen.of(
                                        "Tenants",
                                        all.size() < Menus.TENANTS_LISTED
                                                ? "Where you work."
                                                : "The first " + all.size()
                                                        + ". Each organization lists all of its own.")
                                .tools(
                                        console.context().caller().isOperator()
                                                ? List.of(
                                                        Cell.link("Staff accounts", "/console/system/users"),
                                                        Cell.link("Platform log", "/console/system/audit"))
                                                : List.of())
                                .add(new Block.Table(
                                        "",
                                        List.of("Tenant", "Slug", "State"),
                                        all.stream()
                                                .map(tenant -> List.of(
                                                        Cell.link(
                                                                tenant.name(),
                                                                "/console/"
                                                                        + tenant.slug()
                                                                                .value()),
                                                        Cell.code(tenant.slug().value()),
                                                        Cell.state(
                                                                tenant.state().value())))
                                                .toList(),
                                        "You work in no tenant yet. Ask for an invitation, or create one in your organization.",
                                        null,
                                        null))));
    }

    private static Mono<Screen> plans(ConsoleRequest console) {
        return console.get(OPERATOR + "plans")
                .map(plans -> Screen.of(
                                "Plans",
                                "A tenant's limit is its own override, or else its plan's. Blank is no limit, or the usual default.")
                        .addAll(plans.items().stream()
                                .map(plan -> Form.put(OPERATOR + "plans/" + plan.text("name"), "Save plan")
                                        .titled(
                                                plan.text("name"),
                                                Arrays.stream(Knob.values())
                                                        .map(knob -> Field.number("." + knob.value(), knob.value())
                                                                .holding(plan.at("knobs")
                                                                        .json()
                                                                        .path(knob.value())
                                                                        .asString("")))
                                                        .toArray(Field[]::new))
                                        .within("knobs")
                                        .folded()))
                        .add(console.get(OPERATOR + "policy")
                                .map(policy -> Form.edit(
                                        OPERATOR + "policy",
                                        "New tenants",
                                        policy,
                                        Field.flag("mfa_default", "Start with a second factor required")))));
    }

    private static Mono<Screen> projections(ConsoleRequest console) {
        return console.get(OPERATOR + "projections").map(all -> {
            Item running = all.items().stream()
                    .filter(projection -> projection.text("state").equals("rebuilding"))
                    .findFirst()
                    .orElse(null);
            return Screen.of(
                            "Projections",
                            "The tables that are worked out from the ledger. They stay in service while they are rebuilt.")
                    .addIf(
                            running != null,
                            () -> new Block.Progress(
                                    "Entries",
                                    requireNonNull(running).number("progress.done"),
                                    running.number("progress.total")))
                    .addIf(
                            running == null,
                            () -> Form.post(OPERATOR + "projections/rebuild", "Rebuild")
                                    .titled(
                                            "Rebuild",
                                            Field.text("tenant", "Tenant")
                                                    .hint("A slug or an id. Blank is every tenant."),
                                            Field.choice(
                                                    Field.Type.CHECKS,
                                                    "projections",
                                                    "Only these",
                                                    all.items().stream()
                                                            .map(projection -> Map.entry(
                                                                    projection.text("name"), projection.text("name")))))
                                    .folded())
                    .add(Block.Table.of(
                            "",
                            all.items(),
                            "",
                            Block.Column.code("Projection", "name"),
                            Block.Column.state("State", "state"),
                            Block.Column.text("Errors", "progress.errors")))
                    .liveIf(running != null);
        });
    }
}
