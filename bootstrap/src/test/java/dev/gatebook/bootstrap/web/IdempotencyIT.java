package dev.gatebook.bootstrap.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdempotencyIT {
    private static final String USERS = "/api/v1/users";
    private static final String ADA = "{'email':'ada@example.com'}";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http keyed = tenant.admin().with("Idempotency-Key", "first");

    @Test
    void aRepeatGetsTheSameAnswerAndHasNoEffect() {
        Reply first = keyed.post(USERS, ADA).expect(201);

        Reply second = keyed.post(USERS, ADA).expect(201);

        assertThat(second.body()).isEqualTo(first.body());
        assertThat(Stream.of("Content-Type", "X-Ledger-Position").map(second::header))
                .containsExactly(first.header("Content-Type"), first.header("X-Ledger-Position"));
        assertThat(second.header("Idempotent-Replayed")).isEqualTo("true");
        keyed.post(USERS, "{'email':'grace@example.com'}").expect(422, "idempotency_key_reused");
        assertThat(tenant.entries("type=user.created")).hasSize(1);
    }

    @Test
    void parallelRepeatsHaveOneEffect() {
        List<Reply> replies =
                Parallel.times(10, index -> keyed.post("/api/v1/applications", "{'name':'Jobs','type':'m2m'}"));

        assertThat(replies).allMatch(reply -> reply.status() == 201 || "idempotency_key_in_use".equals(reply.error()));
        assertThat(tenant.admin().get("/api/v1/applications?type=m2m").data()).hasSize(1);
        assertThat(Dump.of(tenant.server(), "slots"))
                .doesNotContain(keyed.post("/api/v1/applications", "{'name':'Jobs','type':'m2m'}")
                        .expect(201)
                        .text("/data/client_secret"));
    }

    @Test
    void aKeyIsForOneCallerAndRouteAndComesAfterAuthentication() {
        keyed.post(USERS, ADA).expect(201);

        tenant.withScopes("users:write")
                .with("Idempotency-Key", "first")
                .post(USERS, ADA)
                .expect(409, "user_exists");
        tenant.http().with("Idempotency-Key", "first").post(USERS, ADA).expect(401);
        keyed.post("/api/v1/roles", "{'name':'Chef'}").expect(201);
        TestServer.shared()
                .newTenant()
                .admin()
                .with("Idempotency-Key", "first")
                .post(USERS, "{'email':'grace@example.com'}")
                .expect(201);
    }

    @Test
    void aRefusalLeavesTheKeyFreeAndAKeyExpires() {
        keyed.post(USERS, "{'email':'nonsense'}").expect(422, "email_invalid");
        keyed.post(USERS, ADA).expect(201);

        assertThat(tenant.server()
                        .sql(
                                "UPDATE slots SET expires_at = expires_at - interval '1 day' WHERE chain_id = ? AND kind = 'idempotency' RETURNING 1",
                                tenant.id()))
                .hasSize(1);

        keyed.post(USERS, ADA).expect(409, "user_exists");
    }

    @Test
    void anEmptyAnswerAndAnImportAreReplayedToo() {
        String email = tenant.address("ada");
        String reset = USERS + "/" + tenant.user(email) + "/reset-password";
        Supplier<Reply> upload =
                () -> keyed.send("POST", USERS + "/bulk-import", "text/csv", "email\ngrace@example.com\n")
                        .expect(202);

        keyed.post(reset, "").expect(204);
        keyed.post(reset, "").expect(204);

        assertThat(tenant.inbox(email).subjects()).containsOnlyOnce("Reset your password");
        assertThat(upload.get().id()).isEqualTo(upload.get().id());
    }

    @Test
    void aSignInsTokensAreNeverReplayed() {
        tenant.user("ada@example.com");
        Embedded app = Embedded.of(tenant).with("Idempotency-Key", "first");

        assertThat(Stream.generate(() -> app.signIn("ada@example.com", TestTenant.PASSWORD)
                                .text("/session/id"))
                        .limit(2))
                .doesNotHaveDuplicates();
    }
}
