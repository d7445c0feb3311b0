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
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import reactor.core.publisher.Mono;

final class UserPages {

    static final Section SECTION = Section.of("People", "Users", "users", "users", UserPages::list)
            .download("users/export", console -> "users/bulk-export" + console.passing("format"))
            .download("users/{id}/export", console -> "users/" + console.part("id") + "/export")
            .page("users/new", UserPages::create)
            .page("users/invitations", UserPages::invitations)
            .page("users/import", UserPages::upload)
            .page("users/import/{job}", UserPages::importing)
            .page("users/{id}", UserPage::of);

    private UserPages() {}

    static Cell link(ConsoleRequest console, Item user, String... names) {
        return Cell.of(user.any(names)).to(console.mayRead("users") ? console.link("users/" + user.id()) : null);
    }

    private static Mono<Screen> list(ConsoleRequest console) {
        List<Cell> links = Stream.of(
                        console.may(HttpMethod.POST, "users")
                                ? Stream.of(
                                        Cell.link("New user", console.link("users/new")),
                                        Cell.link("Import", console.link("users/import")))
                                : Stream.<Cell>empty(),
                        console.linkIf("invitations", "Invitations", "users/invitations"),
                        console.linkIf("users/bulk-export", "Export CSV", "users/export?format=csv"),
                        console.linkIf("users/bulk-export", "Export NDJSON", "users/export?format=ndjson"))
                .flatMap(some -> some)
                .toList();
        return Screen.of("Users", "")
                .tools(links)
                .add(console.filter(
                        "Search",
                        Field.text("q", "Name, email, phone or attribute"),
                        Field.select("state", "State", "", "active", "disabled", "pending")))
                .add(console.table(
                        "",
                        "users" + console.passing("q", "state"),
                        console.passing("q", "state").length() > 1
                                ? "Nobody matches. Try fewer letters."
                                : "No users yet. Add one, import a file, or let people sign up.",
                        new Block.Column("User", user -> link(console, user, "email", "phone", "id")),
                        Block.Column.text("Name", "name"),
                        Block.Column.state("State", "state"),
                        Block.Column.time("Last sign-in", "last_signed_in_at"),
                        Block.Column.time("Created", "created_at")))
                .add(Form.delete("users/{user}?mode=gdpr&reason={reason}", "Erase user")
                        .titled(
                                "Erase a deleted user",
                                Field.text("user", "User id")
                                        .hint("The audit log has it.")
                                        .needed(),
                                Field.text("reason", "Reason"),
                                Field.confirmation("erase"))
                        .explained("Their history loses all personal data. It cannot be undone.")
                        .folded())
                .ready();
    }

    private static Mono<Screen> create(ConsoleRequest console) {
        return Screen.of("New user", "A user needs an email address, a phone number or both.")
                .add(Form.post("users", "Create user")
                        .titled(
                                "Details",
                                Field.text("email", "Email"),
                                Field.flag("email_verified", "The address is verified"),
                                Field.text("phone", "Phone"),
                                Field.text("name", "Name"),
                                Field.of(Field.Type.SECRET, "password", "Password")
                                        .hint("Without one, they choose theirs by a reset link."),
                                Field.flag("password_must_be_reset", "They must change it at their first sign-in"))
                        .then(user -> console.link("users/" + user.id())))
                .ready();
    }

    private static Mono<Screen> invitations(ConsoleRequest console) {
        return Screen.of("Invitations", "A link goes to the address, and works once.")
                .add(console.table(
                        "",
                        "invitations",
                        "No invitation is open. Send one below.",
                        Block.Column.text("Email", "email"),
                        Block.Column.time("Expires", "expires_at"),
                        Block.Column.button(invitation -> Form.delete("invitations/" + invitation.id(), "Revoke"))))
                .add(console.all("roles")
                        .map(roles -> Form.post("invitations", "Send invitation")
                                .titled(
                                        "Invite a user",
                                        Field.text("email", "Email").needed(),
                                        Field.choice(
                                                Field.Type.CHECKS,
                                                "roles",
                                                "Roles",
                                                roles.stream().map(role -> Map.entry(role.id(), role.text("name")))))))
                .ready();
    }

    private static Mono<Screen> upload(ConsoleRequest console) {
        return Screen.of(
                        "Import users",
                        "CSV with a header row, or NDJSON, of up to 1 GiB. A bad row is reported and stops no other.")
                .addIf(
                        console.may(HttpMethod.POST, "users/bulk-import"),
                        () -> new Block.Upload(console.link("users/upload")))
                .add(new Block.Listing(
                        "A small file",
                        "Passwords may also come as password_hash, in bcrypt, PBKDF2 or Argon2.",
                        "email,name,email_verified\nada@example.com,Ada Lovelace,true"))
                .ready();
    }

    private static Mono<Screen> importing(ConsoleRequest console) {
        return console.get("users/bulk-import/" + console.part("job"))
                .map(job -> Screen.of("Import", "")
                        .add(new Block.Progress(
                                "Rows", job.number("imported") + job.number("failed"), job.number("total")))
                        .add(Block.Facts.of(
                                "",
                                job,
                                Block.Column.state("State", "state"),
                                Block.Column.text("Imported", "imported"),
                                Block.Column.text("Failed", "failed")))
                        .add(Block.Table.of(
                                "Rows that failed",
                                job.items("errors"),
                                "None.",
                                Block.Column.text("Line", "line"),
                                Block.Column.text("Cause", "message")))
                        .liveIf(job.text("state").equals("running")));
    }
}
