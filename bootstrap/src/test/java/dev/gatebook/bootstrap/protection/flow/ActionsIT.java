package dev.gatebook.bootstrap.protection.flow;

import static org.assertj.core.api.Assertions.assertThat;

import com.standardwebhooks.Webhook;
import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.OpenIdStandIn;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Totp;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ActionsIT {

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Actions actions = new Actions(tenant);
    private final Embedded embedded = Embedded.of(tenant);
    private final String email = tenant.address("ada");

    @AutoClose
    private final Receiver hook = new Receiver();

    @Test
    void onlyAPublishedVersionRunsAndEachChangeIsRecorded() {
        TestApp app = tenant.app("m2m");
        String id = actions.draft("{'claims':{'v':1}}").expect(201).id();
        String path = Actions.PATH + "/" + id;
        Actions.arrange(tenant.admin(), "pre_token", id).expect(422, "action_not_published");
        actions.flow("pre_token", actions.publish(id));

        assertThat(tenant.admin()
                        .patch(path, "{'expression':'{\\'claims\\':{\\'v\\':2}}'}")
                        .expect(200)
                        .text("/data/unpublished_changes"))
                .isEqualTo("true");
        assertThat(claims(app.clientCredentials()).get("v").asInt()).isEqualTo(1);
        actions.publish(actions.publish(id));
        assertThat(claims(app.clientCredentials()).get("v").asInt()).isEqualTo(2);
        assertThat(tenant.admin().get(Actions.PATH).text("/data/0/version")).isEqualTo("2");

        tenant.admin().delete(path).expect(409, "action_in_use");
        TestServer.shared().newTenant().admin().post(path + "/publish", "").expect(404, "action_not_found");
        actions.flow("pre_token");
        tenant.admin().delete(path).expect(204);
        assertThat(claims(app.clientCredentials()).has("v")).isFalse();
        assertThat(types("flow.*"))
                .containsExactly(
                        "flow.action_created",
                        "flow.action_published",
                        "flow.action_attached",
                        "flow.action_updated",
                        "flow.action_published",
                        "flow.action_detached",
                        "flow.action_deleted");
    }

    @Test
    void badActionsAndFlowsAreRefusedByName() {
        String path = Actions.PATH + "/" + actions.expression("{}");

        assertThat(actions.draft("{'deny':\n nobody}").expect(422).text("/error/message"))
                .contains("line 2, column 2", "nobody");
        Map.of(
                        "{'expression':'1 +'}",
                        "expression",
                        "{'kind':'http'}",
                        "kind",
                        "{'url':'https://a.example'}",
                        "url",
                        "{'name':null}",
                        "name")
                .forEach((patch, field) -> assertThat(
                                tenant.admin().patch(path, patch).expect(422).text("/error/details/field"))
                        .isEqualTo(field));
        tenant.admin()
                .post(Actions.PATH, "{'name':'a','kind':'http','url':'https://a.example','timeout_ms':60000}")
                .expect(422);
        Actions.arrange(tenant.admin(), "pre_token", "act_none").expect(422);
        Actions.arrange(tenant.admin(), "user_lookup", actions.expression("{}")).expect(422);
        tenant.admin().get("/api/v1/flows/later").expect(404, "flow_not_found");
        assertThat(tenant.admin().get(path).text("/data/expression")).isEqualTo("{}");
    }

    @Test
    void aDraftIsTriedOnSampleInputAndNothingComesOfIt() {
        String path = Actions.PATH + "/"
                + actions.draft("{'deny': user.age < 18 ? 'Too young.' : '', 'claims': {'sub': 'x', 'age': user.age}}")
                        .id()
                + "/test";

        assertThat(List.of("/data/outcome", "/data/deny"))
                .map(tenant.admin().post(path, "{'user':{'age':12}}").expect(200)::text)
                .containsExactly("denied", "Too young.");
        assertThat(List.of("/data/outcome", "/data/claims/age", "/data/logs/0"))
                .map(tenant.admin().post(path, "{'user':{'age':30}}")::text)
                .containsExactly("passed", "30", "Reserved claims are ignored: sub.");
        assertThat(tenant.admin().post(path, "{}").text("/data/outcome")).isEqualTo("failed");
        assertThat(types("flow.*")).containsExactly("flow.action_created");
    }

    @Test
    void claimsAreAddedInOrderAtEachRefreshAndAQuietRunIsNotedInTheTokensEntry() {
        String user = tenant.user(email);
        String first = actions.expression("{'claims':{'tier':'first','roles':user.roles,'via':request.grant_type}}");
        String second = actions.expression("{'claims':{'tier':'second'}}");
        actions.flow("pre_token", first, second);
        Reply entered = signIn().expect(200);
        tenant.withCatalogue("a:read").roleFor(user, "a:read");
        actions.flow("pre_token", second, first);

        JsonNode refreshed = claims(embedded.refresh(entered));

        assertThat(List.of(claims(entered), refreshed))
                .map(token -> token.get("tier").asString() + " "
                        + token.get("via").asString() + " " + token.get("roles").size())
                .containsExactly("second password 0", "first refresh_token 1");
        assertThat(tenant.onlyEntry("oauth.token_issued").at("/data/actions").findValuesAsString("action_id"))
                .containsExactly(first, second);
        assertThat(tenant.onlyEntry("oauth.token_refreshed").at("/data/actions").findValuesAsString("outcome"))
                .containsExactly("passed", "passed");
        assertThat(types("flow.*"))
                .contains("flow.reordered")
                .doesNotContain("flow.action_executed", "flow.run_completed");
        assertThat(tenant.admin().get("/api/v1/flows/pre_token").text("/data/actions/0"))
                .isEqualTo(second);
        embedded.as(entered).get("/v1/auth/me").expect(200);
    }

    @Test
    void reservedClaimsAndASurfacesOwnAreIgnoredAndNotedInTheLog() {
        String user = tenant.withEverySurface().user(email);
        actions.flow(
                "pre_token",
                actions.expression(
                        "{'claims':{'sub':'x','scope':'*','acr':'aal2','guest':true,'cnf':{},'roles':['ADMIN'],'plan':'gold'}}"));

        JsonNode token = claims(tenant.http()
                .post(
                        "/api/v2.1/auth/customer/login",
                        "{'username':'%s','password':'%s'}".formatted(email, TestTenant.PASSWORD)));

        assertThat(List.of("sub", "acr", "plan"))
                .map(name -> token.get(name).asString())
                .containsExactly(user, "aal1", "gold");
        assertThat(token.has("guest") || token.has("cnf") || !token.get("roles").isEmpty())
                .isFalse();
        assertThat(tenant.onlyEntry("flow.action_executed").at("/data/logs/0").asString())
                .contains("sub, scope, acr, guest, cnf, roles");
    }

    @Test
    void aDeniedTokenSpendsNothingButAReuseStillEndsItsFamily() {
        tenant.user(email);
        TestApp app = tenant.app("server");
        String first = app.tokens(email).text("/refresh_token");
        String deny = actions.expression("{'deny':'Closed today.'}");
        actions.flow("pre_token", deny);

        assertThat(app.refresh(first).expect(400, "access_denied").body()).contains("Closed today.");
        signIn().expect(403, "action_denied");
        actions.flow("pre_token");
        String second = app.refresh(first).expect(200).text("/refresh_token");
        actions.flow("pre_token", deny);
        app.refresh(first).expect(400, "invalid_grant");
        actions.flow("pre_token");

        app.refresh(second).expect(400, "invalid_grant");
        assertThat(tenant.entries("type=user.signed_in")).hasSize(1);
        assertThat(tenant.entries("type=flow.run_completed&outcome=failure"))
                .map(entry -> entry.at("/data/steps/0/outcome").asString())
                .containsExactly("denied", "denied");
    }

    @Test
    void preRegistrationStopsEveryWayOfMakingOnesOwnAccountButNoAdministrator() {
        Mobile mobile = Mobile.of(tenant.withEverySurface());
        actions.flow(
                "pre_registration",
                actions.expression("user.email.startsWith('ada') ? {'deny': 'Not by ' + request.source} : {}"));

        assertThat(embedded.signUp(email, TestTenant.PASSWORD)
                        .expect(403, "action_denied")
                        .body())
                .contains("Not by sign_up");
        assertThat(mobile.signIn(email).expect(403, "action_denied").body()).contains("Not by passwordless");
        tenant.http()
                .post(
                        "/api/v1/customer/auth/register",
                        "{'email':'%s','password':'%s','first_name':'A','last_name':'L'}"
                                .formatted(email, TestTenant.PASSWORD))
                .expect(403);
        try (OpenIdStandIn provider = new OpenIdStandIn()) {
            assertThat(provider.signIn(
                                    new Visitor(),
                                    tenant.app("spa"),
                                    provider.connect(tenant),
                                    "7",
                                    "'email':'%s'".formatted(email))
                            .expect(403)
                            .body())
                    .contains("Not by federation");
        }
        assertThat(tenant.entries("type=user.created")).isEmpty();
        assertThat(tenant.entries("type=flow.run_completed")
                        .get(0)
                        .at("/data/identifier")
                        .asString())
                .isEqualTo(email);

        assertThat(embedded.signUp(tenant.address("bob"), TestTenant.PASSWORD).status())
                .isLessThan(300);
        tenant.admin()
                .delete("/api/v1/users/" + tenant.user(email) + "?mode=gdpr&reason=asked")
                .expect(204);
        assertThat(tenant.entries("type=flow.run_completed").toString() + tenant.entries("type=flow.action_executed"))
                .doesNotContain(email, "Not by");
    }

    @Test
    void anActionCanAskForASecondFactorAndATokenCannotDoWithoutIt() {
        String user = tenant.user(email);
        String demand = actions.expression("{'require_mfa': true}");
        actions.flow("pre_token", demand);
        signIn().expect(403, "action_denied");

        actions.flow("post_sign_in", demand);
        new Visitor()
                .open(signIn().expect(403, "mfa_enrollment_required").text("/error/enrollment_url"))
                .expect(200);
        Totp.enrol(tenant, user);
        String code = tenant.admin()
                .post("/v1/users/" + user + "/mfa/backup-codes/generate", "")
                .text("/codes/0");

        assertThat(claims(embedded.verify(signIn().expect(403, "mfa_required"), "backup_code", code))
                        .get("acr")
                        .asString())
                .isEqualTo("aal2");
    }

    @Test
    void aHookIsCalledOnceSignedAndOnlyAfterTheRightPassword() throws Exception {
        String user = tenant.user(email);
        Reply made = actions.hook(hook.answer(200, "{\"log\":\"seen\"}").url("/check"));
        actions.flow("post_sign_in", made.id());

        embedded.signIn(email, "a wrong password").expect(401);
        signIn().expect(200);

        Receiver.Received call = hook.request(1);
        new Webhook(made.text("/data/secret")).verify(call.body(), call.headers());
        assertThat(hook.received).hasSize(1);
        assertThat(List.of("/user/id", "/request/slot", "/request/ip", "/request/amr/0"))
                .map(field -> call.json().at(field).asString())
                .containsExactly(user, "post_sign_in", "127.0.0.1", "pwd");
        assertThat(call.body() + tenant.admin().get(Actions.PATH).body() + tenant.entries(""))
                .doesNotContain(TestTenant.PASSWORD, made.text("/data/secret"));
        JsonNode entry = tenant.onlyEntry("flow.action_executed");
        assertThat(List.of("/target/id", "/data/outcome", "/data/logs/0"))
                .map(field -> entry.at(field).asString())
                .containsExactly(user, "passed", "seen");
        assertThat(entry.at("/data/duration_ms").isNumber()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anActionWithoutAUsableAnswerFailsAsItsOwnerChose(boolean open) {
        TestApp app = tenant.app("m2m");
        actions.flow(
                "pre_token",
                actions.hook(hook.url("/"), "'timeout_ms':1000", "'fail_open':" + open)
                        .id());
        List<Runnable> faults = List.of(
                () -> hook.answer(500, "{}"),
                () -> hook.answer(200, "<html>"),
                () -> hook.answer(200, "[]"),
                () -> hook.answer(200, "null"),
                () -> hook.answer(200, "{\"denied\":true}"),
                () -> hook.answer(200, "{\"claims\":{\"a\":\"%s\"}}".formatted("a".repeat(5000))),
                () -> hook.answer(
                        exchange -> LockSupport.parkNanos(Duration.ofSeconds(30).toNanos())));

        faults.forEach(fault -> {
            fault.run();
            app.clientCredentials().expect(open ? 200 : 400);
        });
        assertThat(tenant.entries("type=flow.action_executed"))
                .hasSameSizeAs(faults)
                .allSatisfy(entry -> {
                    assertThat(entry.at("/data/outcome").asString()).isEqualTo(open ? "failed_open" : "failed");
                    assertThat(entry.at("/data/logs")).hasSize(1);
                });
        Stream.of("deny", "require_mfa").forEach(key -> {
            hook.answer(200, "{\"%s\":true,\"extra\":1}".formatted(key));
            app.clientCredentials().expect(400, "access_denied");
        });
        actions.flow("pre_token");
        tenant.withScopes("flows:write")
                .post(Actions.PATH, "{'name':'Mine','kind':'http','url':'https://mine.example'}")
                .expect(403);
    }

    @Test
    void hooksThatHangHoldNothingThatAnotherRequestNeeds() {
        TestApp app = tenant.app("m2m");
        TestApp neighbour = TestServer.shared().newTenant().app("m2m");
        CompletableFuture<Void> release = new CompletableFuture<>();
        hook.answer(exchange -> {
            release.join();
            exchange.sendResponseHeaders(204, -1);
        });
        actions.flow(
                "pre_token",
                actions.hook(hook.url("/"), "'timeout_ms':5000", "'fail_open':true")
                        .id());
        ExecutorService clients = Executors.newCachedThreadPool();
        List<CompletableFuture<Reply>> waiting = Stream.generate(
                        () -> CompletableFuture.supplyAsync(app::clientCredentials, clients))
                .limit(100)
                .toList();
        hook.request(100);
        app.clientCredentials().expect(503);

        neighbour.clientCredentials().expect(200);
        tenant.admin().post("/api/v1/roles", "{'name':'meanwhile'}").expect(201);

        assertThat(waiting).noneMatch(CompletableFuture::isDone);
        release.complete(null);
        waiting.forEach(reply -> reply.join().expect(200));
        clients.shutdown();
    }

    private Reply signIn() {
        return embedded.signIn(email, TestTenant.PASSWORD);
    }

    private List<String> types(String pattern) {
        return tenant.entries("type=" + pattern).stream()
                .map(entry -> entry.get("type").asString())
                .toList();
    }

    private static JsonNode claims(Reply reply) {
        return TestApp.claims(reply.expect(200)
                .body()
                .replaceFirst("(?s).*?\"(access_token|accessToken|token)\":\"(ey[^\"]+).*", "$2"));
    }
}
