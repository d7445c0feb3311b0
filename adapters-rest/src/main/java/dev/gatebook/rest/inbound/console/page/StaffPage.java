package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import dev.gatebook.rest.inbound.console.view.Section;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

final class StaffPage {

    private static final Field ROLE = Field.choice(
            Field.Type.SELECT,
            "role",
            "Role",
            Stream.of(
                    Map.entry("STAFF", "Staff: reads users"),
                    Map.entry("OUTLET_MANAGER", "Manager: manages users, sessions and staff, and reads the log"),
                    Map.entry("TENANT_ADMIN", "Administrator: everything here")));

    static final Section SECTION = Section.of("Tenant", "Staff", "staff", "staff", StaffPage::staff);

    private StaffPage() {}

    private static Mono<Screen> staff(ConsoleRequest console) {
        return Screen.of("Staff", "The people who can open this tenant's console.")
                .add(console.table(
                        "",
                        "staff",
                        "Nobody but the operator. Invite someone below.",
                        Block.Column.text("Email", "email"),
                        Block.Column.text("Name", "name"),
                        Block.Column.code("Role", "role"),
                        Block.Column.button(member -> Form.delete("staff/" + member.id(), "Remove"))))
                .add(Form.post("staff", "Send invitation")
                        .titled(
                                "Invite a member of staff",
                                Field.text("email", "Email").needed(),
                                ROLE)
                        .folded())
                .add(console.all("staff")
                        .filter(all -> !all.isEmpty())
                        .map(all -> Form.patch("staff/{member}", "Change role")
                                .titled("Change a role", members(all), ROLE)
                                .folded()))
                .add(console.table(
                        "Open invitations",
                        "staff/invitations",
                        "None.",
                        Block.Column.text("Email", "email"),
                        Block.Column.code("Role", "role"),
                        Block.Column.time("Expires", "expires_at"),
                        Block.Column.button(
                                invitation -> Form.delete("staff/invitations/" + invitation.id(), "Revoke"))))
                .ready();
    }

    static Field members(List<Item> all) {
        return Field.choice(
                        Field.Type.SELECT,
                        "member",
                        "Member",
                        all.stream().map(member -> Map.entry(member.id(), member.any("email", "id"))))
                .needed();
    }
}
