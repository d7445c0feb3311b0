package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.domain.directory.user.ProfileField;
import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.Cell;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import dev.gatebook.rest.inbound.console.view.Screen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** One user, and all that can be done to them. */
final class UserPage {

    private UserPage() {}

    static Mono<Screen> of(ConsoleRequest console) {
        String route = "users/" + console.part("id");
        return console.get(route + console.passing("as_of")).map(user -> {
            String name = user.any("email", "phone", "id");
            Screen screen = Screen.of(name, user.text("name"));
            if (AuditPages.isPast(console)) {
                return AuditPages.past(console, screen)
                        .add(facts(user))
                        .add(new Block.Listing("The whole record", "", user.pretty()));
            }
            screen = screen.tools(
                            console.linkIf(route + "/export", "Export their data", route + "/export")
                                    .toList(),
                            user.text("state").equals("active")
                                    ? Form.post(route + "/disable", "Disable").dangerous()
                                    : Form.post(route + "/enable", "Enable"),
                            Form.post(route + "/unlock", "Unlock"),
                            Form.post(route + "/reset-password", "Send a reset link"),
                            Form.delete(route + "/sessions", "End all sessions"))
                    .add(facts(user))
                    .add(AuditPages.timeline(console, user.id()))
                    .add(profile(route, user));
            return credentials(console, route, access(console, route, user, screen))
                    .addIf(console.mayRead("audit/events"), () -> AuditPages.asOf(console))
                    .add(Form.delete(route + "?mode={mode}&reason={reason}", "Delete user")
                            .titled(
                                    "Delete this user",
                                    Field.choice(
                                            Field.Type.SELECT,
                                            "mode",
                                            "Mode",
                                            Stream.of(
                                                    Map.entry("normal", "Delete, and keep their history readable"),
                                                    Map.entry(
                                                            "gdpr",
                                                            "Erase (GDPR): their history loses all personal data"))),
                                    Field.text("reason", "Reason"),
                                    Field.confirmation(name))
                            .explained("It cannot be undone.")
                            .folded()
                            .then(gone -> console.link("users")));
        });
    }

    private static Block facts(Item user) {
        return Block.Facts.of(
                "",
                user,
                Block.Column.code("Id", "id"),
                Block.Column.state("State", "state"),
                new Block.Column("Email", same -> Cell.of(contact(user, "email"))),
                new Block.Column("Phone", same -> Cell.of(contact(user, "phone"))),
                Block.Column.text("Name", "name"),
                Block.Column.time("Created", "created_at"),
                Block.Column.time("Last sign-in", "last_signed_in_at"));
    }

    private static String contact(Item user, String field) {
        return user.text(field) + (!user.has(field) || user.flag(field + "_verified") ? "" : " (not verified)");
    }

    private static Form profile(String route, Item user) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("email", "Email"),
                Field.flag("email_verified", "The address is verified")
                        .hint("A new address loses the tick of the old one."),
                Field.text("phone", "Phone"),
                Field.flag("phone_verified", "The number is verified"),
                Field.text("username", "Username")));
        Arrays.stream(ProfileField.values()).forEach(field -> fields.add(Field.text(field.value(), field.label())));
        fields.addAll(List.of(
                Field.of(Field.Type.MERGED, "attributes", "Attributes").hint("JSON. The user may edit these."),
                Field.of(Field.Type.MERGED, "app_metadata", "App metadata")
                        .hint("JSON. Only a back end may edit these."),
                Field.of(Field.Type.SECRET, "password", "New password"),
                Field.flag("password_must_be_reset", "They must change their password")));
        return Form.edit(route, "Edit the profile", user, fields.toArray(Field[]::new))
                .together("password", "password_must_be_reset")
                .folded();
    }

    private static Screen access(ConsoleRequest console, String route, Item user, Screen screen) {
        return screen.add(Block.Table.of(
                        "Roles",
                        user.items("roles"),
                        "None. A role gives its holders scopes.",
                        Block.Column.text("Role", "name"),
                        Block.Column.button(role -> Form.delete(route + "/roles/" + role.id(), "Take away"))))
                .add(console.all("roles")
                        .filter(roles -> !roles.isEmpty())
                        .map(roles -> Form.put(route + "/roles/{role}", "Give role")
                                .titled("Give a role", options("role", "Role", roles))
                                .folded()))
                .add(Block.Table.of(
                        "Groups",
                        user.items("groups"),
                        "None.",
                        Block.Column.text("Group", "name"),
                        Block.Column.button(
                                group -> Form.delete("groups/" + group.id() + "/members/" + user.id(), "Leave"))))
                .add(console.all("groups")
                        .filter(groups -> !groups.isEmpty())
                        .map(groups -> Form.post("groups/{group}/members", "Add to group")
                                .titled("Add to a group", options("group", "Group", groups))
                                .sending("user_id", user.id())
                                .folded()))
                .addIf(
                        !user.items("holds").isEmpty(),
                        () -> Block.Table.of(
                                "Holds",
                                user.items("holds"),
                                "",
                                new Block.Column("Hold", hold -> Cell.of(hold.text())),
                                Block.Column.button(hold -> Form.delete(
                                        route + "/holds/" + ConsoleRequest.encode(hold.text()), "Release"))))
                .add(Form.put(route + "/holds/{hold}", "Place hold")
                        .titled(
                                "Place a hold",
                                Field.text("hold", "Name of the hold").needed())
                        .explained("While one stands, the user cannot delete their own account.")
                        .folded());
    }

    private static Screen credentials(ConsoleRequest console, String route, Screen screen) {
        String factors = "/v1/" + route + "/mfa/factors";
        return screen.add(console.table(
                        "Sessions",
                        route + "/sessions",
                        "They are not signed in anywhere.",
                        Block.Column.text("Device", "user_agent"),
                        Block.Column.code("Address", "ip"),
                        Block.Column.time("Last active", "last_active_at"),
                        Block.Column.button(session -> Form.delete(route + "/sessions/" + session.id(), "End"))))
                .add(console.table(
                        "Second factors",
                        factors,
                        "None. They can add one on their account page.",
                        Block.Column.text("Factor", "name"),
                        Block.Column.state("State", "status"),
                        Block.Column.time("Last used", "last_used_at"),
                        Block.Column.button(factor -> Form.delete(factors + "/" + factor.id(), "Remove"))))
                .add(Form.post(route + "/force-mfa-reset", "Reset factors")
                        .titled("Reset their second factors")
                        .explained(
                                "It removes them all, ends every session, and asks for a new factor at the next sign-in.")
                        .dangerous()
                        .folded())
                .add(console.table(
                        "Linked identities",
                        route + "/identities",
                        "None.",
                        Block.Column.text("Provider", "connection_name"),
                        Block.Column.code("Subject", "subject"),
                        Block.Column.button(identity ->
                                Form.delete(route + "/identities/" + identity.text("connection_id"), "Unlink"))));
    }

    private static Field options(String name, String label, List<Item> items) {
        return Field.choice(
                        Field.Type.SELECT,
                        name,
                        label,
                        items.stream().map(item -> Map.entry(item.id(), item.text("name"))))
                .needed();
    }
}
