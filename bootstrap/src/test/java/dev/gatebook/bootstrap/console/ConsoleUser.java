package dev.gatebook.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.Staff;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.Visitor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;

/** Someone at the console with a browser that runs no script. */
public record ConsoleUser(TestServer server, Visitor browser) {

    public static ConsoleUser operator(TestServer server) {
        return signIn(server, server.firstRun("admin_email"), server.firstRun("admin_password"));
    }

    static ConsoleUser of(Staff staff) {
        return signIn(staff.server(), staff.email(), Staff.PASSWORD);
    }

    static ConsoleUser signIn(TestServer server, String email, String password) {
        ConsoleUser member = new ConsoleUser(server, new Visitor());
        member.browser
                .submit(member.follow(member.open("/console")), "email", email, "password", password)
                .expect(303);
        return member;
    }

    public Reply open(String path) {
        return browser.open(server.url() + path);
    }

    Reply follow(Reply redirect) {
        return open(redirect.expect(303).header("Location"));
    }

    static Document read(Reply page) {
        return Jsoup.parse(page.body());
    }

    /** What a browser would send for the first form with this button, once these fields are typed in. */
    static Map<String, List<String>> fill(Reply page, String button, String... typed) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        form(page, button)
                .formData()
                .forEach(field -> fields.computeIfAbsent(field.key(), name -> new ArrayList<>())
                        .add(field.value()));
        for (int index = 0; index < typed.length; index += 2) {
            assertThat(form(page, button).getElementsByAttributeValue("name", typed[index]))
                    .as(typed[index])
                    .isNotEmpty();
            fields.put(typed[index], List.of(typed[index + 1]));
        }
        return fields;
    }

    Reply press(Reply page, String button, String... typed) {
        return post(form(page, button).attr("action"), fill(page, button, typed));
    }

    /** Presses it, and goes to the page that follows a success. */
    Reply perform(Reply page, String button, String... typed) {
        Reply reply = press(page, button, typed);
        assertThat(reply.status())
                .as("%s: %s", button, read(reply).select("[role=alert]").text())
                .isIn(200, 303);
        return reply.status() == 200 ? reply : follow(reply).expect(200);
    }

    Reply post(String path, Map<String, List<String>> fields) {
        return browser.http()
                .form(
                        server.url() + path,
                        fields.entrySet().stream()
                                .flatMap(field ->
                                        field.getValue().stream().flatMap(value -> Stream.of(field.getKey(), value)))
                                .toArray(String[]::new));
    }

    /** By its button, or by its title. */
    private static FormElement form(Reply page, String name) {
        return read(page).select("form").forms().stream()
                .filter(form -> form.select("button[type=submit]").text().equals(name)
                        || form.parent().children().select("summary").text().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "No form " + name + " in: " + read(page).select("main").text()));
    }
}
