package dev.gatebook.bootstrap.accounts.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.read.ListAppender;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.vault.KeyStore;
import dev.gatebook.persistence.shared.vault.OpenKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

/** On a server of its own, so that the whole database and log can be searched. */
class DeletionIT {
    private static final String EMAIL = "hypatia@alexandria.example";
    private static final String FORMER = "theons.daughter@museion.example";
    private static final String WANTED = "philosopher@serapeum.example";
    private static final String PHONE = "+14155550199";
    private static final String OTHER_PHONE = "+14155550188";
    private static final String IP = "203.0.113.45";
    private static final List<String> PERSONAL = List.of(
            EMAIL, FORMER, WANTED, "Theonis", "Hypatia", "4155550199", OTHER_PHONE, IP, "Astrolabe", "conic sections");

    private static TestServer server;

    private final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private final TestTenant tenant = server.newTenant();
    private final Http admin = tenant.admin();
    private final Embedded app = Embedded.of(tenant).with("X-Forwarded-For", IP).with("User-Agent", "Astrolabe/1.0");

    @BeforeAll
    static void start() {
        server = TestServer.start(Map.of("GATEBOOK_TRUSTED_PROXIES", "127.0.0.1"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void listen() {
        log.start();
        root().addAppender(log);
    }

    @AfterEach
    void stopListening() {
        root().detachAppender(log);
    }

    @Test
    void afterAnErasureNothingPersonalIsLeftYetEveryEntryIsAndTheChainVerifies() throws IOException, SQLException {
        String user = liveAFullLife();
        List<JsonNode> before = tenant.entries("");
        assertThat(before.toString()).contains(PERSONAL);
        assertThat(Dump.of(server)).contains(EMAIL, IP);
        assertThat(whatTheRemainingKeysOpen()).contains(PERSONAL);
        assertThat(outbox()).contains(EMAIL, FORMER, WANTED);

        admin.delete("/api/v1/users/" + user + "?"
                        + Http.encode(
                                "mode",
                                "gdpr",
                                "reason",
                                "Ticket 42: HYPATIA, once Theonis, wrote from " + EMAIL + " and (415) 555-0199"))
                .expect(204);

        List<JsonNode> after = tenant.entries("");
        String everything = Dump.of(server)
                + whatTheRemainingKeysOpen()
                + after
                + outbox()
                + log.list.stream()
                        .map(event ->
                                event.getFormattedMessage() + ThrowableProxyUtil.asString(event.getThrowableProxy()))
                        .toList();
        assertThat(PERSONAL)
                .noneMatch(value -> everything.toLowerCase(Locale.ROOT).contains(value.toLowerCase(Locale.ROOT)));
        assertThat(after.subList(0, before.size()))
                .extracting(entry -> entry.get("id"))
                .isEqualTo(before.stream().map(entry -> entry.get("id")).toList());
        assertThat(admin.get("/api/v1/audit/verify").text("/data/valid")).isEqualTo("true");
        assertThat(after.toString()).doesNotContain(user);

        JsonNode deletion = tenant.onlyEntry("user.deleted");
        assertThat(deletion.at("/data/reason").asString())
                .isEqualTo("Ticket 42: [redacted], once [redacted], wrote from [redacted] and [redacted]");
        assertThat(tenant.entries("target_id=" + deletion.at("/target/id").asString()))
                .hasSizeGreaterThan(10)
                .isEqualTo(tenant.entries("target_id=" + user));
        admin.with("Idempotency-Key", "edit")
                .post("/api/v1/users/" + user + "/enable", "")
                .expect(409, "idempotency_reply_lost");

        admin.with("Idempotency-Key", "join")
                .post(
                        "/api/v1/groups/" + admin.get("/api/v1/groups").text("/data/0/id") + "/members",
                        "{'user_id':'%s'}".formatted(user))
                .expect(409, "idempotency_reply_lost");

        List<List<String>> rows = Dump.projections(tenant);
        server.rebuild(tenant.id());
        assertThat(Dump.projections(tenant)).isEqualTo(rows);
    }

    @Test
    void aDeletedUsersAddressIsFreeAndTheNewAccountInheritsNothing() {
        String email = tenant.address("ada");
        Embedded plain = Embedded.of(tenant);
        String first = tenant.user(email);
        String role = tenant.roleFor(first, "users:read");
        Reply entered = plain.signIn(email, TestTenant.PASSWORD);
        plain.forgot(email).expect(200);
        String link = tenant.inbox(email).token();
        admin.post("/api/v1/invitations", "{'email':'%s','roles':['%s']}".formatted(email, role))
                .expect(201);

        admin.delete("/api/v1/users/" + first + "?reason=Duplicate").expect(204);

        admin.get("/api/v1/users/" + first).expect(404, "user_not_found");
        admin.delete("/api/v1/users/" + first).expect(404, "user_not_found");
        plain.as(entered).get("/v1/auth/me").expect(401);
        plain.refresh(entered).expect(401);
        Reply second = plain.signUp(email, "another long password").expect(201);
        plain.reset(link, "a third long password").expect(400);
        assertThat(second.text("/user/role")).isEqualTo("member");
        assertThat(admin.get("/api/v1/roles/" + role).text("/data/member_count"))
                .isEqualTo("0");
        assertThat(admin.get("/api/v1/invitations").data()).isEmpty();
        assertThat(tenant.entries("target_id=" + first).toString()).contains(email, first, "Duplicate");

        admin.delete("/api/v1/users/" + first + "?mode=gdpr").expect(204);

        assertThat(tenant.entries("target_id=" + first).toString()).doesNotContain(email, first, "Duplicate");
        admin.delete("/api/v1/users/" + first + "?mode=gdpr").expect(404);
        plain.as(second).get("/v1/auth/me").expect(200);
    }

    @Test
    void anErasedAddressCanBeInvitedAgainAtOnce() {
        String email = tenant.address("ada");
        admin.post("/api/v1/invitations", "{'email':'%s'}".formatted(email)).expect(201);
        admin.delete("/api/v1/users/" + tenant.user(email) + "?mode=gdpr").expect(204);

        admin.post("/api/v1/invitations", "{'email':'%s'}".formatted(email)).expect(201);

        assertThat(tenant.inbox(email).subjects()).containsExactly("You are invited to Acme");
    }

    @Test
    void anErasureLeavesAloneAnAddressThatTheUserOnlyAskedFor() {
        String third = tenant.address("third");
        Embedded plain = Embedded.of(tenant);
        admin.post("/api/v1/invitations", "{'email':'%s'}".formatted(third)).expect(201);
        Reply entered = plain.signUp(tenant.address("ada"), TestTenant.PASSWORD);
        plain.as(entered)
                .post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(third))
                .expect(200);

        admin.delete("/api/v1/users/" + entered.text("/user/id") + "?mode=gdpr").expect(204);

        assertThat(tenant.onlyEntry("user.invited").at("/data/email").asString())
                .isEqualTo(third);
        assertThat(tenant.inbox(third).subjects()).containsExactly("You are invited to Acme");
    }

    /** Uses every feature that stores something about a person. */
    private String liveAFullLife() {
        tenant.settings("{'rate_limits':{'resets_per_contact_per_hour':1}}");
        app.signIn(FORMER, "before there was an account").expect(401);
        app.forgot(FORMER).expect(200);
        app.forgot(FORMER).expect(429);
        admin.post("/api/v1/invitations", "{'email':'%s'}".formatted(FORMER)).expect(201);
        Reply entered = app.send(
                        "sign-up",
                        Map.of(
                                "email",
                                FORMER,
                                "password",
                                TestTenant.PASSWORD,
                                "name",
                                "Theonis",
                                "metadata",
                                Map.of("field", "conic sections")))
                .expect(201);
        String user = entered.text("/user/id");
        admin.patch(
                        "/api/v1/users/" + user,
                        "{'email':'%s','phone':'%s','name':'Hypatia Ket','attributes':{'teaches':'maths'}}"
                                .formatted(EMAIL, PHONE))
                .expect(200);
        admin.with("Idempotency-Key", "edit")
                .post("/api/v1/users/" + user + "/enable", "")
                .expect(200);
        admin.put("/api/v1/users/" + user + "/holds/order").expect(204);
        tenant.roleFor(user, "users:read");
        String group = admin.post("/api/v1/groups", "{'slug':'school','name':'School'}")
                .id();
        admin.with("Idempotency-Key", "join")
                .post("/api/v1/groups/" + group + "/members", "{'user_id':'%s'}".formatted(user))
                .expect(200);
        app.as(entered)
                .post("/api/v1/me/email/change", "{'new_email':'%s'}".formatted(WANTED))
                .expect(200);
        app.signIn(EMAIL, "a mistyped password").expect(401);
        app.forgot(EMAIL).expect(200);
        app.refresh(entered).expect(200);
        app.refresh(entered).expect(401);
        Visitor browser = new Visitor();
        browser.headers.put("X-Forwarded-For", IP);
        TestApp outsider = tenant.app("spa", "'first_party':false").with("X-Forwarded-For", IP);
        outsider.redeem(browser.submit(
                                browser.signIn(outsider.authorizeUrl(), EMAIL, TestTenant.PASSWORD),
                                "decision",
                                "allow")
                        .redirected("code"))
                .expect(200);
        Mobile mobile = Mobile.of(tenant);
        mobile.signIn(PHONE, "'meta_info':{'device_name':'Astrolabe'}").expect(200);
        mobile.init(EMAIL).expect(200);
        String factors = "/v1/users/" + user + "/mfa/factors";
        String factor = admin.post(
                        factors, "{'type':'sms','name':'Hypatia at home','phone_number':'%s'}".formatted(OTHER_PHONE))
                .text("/factor_id");
        admin.post(
                        factors + "/" + factor + "/confirm",
                        "{'code':'%s'}".formatted(tenant.inbox(OTHER_PHONE).code()))
                .expect(200);
        admin.patch("/api/v1/users/" + user, "{'email_verified':true}").expect(200);
        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':1}}");
        admin.post(factors, "{'type':'sms','phone_number':'%s'}".formatted(OTHER_PHONE))
                .expect(429);
        tenant.settings("{'rate_limits':{'messages_per_contact_per_hour':100}}");
        admin.with("Idempotency-Key", "totp").post(factors, "{'type':'totp'}").expect(201);
        app.magicLink(EMAIL).expect(403, "mfa_required");
        tenant.awaitJobs();
        return user;
    }

    /** A value under the wrong key would not show in a dump. */
    private String whatTheRemainingKeysOpen() {
        List<String> sealed = Pattern.compile("vky_\\w{26}\\.[A-Za-z0-9+/]+")
                .matcher(Dump.of(server))
                .results()
                .map(MatchResult::group)
                .toList();
        OpenKeys keys = server.part(KeyStore.class).namedIn(ChainId.of(tenant.id()), sealed.stream());
        return sealed.stream()
                .map(text -> keys.open(text).value())
                .filter(Objects::nonNull)
                .map(clear -> new String(clear, UTF_8))
                .collect(Collectors.joining());
    }

    private static String outbox() throws IOException {
        try (Stream<Path> files = Files.list(server.dataFolder().resolve("outbox"))) {
            return files.map(Http.JSON::readTree).toList().toString();
        }
    }

    private static Logger root() {
        return (Logger) LoggerFactory.getLogger("ROOT");
    }
}
