package dev.gatebook.bootstrap.protection.flow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UserLookupIT {

    private static final String OLD = "old";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Actions actions = new Actions(tenant);
    private final Embedded embedded = Embedded.of(tenant);
    private final String email = tenant.address("ada");

    @AutoClose
    private final Receiver store = new Receiver();

    private final String action = actions.hook(store.url("/")).id();

    @BeforeEach
    void attach() {
        knows("'email':'%s','email_verified':true,'name':'Ada','app_metadata':{'old_id':7}".formatted(email));
        actions.flow("user_lookup", action);
    }

    @Test
    void aUserMovesInAtTheirFirstGoodSignInAndTheStoreIsNotAskedAgain() {
        embedded.signIn(email, "wrong").expect(401, "invalid_credentials");
        assertThat(tenant.entries("type=user.created")).isEmpty();

        String user =
                embedded.signIn(email.toUpperCase(Locale.ROOT), OLD).expect(200).text("/user/id");
        embedded.signIn(email, OLD).expect(200);
        embedded.signIn(email, "wrong").expect(401);

        assertThat(store.received).hasSize(2);
        assertThat(List.of("/data/name", "/data/email_verified", "/data/app_metadata/old_id"))
                .map(tenant.admin().get("/api/v1/users/" + user)::text)
                .containsExactly("Ada", "true", "7");
        assertThat(tenant.entries("type=flow.action_executed"))
                .map(entry -> entry.at("/data/outcome").asString())
                .containsExactly("passed", "user_found");
    }

    @Test
    void parallelFirstSignInsMakeOneUser() {
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(
                                each -> embedded.signIn(email, OLD).expect(200).text("/user/id"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void neitherADeletionNorANewAddressBringsTheOldPasswordBack() {
        String path = "/api/v1/users/" + embedded.signIn(email, OLD).text("/user/id");
        tenant.admin()
                .patch(path, "{'email':'%s'}".formatted(tenant.address("new")))
                .expect(200);
        embedded.signIn(email, OLD).expect(401);

        String imported = tenant.address("imported");
        knows("'email':'%s'".formatted(imported));
        tenant.admin()
                .delete("/api/v1/users/" + tenant.user(imported) + "?mode=gdpr&reason=asked")
                .expect(204);
        embedded.signIn(imported, OLD).expect(401);
        assertThat(store.received).hasSize(1);
    }

    @Test
    void theLockoutGuardsTheOlderStoreToo() {
        IntStream.range(0, 5)
                .parallel()
                .forEach(time -> embedded.signIn(email, "wrong").expect(401));

        embedded.signIn(email, OLD).expect(403, "account_locked");
        assertThat(store.received).hasSize(5);
    }

    @Test
    void anAnswerThatDoesNotConfirmThePasswordOrNamesSomeoneElseMakesNobody() {
        store.answer(200, "{\"user\":{\"email\":\"%s\"}}".formatted(email));
        embedded.signIn(email, OLD).expect(401);
        Stream.of("'email':'other@example.com'", "'email':'%s','roles':['ADMIN']".formatted(email), "'email':'not one'")
                .forEach(user -> {
                    knows(user);
                    embedded.signIn(email, OLD).expect(403, "action_failed");
                });

        assertThat(tenant.entries("type=user.created")).isEmpty();
    }

    @Test
    void guessesThatComeTogetherReachTheStoreNoMoreOftenAndNeverInTheClear() {
        Stream.generate(() -> CompletableFuture.runAsync(
                        () -> embedded.signIn(email, "wrong"), work -> new Thread(work).start()))
                .limit(12)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(store.received).hasSize(5);
        Actions.arrange(
                        tenant.admin(),
                        "user_lookup",
                        actions.hook("http://old.example").id())
                .expect(422);
    }

    @Test
    void anAddressThatAnImportedUserLeavesIsNotLookedUp() {
        tenant.admin()
                .patch("/api/v1/users/" + tenant.user(email), "{'email':'%s'}".formatted(tenant.address("new")))
                .expect(200);

        embedded.signIn(email, OLD).expect(401);
    }

    @Test
    void aDisabledUserMovesInDisabled() {
        knows("'email':'%s','state':'disabled'".formatted(email));

        embedded.signIn(email, OLD).expect(403, "account_disabled");
    }

    @Test
    void whateverTouchesALookupNeedsEveryScope() {
        Http limited = tenant.withScopes("flows:write");
        String path = Actions.PATH + "/" + action;

        assertThat(List.of(
                        Actions.arrange(limited, "user_lookup"),
                        limited.patch(path, "{'url':'https://mine.example'}"),
                        limited.post(path + "/publish", ""),
                        limited.post(path + "/test", "{}")))
                .map(Reply::status)
                .containsOnly(403);
        Actions.arrange(limited, "pre_token").expect(200);
    }

    private void knows(String user) {
        store.answer(exchange -> {
            boolean right = store.received
                    .get(store.received.size() - 1)
                    .json()
                    .at("/request/password")
                    .asString()
                    .equals(OLD);
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write((right ? "{'password_ok':true,'user':{%s}}".formatted(user) : "{}")
                            .replace('\'', '"')
                            .getBytes(UTF_8));
        });
    }
}
