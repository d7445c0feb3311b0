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
import java.util.Set;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

final class OrganizationPages {

    private static final String ALL = "organizations";
    private static final Field PLAN = Field.select("plan", "Plan", "", "FREE", "PRO", "ENTERPRISE");
    private static final Field ROLE = Field.select("role", "Role", "member", "admin");

    static final Section SECTION = Section.of("", "Organizations", ALL, ALL, OrganizationPages::list)
            .download(ALL + "/{organization}/tenants/{id}/archive", console -> tenantOf(console) + "/archive")
            .page(ALL + "/{organization}", OrganizationPages::one)
            .page(ALL + "/{organization}/events", OrganizationPages::feed)
            .page(ALL + "/{organization}/tenants/{id}", OrganizationPages::tenant);

    private OrganizationPages() {}

    private static Mono<Screen> list(ConsoleRequest console) {
        return Screen.of("Organizations", "An organization owns tenants.")
                .add(console.table(
                        "",
                        ALL,
                        "You are a member of none. Its owner can invite you.",
                        new Block.Column(
                                "Name", each -> Cell.link(each.text("name"), console.link(ALL + "/" + each.id()))),
                        Block.Column.text("Plan", "plan"),
                        Block.Column.time("Created", "created_at")))
                .add(Form.post(ALL, "Create organization")
                        .titled(
                                "New organization",
                                Field.text("name", "Name").needed(),
                                PLAN,
                                Field.text("owner_id", "Owner's user id").hint("Blank is you."))
                        .folded()
                        .then(made -> console.link(ALL + "/" + made.id())))
                .ready();
    }

    private static Mono<Screen> one(ConsoleRequest console) {
        String route = ALL + "/" + console.part("organization");
        return console.get(route).zipWith(console.all(route + "/members"), (organization, members) -> {
            boolean manages = manages(console, members, "admin", "owner");
            List<Item> others = members.stream()
                    .filter(member -> !member.text("role").equals("owner"))
                    .toList();
            Screen screen = Screen.of(organization.text("name"), "")
                    .tools(List.of(Cell.link("Event feed", console.link(route + "/events"))))
                    .add(console.table(
                            "Tenants",
                            route + "/tenants",
                            "None yet. Create one below.",
                            new Block.Column(
                                    "Tenant",
                                    tenant -> Cell.link(
                                            tenant.text("name"), console.link(route + "/tenants/" + tenant.id()))),
                            Block.Column.code("Slug", "slug"),
                            Block.Column.text("Plan", "plan"),
                            Block.Column.state("State", "state")))
                    .addIf(
                            manages,
                            () -> Form.post(route + "/tenants", "Create tenant")
                                    .titled(
                                            "New tenant",
                                            Forms.joined(
                                                    List.of(
                                                            Field.text("name", "Name")
                                                                    .needed(),
                                                            Field.text("slug", "Slug")
                                                                    .hint(
                                                                            "It is part of the issuer, and never changes.")
                                                                    .needed()),
                                                    operators(console, PLAN)))
                                    .folded()
                                    .then(tenant -> console.link(route + "/tenants/" + tenant.id())))
                    .add(Block.Table.of(
                            "Members",
                            members,
                            "Nobody yet. Invite someone below.",
                            Block.Column.text("Email", "email"),
                            Block.Column.text("Name", "name"),
                            Block.Column.text("Role", "role"),
                            new Block.Column(
                                    "",
                                    member -> manages && others.contains(member)
                                            ? Cell.buttons(Form.delete(route + "/members/" + member.id(), "Remove"))
                                            : Cell.of(""))));
            return !manages
                    ? screen
                    : screen.add(Form.post(route + "/invitations", "Send invitation")
                                    .titled(
                                            "Invite a member",
                                            Field.text("email", "Email").needed(),
                                            ROLE)
                                    .folded())
                            .addIf(
                                    !others.isEmpty(),
                                    () -> Form.patch(route + "/members/{member}", "Change role")
                                            .titled("Change a role", StaffPage.members(others), ROLE)
                                            .folded())
                            .add(console.table(
                                    "Open invitations",
                                    route + "/invitations",
                                    "None.",
                                    Block.Column.text("Email", "email"),
                                    Block.Column.text("Role", "role"),
                                    new Block.Column(
                                            "",
                                            invitation -> Cell.buttons(
                                                    Form.post(
                                                            route + "/invitations/" + invitation.id() + "/resend",
                                                            "Resend"),
                                                    Form.delete(route + "/invitations/" + invitation.id(), "Revoke")))))
                            .add(Form.edit(
                                            route,
                                            "Edit the organization",
                                            organization,
                                            Forms.joined(
                                                    List.of(Field.text("name", "Name")
                                                            .needed()),
                                                    operators(console, PLAN)))
                                    .folded())
                            .addIf(
                                    !others.isEmpty() && manages(console, members, "owner"),
                                    () -> Form.post(route + "/transfer-ownership", "Hand over")
                                            .titled(
                                                    "Hand over the ownership",
                                                    Field.choice(
                                                            Field.Type.SELECT,
                                                            "member_id",
                                                            "New owner",
                                                            StaffPage.members(others).options().entrySet().stream()),
                                                    Field.confirmation(organization.text("name")))
                                            .dangerous()
                                            .folded());
        });
    }

