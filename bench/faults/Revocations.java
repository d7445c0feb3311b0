package dev.gatebook.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bench.faults.Facts.Revoked;
import dev.gatebook.bench.faults.Facts.Unanswered;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Grants something, lets every node cache it, and takes it back. No node may then accept it with the write's position, or
 * without it a second later.
 */
final class Revocations {
    private record Grant(String kind, Predicate<Http> works, Supplier<Reply> takeBack) {}

    private final Cluster cluster;
    private final Facts facts;
    private final Client client;
    private final String key;
    private final Http admin;

    Revocations(Cluster cluster, Facts facts, Client client) {
        this.cluster = cluster;
        this.facts = facts;
        this.client = client;
        this.key = cluster.firstRun("secret_key");
        this.admin = cluster.http().bearer(key);
        admin.post(Permissions.TYPES, "{'name':'document','relations':[{'name':'viewer'}]}")
                .expect(201);
    }

    void takeOneBack(Random random) {
        Grant grant = switch (random.nextInt(5)) {
            case 0 -> accessToken();
            case 1 -> apiKey();
            case 2 -> application();
            case 3 -> user();
            default -> relation();
        };
        // Another node may take a second to hear of the grant, too.
        Pause.of(1000);
        assertThat(answers(grant, node -> node))
                .as("a new %s, on each node", grant.kind())
                .doesNotContain(false);

        Reply takenBack = facts.ask(grant.takeBack());
        assertThat(takenBack.status()).as(takenBack.body()).isIn(200, 204);
        facts.revoked.add(new Revoked(grant.kind(), grant.works()));
        if (random.nextBoolean()) {
            assertThat(answers(grant, node -> node.with("X-Min-Position", takenBack.header("X-Ledger-Position"))))
                    .as("a revoked %s, with its position", grant.kind())
                    .doesNotContain(true);
        }
        Pause.of(1000);
        assertThat(answers(grant, node -> node))
                .as("a revoked %s, after a second", grant.kind())
                .doesNotContain(true);
    }

    /** From those nodes that answer. */
    private List<Boolean> answers(Grant grant, UnaryOperator<Http> asking) {
        List<Boolean> answers = new ArrayList<>();
        for (Cluster.Node node : cluster.nodes) {
            try {
                answers.add(grant.works().test(asking.apply(node.http())));
            } catch (Unanswered ignored) {
                // That is not a yes.
            }
        }
        return answers;
    }

    private Grant accessToken() {
        String token = facts.ask(() -> client.at(cluster.http()).clientCredentials())
                .expect(200)
                .text("/access_token");
        return new Grant(
                "access token",
                node -> facts.ask(() -> client.at(node).call("/oauth2/introspect", "token", token))
                        .expect(200)
                        .json()
                        .required("active")
                        .asBoolean(),
                () -> client.at(cluster.http()).call("/oauth2/revoke", "token", token));
    }

    private Grant apiKey() {
        Reply made = facts.ask(() -> admin.post("/v1/api-keys", "{'name':'Key','type':'secret'}"))
                .expect(201);
        return new Grant(
                "API key",
                node -> isAccepted(() -> node.bearer(made.text("/key")).get("/api/v1/settings")),
                () -> admin.delete("/v1/api-keys/" + made.text("/id")));
    }

    private Grant application() {
        Client other = Client.register(admin, facts);
        return new Grant(
                "application",
                node -> isAccepted(() -> other.at(node).call("/oauth2/introspect", "token", "any")),
                () -> admin.post("/api/v1/applications/" + other.registered().id() + "/disable", "{}"));
    }

    private Grant user() {
        String email = UUID.randomUUID() + "@example.com";
        String id = facts.ask(() -> admin.post(
                        "/api/v1/users",
                        "{'email':'%s','email_verified':true,'password':'%s'}".formatted(email, TestTenant.PASSWORD)))
                .expect(201)
                .id();
        String code = client.code(cluster.http(), facts, email);
        String token = facts.ask(() -> client.at(cluster.http()).redeem(code))
                .expect(200)
                .text("/access_token");
        return new Grant(
                "user",
                node -> isAccepted(() -> node.bearer(token).get("/oauth2/userinfo")),
                () -> admin.post("/api/v1/users/" + id + "/disable", "{}"));
    }

    private Grant relation() {
        String parties = "'resource':{'type':'document','external_id':'%s'},'subject':{'type':'user','id':'reader'}"
                .formatted(UUID.randomUUID());
        Function<String, Reply> write = operation -> admin.post(
                Permissions.RESOURCES + "/relations/bulk",
                "{'operations':[{'op':'%s','relation':'viewer',%s}]}".formatted(operation, parties));
        facts.ask(() -> write.apply("create")).expect(200);
        return new Grant(
                "relation",
                node -> facts.ask(() -> node.bearer(key)
                                .post(Permissions.RESOURCES + "/check", "{'action':'viewer',%s}".formatted(parties)))
                        .data()
                        .path("allowed")
                        .asBoolean(),
                () -> write.apply("delete"));
    }

    private boolean isAccepted(Supplier<Reply> request) {
        int status = facts.ask(request).status();
        assertThat(status).isIn(200, 401);
        return status == 200;
    }
}
