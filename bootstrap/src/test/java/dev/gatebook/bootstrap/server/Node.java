package dev.gatebook.bootstrap.server;

import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.support.Fixtures;
import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A server in this JVM, on a database of its own, and the jar's commands for that database. */
record Node(Map<String, String> variables, Path folder) {
    static Node fresh() throws IOException {
        Path folder = GatebookProcess.newFolder();
        return new Node(
                Map.of(
                        "GATEBOOK_PORT",
                        Integer.toString(TestServer.freePort()),
                        "GATEBOOK_DATA_DIR",
                        folder.resolve("data").toString(),
                        "GATEBOOK_DATABASE_URL",
                        TestPostgres.newDatabase(),
                        "GATEBOOK_MASTER_KEY",
                        Fixtures.newMasterKey()),
                folder);
    }

    Node with(String name, String value) {
        Map<String, String> changed = new HashMap<>(variables);
        changed.put("GATEBOOK_" + name, value);
        return new Node(changed, folder);
    }

    Server start() {
        Server server = new Server(new ServeOptions().resolve(variables));
        server.start();
        return server;
    }

    GatebookProcess run(String... arguments) throws IOException {
        return GatebookProcess.run(folder, variables, arguments);
    }

    /** Answers with what it printed. */
    String succeed(String... arguments) throws IOException {
        return run(arguments).success();
    }

    Http http() {
        return Http.at("http://localhost:" + variables.get("GATEBOOK_PORT"));
    }

    Http holding(String key) {
        return http().bearer(Http.JSON
                .readTree(folder.resolve("data/first-run.json"))
                .required(key)
                .asString());
    }

    DatabaseAddress database() {
        return DatabaseAddress.parse(variables.get("GATEBOOK_DATABASE_URL"));
    }

    /** Answers with the user's id. */
    String addUser(String email) {
        return holding("secret_key")
                .post("/api/v1/users", "{'email':'%s','password':'%s'}".formatted(email, TestTenant.PASSWORD))
                .expect(201)
                .id();
    }

    /** Answers with a browser that has the user's session. */
    Visitor signIn(String email) {
        Visitor browser = new Visitor();
        browser.signIn(account() + "/sign-in", email, TestTenant.PASSWORD).expect(303);
        return browser;
    }

    String account() {
        return "http://localhost:" + variables.get("GATEBOOK_PORT") + "/account";
    }
}