    private static Mono<Screen> feed(ConsoleRequest console) {
        String route = ALL + "/" + console.part("organization");
        return console.get(route)
                .map(organization -> Screen.of("Event feed", organization.text("name"))
                        .tools(List.of(Cell.link("Verify the chain", console.here("verify", "1"))))
                        .add(
                                console.query("verify").isEmpty()
                                        ? Mono.<Block>empty()
                                        : console.get(route + "/events/verify").map(Forms::verdict))
                        .add(console.filter("Filter", Field.text("type", "Type"), Field.text("tenant_id", "Tenant id")))
                        .add(events(
                                console,
                                "",
                                route + "/events" + console.passing("type", "tenant_id") + "&order=desc")));
    }

    private static Mono<Screen> tenant(ConsoleRequest console) {
        String organization = ALL + "/" + console.part("organization");
        String route = tenantOf(console);
        return console.get(route).zipWith(console.all(organization + "/members"), (tenant, members) -> {
            String state = tenant.text("state");
            boolean busy = Set.of("running", "compensating").contains(tenant.text("workflow.state"));
            boolean provisioned = state.equals("active") || state.equals("suspended");
            Screen screen = Screen.of(tenant.text("name"), "")
                    .tools(
                            provisioned
                                    ? List.of(Cell.link("Open its console", "/console/" + tenant.text("slug")))
                                    : tenant.has("archive")
                                            ? List.of(
                                                    Cell.link("Download the archive", console.link(route + "/archive")))
                                            : List.of())
                    .add(Block.Facts.of(
                            "",
                            tenant,
                            Block.Column.code("Id", "id"),
                            Block.Column.state("State", "state"),
                            Block.Column.text("Plan", "plan"),
                            Block.Column.code("Issuer", "issuer"),
                            Block.Column.text("Error", "workflow.error")))
                    .add(saga(tenant.at("workflow")))
                    .liveIf(busy);
            boolean open = manages(console, members, "admin", "owner") && !state.equals("decommissioned");
            return screen.addIf(
                            open && !provisioned && !state.equals("deprovisioning"),
                            () -> new Block.Tools(List.of(), List.of(Form.post(route + "/reset", "Start it again"))))
                    .addIf(
                            open && state.equals("suspended"),
                            () -> new Block.Tools(List.of(), List.of(Form.post(route + "/resume", "Resume"))))
                    .addIf(
                            open && !busy && provisioned,
                            () -> Form.edit(
                                            route,
                                            "Rename",
                                            tenant,
                                            Field.text("name", "Name").needed())
                                    .folded())
                    .addIf(
                            open && !busy && provisioned,
                            () -> Form.put(route + "/plan", "Change plan")
                                    .titled("Change the plan", PLAN.from(tenant))
                                    .folded())
                    .addIf(
                            open && !busy && state.equals("active"),
                            () -> Form.post(route + "/suspend", "Suspend")
                                    .titled("Suspend this tenant", Field.text("reason", "Reason"))
                                    .explained("It then issues no token and accepts none.")
                                    .dangerous()
                                    .folded())
                    .addIf(
                            open && !busy,
                            () -> Form.delete(route, "Decommission")
                                    .titled("Decommission this tenant", Field.confirmation(tenant.text("slug")))
                                    .explained("Its ledger is archived, and its keys and data are destroyed for good.")
                                    .folded())
                    .add(events(
                            console, "Events", organization + "/events?order=desc&limit=10&tenant_id=" + tenant.id()));
        });
    }

    private static Block saga(Item workflow) {
        return new Block.Steps(
                StringUtils.capitalize(workflow.text("kind").replace('_', ' ')) + ": " + workflow.text("state"),
                workflow.texts("steps").stream()
                        .map(step -> new Cell(
                                step.replace('_', ' '),
                                workflow.texts("done").contains(step)
                                        ? Cell.Style.GOOD
                                        : step.equals(workflow.text("failed_step"))
                                                ? Cell.Style.BAD
                                                : Cell.Style.NEUTRAL,
                                null,
                                List.of()))
                        .toList());
    }

    private static Mono<Block> events(ConsoleRequest console, String title, String route) {
        return console.table(
                title,
                route,
                "No event matches. Take a filter away.",
                Block.Column.time("Time (UTC)", "created_at"),
                Block.Column.code("Event", "type"),
                Block.Column.text("By", "actor_email"),
                new Block.Column("Details", event -> AuditPages.summary(event.at("data"))));
    }

    /** Only for which forms to show. The use cases decide. */
    private static boolean manages(ConsoleRequest console, List<Item> members, String... roles) {
        return console.context().caller().isOperator()
                || members.stream()
                        .anyMatch(member -> member.id()
                                        .equals(console.context()
                                                .caller()
                                                .actor()
                                                .id())
                                && List.of(roles).contains(member.text("role")));
    }

    private static Field[] operators(ConsoleRequest console, Field field) {
        return console.context().caller().isOperator() ? new Field[] {field} : new Field[0];
    }

    private static String tenantOf(ConsoleRequest console) {
        return ALL + "/" + console.part("organization") + "/tenants/" + console.part("id");
    }
}
